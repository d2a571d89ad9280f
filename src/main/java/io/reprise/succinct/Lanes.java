package io.reprise.succinct;

/**
 * Compares and sums all the fields of a word at once.
 *
 * <p>The fields are split into the even and the odd ones. Each then has a lane of twice its width,
 * whose upper half catches the carry of a comparison or a sum.
 */
public final class Lanes {
  /** The widest field of which a word holds two. */
  public static final int MAX_WIDTH = Bytes.MAX_WIDTH / 2;

  private static final Lanes[] BY_WIDTH = new Lanes[MAX_WIDTH + 1];

  static {
    for (int width = 1; width <= MAX_WIDTH; width++) {
      BY_WIDTH[width] = new Lanes(width);
    }
  }

  /** How many bits of a word to take at a time: a whole number of fields. */
  public final int bits;

  /** How many fields that is. */
  public final int fields;

  private final int width;
  private final int lastLane;

  /** A one at the foot of each lane, and of each field. */
  private final long laneOnes;

  private final long fieldOnes;
  private final long evenFields;

  private Lanes(int width) {
    this.width = width;
    // No more fields than a lane can hold the sum of.
    fields = Math.min(Bytes.MAX_WIDTH / width, 1 << width);
    bits = fields * width;
    lastLane = (fields - 1) / 2 * 2 * width;
    long ones = 0;
    for (int lane = 0; lane <= lastLane; lane += 2 * width) {
      ones |= 1L << lane;
    }
    laneOnes = ones;
    fieldOnes = ones | (ones << width);
    evenFields = ones * ((1L << width) - 1);
  }

  /** Returns the lanes for fields of 1 to {@link #MAX_WIDTH} bits. */
  public static Lanes of(int width) {
    return BY_WIDTH[width];
  }

  /** Returns what, added to a lane, carries if its field is at least a bound of 0 to 2^width. */
  public long atLeast(int bound) {
    return laneOnes * ((1L << width) - bound);
  }

  /**
   * Returns the lowest bit of each field that reaches one bound and not another, both from {@link
   * #atLeast}. Fields that were masked off count as zeros.
   */
  public long between(long word, long atLeastMin, long atLeastEnd) {
    long even = word & evenFields;
    long odd = (word >>> width) & evenFields;
    long carries = laneOnes << width;
    long evenHits = (even + atLeastMin) & ~(even + atLeastEnd) & carries;
    long oddHits = (odd + atLeastMin) & ~(odd + atLeastEnd) & carries;
    return (evenHits >>> width) | oddHits;
  }

  /** Returns the sum of a word's fields. Multiplying adds every lane into the last. */
  public int sum(long word) {
    long pairs = (word & evenFields) + ((word >>> width) & evenFields);
    return (int) (((pairs * laneOnes) >>> lastLane) & ((1L << (2 * width)) - 1));
  }

  /** Returns how many fields start under a mask. */
  public int count(long mask) {
    return Long.bitCount(mask & fieldOnes);
  }
}
