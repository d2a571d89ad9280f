package io.reprise.suffix;

import io.reprise.succinct.Work;

/**
 * Finds a pattern by reading the text a word at a time.
 *
 * <p>Four of the pattern's characters are probed at every position that a word holds. Four leave
 * few false starts even in DNA, and none in a pattern that has no others.
 */
public final class Scanner {
  /** What {@link #find} returns when there is no occurrence. */
  public static final int NONE = Integer.MAX_VALUE;

  /** Characters between two reports of work, so that a long scan can be cancelled. */
  private static final int STRIDE = 1 << 16;

  private static final int PROBES = 4;

  private final Text text;
  private final Pattern pattern;
  private final Work work;
  private final long lowBits;
  private final int offset1;
  private final int offset2;
  private final int offset3;
  private final long probe0;
  private final long probe1;
  private final long probe2;
  private final long probe3;

  /** Prepares to search one text for one pattern. */
  public Scanner(Text text, Pattern pattern, Work work) {
    this.text = text;
    this.pattern = pattern;
    this.work = work;
    long ones = text.shift == 0 ? 0x0101010101010101L : 0x0001000100010001L;
    lowBits = text.shift == 0 ? 0x7F7F7F7F7F7F7F7FL : 0x7FFF7FFF7FFF7FFFL;
    int last = pattern.length() - 1;
    offset1 = (last / 3) << text.shift;
    offset2 = (2 * last / 3) << text.shift;
    offset3 = last << text.shift;
    probe0 = ones * pattern.charAt(0);
    probe1 = ones * pattern.charAt(last / 3);
    probe2 = ones * pattern.charAt(2 * last / 3);
    probe3 = ones * pattern.charAt(last);
  }

  /** Returns the first occurrence that starts at {@code from} to {@code last}, both included. */
  public int find(int from, int last) {
    for (; from <= last; from += STRIDE) {
      int end = Math.min(last, from + STRIDE - 1);
      int found = findNear(from, end);
      work.characters(Math.min(found, end) - from + 1);
      if (found <= end) {
        return found;
      }
    }
    return NONE;
  }

  private int findNear(int from, int last) {
    int shift = text.shift;
    for (int offset = from << shift; offset <= last << shift; offset += Long.BYTES) {
      long differences =
          (text.wordAt(offset) ^ probe0)
              | (text.wordAt(offset + offset1) ^ probe1)
              | (text.wordAt(offset + offset2) ^ probe2)
              | (text.wordAt(offset + offset3) ^ probe3);
      // Adding to a lane's low bits carries into its top bit unless they are all zero.
      long zeroLanes = ~(((differences & lowBits) + lowBits) | differences | lowBits);
      for (; zeroLanes != 0; zeroLanes &= zeroLanes - 1) {
        int at = (offset + (Long.numberOfTrailingZeros(zeroLanes) >>> 3)) >>> shift;
        if (at > last) {
          return NONE;
        }
        if (pattern.length() <= PROBES || occursAt(at)) {
          return at;
        }
      }
    }
    return NONE;
  }

  private boolean occursAt(int at) {
    int matched = text.mismatch(at, pattern, 0, pattern.length());
    work.characters(matched);
    return matched == pattern.length();
  }
}
