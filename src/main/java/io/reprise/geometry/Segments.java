package io.reprise.geometry;

/**
 * Weighted horizontal segments, in order of weight, as parallel arrays.
 *
 * <p>All values are 0 to 2^28 - 1. Segment i covers the columns {@code lefts[i]} to {@code
 * rights[i]}, both included. Segments that share a column have different weights, so a weight names
 * its segment in an answer.
 */
public final class Segments {
  final int[] lefts;
  final int[] rights;
  final int[] heights;
  final int[] weights;

  /** Makes room for exactly {@code count} segments. */
  public Segments(int count) {
    lefts = new int[count];
    rights = new int[count];
    heights = new int[count];
    weights = new int[count];
  }

  /** Returns the number of segments. */
  public int size() {
    return lefts.length;
  }

  /** Sets one segment. */
  public void set(int index, int left, int right, int height, int weight) {
    lefts[index] = left;
    rights[index] = right;
    heights[index] = height;
    weights[index] = weight;
  }
}
