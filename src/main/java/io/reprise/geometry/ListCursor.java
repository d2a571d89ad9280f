package io.reprise.geometry;

import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one list. The tree of extremes passes over the blocks that are all too low or all
 * too high. It cannot help with a narrow window in the middle, so once several blocks in a row were
 * decoded in vain, the height index is asked which blocks have such points.
 */
final class ListCursor implements PointCursor {
  /** Asking the height index costs about as much as decoding this many blocks. */
  private static final int MISSES_BEFORE_INDEX = 6;

  /** After a block with this many answers, unpacking all of the next beats picking its matches. */
  private static final int DENSE = 6;

  private final PointList list;

  // The decoded block, how many of its points were in the window then, and the current one.
  private int block = -1;
  private int count;
  private int index;
  private int answers;
  private int decodedMin;
  private int decodedMax;

  // The last search found no point of its window from the weight searched up to reached.
  private int searched = END;
  private int reached;
  private int lastMin;
  private int lastMax;

  /** If not null, no other block has a point in the window that the height index was asked for. */
  private @Nullable FixedBitSet wanted;

  private int askedMin;
  private int askedMax = Integer.MAX_VALUE;

  ListCursor(PointList list) {
    this.list = list;
  }

  @Override
  public int next(int weight, int limit, int minHeight, int maxHeight) {
    if (weight < searched || minHeight < lastMin || maxHeight > lastMax) {
      restart(weight, minHeight, maxHeight);
    }
    searched = weight;
    lastMin = minHeight;
    lastMax = maxHeight;
    reached = Math.max(reached, weight);
    for (int misses = 0; reached <= limit; misses++) {
      for (; index < count; index++) {
        int height = list.heights[index];
        if (list.weights[index] >= reached && height >= minHeight && height <= maxHeight) {
          answers++;
          reached = list.weights[index];
          return reached <= limit ? reached : END;
        }
      }
      if (misses == MISSES_BEFORE_INDEX && list.isIndexed()) {
        askIndex(minHeight, maxHeight);
      }
      int from = block + 1;
      if (from < list.blocks) {
        from = list.blockAt(list.isWhole() ? reached : reached - 1, from);
      }
      int next = firstCandidate(from, minHeight, maxHeight);
      if (next >= list.blocks) {
        reached = END;
        return END;
      }
      reached = Math.max(reached, list.firstWeight(next));
      if (reached <= limit) {
        decode(next, minHeight, maxHeight);
      }
    }
    return END;
  }

  /** Forgets what does not hold for an earlier weight, or a wider window. */
  private void restart(int weight, int minHeight, int maxHeight) {
    reached = weight;
    index = 0;
    if (block >= 0
        && (weight <= list.firstWeight(block)
            || minHeight < decodedMin
            || maxHeight > decodedMax)) {
      // The block before the one to decode next stands for the current one, and has no points.
      block = (weight > list.firstWeight(block) ? block : list.blockFrom(weight)) - 1;
      count = 0;
      decodedMin = Integer.MAX_VALUE;
    }
    if (minHeight < askedMin || maxHeight > askedMax) {
      wanted = null;
      askedMin = 0;
      askedMax = Integer.MAX_VALUE;
    }
  }

  private void decode(int next, int minHeight, int maxHeight) {
    boolean all = answers >= DENSE;
    decodedMin = all ? 0 : minHeight;
    decodedMax = all ? Integer.MAX_VALUE : maxHeight;
    count = list.decode(next, decodedMin, decodedMax);
    block = next;
    answers = 0;
    index = 0;
  }

  @Override
  public int height() {
    return list.heights[index];
  }

  /** Returns the first block from one on that may have a point in the window. */
  private int firstCandidate(int at, int minHeight, int maxHeight) {
    if (wanted != null) {
      return at < list.blocks ? Math.min(list.blocks, wanted.nextSetBit(at)) : at;
    }
    int level = 0;
    while (at < list.blocks) {
      list.work.nodes(1);
      int shift = level * PointList.FAN_SHIFT;
      long extremes = list.extremes(level, at >>> shift);
      if (PointList.low(extremes) > maxHeight || PointList.high(extremes) < minHeight) {
        at += 1 << shift;
        // At the start of a parent, one look may pass over all its children.
        boolean startsParent = (at & ((1 << (shift + PointList.FAN_SHIFT)) - 1)) == 0;
        level += startsParent && (list.blocks - 1) >>> shift >= PointList.TOP_NODES ? 1 : 0;
      } else if (level == 0) {
        return at;
      } else {
        level--;
      }
    }
    return list.blocks;
  }

  private void askIndex(int minHeight, int maxHeight) {
    if (maxHeight - minHeight > (askedMax - askedMin) / 2 || askedMax == askedMin) {
      return; // The answer would be much the same.
    }
    askedMin = minHeight;
    askedMax = maxHeight;
    wanted = null;
    HeightIndex heights = list.heightIndex();
    if (heights.count(minHeight, maxHeight) > list.blocks - block) {
      return;
    }
    FixedBitSet blocks = new FixedBitSet(list.blocks);
    long end = heights.base(maxHeight + 1L);
    for (long key = heights.keys.ceiling(heights.base(minHeight));
        key < end;
        key = heights.keys.ceiling(key + 1)) {
      long height = heights.height(key);
      int slot = (int) (key - heights.base(height));
      blocks.set(Math.min(list.blocks - 1, heights.isExact(height) ? list.blockAt(slot) : slot));
    }
    wanted = blocks;
  }
}
