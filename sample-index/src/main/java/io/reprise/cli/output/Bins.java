package io.reprise.cli.output;

import io.reprise.DistanceHistogram;
import java.util.stream.LongStream;

/**
 * Distances in bins of one round width. A few far pairs, such as those across a gap in an assembly,
 * would squeeze all others into one bin, so they are set apart as the tail. Times that one such bin
 * would hold half of get {@link TimeBins} instead.
 */
final class Bins {
  /** The tail holds at most one pair in this many. */
  private static final int TAIL_SHARE = 100;

  private static final int MOST_UNEQUAL = 25;

  /** The start of each bin, and then the end of the last. */
  private final long[] edges;

  /** The width of all bins, or 0 if they differ. */
  private final long width;

  /** The pairs in each bin, and then those in the tail. */
  private final long[] counts;

  private final long farthest;
  private final Scale unit;
  private final long resolution;

  /** Bins a histogram that is not empty into about {@code most} bins at most. */
  Bins(DistanceHistogram histogram, int most, Scale unit) {
    this.unit = unit;
    resolution = unit.resolution(histogram);
    long nearest = histogram.longDistance(0);
    farthest = histogram.longDistance(histogram.size() - 1);
    long bulk = endOfBulk(histogram);
    long last =
        farthest - nearest > Math.max(most * resolution, 2 * (bulk - nearest)) ? bulk : farthest;
    long step = unit.roundStep(Math.max(resolution, Math.ceilDiv(last - nearest + 1, most)));
    long start = nearest / step * step;
    long[] even =
        LongStream.rangeClosed(0, (last - start) / step + 1)
            .map(bin -> start + bin * step)
            .toArray();
    long fullest = LongStream.of(count(histogram, even)).max().orElseThrow();
    boolean crowded = unit == Scale.TIME && step > resolution && 2 * fullest > histogram.total();
    width = crowded ? 0 : step;
    edges =
        crowded ? new TimeBins(histogram, resolution).edges(Math.min(most, MOST_UNEQUAL)) : even;
    counts = count(histogram, edges);
  }

  private static long[] count(DistanceHistogram histogram, long[] edges) {
    long[] counts = new long[edges.length];
    for (int i = 0, bin = 0; i < histogram.size(); i++) {
      while (bin + 1 < edges.length && histogram.longDistance(i) >= edges[bin + 1]) {
        bin++;
      }
      counts[bin] += histogram.count(i);
    }
    return counts;
  }

  private static long endOfBulk(DistanceHistogram histogram) {
    int i = histogram.size() - 1;
    for (long spare = histogram.total() / TAIL_SHARE; histogram.count(i) <= spare; i--) {
      spare -= histogram.count(i);
    }
    return histogram.longDistance(i);
  }

  int size() {
    return counts.length - 1;
  }

  /** Returns the width of all bins, or 0 if they differ. */
  long width() {
    return width;
  }

  /** Tells whether a bin has room for one distance only. */
  boolean areSingle() {
    return width == resolution;
  }

  /** Returns a bin's least distance; for {@link #size}, that of the tail. */
  long start(int bin) {
    return edges[bin];
  }

  long count(int bin) {
    return counts[bin];
  }

  /** Returns the number of pairs past the last bin. */
  long tail() {
    return counts[size()];
  }

  long tallest() {
    return LongStream.of(counts).limit(size()).max().orElseThrow();
  }

  /** Returns a bin's distances, or the tail's, such as {@code 100-199} or {@code 1s to 2s}. */
  String label(int bin) {
    if (unit == Scale.TIME) {
      // A time may have any fraction, so a bin is named by the start of the next, which it lacks.
      long next =
          bin == size()
              ? farthest
              : start(bin + 1) - start(bin) == resolution ? start(bin) : start(bin + 1);
      return unit.label(start(bin)) + (next == start(bin) ? "" : " to " + unit.label(next));
    }
    long end = bin == size() ? farthest : start(bin + 1) - 1;
    return Numbers.grouped(start(bin)) + (end == start(bin) ? "" : "-" + Numbers.grouped(end));
  }
}
