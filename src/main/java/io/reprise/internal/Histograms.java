package io.reprise.internal;

import io.reprise.DistanceHistogram;
import io.reprise.PairRequest;
import io.reprise.geometry.Tally;
import java.util.Arrays;

/** Turns a tally of all pairs into the histogram of those that a request's limit keeps. */
final class Histograms implements Tally.Visitor {
  private final int[] distances;
  private final long[] counts;
  private int size;

  /** How many of the closest pairs are still to be passed over, and how many then to be kept. */
  private long skip;

  private long keep;

  private Histograms(Tally tally, PairRequest request) {
    distances = new int[tally.maxHeights()];
    counts = new long[distances.length];
    keep = request.limit();
    skip = request.isFarthest() ? Math.max(0, tally.total() - keep) : 0;
  }

  static DistanceHistogram of(Tally tally, PairRequest request) {
    Histograms kept = new Histograms(tally, request);
    tally.forEach(kept);
    return DistanceHistogram.of(
        Arrays.copyOf(kept.distances, kept.size), Arrays.copyOf(kept.counts, kept.size));
  }

  @Override
  public void visit(int distance, int count) {
    long taken = Math.min(keep, count - skip);
    skip = Math.max(0, skip - count);
    if (taken > 0) {
      keep -= taken;
      distances[size] = distance;
      counts[size++] = taken;
    }
  }
}
