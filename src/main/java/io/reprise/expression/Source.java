package io.reprise.expression;

/** An expression as it was typed, and the place up to which it has been read. */
final class Source {
  /** What {@link #peek} returns at the end. */
  static final int END = -1;

  /** An error shows this many characters on either side of its place. */
  private static final int SHOWN = 30;

  final String text;
  int at;

  Source(String text) {
    this.text = text;
  }

  int peek() {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  /** Moves past a string if it comes next, and tells whether it does. */
  boolean take(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  /** Returns what has been read since a place. */
  String since(int place) {
    return text.substring(place, at);
  }

  IllegalArgumentException error(int place, String cause) {
    int number = text.codePointCount(0, place);
    int from = text.offsetByCodePoints(0, Math.max(0, number - SHOWN));
    int to = place;
    for (int i = 0; i < SHOWN && to < text.length(); i++) {
      to = text.offsetByCodePoints(to, 1);
    }
    return new IllegalArgumentException(
        "bad expression '"
            + (from > 0 ? "..." : "")
            + text.substring(from, to)
            + (to < text.length() ? "..." : "")
            + "', at character "
            + (number + 1)
            + ": "
            + cause);
  }
}
