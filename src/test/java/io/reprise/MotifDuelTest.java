package io.reprise;

import io.reprise.testing.Answers;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The DNA options and the order across texts, with tiny buffers and cut-offs. */
public class MotifDuelTest extends LuceneTestCase {
  private static final List<String> ALPHABETS =
      List.of("ACGT", "AT", "ACGTACGTACGTN", "ACGTacgt", "ACGUacgtRYSWKMBDHVN-\u0416");

  private static String anyText(Random random, int longest) {
    int length = random.nextInt(1 + (longest >> random.nextInt(10)));
    return random.nextInt(4) == 0
        ? Texts.repeatedBlock(random, 1 + random.nextInt(30), 200, length)
        : Texts.over(random, ALPHABETS.get(random.nextInt(ALPHABETS.size())), length);
  }

  private static TextIndex index(Random random, String text) {
    return Answers.about(
        TextIndex.of(text, Texts.options(random).withIgnoreCase(random.nextBoolean())));
  }

  private static <T> List<T> drain(Iterator<T> elements) {
    List<T> all = new ArrayList<>();
    elements.forEachRemaining(all::add);
    return all;
  }

  public void testOneText() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(250); round > 0; round--) {
      String text = anyText(random, 3000);
      TextIndex index = index(random, text);
      for (int query = 0; query < 10; query++) {
        duel(text, index, MotifOracle.anyRequest(random, text));
      }
    }
  }

  private static void duel(String text, TextIndex index, PairRequest request) {
    MotifOracle oracle = new MotifOracle(text, index.options().ignoresCase(), request);
    String what = request + " on " + text.length() + " characters, " + index.options();
    Motif motif = request.motif();
    int from = request.from();
    int to = request.to();
    List<Occurrence> all = oracle.occurrences();
    Answers.compare(
        what,
        all,
        drain(index.occurrenceIterator(motif, from, to)).stream()
            .map(at -> index.occurrenceAt(motif, from, to, at))
            .toList());
    Answers.compare(what, all.size(), index.countOccurrences(motif, from, to));
    Answers.compare(
        what, oracle.nonOverlapping(), drain(index.nonOverlappingIterator(motif, from, to)));

    List<MeasuredPair> pairs = oracle.pairs();
    int turn = motif.isOnCircle() ? text.length() : Integer.MAX_VALUE;
    Answers.compare(what, pairs, drain(index.measure(request)));
    Answers.compare(
        what,
        pairs.stream().map(pair -> new Pair(pair.first(), pair.second())).toList(),
        index.pairs(request).stream()
            .map(pair -> new Pair(pair.first(), pair.second() % turn))
            .toList());
    Answers.compare(what, pairs.size(), index.count(request));
    Map<Long, Long> counts = new TreeMap<>();
    pairs.forEach(pair -> counts.merge(pair.distance(), 1L, Long::sum));
    Answers.compare(what, counts.toString(), index.histogram(request).toString());
    for (MeasuredPair pair : pairs) {
      for (Occurrence end : index.occurrencesOf(request, pair)) {
        if (motif.isWithEnds() && end.length() == 0) {
          assertTrue(what, end.start() == from || end.start() == Math.min(to, text.length()));
          continue;
        }
        assertTrue(
            what,
            motif.patterns().stream()
                .map(
                    pattern ->
                        end.strand() == Strand.REVERSE ? MotifOracle.otherStrand(pattern) : pattern)
                .anyMatch(
                    pattern ->
                        pattern.length() == end.length() && oracle.occurs(pattern, end.start())));
      }
    }
  }

  public void testASequenceAndItsReverseComplementHaveTheSameDistances() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(300); round > 0; round--) {
      String text = Texts.dna(random, random.nextInt(300));
      Motif motif =
          Motif.between(
                  Texts.dna(random, 1 + random.nextInt(4)),
                  Texts.dna(random, 1 + random.nextInt(4)))
              .onBothStrands();
      motif =
          random.nextBoolean() ? motif : motif.notAcross(Texts.dna(random, 1 + random.nextInt(3)));
      PairRequest request =
          PairRequest.of(List.of(motif, motif.onCircle(), motif.withEnds()).get(random.nextInt(3)));
      assertEquals(
          request + " on " + text,
          index(random, text).histogram(request),
          index(random, MotifOracle.otherStrand(text)).histogram(request));
    }
  }

  public void testManyTextsTogether() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(200); round > 0; round--) {
      List<String> texts =
          Stream.generate(() -> anyText(random, 2000)).limit(1 + random.nextInt(5)).toList();
      PairRequest request = MotifOracle.anyRequest(random, texts.get(0));
      TopPairs best =
          new TopPairs(request, (a, b) -> b - a, 2 + random.nextInt(1 << random.nextInt(11)));
      DistanceHistogram.Builder sum = new DistanceHistogram.Builder();
      List<TopPairs.Entry> all = new ArrayList<>();
      Map<Long, Long> counts = new TreeMap<>();
      for (int doc = 0; doc < texts.size(); doc++) {
        TextIndex index = index(random, texts.get(doc));
        best.add(doc, index, request);
        sum.add(index, request);
        for (MeasuredPair pair :
            new MotifOracle(
                    texts.get(doc),
                    index.options().ignoresCase(),
                    request.closest(Integer.MAX_VALUE))
                .pairs()) {
          all.add(new TopPairs.Entry(doc, pair));
          counts.merge(pair.distance(), 1L, Long::sum);
        }
      }
      int sign = request.isFarthest() ? -1 : 1;
      all.sort(
          Comparator.<TopPairs.Entry>comparingLong(entry -> sign * entry.pair().distance())
              .thenComparingInt(entry -> -entry.doc()));
      assertEquals(
          request.toString(), all.stream().limit(request.limit()).toList(), drain(best.iterator()));
      assertEquals(counts.toString(), sum.build().toString());
    }
  }

  /** Each way to find codes is taken when it should be, and a scan carries over its blocks. */
  public void testEveryRouteOfCodes() {
    String text = Texts.dna(new Random(random().nextLong()), 70_000);
    TextIndex index = TextIndex.of(text);
    String anchored = text.substring(500, 507) + "N".repeat(30) + "R";
    Map.of("GGWCC", false, anchored, false, "NRNNNYNN", true, "A" + "N".repeat(200) + "C", true)
        .forEach(
            (codes, scans) -> {
              PairRequest request = PairRequest.of(Motif.of(codes).asIupac());
              duel(text, index, request);
              WorkCounters work = new WorkCounters();
              index.withCounters(work).count(request);
              assertEquals(codes, scans, work.charactersScanned() >= text.length());
            });
  }

  /** Gaps and ends leave a literal's best pairs to the stored segments. */
  public void testBarrierAndEndsNeedNoPassOverThePairs() {
    Random random = new Random(random().nextLong());
    String text =
        "T".repeat(900)
            + Texts.dna(random, 100_000)
            + "N".repeat(2000)
            + Texts.dna(random, 100_000);
    TextIndex index = TextIndex.of(text);
    Motif motif = Motif.of("A");
    for (Motif variant :
        List.of(motif.withEnds(), motif.notAcross("N"), motif.withEnds().notAcross("N"))) {
      PairRequest request = PairRequest.of(variant).farthest(3);
      WorkCounters work = new WorkCounters();
      assertEquals(
          new MotifOracle(text, false, request).pairs(),
          drain(index.withCounters(work).measure(request)));
      assertTrue(variant + ": " + work, work.charactersScanned() + work.entriesDecoded() < 12_000);
    }
  }

  public void testTwoPairsAtOnePlaceComeByTheirSecondPosition() {
    // The reverse strand is AGGA: its first A pairs with GGA, and its last with the end.
    PairRequest request = PairRequest.of(Motif.between("A", "GGA").onBothStrands().withEnds());
    TextIndex index = TextIndex.of("TCCT");
    assertEquals(List.of(new Pair(0, 0), new Pair(0, 3)), index.pairs(request.closest(2)));
    assertEquals(List.of(new Pair(0, 0)), index.pairs(request.closest(1)));
  }

  /** A barrier that must be scanned for is not sought anew for each pair. */
  public void testAFarBarrierIsFoundOnce() {
    String text = "AC".repeat(50_000) + "GGTCC";
    WorkCounters work = new WorkCounters();
    TextIndex index = TextIndex.of(text, TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE));
    PairRequest request = PairRequest.of(Motif.of("A").asIupac().notAcross("GGWCC"));
    assertEquals(49_999, index.withCounters(work).count(request));
    assertTrue(work.toString(), work.charactersScanned() < 3L * text.length());
  }

  /** So many states and letters that most states have no row of moves. */
  public void testThousandsOfPatternsOverALargeAlphabet() {
    Random random = new Random(random().nextLong());
    String text = Texts.largeAlphabet(random, 20_000);
    List<String> patterns = Stream.generate(() -> Texts.pattern(random, text)).limit(2000).toList();
    PairRequest request = PairRequest.ofAny(patterns);
    assertEquals(
        Oracle.pairs(text, request),
        TextIndex.of(text, TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE))
            .pairs(request));
  }
}
