package io.reprise.geometry;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.SortedLongs;

/**
 * Counts one list's points within a range of weights. Only the two blocks at the range's ends must
 * be decoded: those between are counted by their number, or by two searches for each height.
 */
final class ListTally {
  /** About how many points can be decoded in the time that the searches for one height take. */
  private static final int POINTS_PER_HEIGHT = 64;

  private ListTally() {}

  static void run(PointList list, int fromWeight, int toWeight, Tally tally) {
    int first = list.blockFrom(fromWeight);
    int last = list.blockAt(toWeight);
    offerBlock(list, first, fromWeight, toWeight, tally);
    if (last <= first) {
      return;
    }
    offerBlock(list, last, fromWeight, toWeight, tally);
    int inner = (last - first - 1) << list.shift;
    boolean anyHeight = tally.minHeight == 0 && tally.maxHeight == Integer.MAX_VALUE;
    if (anyHeight && !tally.byHeight && list.isWhole()) {
      tally.add(0, inner);
    } else if (list.isIndexed() && heights(list, tally) * POINTS_PER_HEIGHT < inner) {
      countByIndex(list, first + 1, last, tally);
    } else {
      for (int block = first + 1; block < last; block++) {
        offerBlock(list, block, fromWeight, toWeight, tally);
      }
    }
  }

  private static long heights(PointList list, Tally tally) {
    return Math.min(list.distinctHeights(), tally.maxHeight + 1L - tally.minHeight);
  }

  private static void countByIndex(PointList list, int fromBlock, int endBlock, Tally tally) {
    SortedLongs index = list.heightIndex();
    int bits = BitWriter.width(list.blocks - 1);
    long height = index.ceiling((long) tally.minHeight << bits) >>> bits;
    for (; height <= tally.maxHeight; height = index.ceiling((height + 1) << bits) >>> bits) {
      int before = index.rank(height << bits | fromBlock);
      tally.add((int) height, Math.max(0, index.rank(height << bits | endBlock) - before));
    }
  }

  private static void offerBlock(
      PointList list, int block, int fromWeight, int toWeight, Tally tally) {
    int count = list.decode(block, tally.minHeight, tally.maxHeight);
    for (int i = 0; i < count; i++) {
      if (list.weights[i] >= fromWeight && list.weights[i] <= toWeight) {
        tally.add(list.heights[i], 1);
      }
    }
  }
}
