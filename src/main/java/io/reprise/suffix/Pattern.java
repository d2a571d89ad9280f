package io.reprise.suffix;

import org.apache.lucene.util.BitUtil;
import org.jspecify.annotations.Nullable;

/** A pattern laid out like a {@link Text}, so that the two compare eight bytes at a time. */
public final class Pattern {
  private final String chars;
  private final byte[] bytes;

  private Pattern(String chars, byte[] bytes) {
    this.chars = chars;
    this.bytes = bytes;
  }

  /** Returns the pattern for a text, or null if its length or characters rule out any match. */
  public static @Nullable Pattern of(String chars, Text text) {
    int length = chars.length();
    if (length > text.length()) {
      return null;
    }
    byte[] bytes = new byte[(length << text.shift) + Long.BYTES];
    for (int i = 0; i < length; i++) {
      char c = chars.charAt(i);
      if (text.shift == 1) {
        BitUtil.VH_LE_SHORT.set(bytes, i << 1, (short) c);
      } else if (c <= 0xFF) {
        bytes[i] = (byte) c;
      } else {
        return null;
      }
    }
    return new Pattern(chars, bytes);
  }

  /** Returns the number of characters. */
  public int length() {
    return chars.length();
  }

  /** Returns one character. */
  public char charAt(int index) {
    return chars.charAt(index);
  }

  long wordAt(int byteOffset) {
    return (long) BitUtil.VH_LE_LONG.get(bytes, byteOffset);
  }
}
