package io.reprise;

import io.reprise.testing.Answers;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Every kind of query, on every route, against the oracle. */
public class TextIndexDuelTest extends LuceneTestCase {
  /** Characters to add to the binary strings. Each gives some 2.5 times the queries. */
  private static final int LONGER = Integer.getInteger("tests.longer", 0);

  public void testEveryShortBinaryString() {
    TextOptions options = TextOptions.DEFAULT.withCutoff(1);
    for (int length = 0; length <= 10 + LONGER; length++) {
      for (int bits = 0; bits < 1 << length; bits++) {
        String text = binary(bits, length);
        TextIndex index = TextIndex.of(text, options);
        for (int size = 1; size <= length; size++) {
          for (int pattern = 0; pattern < 1 << size; pattern++) {
            if (size <= 3 || text.contains(binary(pattern, size))) {
              duelEveryRange(text, index, PairRequest.of(binary(pattern, size)));
            }
          }
        }
      }
    }
  }

  private static void duelEveryRange(String text, TextIndex index, PairRequest whole) {
    Answers.label(Answers.Kind.SHORT_BINARY_STRINGS, true);
    int least = whole.patterns().get(0).length();
    for (int from = 0; from <= text.length(); from++) {
      for (int to = from + least; to <= text.length(); to++) {
        PairRequest request = whole.in(from, to);
        Answers.compare(text, Oracle.pairs(text, request), index.pairs(request));
      }
    }
  }

  private static String binary(int bits, int length) {
    return Integer.toBinaryString(bits | 1 << length).substring(1);
  }

  /** Occurrences on each seam, patterns longer than a volume, and pairs that span empty volumes. */
  public void testEveryShortBinaryStringInTinyVolumes() {
    for (int bits = 0; bits < 1 << (9 + LONGER); bits++) {
      String text = binary(bits, 9 + LONGER);
      for (int volume = 1; volume <= 5; volume++) {
        TextIndex index =
            TextIndex.of(text, TextOptions.DEFAULT.withCutoff(1).withVolumeLength(volume));
        for (String pattern : List.of("0", "1", "00", "01", "10", "010", "000", "0110")) {
          duelEveryRange(text, index, PairRequest.of(pattern));
        }
      }
    }
  }

  public void testShortTexts() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(300); round > 0; round--) {
      duel(random, Texts.any(random, random.nextInt(400)), 1 + random.nextInt(5), 30);
    }
  }

  public void testLongTexts() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(40); round > 0; round--) {
      int cutoff = 1 + random.nextInt(1 << random.nextInt(10));
      duel(random, Texts.any(random, 2_000 + random.nextInt(30_000)), cutoff, 30);
    }
  }

  public void testCompactSetting() {
    Random random = new Random(random().nextLong());
    duel(random, Texts.any(random, 700_000), TextOptions.COMPACT_CUTOFF, 8);
  }

  /** The cut-off sets the size of the blocks, and only a frequent pattern has any. */
  public void testStoredPairsInBlocksOfEverySize() {
    Random random = new Random(random().nextLong());
    String text = Texts.dna(random, 700_000);
    for (int cutoff : List.of(TextOptions.DEFAULT_CUTOFF, 5_000, TextOptions.COMPACT_CUTOFF)) {
      TextIndex index = TextIndex.of(text, TextOptions.DEFAULT.withCutoff(cutoff));
      for (String pattern : List.of("A", "CG", "GAT")) {
        int least = 1 + random.nextInt(30);
        PairRequest request = PairRequest.of(pattern).in(random.nextInt(300_000), 600_000);
        for (PairRequest asked :
            List.of(request.closest(50), request.farthest(50), request.gap(least, least + 2))) {
          Answers.compare(asked.toString(), Oracle.pairs(text, asked), index.pairs(asked));
        }
      }
    }
  }

  /** So many stored pairs that some distances are read in text order, and the rest in groups. */
  public void testListingALongAnswer() {
    Random random = new Random(random().nextLong());
    String text = Texts.over(random, "AAAC", 600_000);
    TextIndex index = TextIndex.of(text, TextOptions.DEFAULT.withVolumeLength(250_000));
    PairRequest all = PairRequest.of("A").in(random.nextInt(9), 600_000 - random.nextInt(9));
    for (PairRequest request :
        List.of(all, all.farthest(400_000), all.gap(2, 9).closest(100_000))) {
      Answers.compare(request.toString(), Oracle.pairs(text, request), index.pairs(request));
    }
  }

  public void testIgnoringCase() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(60); round > 0; round--) {
      String alphabet = random.nextBoolean() ? "aAbBéÉ " : "aAжЖωΩ1";
      String text = Texts.over(random, alphabet, random.nextInt(600));
      TextOptions options = TextOptions.DEFAULT.withCutoff(1 + random.nextInt(40));
      TextIndex index = TextIndex.of(text, options.withIgnoreCase(true));
      for (int query = 0; query < 20; query++) {
        String pattern = Texts.over(random, alphabet, 1 + random.nextInt(3));
        assertEquals(
            Oracle.pairs(
                text.toLowerCase(Locale.ROOT), PairRequest.of(pattern.toLowerCase(Locale.ROOT))),
            index.pairs(PairRequest.of(pattern)));
        int from = random.nextInt(text.length() + 1);
        int to = from + random.nextInt(text.length() - from + 1);
        assertEquals(text.substring(from, to), index.text(from, to));
      }
    }
  }

  private static void duel(Random random, String text, int cutoff, int queries) {
    TextIndex index =
        Answers.about(
            TextIndex.of(
                text, Texts.withAnyVolumes(random, TextOptions.DEFAULT.withCutoff(cutoff))));
    assertEquals(text, index.text(0, Integer.MAX_VALUE));
    for (int query = 0; query < queries; query++) {
      PairRequest request = Texts.request(random, text);
      String what = request + " with " + index.options();
      List<Pair> expected = Oracle.pairs(text, request);
      Answers.compare(what, expected, index.pairs(request));
      List<Pair> lazy = new ArrayList<>();
      index.iterator(request).forEachRemaining(lazy::add);
      Answers.compare(what, expected, lazy);
      Answers.compare(what, expected.size(), index.count(request));
      Map<Integer, Long> counts = new TreeMap<>();
      expected.forEach(pair -> counts.merge(pair.distance(), 1L, Long::sum));
      Answers.compare(what, counts.toString(), index.histogram(request).toString());

      String pattern = request.patterns().get(0);
      int from = request.from();
      int to = request.to();
      int[] occurrences = Oracle.occurrences(text, pattern, from, to);
      Answers.compare(what, occurrences, index.occurrences(pattern, from, to));
      Answers.compare(what, occurrences.length, index.countOccurrences(pattern, from, to));
      Answers.compare(
          what,
          Oracle.nonOverlapping(text, pattern, from, to),
          index.nonOverlapping(pattern, from, to));
    }
  }
}
