package io.reprise.geometry;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.Scratch;

/** Writes a {@link PointList}, which specifies the bytes. */
final class PointListWriter {
  /** A list of at most this many blocks is as quick to read whole as through a height index. */
  private static final int UNINDEXED_BLOCKS = 64;

  private final int[] weights;
  private final int[] heights;
  private final int size;
  private final Layout layout;
  private final int shift;
  private final int blocks;
  private final boolean chained;
  private final int[] mins;
  private final int[] maxes;
  private final byte[] stepWidths;
  private int maxHeight;
  private long totalWidth;

  /** Measures the first {@code size} points, at least one, given in order of weight. */
  PointListWriter(int[] weights, int[] heights, int size, Layout layout) {
    this.weights = weights;
    this.heights = heights;
    this.layout = layout;
    shift = layout.blockShift();
    this.size = size;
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

  /** Writes the list, and returns its address. */
  long write(boolean fringe, Scratch scratch, BitWriter out) {
    boolean indexed = !fringe && blocks > UNINDEXED_BLOCKS;
    if (indexed) {
      HeightIndex.write(weights, heights, size, maxHeight, layout, scratch, out);
    }
    int weightBits = BitWriter.width(weights[size - 1]);
    int heightBits = BitWriter.width(maxHeight);
    int offsetBits = BitWriter.width(totalWidth);
    long address = out.align();
    out.writeInt(size);
    out.write(weightBits, Byte.SIZE);
    out.write(heightBits, Byte.SIZE);
    out.write(offsetBits, Byte.SIZE);
    out.write(
        shift | (chained ? PointList.CHAINED : 0) | (indexed ? PointList.INDEXED : 0), Byte.SIZE);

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

  private int heightWidth(int block) {
    return BitWriter.width(maxes[block] - mins[block]);
  }

  private int end(int block) {
    return Math.min(size, (block + 1) << shift);
  }
}
