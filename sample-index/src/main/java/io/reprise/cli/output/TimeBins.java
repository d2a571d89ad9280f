package io.reprise.cli.output;

import io.reprise.DistanceHistogram;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Chooses bins of unequal widths for times. A log's distances run from milliseconds to days, or
 * crowd round a period, so that one of a row of equal bins would hold nearly all.
 */
final class TimeBins {
  /** A bin that holds more than one pair in this many is divided, while there is room. */
  private static final int CROWDED = 3;

  private static final int PARTS = 5;

  /** Round lengths of time in seconds, each about two to three times the last; and ten times. */
  private static final long[] FINE = {
    1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, 86_400, 172_800, 604_800,
    2_592_000
  };

  private static final long[] COARSE = {1, 10, 60, 600, 3600, 21_600, 86_400, 604_800, 2_592_000};

  private final DistanceHistogram histogram;
  private final long resolution;

  /** The pairs before each of the histogram's distances, and at last all. */
  private final long[] before;

  TimeBins(DistanceHistogram histogram, long resolution) {
    this.histogram = histogram;
    this.resolution = resolution;
    before = new long[histogram.size() + 1];
    for (int i = 0; i < histogram.size(); i++) {
      before[i + 1] = before[i] + histogram.count(i);
    }
  }

  /** Returns the starts of about {@code most} bins at most, and then the end of the last. */
  long[] edges(int most) {
    NavigableSet<Long> edges = ladder(FINE, 1, 2, 5);
    if (edges.size() > most + 1) {
      edges = ladder(COARSE, 1);
    }
    while (edges.size() <= most && divideTheFullest(edges)) {
      dropEmptyRuns(edges);
    }
    return edges.stream().mapToLong(Long::longValue).toArray();
  }

  private NavigableSet<Long> ladder(long[] seconds, int... digits) {
    NavigableSet<Long> edges = new TreeSet<>(List.of(0L));
    for (long power = resolution; power < Scale.SECOND; power *= 10) {
      for (int digit : digits) {
        edges.add(digit * power);
      }
    }
    LongStream.of(seconds).forEach(each -> edges.add(each * Scale.SECOND));
    long farthest = histogram.longDistance(histogram.size() - 1);
    if (farthest >= edges.last()) {
      edges.add(farthest / Scale.DAY * Scale.DAY + Scale.DAY);
    }
    dropEmptyRuns(edges);
    return edges;
  }

  /** Joins empty bins that follow each other, and drops those at the ends. */
  private void dropEmptyRuns(NavigableSet<Long> edges) {
    List<Long> all = new ArrayList<>(edges);
    for (int i = 0; i < all.size(); i++) {
      int from = i == 0 ? 0 : indexOf(all.get(i - 1));
      if (from == (i == all.size() - 1 ? histogram.size() : indexOf(all.get(i + 1)))) {
        edges.remove(all.get(i));
      }
    }
  }

  private boolean divideTheFullest(NavigableSet<Long> edges) {
    List<Long> all = new ArrayList<>(edges);
    int fullest = -1;
    long most = histogram.total() / CROWDED;
    for (int i = 0; i + 1 < all.size(); i++) {
      int from = indexOf(all.get(i));
      int to = indexOf(all.get(i + 1));
      if (to - from > 1 && before[to] - before[from] > most) {
        fullest = i;
        most = before[to] - before[from];
      }
    }
    if (fullest < 0) {
      return false;
    }
    long start = all.get(fullest);
    long end = all.get(fullest + 1);
    long nearest = histogram.longDistance(indexOf(start));
    long farthest = histogram.longDistance(indexOf(end) - 1);
    long width = Scale.TIME.roundStep(Math.max(resolution, (farthest - nearest) / PARTS));
    for (long edge = nearest / width * width;
        edge <= farthest + width && edge < end;
        edge += width) {
      edges.add(Math.max(start, edge));
    }
    return edges.size() > all.size();
  }

  /** Returns how many of the histogram's distances are below one. */
  private int indexOf(long distance) {
    int low = 0;
    int high = histogram.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (histogram.longDistance(middle) < distance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
