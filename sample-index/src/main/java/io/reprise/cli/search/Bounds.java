package io.reprise.cli.search;

import io.reprise.PairRequest;

/** Which pairs to report: at what distances, both included, how many, and which come first. */
public record Bounds(int min, int max, long limit, boolean farthest) {
  /** Every pair, closest first. */
  public static final Bounds ALL = new Bounds(0, Integer.MAX_VALUE, Long.MAX_VALUE, false);

  /** Returns the same distances with a limit and an order. */
  public Bounds limitedTo(long limit, boolean farthest) {
    return new Bounds(min, max, limit, farthest);
  }

  boolean admits(int distance) {
    return distance >= min && distance <= max;
  }

  boolean admitsNothing() {
    return max < Math.max(1, min);
  }

  /** Keeps the distances that come strictly before one. */
  Bounds before(int distance) {
    return farthest
        ? new Bounds(distance + 1, max, limit, true)
        : new Bounds(min, distance - 1, limit, false);
  }

  PairRequest applyTo(PairRequest request) {
    int k = (int) Math.min(limit, Integer.MAX_VALUE);
    return farthest ? request.gap(min, max).farthest(k) : request.gap(min, max).closest(k);
  }
}
