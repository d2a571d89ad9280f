package io.reprise.suffix;

/**
 * A string over the dense alphabet 0 to {@code alphabet - 1}. It is held in bytes where they are
 * enough, because suffix sorting reads it at random and is bound by the cache.
 */
final class Symbols {
  private static final byte[] NO_BYTES = {};
  private static final int[] NO_INTS = {};

  final int length;
  final int alphabet;

  /** Empty, or the symbols and then eight more bytes, so that a long can be read at any of them. */
  final byte[] bytes;

  private final int[] ints;
  private final int offset;

  private Symbols(byte[] bytes, int[] ints, int offset, int length, int alphabet) {
    this.bytes = bytes;
    this.ints = ints;
    this.offset = offset;
    this.length = length;
    this.alphabet = alphabet;
  }

  /** Views a slice of an array, or copies it into bytes. */
  static Symbols of(int[] ints, int offset, int length, int alphabet) {
    if (alphabet > 1 << Byte.SIZE) {
      return new Symbols(NO_BYTES, ints, offset, length, alphabet);
    }
    byte[] bytes = new byte[length + Long.BYTES];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) ints[offset + i];
    }
    return new Symbols(bytes, NO_INTS, 0, length, alphabet);
  }

  /** Replaces each character by its rank among those that occur. */
  static Symbols of(char[] text) {
    int max = 0;
    for (char c : text) {
      max = Math.max(max, c);
    }
    int[] ranks = new int[max + 1];
    for (char c : text) {
      ranks[c] = 1;
    }
    int alphabet = 0;
    for (int c = 0; c <= max; c++) {
      ranks[c] = ranks[c] == 0 ? 0 : alphabet++;
    }
    if (alphabet <= 1 << Byte.SIZE) {
      byte[] bytes = new byte[text.length + Long.BYTES];
      for (int i = 0; i < text.length; i++) {
        bytes[i] = (byte) ranks[text[i]];
      }
      return new Symbols(bytes, NO_INTS, 0, text.length, alphabet);
    }
    int[] ints = new int[text.length];
    for (int i = 0; i < text.length; i++) {
      ints[i] = ranks[text[i]];
    }
    return of(ints, 0, text.length, alphabet);
  }

  int get(int i) {
    return ints.length == 0 ? bytes[i] & 0xFF : ints[offset + i];
  }
}
