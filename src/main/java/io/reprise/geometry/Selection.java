package io.reprise.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best points offered: those of a window of heights that come first by height, rising or
 * falling, and then by weight.
 *
 * <p>Once it is full its window shrinks with every better point, which lets sources skip what can
 * no longer enter. {@link #next} gives the selection that follows it, so a long answer is reported
 * in growing batches, as with the doubling buffers in the paper's proof of top-k stabbing.
 */
public final class Selection {
  /** A test of a point. */
  public interface PointFilter {
    boolean accepts(int height, int weight);
  }

  private static final int SMALL = 32;
  private static final long[] NO_KEYS = {};

  private final int limit;

  /** Heights are complemented with this, so that the best key is always the least. */
  private final int flip;

  private final long lowKey;
  private final long lastKey;
  private long highKey;

  // How the points of the current source are read.
  private int shift;
  private long reach = Long.MAX_VALUE;
  private @Nullable PointFilter filter;

  /** In order of arrival until full. Then sorted if small, else a heap with the worst on top. */
  private long[] keys = NO_KEYS;

  private int size;

  /** Starts a selection of at most {@code limit} points. */
  public Selection(int minHeight, int maxHeight, boolean falling, int limit) {
    this(
        falling ? Integer.MAX_VALUE : 0,
        (long) (falling ? Integer.MAX_VALUE - maxHeight : minHeight) << Integer.SIZE,
        (long) (falling ? Integer.MAX_VALUE - minHeight : maxHeight) << Integer.SIZE
            | Integer.MAX_VALUE,
        limit);
  }

  private Selection(int flip, long lowKey, long highKey, int limit) {
    this.flip = flip;
    this.lowKey = lowKey;
    this.highKey = highKey;
    this.limit = limit;

    lastKey = highKey;
  }

  /** Starts the selection of the points that come after those of this full, sorted one. */
  public Selection next(int limit) {
    return new Selection(flip, keys[size - 1] + 1, lastKey, limit);
  }

  /**
   * Says how to read the points that follow, so that several lists can feed one selection. One
   * whose weight plus height exceeds {@code reach} is ignored, and the others' weights gain {@code
   * shift}.
   */
  public void frame(int shift, long reach) {
    this.shift = shift;
    this.reach = reach;
  }

  /**
   * Runs a source whose points must also pass a test. That sees shifted weights, and only of those
   * points that would enter.
   */
  public void filtering(PointFilter test, Runnable source) {
    PointFilter outer = filter;
    filter =
        outer == null
            ? test
            : (height, weight) -> outer.accepts(height, weight) && test.accepts(height, weight);
    source.run();
    filter = outer;
  }

  /** Returns the least height that may enter, at a weight or a greater one. */
  public int least(int weight) {
    return isFalling() ? Integer.MAX_VALUE - worstFrom(weight) : firstHeight();
  }

  /** Returns the greatest. It is less than {@link #least} if none may. */
  public int greatest(int weight) {
    return isFalling() ? firstHeight() : worstFrom(weight);
  }

  /** Returns the upper half of the worst key that may enter. At its height, ties go by weight. */
  private int worstFrom(int weight) {
    return (int) Math.max(isFalling() ? 0 : -1, (highKey - weight) >> Integer.SIZE);
  }

  /** Takes the points that follow as they are. */
  public void unframe() {
    frame(0, Long.MAX_VALUE);
  }

  /** Takes a point, unless it is not among the best. */
  public void offer(int height, int weight) {
    long key = key(height, weight + shift);
    // One test of signs for both ends of the window: either alone may be a coin toss.
    if (((key - lowKey) | (highKey - key)) >= 0
        && (long) weight + height <= reach
        && (filter == null || filter.accepts(height, weight + shift))) {
      add(key);
    }
  }

  private void add(long key) {
    if (size == keys.length && size < limit) {
      keys = Arrays.copyOf(keys, (int) Math.min(limit, Math.max(SMALL, 2L * size)));
    }
    if (limit <= SMALL) {
      int slot = size < limit ? size++ : size - 1;
      for (; slot > 0 && keys[slot - 1] > key; slot--) {
        keys[slot] = keys[slot - 1];
      }
      keys[slot] = key;
      highKey = size < limit ? highKey : keys[size - 1] - 1;
    } else if (size < limit) {

      keys[size++] = key;
      if (size == limit) {
        for (int slot = size / 2 - 1; slot >= 0; slot--) {
          sink(slot, keys[slot]);
        }
        highKey = keys[0] - 1;
      }
    } else {
      sink(0, key);
      highKey = keys[0] - 1;
    }
  }

  private void sink(int slot, long key) {
    for (int child = 2 * slot + 1; child < size; slot = child, child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= key) {
        break;
      }
      keys[slot] = keys[child];
    }
    keys[slot] = key;
  }

  /** Ends the offers, puts the points in order, and returns how many there are. */
  public int sort() {
    if (limit > SMALL) {
      Arrays.sort(keys, 0, size);
    }
    return size;
  }

  /** Returns the height of a sorted point. */
  public int height(int index) {
    return heightOf(keys[index]);
  }

  /** Returns the weight of a sorted point. */
  public int weight(int index) {
    return (int) keys[index];
  }

  int limit() {
    return limit;
  }

  /** Tells whether no filter is set. */
  boolean takesAll() {
    return filter == null;
  }

  /**
   * Ignores the points that are worse than a height, which the caller knows that enough will reach.
   */
  void bound(int height) {
    highKey = Math.min(highKey, key(height, Integer.MAX_VALUE));
  }

  boolean isFalling() {
    return flip != 0;
  }

  /** Returns the best height that may enter. */
  int firstHeight() {
    return heightOf(lowKey);
  }

  /** Returns the least weight that may enter at {@link #firstHeight}. */
  int firstWeight() {
    return (int) lowKey - shift;
  }

  /** Returns the worst height that may still enter. */
  int lastHeight() {
    return heightOf(Math.max(highKey, lowKey));
  }

  /** Tells whether a point, and so every one that comes after it, is too late to enter. */
  boolean isPast(int height, int weight) {
    return key(height, Math.max(0, weight + shift)) > highKey;
  }

  /** Returns a number that orders points from best to worst. */
  long key(int height, int weight) {
    return (long) (height ^ flip) << Integer.SIZE | weight;
  }

  int heightOf(long key) {
    return (int) (key >>> Integer.SIZE) ^ flip;
  }
}
