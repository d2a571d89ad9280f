package io.reprise.lucene;

import io.reprise.MeasuredPair;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.testing.Answers;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.ProseOracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;

/** A field of several values answers as each value would alone, whatever the request. */
public class ValuesDuelTest extends RepriseTestCase {
  public void testAKnownAnswer() throws IOException {
    Sample sample =
        new Sample(List.of("Ab.ab", "", "abxxab", "a"), TextOptions.DEFAULT.withIgnoreCase(true));
    try (Directory directory = index(List.of(sample));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      TextIndex text = StoredTexts.get(reader, BODY, 0);
      assertEquals("Ab.ab\n\nabxxab\na", text.text(0, text.length()));
      assertEquals(List.of(new Pair(0, 3), new Pair(7, 11)), text.pairs(PairRequest.of("ab")));
      assertEquals(
          List.of(4, 2, 7), List.of(text.valueCount(), text.valueAt(11), text.valueStart(2)));
      for (String across : List.of("ba", "b\na", "b\0a", "\0")) {
        assertEquals(0, new IndexSearcher(reader).count(new SubstringQuery(BODY, across)));
      }
    }
  }

  public void testValuesThatLeaveFewCharactersFree() throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int units : new int[] {0xFF, 0x100, 0xFFFF}) {
      samples.add(new Sample(List.of(firstUnits(units), "\0\0"), TextOptions.DEFAULT));
    }
    try (Directory directory = index(samples);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      for (int doc = 0; doc < samples.size(); doc++) {
        TextIndex text = StoredTexts.get(reader, BODY, doc);
        assertEquals(samples.get(doc).values(), Model.values(text));
        assertEquals(1, text.count(PairRequest.of("\0")));
      }
    }
    assertRefused("65,536", List.of(firstUnits(0x10000), "a"));
    assertRefused("no text", List.of());
    assertRefused("the limit is", List.of("a", Texts.tooLong()));
    assertEquals(
        new RepriseField(BODY, "a").binaryValue(),
        new RepriseField(BODY, List.of("a")).binaryValue());
  }

  private static String firstUnits(int count) {
    return IntStream.range(0, count)
        .mapToObj(unit -> "" + (char) unit)
        .collect(Collectors.joining());
  }

  private static void assertRefused(String cause, List<CharSequence> values) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> new RepriseField(BODY, values))
            .getMessage();
    assertTrue(message, message.contains(cause));
  }

  public void testSequences() throws IOException {
    Random random = new Random(random().nextLong());
    duel(
        random,
        length -> Texts.over(random, random.nextBoolean() ? "ACGT" : "AAACGTTN", length),
        text -> MotifOracle.anyRequest(random, text));
  }

  public void testProse() throws IOException {
    Random random = new Random(random().nextLong());
    duel(
        random,
        length -> ProseOracle.anyText(random, length, random.nextInt(8) == 0),
        text -> ProseOracle.anyRequest(random, text.length()));
  }

  private static void duel(
      Random random, Function<Integer, String> texts, Function<String, PairRequest> requests)
      throws IOException {
    Answers.label(Answers.Kind.SEVERAL_VALUES, true);
    for (int round = atLeast(4); round > 0; round--) {
      TextOptions options =
          Texts.options(random)
              .withVolumeLength(50 << random.nextInt(8))
              .withSharing(round % 4 > 0);
      List<Sample> samples = new ArrayList<>();
      while (samples.size() < 6) {
        String text = texts.apply(random.nextInt(600 >> random.nextInt(4)));
        samples.add(
            new Sample(random.nextInt(4) == 0 ? List.of(text) : Sample.cut(random, text), options));
      }
      try (Directory directory = index(samples);
          DirectoryReader reader = DirectoryReader.open(directory)) {
        for (int i = 0; i < 25; i++) {
          PairRequest request = requests.apply(samples.get(0).values().get(0));
          // That ruler's distances depend on positions, which joining moves.
          if (!request.ruler().equals(ProseOracle.ERRATIC)) {
            duel(reader, samples, request.closest(Integer.MAX_VALUE));
          }
        }
      }
    }
  }

  private static void duel(DirectoryReader reader, List<Sample> samples, PairRequest request)
      throws IOException {
    PairRequest inEach = request.inEachValue(request.from(), request.to());
    long total = 0;
    int hits = 0;
    for (int doc = 0; doc < samples.size(); doc++) {
      List<MeasuredPair> expected = pairsOfEach(samples.get(doc), request);
      List<MeasuredPair> found = new ArrayList<>();
      StoredTexts.get(reader, BODY, doc).measure(inEach).forEachRemaining(found::add);
      Answers.compare(inEach + " in " + samples.get(doc), expected, found);
      total += expected.size();
      hits += expected.isEmpty() ? 0 : 1;
    }
    IndexSearcher searcher = new IndexSearcher(reader);
    ConsecutiveOccurrenceQuery query = query(inEach);
    String what = query + " in " + samples;
    Answers.compare(what, hits, searcher.count(query));
    Answers.compare(what, total, (long) searcher.search(query, PairCollectors.count(query)));
  }

  private static List<MeasuredPair> pairsOfEach(Sample sample, PairRequest request) {
    List<MeasuredPair> all = new ArrayList<>();
    int next = 0;
    for (String value : sample.values()) {
      int start = next;
      TextIndex.of(value, sample.options().withCutoff(TextOptions.NO_STRUCTURE))
          .measure(request)
          .forEachRemaining(
              pair ->
                  all.add(
                      new MeasuredPair(
                          start + pair.first(),
                          start + pair.second(),
                          pair.distance(),
                          pair.strand())));
      next += value.length() + 1;
    }
    all.sort(ProseOracle.order(request));
    return all;
  }
}
