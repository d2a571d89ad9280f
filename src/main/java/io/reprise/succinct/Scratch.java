package io.reprise.succinct;

/**
 * Arrays that one thread uses again and again, for lists that would otherwise each be garbage. They
 * come back at least as long as asked for, and not cleared. Very long ones are not kept.
 */
public final class Scratch {
  private static final int KEPT = 1 << 21;

  private final int[][] ints = {{}, {}};
  private long[] longs = {};

  /** Returns array 0 or 1. */
  public int[] ints(int which, int size) {
    if (size > KEPT) {
      return new int[size];
    }
    if (ints[which].length < size) {
      ints[which] = new int[size + size / 4];
    }
    return ints[which];
  }

  /** Returns the array of longs. */
  public long[] longs(int size) {
    if (size > KEPT) {
      return new long[size];
    }
    if (longs.length < size) {
      longs = new long[size + size / 4];
    }
    return longs;
  }
}
