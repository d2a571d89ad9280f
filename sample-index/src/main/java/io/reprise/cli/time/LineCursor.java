package io.reprise.cli.time;

/** A position in a line, and the small steps that all spellings are read by. */
class LineCursor {
  static final int NO_NUMBER = -1;
  static final long NANOS_PER_SECOND = 1_000_000_000;
  static final int NANO_DIGITS = 9;

  final String line;
  int at;

  LineCursor(String line, int at) {
    this.line = line;
    this.at = at;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  /** Tells whether it is a letter of a script that puts spaces between its words. */
  static boolean isWordLetter(char c) {
    return c < 0x80 ? isLetter(c) : c < 0x2e80 && Character.isLetter(c);
  }

  /** Returns a character at or after the position, or a line end past the last. */
  final char peek(int ahead) {
    return at + ahead < line.length() ? line.charAt(at + ahead) : '\n';
  }

  final boolean skip(char c) {
    boolean found = peek(0) == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes one space or more. */
  final boolean spaces() {
    int start = at;
    while (peek(0) == ' ' || peek(0) == '\t' || peek(0) == '\u00a0' || peek(0) == '\u202f') {
      at++;
    }
    return at > start;
  }

  /** Counts the digits in a row, from some characters ahead. */
  final int digitsAt(int ahead) {
    int count = 0;
    while (isDigit(peek(ahead + count))) {
      count++;
    }
    return count;
  }

  /** Reads as many digits as there are up to the most, or gives NO_NUMBER for too few. */
  final int number(int least, int most) {
    int value = 0;
    int count = 0;
    for (; count < most && isDigit(peek(0)); count++) {
      value = value * 10 + line.charAt(at++) - '0';
    }
    return count < least ? NO_NUMBER : value;
  }

  /** Reads all digits as the decimals of a second, and returns the nanoseconds. */
  final int fraction() {
    int nanos = 0;
    for (int i = 0; i < NANO_DIGITS; i++) {
      nanos = nanos * 10 + (isDigit(peek(0)) ? line.charAt(at++) - '0' : 0);
    }
    at += digitsAt(0);
    return nanos;
  }
}
