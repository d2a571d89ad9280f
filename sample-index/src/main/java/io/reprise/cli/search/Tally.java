package io.reprise.cli.search;

import io.reprise.DistanceHistogram;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Counts pairs by distance. It stays small: n characters have under √(2n) distinct distances. */
final class Tally {
  private final Map<Integer, long[]> counts = new HashMap<>();

  void add(int distance, long count) {
    counts.computeIfAbsent(distance, unused -> new long[1])[0] += count;
  }

  DistanceHistogram histogram() {
    int[] distances = new int[counts.size()];
    long[] totals = new long[counts.size()];
    int i = 0;
    for (Map.Entry<Integer, long[]> entry : new TreeMap<>(counts).entrySet()) {
      distances[i] = entry.getKey();
      totals[i++] = entry.getValue()[0];
    }
    return DistanceHistogram.of(distances, totals);
  }
}
