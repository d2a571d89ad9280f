package io.reprise.cli.search;

import io.reprise.DistanceHistogram;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The DNA options and the order across documents, with tiny buffers and cut-offs. */
public class SearchDuelTest extends LuceneTestCase {
  private static final List<String> ALPHABETS =
      List.of("ACGT", "AT", "ACGTACGTACGTN", "ACGTacgt", "ACGUacgtRYSWKMBDHVN-\u0416");

  private final List<String> texts = new ArrayList<>();
  private final List<TextIndex> indexes = new ArrayList<>();

  private void makeDocuments(Random random, int longest) {
    texts.clear();
    indexes.clear();
    for (int i = random.nextInt(4); i >= 0; i--) {
      int length = random.nextInt(1 + (longest >> random.nextInt(9)));
      String text =
          random.nextInt(4) == 0
              ? Texts.repeatedBlock(random, 1 + random.nextInt(30), 200, length)
              : Texts.over(random, ALPHABETS.get(random.nextInt(ALPHABETS.size())), length);
      int cutoff = random.nextInt(4) == 0 ? Integer.MAX_VALUE : 1 + random.nextInt(8);
      texts.add(text);
      indexes.add(
          TextIndex.of(
              text, TextOptions.DEFAULT.withIgnoreCase(random.nextBoolean()).withCutoff(cutoff)));
    }
  }

  /** Returns a piece of a text, taken as a circle, with some letters made ambiguous. */
  private String pattern(Random random, boolean iupac) {
    String text = texts.get(random.nextInt(texts.size())) + (random.nextInt(9) == 0 ? "A" : "");
    text = text.isEmpty() ? "A" : text;
    int length = 1 + random.nextInt(random.nextInt(8) == 0 ? 150 : random.nextBoolean() ? 3 : 12);
    int start = random.nextInt(text.length());
    int blurred = iupac ? random.nextInt(10) : 0;
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < length; i++) {
      String letter = String.valueOf(text.charAt((start + i) % text.length()));
      boolean blur = !Bases.areCodes(letter) || random.nextInt(10) < blurred;
      pattern.append(blur ? Texts.over(random, length > 12 ? "Nn" : "NNNRYSWKMBDHVU", 1) : letter);
    }
    return pattern.toString();
  }

  private Target target(Random random, boolean mayHaveThen) {
    boolean iupac = random.nextInt(3) > 0;
    List<String> patterns = new ArrayList<>(List.of(pattern(random, iupac)));
    boolean then = mayHaveThen && random.nextInt(4) == 0;
    while (!then && random.nextInt(4) == 0) {
      patterns.add(pattern(random, iupac));
    }
    return new Target(
        patterns,
        then ? List.of(pattern(random, iupac)) : List.of(),
        iupac,
        random.nextInt(3) == 0,
        random.nextInt(3) == 0);
  }

  private Window window(Random random, int doc) {
    int length = texts.get(doc).length();
    int from = random.nextInt(3) > 0 ? 0 : random.nextInt(length + 2);
    int to = random.nextInt(3) > 0 ? Integer.MAX_VALUE : from + random.nextInt(length + 2);
    return new Window(doc, indexes.get(doc), from, to);
  }

  private static List<Integer> drain(Iterator<Integer> positions) {
    List<Integer> all = new ArrayList<>();
    positions.forEachRemaining(all::add);
    return all;
  }

  public void testOccurrences() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(60); round > 0; round--) {
      makeDocuments(random, 3000);
      for (int query = 0; query < 10; query++) {
        Target target = target(random, false);
        Finder finder = new Finder(target);
        for (int doc = 0; doc < texts.size(); doc++) {
          Window window = window(random, doc);
          NaiveSites naive = new NaiveSites(target, window, texts.get(doc));
          List<Integer> sites = naive.occurrences();
          List<Integer> apart = naive.nonOverlapping();
          assertEquals(target.toString(), sites, drain(finder.occurrences(window)));
          assertEquals(target.toString(), apart, drain(finder.nonOverlapping(window)));
          assertEquals(sites.size(), finder.countOccurrences(window, false));
          assertEquals(apart.size(), finder.countOccurrences(window, true));
          for (int site : sites) {
            assertEquals(naive.longest(target.all(), site), finder.lengthAt(window, site, false));
          }
        }
      }
    }
  }

  public void testPairs() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(80); round > 0; round--) {
      makeDocuments(random, 2000);
      for (int query = 0; query < 10; query++) {
        duelPairs(random, target(random, true));
      }
    }
  }

  private void duelPairs(Random random, Target target) {
    int min = random.nextBoolean() ? 0 : random.nextInt(10);
    Bounds bounds =
        new Bounds(
            min,
            random.nextBoolean() ? Integer.MAX_VALUE : min + random.nextInt(100),
            random.nextBoolean() ? Long.MAX_VALUE : 1 + random.nextInt(1 << random.nextInt(9)),
            random.nextBoolean());
    List<Window> windows = new ArrayList<>();
    List<Hit> all = new ArrayList<>();
    for (int doc = 0; doc < texts.size(); doc++) {
      windows.add(window(random, doc));
      all.addAll(new NaiveSites(target, windows.getLast(), texts.get(doc)).pairs());
    }
    all.removeIf(hit -> hit.distance() < bounds.min() || hit.distance() > bounds.max());
    all.sort(Comparator.comparingInt(hit -> bounds.farthest() ? -hit.distance() : hit.distance()));
    List<Hit> expected = all.stream().limit(bounds.limit()).toList();

    PairSearch search =
        new PairSearch(new Finder(target), 2 + random.nextInt(1 << random.nextInt(11)));
    List<Hit> found = new ArrayList<>();
    search.list(windows, bounds, found::add);
    assertEquals(target + " " + bounds, expected, found);
    assertEquals(expected.size(), search.count(windows, bounds));
    Map<Integer, Long> counts = new TreeMap<>();
    all.forEach(hit -> counts.merge(hit.distance(), 1L, Long::sum));
    DistanceHistogram histogram = search.histogram(windows, bounds);
    Map<Integer, Long> counted = new TreeMap<>();
    for (int i = 0; i < histogram.size(); i++) {
      counted.put(histogram.distance(i), histogram.count(i));
    }
    assertEquals(counts, counted);
  }

  /** Each way to find codes is taken when it should be, and a scan carries over its chunks. */
  public void testEveryRoute() {
    String text = Texts.dna(new Random(random().nextLong()), 70_000);
    Window window = new Window(0, TextIndex.of(text), 0, text.length());
    String anchored = text.substring(500, 507) + "N".repeat(30) + "R";
    Map<String, Integer> plans =
        Map.of("GGWCC", 2, anchored, 1, "NRNNNYNN", 1, "A" + "N".repeat(200) + "C", 1);
    plans.forEach(
        (codes, size) -> {
          Motif motif = new IupacMotif(codes);
          List<Motif> plan = motif.planFor(window.text());
          assertEquals((int) size, plan.size());
          assertEquals(codes.equals("GGWCC") || codes.equals(anchored), !plan.contains(motif));
          Target target = new Target(List.of(codes), List.of(), true, false, false);
          assertEquals(
              new NaiveSites(target, window, text).occurrences(),
              drain(new Finder(target).occurrences(window)));
        });
  }
}
