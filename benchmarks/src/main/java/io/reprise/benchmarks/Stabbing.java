package io.reprise.benchmarks;

import io.reprise.SegmentIndex;
import io.reprise.SegmentIndex.Segment;
import io.reprise.benchmarks.harness.Leads;
import io.reprise.benchmarks.harness.Race.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOFunction;

/**
 * {@link SegmentIndex} on three sets of segments, beside a scan of primitive arrays. The scan goes
 * by ascending height, starts at the least height asked for, and stops when it has its answer.
 */
final class Stabbing {
  private static final int QUERIES = 256;
  private static final int SIDE = 1_000_000;

  private record Query(int x, int minWeight, int maxWeight, int minHeight, int maxHeight, int k) {}

  private final List<Cell<Query>> cells;
  private final String name;
  private final SegmentIndex<Integer> index;
  private final List<Segment<Integer>> byHeight;
  private final long[] lefts;
  private final long[] rights;
  private final long[] heights;
  private final long[] weights;

  private Stabbing(
      Bench bench, List<Cell<Query>> cells, String name, IntFunction<Segment<Integer>> segment) {
    this.cells = cells;
    this.name = name;
    List<Segment<Integer>> segments =
        IntStream.range(0, bench.scaled(1_000_000)).mapToObj(segment).toList();
    index = SegmentIndex.of(segments);
    byHeight = new ArrayList<>(segments);
    byHeight.sort(
        Comparator.<Segment<Integer>>comparingLong(Segment::height)
            .thenComparingLong(Segment::weight));
    lefts = byHeight.stream().mapToLong(Segment::left).toArray();
    rights = byHeight.stream().mapToLong(Segment::right).toArray();
    heights = byHeight.stream().mapToLong(Segment::height).toArray();
    weights = byHeight.stream().mapToLong(Segment::weight).toArray();
  }

  static void run(Bench bench) throws IOException {
    List<Cell<Query>> cells = new ArrayList<>();
    Random random = new Random(5);
    shortSegments(bench, cells, random);
    longSegments(bench, cells, random);
    interleaved(bench, cells, random);
    Leads leads = bench.race(cells);
    bench.report().table(leads, "scan", "segments", "query", "range of weights");
    bench.report().atLeast("worst cell", leads.worst(), 0.5, "×");
  }

  /** One segment in a hundred crosses a vertical line. */
  private static void shortSegments(Bench bench, List<Cell<Query>> cells, Random random) {
    Stabbing set =
        new Stabbing(
            bench,
            cells,
            "short",
            i -> {
              int left = random.nextInt(SIDE);
              int right = left + random.nextInt(SIDE / 50);
              return new Segment<>(left, right, random.nextInt(SIDE), random.nextInt(SIDE), i);
            });
    set.rows(random, 100, SIDE / 500);
    set.rows(random, 1, SIDE / 5);
  }

  /** The scan's best case: every segment that it reads is an answer. */
  private static void longSegments(Bench bench, List<Cell<Query>> cells, Random random) {
    new Stabbing(
            bench,
            cells,
            "long",
            i ->
                new Segment<>(
                    -random.nextInt(SIDE),
                    SIDE + random.nextInt(SIDE),
                    random.nextInt(SIDE),
                    random.nextInt(SIDE),
                    i))
        .rows(random, 100, SIDE / 50_000);
  }

  /**
   * The worst case of any search by one coordinate: half the weights and a third of the heights are
   * asked for, and no segment has both.
   */
  private static void interleaved(Bench bench, List<Cell<Query>> cells, Random random) {
    int size = bench.scaled(1_000_000);
    Stabbing set =
        new Stabbing(
            bench,
            cells,
            "interleaved",
            i -> {
              // Heights ascend. In their middle third, weights lie on either side of those asked
              // for.
              boolean middle = i >= size / 3 && i <= 2 * size / 3;
              int weight = random.nextInt(SIDE / 4);
              weight = middle ? weight + i % 2 * (SIDE - SIDE / 4) : SIDE / 4 + 2 * weight;
              return new Segment<>(0, SIDE, i, weight, i);
            });
    List<Query> queries = new ArrayList<>();
    for (int i = 0; i < QUERIES; i++) {
      queries.add(
          new Query(
              random.nextInt(SIDE),
              SIDE / 4,
              SIDE - SIDE / 4 - 1,
              size / 3 + i,
              2 * size / 3 - i,
              Integer.MAX_VALUE));
    }
    set.row("`within`, no result", 50, queries, set::within);
  }

  /** Races both queries, with a share of the weights and, for {@code within}, a span of heights. */
  private void rows(Random random, int percent, int heightSpan) {
    int weightSpan = SIDE / 100 * percent;
    List<Query> lowest = new ArrayList<>();
    List<Query> within = new ArrayList<>();
    for (int i = 0; i < QUERIES; i++) {
      int x = random.nextInt(SIDE);
      int weight = random.nextInt(SIDE - weightSpan + 1);
      int height = random.nextInt(SIDE - heightSpan);
      lowest.add(new Query(x, weight, weight + weightSpan, 0, SIDE, 10));
      within.add(
          new Query(
              x, weight, weight + weightSpan, height, height + heightSpan, Integer.MAX_VALUE));
    }
    row("`lowest`, k = 10", percent, lowest, q -> index.lowest(q.x, q.minWeight, q.maxWeight, q.k));
    row("`within`, about 20 results", percent, within, this::within);
  }

  private List<Segment<Integer>> within(Query q) {
    return index.within(q.x, q.minWeight, q.maxWeight, q.minHeight, q.maxHeight);
  }

  private void row(String query, int percent, List<Query> queries, IOFunction<Query, ?> reprise) {
    cells.add(Cell.of(List.of(name, query, percent + "%"), queries, reprise, this::scan));
  }

  private List<Segment<Integer>> scan(Query query) {
    int i = Arrays.binarySearch(heights, query.minHeight);
    i = i < 0 ? -i - 1 : i;
    while (i > 0 && heights[i - 1] == query.minHeight) {
      i--;
    }
    List<Segment<Integer>> found = new ArrayList<>();
    for (; i < heights.length && heights[i] <= query.maxHeight && found.size() < query.k; i++) {
      // One branch, which is rarely taken, in place of four that cannot be predicted.
      long outside = (query.x - lefts[i]) | (rights[i] - query.x);
      outside |= (weights[i] - query.minWeight) | (query.maxWeight - weights[i]);
      if (outside >= 0) {
        found.add(byHeight.get(i));
      }
    }
    return found;
  }
}
