package io.reprise;

/**
 * Two occurrences with none between them. Positions count UTF-16 units from 0.
 *
 * @param first where the earlier occurrence starts
 * @param second where the later occurrence starts
 */
public record Pair(int first, int second) {
  /** Returns the distance from start to start. */
  public int distance() {
    return second - first;
  }
}
