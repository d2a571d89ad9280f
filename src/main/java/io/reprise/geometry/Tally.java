package io.reprise.geometry;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** Counts the points within a window of heights: in all and, if asked, at each height. */
public final class Tally implements PointSink {
  /** Takes the count at one height. */
  public interface Visitor {
    /** Called for each height that has points, in rising order. */
    void visit(int height, int count);
  }

  /** Heights from here on are listed, not tabled. A text has room for few distances so large. */
  private static final int TABLED = 1 << 12;

  final int minHeight;
  final int maxHeight;
  final boolean byHeight;
  private long total;
  private int[] table = {};
  private long[] tall = {};
  private int tallSize;

  /** Starts at zero. Unless {@code byHeight}, only the total is kept. */
  public Tally(int minHeight, int maxHeight, boolean byHeight) {
    this.minHeight = minHeight;
    this.maxHeight = maxHeight;
    this.byHeight = byHeight;
  }

  @Override
  public void offer(int height, int weight) {
    if (((height - minHeight) | (maxHeight - height)) >= 0) {
      add(height, 1);
    }
  }

  /** Adds points at one height of the window. */
  void add(int height, int count) {
    total += count;
    if (!byHeight) {
      return;
    }
    if (height < TABLED) {
      if (height >= table.length) {
        table = Arrays.copyOf(table, Math.max(64, 2 * Integer.highestOneBit(height)));
      }
      table[height] += count;
    } else {
      tall = ArrayUtil.grow(tall, tallSize + 1);
      tall[tallSize++] = (long) height << Integer.SIZE | count;
    }
  }

  /** Returns the number of points. */
  public long total() {
    return total;
  }

  /** Returns an upper bound on the number of heights that have points. */
  public int maxHeights() {
    return table.length + tallSize;
  }

  /** Reports the count at each height. */
  public void forEach(Visitor visitor) {
    for (int height = 0; height < table.length; height++) {
      if (table[height] > 0) {
        visitor.visit(height, table[height]);
      }
    }
    Arrays.sort(tall, 0, tallSize);
    for (int i = 0; i < tallSize; ) {
      long height = tall[i] >>> Integer.SIZE;
      int count = 0;
      for (; i < tallSize && tall[i] >>> Integer.SIZE == height; i++) {
        count += (int) tall[i];
      }
      if (count > 0) {
        visitor.visit((int) height, count);
      }
    }
  }
}
