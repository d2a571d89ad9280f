package io.reprise.geometry;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.SortedLongs;
import io.reprise.succinct.Work;

/**
 * The (weight, height) points at one node of a segment tree, read in place for one query.
 *
 * <p>The points lie in order of weight, in blocks. A tree over the blocks knows their least and
 * greatest heights. A long list also has a <i>height index</i>, which names each point's block in
 * order of height. A list is <i>chained</i> when each height is the step to the next weight, as for
 * all the pairs of one pattern; then the steps are not stored.
 *
 * <pre>
 * SortedLongs  if indexed: height &lt;&lt; width(blocks - 1) | block, for each point
 * int          size                                          &lt;- the list's address
 * byte         weightBits, heightBits, offsetBits, flags (block shift | CHAINED | INDEXED)
 * long, int    if indexed: bytes back to the height index, number of distinct heights
 * bits         for each block: least height, greatest height, first weight, sum of the earlier
 *              blocks' widths and, unless chained, the width of its steps in 5 bits
 * bits         while a level has over 32 nodes, for each 16 of them: least, greatest height
 * bits         for each block: each height above its least, then each step unless chained
 * </pre>
 */
final class PointList {
  static final int CHAINED = 1 << 4;
  static final int INDEXED = 1 << 5;
  static final int STEP_WIDTH_BITS = 5;
  static final int FAN_SHIFT = 4;
  static final int TOP_NODES = 32;

  final int size;
  final int blocks;
  final int shift;
  final Work work;

  /** The points of the block last decoded. */
  final int[] weights;

  final int[] heights;

  private final Bytes bytes;
  private final long address;
  private final int flags;
  private final int weightBits;
  private final int heightBits;
  private final int offsetBits;
  private final int recordBits;
  private final long directory;
  private final long data;
  private int decodedBlock = -1;
  private int decodedCount;
  private int column = -1;
  private int columnBits;

  /** Opens a list that, unless damaged, has at most {@code maxSize} points. */
  PointList(Bytes bytes, long address, int maxSize, Work work) {
    this.bytes = bytes;
    this.address = address;
    this.work = work;
    long header = bytes.longAt(address);
    size = (int) header;
    weightBits = (int) (header >>> 32) & 0xFF;
    heightBits = (int) (header >>> 40) & 0xFF;
    offsetBits = (int) (header >>> 48) & 0xFF;
    flags = (int) (header >>> 56);
    shift = flags & (CHAINED - 1);
    if (size < 1 || size > maxSize || shift < 1 || shift > Layout.MAX_BLOCK_SHIFT) {
      throw bytes.damaged("a list claims " + size + " entries in blocks of 2^" + shift);
    }
    blocks = ((size - 1) >>> shift) + 1;
    recordBits =
        2 * heightBits + weightBits + offsetBits + ((flags & CHAINED) != 0 ? 0 : STEP_WIDTH_BITS);
    directory = (address + Long.BYTES + (isIndexed() ? Long.BYTES + Integer.BYTES : 0)) << 3;
    data = levelStart(Integer.MAX_VALUE);
    weights = new int[1 << shift];
    heights = new int[1 << shift];
  }

  static int parents(int nodes) {
    return ((nodes - 1) >>> FAN_SHIFT) + 1;
  }

  /**
   * Makes this the fringe of a slab: only the points whose segments cover the given column of the
   * slab are decoded. Their left and right columns lie just before the list.
   */
  void keepColumn(int column, int slabWidth) {
    this.column = column;
    columnBits = BitWriter.width(slabWidth - 1);
  }

  /** Tells whether every stored point is decoded, so that a place in the list is a count. */
  boolean isWhole() {
    return column < 0;
  }

  boolean isIndexed() {
    return (flags & INDEXED) != 0;
  }

  SortedLongs heightIndex() {
    return new SortedLongs(bytes, address - bytes.longAt(address + Long.BYTES), size, work);
  }

  int distinctHeights() {
    return bytes.intAt(address + 2 * Long.BYTES);
  }

  /** Returns the bit at which a level above the blocks starts, or the data if it is not stored. */
  private long levelStart(int level) {
    long bit = record(blocks);
    for (int nodes = blocks, above = 1; above < level && nodes > TOP_NODES; above++) {
      nodes = parents(nodes);
      bit += 2L * heightBits * nodes;
    }
    return bit;
  }

  /**
   * Returns a node's least and greatest height, for {@link #low} and {@link #high} to take apart.
   */
  long extremes(int level, int node) {
    long bit = level == 0 ? record(node) : levelStart(level) + 2L * heightBits * node;
    return bytes.bits(bit, heightBits) | bytes.bits(bit + heightBits, heightBits) << Integer.SIZE;
  }

  static int low(long extremes) {
    return (int) extremes;
  }

  static int high(long extremes) {
    return (int) (extremes >>> Integer.SIZE);
  }

  int firstWeight(int block) {
    return (int) bytes.bits(record(block) + 2L * heightBits, weightBits);
  }

  /** Returns the last block that starts at or below a weight, or the first block if none does. */
  int blockAt(int weight) {
    if (weight <= 0 && isWhole()) {
      return 0;
    }
    if (firstWeight(blocks - 1) <= weight) {
      return blocks - 1;
    }
    int low = 0;
    for (int span = blocks; span > 1; ) {
      int half = span >>> 1;
      low = firstWeight(low + half) <= weight ? low + half : low;
      span -= half;
    }
    work.nodes(BitWriter.width(blocks));
    return low;
  }

  /** Returns the first block that may hold a weight, which a fringe may store more than once. */
  int blockFrom(int weight) {
    return blockAt(isWhole() ? weight : weight - 1);
  }

  /** Fills {@link #weights} and {@link #heights} with a block's points, and returns how many. */
  int decode(int block) {
    if (block != decodedBlock) {
      decodedCount = decode(block, 0, Integer.MAX_VALUE);
      decodedBlock = block;
    }
    return decodedCount;
  }

  /** Does the same for just those points whose heights lie in a window. */
  int decode(int block, int minHeight, int maxHeight) {
    decodedBlock = -1;
    long extremes = extremes(0, block);
    int low = low(extremes);
    int width = BitWriter.width((high(extremes) - low) & Integer.MAX_VALUE);
    long field = record(block) + 2L * heightBits + weightBits;
    long bit = data + (bytes.bits(field, offsetBits) << shift);
    int count = Math.min(1 << shift, size - (block << shift));
    int weight = firstWeight(block);
    work.entries(count);
    boolean chained = (flags & CHAINED) != 0;
    if (chained && isWhole() && count % 4 == 0 && 4 * width <= Bytes.MAX_WIDTH) {
      return decodeByFours(bit, width, low, count, weight, minHeight, maxHeight);
    }
    bytes.unpack(bit, width, low, heights, count);
    int[] steps = heights;
    if (!chained) {
      steps = weights;
      int stepWidth = (int) bytes.bits(field + offsetBits, STEP_WIDTH_BITS);
      bytes.unpack(bit + (long) count * width, stepWidth, 0, steps, count);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int step = steps[i];
      if (isWhole() || coversColumn((block << shift) + i)) {
        kept = keep(kept, weight, heights[i], minHeight, maxHeight);
      }
      weight += step;
    }
    return kept;
  }

  /** The usual case in one pass. Most of a query's time is spent here. */
  private int decodeByFours(
      long bit, int width, int low, int count, int weight, int minHeight, int maxHeight) {
    int mask = (1 << width) - 1;
    int kept = 0;
    for (; count > 0; count -= 4, bit += 4L * width) {
      long word = bytes.longAt(bit >>> 3) >>> (bit & 7);
      int a = low + ((int) word & mask);
      int b = low + ((int) (word >>> width) & mask);
      int c = low + ((int) (word >>> (2 * width)) & mask);
      int d = low + ((int) (word >>> (3 * width)) & mask);
      int allOutside =
          outside(a, minHeight, maxHeight)
              & outside(b, minHeight, maxHeight)
              & outside(c, minHeight, maxHeight)
              & outside(d, minHeight, maxHeight);
      if (allOutside >= 0) {
        kept = keep(kept, weight, a, minHeight, maxHeight);
        kept = keep(kept, weight + a, b, minHeight, maxHeight);
        kept = keep(kept, weight + a + b, c, minHeight, maxHeight);
        kept = keep(kept, weight + a + b + c, d, minHeight, maxHeight);
      }
      weight += a + b + c + d;
    }
    return kept;
  }

  /** Stores a point, and counts it if it is wanted. A branch here would be a coin toss. */
  private int keep(int kept, int weight, int height, int minHeight, int maxHeight) {
    weights[kept] = weight;
    heights[kept] = height;
    return kept + (~outside(height, minHeight, maxHeight) >>> 31);
  }

  /** Returns a number that is negative if a height lies outside a window. */
  private static int outside(int height, int minHeight, int maxHeight) {
    return (height - minHeight) | (maxHeight - height);
  }

  private boolean coversColumn(int point) {
    long extents = (address << 3) - ((2L * columnBits * size + 7) & ~7L);
    long extent = bytes.bits(extents + 2L * columnBits * point, 2 * columnBits);
    return (extent & ((1L << columnBits) - 1)) <= column && column <= extent >>> columnBits;
  }

  private long record(int block) {
    return directory + (long) block * recordBits;
  }
}
