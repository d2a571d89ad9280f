package io.reprise.suffix;

/**
 * Walks the places between neighbouring suffixes at which a frequent node may start, branch or end.
 * The last is the end of the suffix array.
 *
 * <p>It reads a cut-off's worth of places at a time. One with a shorter common prefix on both sides
 * within that stretch lies inside a rare node, and is passed over. That is nearly all of them.
 */
final class Boundaries {
  private static final int MAX_STRETCH = 1 << 10;

  private final char[] text;
  private final int[] suffixes;
  private final int[] lcp;

  // For each place of the current stretch.
  private final int[] shared;
  private final int[] before;
  private final int[] leastFrom;

  private int base;
  private int count;
  private int index = -1;
  private int leastSoFar;
  private int previousBefore = -2;
  private int lastChange;

  Boundaries(char[] text, int[] suffixes, int cutoff) {
    this.text = text;
    this.suffixes = suffixes;
    lcp = Lcp.permuted(text, suffixes);
    shared = new int[Math.min(cutoff, MAX_STRETCH)];
    before = new int[shared.length];
    leastFrom = new int[shared.length];
  }

  /** Moves to the next place, if there is one. */
  boolean next() {
    while (true) {
      if (index >= 0) {
        lastChange = before[index] == previousBefore ? lastChange : rank();
        previousBefore = before[index];
      }
      if (++index == count && !readStretch()) {
        return false;
      }
      if (shared[index] <= Math.max(leastSoFar, leastFrom[index])) {
        leastSoFar = Math.min(leastSoFar, shared[index]);
        return true;
      }
    }
  }

  private boolean readStretch() {
    base += count;
    index = 0;
    count = Math.min(shared.length, text.length + 1 - base);
    // The random reads get a loop of their own, so that their cache misses overlap.
    int suffixCount = Math.min(count, text.length - base);
    for (int i = 0; i < suffixCount; i++) {
      int at = suffixes[base + i];
      shared[i] = lcp[at];
      before[i] = at == 0 ? -1 : text[at - 1];
    }
    leastSoFar = Integer.MAX_VALUE;
    for (int i = count - 1, least = Integer.MAX_VALUE; i >= 0; i--) {
      shared[i] = i < suffixCount ? shared[i] : 0;
      least = Math.min(least, shared[i]);
      leastFrom[i] = least;
    }
    return count > 0;
  }

  /** Returns the rank of the suffix after this place. */
  int rank() {
    return base + index;
  }

  /** Returns how many characters the suffixes on either side share. */
  int shared() {
    return shared[index];
  }

  /** Returns the last earlier rank whose suffix and the one before follow different characters. */
  int lastChange() {
    return lastChange;
  }
}
