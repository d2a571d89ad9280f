package io.reprise;

import io.reprise.testing.Texts;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/** The costs that the documentation states, measured in steps and not by a clock. */
public class WorkCountersTest extends LuceneTestCase {
  /** Returns random bases, with 20 pairs of AC at distances that chance all but never reaches. */
  private static String planted(Random random, int length) {
    StringBuilder text = new StringBuilder();
    for (int distance = 300; distance < 320; distance++) {
      text.append("AC").append("G".repeat(distance - 2)).append("AC");
      text.append(Texts.dna(random, length / 20 - distance - 2));
    }
    return text.toString();
  }

  private static TextIndex small;
  private static TextIndex large;

  @BeforeClass
  public static void buildTexts() {
    Random random = new Random(1);
    small = TextIndex.of(planted(random, 30_000));
    large = TextIndex.of(planted(random, 3_000_000));
  }

  @AfterClass
  public static void dropTexts() {
    small = null;
    large = null;
  }

  private static long work(TextIndex index, Consumer<TextIndex> query) {
    WorkCounters counters = new WorkCounters();
    query.accept(index.withCounters(counters));
    assertTrue(counters.total() > 0);
    return counters.total();
  }

  private static void assertFlat(Consumer<TextIndex> query) {
    long before = work(small, query);
    long after = work(large, query);
    assertTrue(before + " steps, then " + after, after <= 4 * before);
  }

  public void testTopTenOnAHundredTimesTheText() {
    for (String pattern : List.of("A", "AC")) {
      PairRequest all = PairRequest.of(pattern);
      assertFlat(index -> assertEquals(10, index.pairs(all.closest(10)).size()));
      assertFlat(index -> assertEquals(10, index.pairs(all.farthest(10)).size()));
      assertFlat(
          index -> {
            PairRequest half = all.in(index.length() / 2, index.length());
            assertEquals(10, index.pairs(half.closest(10)).size());
          });
    }
  }

  /** A query pays for each volume that it meets. One volume for the whole text keeps the bound. */
  public void testOneVolumeOverAWholeText() {
    String text = large.text(0, large.length());
    TextOptions many = TextOptions.DEFAULT.withVolumeLength(small.length());
    Consumer<TextIndex> query = index -> index.pairs(PairRequest.of("AC").gap(300, 319));
    long ofSmall = work(small, query);
    long split = work(TextIndex.of(text, many), query);
    long whole =
        work(TextIndex.of(text, many.withVolumeLength(TextOptions.MAX_VOLUME_LENGTH)), query);
    assertTrue(whole + " steps, against " + ofSmall, whole <= 4 * ofSmall);
    assertTrue(split + " steps, against " + ofSmall, split > whole && split <= 100 * ofSmall);
  }

  public void testTheSameGapsOnAHundredTimesTheText() {
    assertFlat(index -> assertEquals(20, index.pairs(PairRequest.of("AC").gap(300, 319)).size()));
  }

  public void testAnIteratorDoesOnlyWhatIsRead() {
    assertFlat(
        index -> {
          Iterator<Pair> pairs = index.iterator(PairRequest.of("AC"));
          assertEquals(2, pairs.next().distance());
        });
  }

  public void testCountingListsNothing() {
    assertFlat(index -> assertTrue(index.count(PairRequest.of("AC")) > 1000));
    long steps = work(large, index -> index.histogram(PairRequest.of("AC")));
    assertTrue(steps + " steps", steps < large.count(PairRequest.of("AC")) / 10);
  }

  public void testLocatingFollowsTheOutput() {
    assertFlat(index -> assertTrue(index.occurrences("AC", 20_000, 25_000).length > 100));
  }

  public void testBetweenFollowsTheRarerPattern() {
    String rare = "G".repeat(310) + "A";
    assertFlat(index -> assertEquals(8, index.count(PairRequest.between("A", rare))));
    assertFlat(index -> assertEquals(8, index.count(PairRequest.between(rare, "A"))));
  }

  public void testALongRunCostsNoMoreThanItsAnswers() {
    TextIndex run = TextIndex.of("ACGT" + "N".repeat(1_000_000) + "ACGT");
    String pattern = "N".repeat(10_000);
    long apart = work(run, i -> assertEquals(100, i.nonOverlapping(pattern, 0, 2_000_000).length));
    assertTrue(apart + " steps", apart < 40_000);
    PairRequest request = PairRequest.of("NNN").in(500_000, 900_000).closest(10);
    long closest =
        work(run, i -> assertEquals(new Pair(500_000, 500_001), i.pairs(request).get(0)));
    assertTrue(closest + " steps", closest < 3_000);
  }

  private static TextIndex scanning(String text) {
    return TextIndex.of(text, TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE));
  }

  public void testAScanIsLinearOnAnyText() {
    TextIndex run = scanning("a".repeat(200_000));
    String nearMiss = "a".repeat(7400) + "b" + "a".repeat(800);
    for (Motif motif :
        List.of(
            Motif.of(nearMiss),
            Motif.of("a".repeat(8000)),
            Motif.of(nearMiss).onCircle(),
            Motif.ofAny(IntStream.range(1, 400).mapToObj(i -> "a".repeat(i) + "b").toList()))) {
      long steps = work(run, index -> index.count(PairRequest.of(motif)));
      assertTrue(steps + " steps", steps < 3L * run.length());
    }
  }

  /** No wrapper may send an expression of unbounded length over the same text again and again. */
  public void testEveryOptionKeepsAnExpressionLinear() {
    TextIndex text = scanning("ATTTG CAAC 12\n".repeat(5000));
    Motif one = Motif.of("AT+").asRegex();
    Motif two = Motif.between("AT+", "CA+").asRegex();
    for (Motif motif :
        List.of(
            one,
            one.withEnds(),
            one.notAcross("G+T"),
            one.keyedBy("\\d+"),
            one.onReverseStrand(),
            two.onBothStrands().withEnds(),
            two.withAllPartners(),
            two.withAllPartners().onBothStrands(),
            Motif.of("CAAC 12").asWords())) {
      PairRequest request = PairRequest.of(motif).in(1, text.length() - 1).gap(0, 100);
      long steps = work(text, index -> index.count(request));
      assertTrue(motif + ": " + steps + " steps", steps < 100L * text.length());
    }
  }

  public void testThousandsOfPatternsTakeOnePass() {
    Random random = new Random(2);
    TextIndex text = scanning(Texts.dna(random, 300_000));
    Motif many =
        Motif.ofAny(Stream.generate(() -> "ACG" + Texts.dna(random, 9)).limit(2000).toList());
    for (Motif motif : List.of(many, many.asIupac().onBothStrands())) {
      long steps = work(text, index -> assertTrue(index.count(PairRequest.of(motif)) > 10));
      assertTrue(steps + " steps", steps < text.length() * 1.1);
    }
  }

  /** The answers are several times what a batch, or the heap's share of a sort, holds. */
  public void testListingPairsThatAreNotStoredIsLinear() {
    for (PairRequest all :
        List.of(PairRequest.ofAny(List.of("A", "T", "C")), PairRequest.between("A", "T"))) {
      long once = work(large, index -> index.count(all));
      long listing =
          work(
              large,
              index -> {
                long count = 0;
                long previous = 0;
                for (Iterator<Pair> pairs = index.iterator(all); pairs.hasNext(); count++) {
                  Pair pair = pairs.next();
                  long key = (long) pair.distance() << Integer.SIZE | pair.first();
                  assertTrue(key > previous);
                  previous = key;
                }
                assertEquals(large.count(all), count);
              });
      assertTrue(once + " steps to count, " + listing + " to list", listing <= 2.1 * once);
    }
  }

  public void testACircleCostsWhatItsLineDoes() {
    PairRequest circle = PairRequest.of(Motif.of("AC").onCircle());
    assertFlat(index -> assertEquals(10, index.pairs(circle.farthest(10)).size()));
    assertFlat(
        index ->
            assertEquals(
                index.countOccurrences(circle.motif(), 0, index.length()), index.count(circle)));
  }

  public void testALongQueryCanBeCancelled() {
    for (TextIndex index : List.of(large, scanning(large.text(0, 1_000_000)))) {
      WorkCounters counters = new WorkCounters();
      TextIndex stopped =
          index
              .withCounters(counters)
              .withCancellation(
                  () -> {
                    if (counters.total() > 50_000) {
                      throw new CancellationException();
                    }
                  });
      expectThrows(CancellationException.class, () -> stopped.pairs(PairRequest.of("A")));
      assertTrue(counters.toString(), counters.total() < 100_000);
    }
  }
}
