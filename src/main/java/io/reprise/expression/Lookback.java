package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;

/** Finds how far back some text of a known {@link Extent} can reach. */
final class Lookback {
  /** Trying this many more starts costs less than ruling them out. */
  private static final int FEW_STARTS = 4;

  private static final int CHUNK = 32;

  final Extent extent;
  private final Text text;
  private final int separator;
  private final Work work;
  private final boolean[] allowed = new boolean[1 << Byte.SIZE];
  private final byte[] bytes = new byte[CHUNK * Character.BYTES];

  Lookback(Extent extent, Text text, int separator, Work work) {
    this.extent = extent;
    this.text = text;
    this.separator = separator;
    this.work = work;
    CharSet chars = extent.chars();
    for (int i = 0; i < chars.ranges(); i++) {
      for (int c = chars.from(i); c < Math.min(chars.to(i), allowed.length); c++) {
        allowed[c] = c != separator;
      }
    }
  }

  /**
   * Returns a position before which the text cannot start, if it reaches up to {@code end}. It lies
   * from {@code floor} to {@code latest}, and only the characters between those two are read.
   */
  int earliest(int end, int latest, int floor) {
    int earliest = Math.max(floor, end - extent.most());
    int at = latest;
    while (at - earliest > FEW_STARTS) {
      int count = Math.min(CHUNK, at - earliest);
      at -= count;
      text.copy(at, count, bytes, 0);
      work.characters(count);
      int left = text.isWide() ? leftOfWide(count) : leftOfNarrow(count);
      if (left > 0) {
        return at + left;
      }
    }
    return earliest;
  }

  /** Returns how many characters are left once the allowed ones are taken from the end. */
  private int leftOfNarrow(int count) {
    while (count > 0 && allowed[bytes[count - 1] & 0xFF]) {
      count--;
    }
    return count;
  }

  private int leftOfWide(int count) {
    while (count > 0
        && allows((bytes[2 * count - 2] & 0xFF) | (bytes[2 * count - 1] & 0xFF) << 8)) {
      count--;
    }
    return count;
  }

  private boolean allows(int unit) {
    if (unit < allowed.length) {
      return allowed[unit];
    }
    CharSet chars = extent.chars();
    return unit != separator
        && (chars.contains(unit)
            || (Character.isSurrogate((char) unit) && chars.hasSupplementary()));
  }
}
