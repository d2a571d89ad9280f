package io.reprise.cli.output;

import io.reprise.DistanceHistogram;

/**
 * Distances in bins of one round width. A few far pairs, such as those across a gap in an assembly,
 * would squeeze all others into one bin, so they are set apart as the tail.
 */
final class Bins {
  /** The tail holds at most one pair in this many. */
  private static final int TAIL_SHARE = 100;

  private final long start;
  private final long width;
  private final long[] counts;
  private final long tail;
  private final int farthest;

  /** Bins a histogram that is not empty into about {@code most} bins at most. */
  Bins(DistanceHistogram histogram, int most) {
    int nearest = histogram.distance(0);
    farthest = histogram.distance(histogram.size() - 1);
    int bulk = endOfBulk(histogram);
    int last = farthest - nearest > Math.max(most, 2L * (bulk - nearest)) ? bulk : farthest;
    width = Numbers.roundStep(Math.ceilDiv(last - nearest + 1, most));
    start = nearest / width * width;
    counts = new long[(int) ((last - start) / width + 1)];
    long beyond = 0;
    for (int i = 0; i < histogram.size(); i++) {
      long bin = (histogram.distance(i) - start) / width;
      if (bin < counts.length) {
        counts[(int) bin] += histogram.count(i);
      } else {
        beyond += histogram.count(i);
      }
    }
    tail = beyond;
  }

  private static int endOfBulk(DistanceHistogram histogram) {
    int i = histogram.size() - 1;
    for (long spare = histogram.total() / TAIL_SHARE; histogram.count(i) <= spare; i--) {
      spare -= histogram.count(i);
    }
    return histogram.distance(i);
  }

  int size() {
    return counts.length;
  }

  long width() {
    return width;
  }

  /** Returns a bin's least distance; for {@link #size}, that of the tail. */
  long start(int bin) {
    return start + bin * width;
  }

  long count(int bin) {
    return counts[bin];
  }

  /** Returns the number of pairs past the last bin. */
  long tail() {
    return tail;
  }

  long tallest() {
    long tallest = 0;
    for (long count : counts) {
      tallest = Math.max(tallest, count);
    }
    return tallest;
  }

  /** Returns a bin's distances, or the tail's, such as {@code 100-199}. */
  String label(int bin) {
    long end = bin == size() ? farthest : start(bin + 1) - 1;
    return Numbers.grouped(start(bin)) + (end == start(bin) ? "" : "-" + Numbers.grouped(end));
  }
}
