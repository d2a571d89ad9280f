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
    if (block == decodedBlock) {
      return decodedCount;
    }
    long extremes = extremes(0, block);
    int width = BitWriter.width((high(extremes) - low(extremes)) & Integer.MAX_VALUE);
    long field = record(block) + 2L * heightBits + weightBits;
    long bit = data + (bytes.bits(field, offsetBits) << shift);
    int count = Math.min(1 << shift, size - (block << shift));
    bytes.unpack(bit, width, low(extremes), heights, count);
    int[] steps = heights;
    if ((flags & CHAINED) == 0) {
      steps = weights;
      int stepWidth = (int) bytes.bits(field + offsetBits, STEP_WIDTH_BITS);
      bytes.unpack(bit + (long) count * width, stepWidth, 0, steps, count);
    }
    for (int i = 0, weight = firstWeight(block); i < count; i++) {
      int step = steps[i];
      weights[i] = weight;
      weight += step;
    }
    work.entries(count);
    decodedBlock = block;
    decodedCount = isWhole() ? count : dropOtherColumns(block, count);
    return decodedCount;
  }

  private int dropOtherColumns(int block, int count) {
    long extents = (address << 3) - ((2L * columnBits * size + 7) & ~7L);
    long bit = extents + 2L * columnBits * (block << shift);
    int kept = 0;
    for (int i = 0; i < count; i++, bit += 2L * columnBits) {
      long extent = bytes.bits(bit, 2 * columnBits);
      if ((extent & ((1L << columnBits) - 1)) <= column && column <= extent >>> columnBits) {
        weights[kept] = weights[i];
        heights[kept++] = heights[i];
      }
    }
    return kept;
  }

  private long record(int block) {
    return directory + (long) block * recordBits;
  }
}
