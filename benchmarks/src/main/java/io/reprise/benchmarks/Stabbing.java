package io.reprise.benchmarks;

import io.reprise.SegmentIndex;
import io.reprise.SegmentIndex.Segment;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.harness.Race.Contender;
import io.reprise.benchmarks.harness.Race.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * {@link SegmentIndex} on random segments, beside a scan of primitive arrays. The scan goes by
 * ascending height, starts at the least height asked for, and stops when it has its answer.
 */
final class Stabbing {
  private static final int SIDE = 1_000_000;

  private record Query(int x, int minWeight, int maxWeight, int minHeight, int maxHeight, int k) {}

  private final List<Segment<Integer>> byHeight;
  private final long[] lefts;
  private final long[] rights;
  private final long[] heights;
  private final long[] weights;

  private Stabbing(List<Segment<Integer>> segments) {
    byHeight = new ArrayList<>(segments);
    byHeight.sort(
        Comparator.<Segment<Integer>>comparingLong(Segment::height)
            .thenComparingLong(Segment::weight));
    lefts = byHeight.stream().mapToLong(Segment::left).toArray();
    rights = byHeight.stream().mapToLong(Segment::right).toArray();
    heights = byHeight.stream().mapToLong(Segment::height).toArray();
    weights = byHeight.stream().mapToLong(Segment::weight).toArray();
  }

  static void run(Bench bench) {
    Random random = new Random(5);
    List<Segment<Integer>> segments = new ArrayList<>();
    for (int i = 0; i < bench.scaled(1_000_000); i++) {
      int left = random.nextInt(SIDE);
      int right = left + random.nextInt(SIDE / 50);
      segments.add(new Segment<>(left, right, random.nextInt(SIDE), random.nextInt(SIDE), i));
    }
    SegmentIndex<Integer> index = SegmentIndex.of(segments);
    Stabbing scan = new Stabbing(segments);

    bench.report().table(2, "query", "range of weights", "Reprise", "scan", "lead");
    for (int percent : new int[] {100, 1}) {
      int weights = SIDE / 100 * percent;
      int heights = SIDE / 5 / percent;
      List<Query> lowest = new ArrayList<>();
      List<Query> within = new ArrayList<>();
      for (int i = 0; i < bench.queries(); i++) {
        int x = random.nextInt(SIDE);
        int weight = random.nextInt(SIDE - weights + 1);
        int height = random.nextInt(SIDE - heights);
        lowest.add(new Query(x, weight, weight + weights, 0, SIDE, 10));
        within.add(
            new Query(x, weight, weight + weights, height, height + heights, Integer.MAX_VALUE));
      }
      scan.row(
          bench,
          "`lowest`, k = 10",
          percent,
          lowest,
          q -> index.lowest(q.x, q.minWeight, q.maxWeight, q.k));
      scan.row(
          bench,
          "`within`, about 20 results",
          percent,
          within,
          q -> index.within(q.x, q.minWeight, q.maxWeight, q.minHeight, q.maxHeight));
    }
  }

  private void row(
      Bench bench, String name, int percent, List<Query> queries, Function<Query, ?> reprise) {
    bench.warmUp(queries, reprise);
    Race<Query> race = bench.race(queries, reprise);
    Timing ours = race.reprise();
    Timing theirs = race.peers(List.of(new Contender<>("a scan", this::scan))).get(0);
    String lead = Figures.times(theirs.micros() / ours.micros());
    bench.report().row(name, percent + "%", ours, theirs, lead);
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
