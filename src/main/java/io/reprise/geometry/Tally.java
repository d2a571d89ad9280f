package io.reprise.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;

/** Counts the points within a window of heights: in all and, if asked, at each height. */
public final class Tally implements Accountable {
  /** Heights from here on are mapped, not tabled. A text has room for few distances so large. */
  private static final int TABLED = 1 << 12;

  /** A map's entry with its boxed key and count. */
  private static final int BYTES_PER_TALL_HEIGHT = 80;

  final boolean byHeight;
  int minHeight;
  int maxHeight = Integer.MAX_VALUE;
  private long total;
  private long[] table = {};
  private final Map<Long, Long> tall = new HashMap<>();

  /**
   * Starts at zero, with every height in the window. Unless {@code byHeight}, keeps just a total.
   */
  public Tally(boolean byHeight) {
    this.byHeight = byHeight;
  }

  /** Tells whether each height has a count of its own. */
  public boolean isByHeight() {
    return byHeight;
  }

  /** Sets the heights that count from now on, both included. */
  public void window(int minHeight, int maxHeight) {
    this.minHeight = minHeight;
    this.maxHeight = maxHeight;
  }

  /** Adds points at one height, whatever the window. */
  public void add(long height, long count) {
    total += count;
    if (!byHeight || count == 0) {
      return;
    }
    if (height < 0 || height >= TABLED) {
      tall.merge(height, count, Long::sum);
      return;
    }
    if (height >= table.length) {
      table = Arrays.copyOf(table, Math.max(64, 2 * Integer.highestOneBit((int) height)));
    }
    table[(int) height] += count;
  }

  /** Returns the number of points. */
  public long total() {
    return total;
  }

  /** Returns the heights that have points, ascending. */
  public long[] heights() {
    long[] heights = new long[table.length + tall.size()];
    int size = 0;
    for (int height = 0; height < table.length; height++) {
      heights[size] = height;
      size += Long.signum(table[height]);
    }
    for (long height : tall.keySet()) {
      heights[size++] = height;
    }
    Arrays.sort(heights, 0, size);
    return Arrays.copyOf(heights, size);
  }

  /** Returns the number of points at a height. */
  public long count(long height) {
    return height >= 0 && height < table.length
        ? table[(int) height]
        : tall.getOrDefault(height, 0L);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(table) + (long) BYTES_PER_TALL_HEIGHT * tall.size();
  }
}
