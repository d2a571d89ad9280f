package io.reprise.geometry;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.RadixSort;
import io.reprise.succinct.SortedLongs;
import java.util.Arrays;

/** Writes a {@link PointList}, which specifies the bytes. */
final class PointListWriter {
  /** A list of at most this many blocks is as quick to read whole as through a height index. */
  private static final int UNINDEXED_BLOCKS = 64;

  private final int[] weights;
  private final int[] heights;
  private final int size;
  private final int shift;
  private final int blocks;
  private final boolean chained;
  private final int[] mins;
  private final int[] maxes;
  private final byte[] stepWidths;
  private int maxHeight;
  private long totalWidth;

  /** Writes at least one point, given in order of weight, and returns the list's address. */
  static long write(int[] weights, int[] heights, Layout layout, boolean fringe, BitWriter out) {
    return new PointListWriter(weights, heights, layout.blockShift()).write(fringe, out);
  }

  private PointListWriter(int[] weights, int[] heights, int shift) {
    this.weights = weights;
    this.heights = heights;
    this.shift = shift;
    size = heights.length;
    blocks = ((size - 1) >>> shift) + 1;
    int unchained = 0;
    for (int i = 1; i < size; i++) {
      unchained |= weights[i] - weights[i - 1] - heights[i - 1];
    }
    chained = unchained == 0;
    mins = new int[blocks];
    maxes = new int[blocks];
    stepWidths = new byte[blocks];
    for (int block = 0; block < blocks; block++) {
      measure(block);
    }
  }

  private void measure(int block) {
    int min = Integer.MAX_VALUE;
    int max = 0;
    int end = end(block);
    for (int i = block << shift; i < end; i++) {
      min = Math.min(min, heights[i]);
      max = Math.max(max, heights[i]);
    }
    int steps = 0;
    for (int i = (block << shift) + 1; i < end && !chained; i++) {
      steps |= weights[i] - weights[i - 1];
    }
    mins[block] = min;
    maxes[block] = max;
    stepWidths[block] = (byte) BitWriter.width(steps);
    maxHeight = Math.max(maxHeight, max);
    totalWidth += heightWidth(block) + stepWidths[block];
  }

  private long write(boolean fringe, BitWriter out) {
    boolean indexed = !fringe && blocks > UNINDEXED_BLOCKS;
    long indexAddress = 0;
    int distinctHeights = 0;
    if (indexed) {
      long[] keys = sortedKeys();
      distinctHeights = countHeights(keys);
      indexAddress = SortedLongs.write(keys, out);
    }
    int weightBits = BitWriter.width(weights[(blocks - 1) << shift]);
    int heightBits = BitWriter.width(maxHeight);
    int offsetBits = BitWriter.width(totalWidth);
    long address = out.align();
    out.writeInt(size);
    out.write(weightBits, Byte.SIZE);
    out.write(heightBits, Byte.SIZE);
    out.write(offsetBits, Byte.SIZE);
    out.write(
        shift | (chained ? PointList.CHAINED : 0) | (indexed ? PointList.INDEXED : 0), Byte.SIZE);
    if (indexed) {
      out.writeLong(address - indexAddress);
      out.writeInt(distinctHeights);
    }
    long offset = 0;
    for (int block = 0; block < blocks; block++) {
      out.write(mins[block], heightBits);
      out.write(maxes[block], heightBits);
      out.write(weights[block << shift], weightBits);
      out.write(offset, offsetBits);
      out.write(stepWidths[block], chained ? 0 : PointList.STEP_WIDTH_BITS);
      offset += heightWidth(block) + stepWidths[block];
    }
    writeUpperLevels(heightBits, out);
    for (int block = 0; block < blocks; block++) {
      writeBlock(block, out);
    }
    return address;
  }

  private void writeUpperLevels(int heightBits, BitWriter out) {
    int[] lows = mins.clone();
    int[] highs = maxes.clone();
    for (int count = blocks; count > PointList.TOP_NODES; count = PointList.parents(count)) {
      for (int parent = 0; parent < PointList.parents(count); parent++) {
        int low = Integer.MAX_VALUE;
        int high = 0;
        int end = Math.min(count, (parent + 1) << PointList.FAN_SHIFT);
        for (int child = parent << PointList.FAN_SHIFT; child < end; child++) {
          low = Math.min(low, lows[child]);
          high = Math.max(high, highs[child]);
        }
        lows[parent] = low;
        highs[parent] = high;
        out.write(low, heightBits);
        out.write(high, heightBits);
      }
    }
  }

  private void writeBlock(int block, BitWriter out) {
    int start = block << shift;
    int end = end(block);
    out.pack(heights, start, end, mins[block], heightWidth(block));
    for (int i = start; i < end && !chained; i++) {
      out.write(i + 1 < end ? weights[i + 1] - weights[i] : 0, stepWidths[block]);
    }
  }

  /** Returns each point's height and block as one number, sorted. */
  private long[] sortedKeys() {
    // A counting sort, whose last bucket takes the rare heights that would make its table large.
    int last = Math.min(maxHeight, size);
    int[] slots = new int[last + 1];
    for (int height : heights) {
      slots[Math.min(height, last)]++;
    }
    RadixSort.countsToStarts(slots);
    int tall = slots[last];
    int blockBits = BitWriter.width(blocks - 1);
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      keys[slots[Math.min(heights[i], last)]++] = (long) heights[i] << blockBits | i >>> shift;
    }
    if (last < maxHeight) {
      Arrays.sort(keys, tall, size);
    }
    return keys;
  }

  private int countHeights(long[] keys) {
    int blockBits = BitWriter.width(blocks - 1);
    int count = 1;
    for (int i = 1; i < size; i++) {
      count += (keys[i] ^ keys[i - 1]) >>> blockBits == 0 ? 0 : 1;
    }
    return count;
  }

  private int heightWidth(int block) {
    return BitWriter.width(maxes[block] - mins[block]);
  }

  private int end(int block) {
    return Math.min(size, (block + 1) << shift);
  }
}
