package io.reprise.motif;

import io.reprise.suffix.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern that is read as whole words: its pieces in turn, with a run of white space between each
 * two, and nothing that belongs to a word touching either end.
 *
 * @param pieces the pattern, cut at its white space
 */
public record Phrase(List<String> pieces) {
  // A bit for each character of ASCII that belongs to a word, below 64 and from there on.
  private static final long DIGITS = 0x3FFL << '0';
  private static final long LETTERS =
      0x3FFFFFFL << ('A' - 64) | 1L << ('_' - 64) | 0x3FFFFFFL << ('a' - 64);

  /** Reads a pattern that neither starts nor ends with white space. */
  public static Phrase of(String pattern) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0, end = 0; end <= pattern.length(); end++) {
      if (end == pattern.length() || isSpace(pattern.charAt(end))) {
        if (start < end) {
          pieces.add(pattern.substring(start, end));
        }
        start = end + 1;
      }
    }
    return new Phrase(List.copyOf(pieces));
  }

  /** Tells whether a character is white space in Unicode, as line ends and no-break spaces are. */
  public static boolean isSpace(int unit) {
    return unit < 0x80
        ? unit == ' ' || (unit >= '\t' && unit <= '\r')
        : unit == 0x85 || Character.isSpaceChar(unit);
  }

  /** Tells whether a character is a letter, a digit, a mark or an underscore. */
  public static boolean isOfWord(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || codePoint == '_'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /**
   * Returns where the phrase would start if one of its pieces stood at a position. It lies before
   * {@code from} if the phrase cannot start there or later.
   */
  public int startFor(int piece, int position, Text text, int from) {
    for (int i = piece - 1; i >= 0 && position >= from; i--) {
      int end = position;
      while (position > from && isSpace(text.charAt(position - 1))) {
        position--;
      }
      position = position == end ? -1 : position - pieces.get(i).length();
      position = position >= from && stands(i, position, text) ? position : -1;
    }
    return position;
  }

  /** Returns a position that a piece does not pass in any occurrence that starts by a limit. */
  public int reach(int piece, int limit, Text text) {
    int at = limit;
    for (int i = 0; i < piece && at < text.length(); i++) {
      at += pieces.get(i).length();
      while (at < text.length() && isSpace(text.charAt(at))) {
        at++;
      }
    }
    return at;
  }

  /** Returns the length of the occurrence at a position, or 0 if none there ends by {@code to}. */
  public int lengthAt(int start, Text text, int to) {
    int at = start;
    for (int i = 0; i < pieces.size(); i++) {
      int end = at;
      while (i > 0 && at < to && isSpace(text.charAt(at))) {
        at++;
      }
      if ((i > 0 && at == end) || pieces.get(i).length() > to - at || !stands(i, at, text)) {
        return 0;
      }
      at += pieces.get(i).length();
    }
    return isTouched(text, start - 1) || isTouched(text, at) ? 0 : at - start;
  }

  private boolean stands(int piece, int at, Text text) {
    String chars = pieces.get(piece);
    int i = 0;
    while (i < chars.length() && chars.charAt(i) == text.charAt(at + i)) {
      i++;
    }
    return i == chars.length();
  }

  /**
   * Returns the first and the last of a run of characters that all belong to words: those most
   * likely to follow a character. After any Latin letter, they are the small ones.
   */
  public static char[] likelyAfter(char unit) {
    char low = unit >= 0x250 && isOfWord(unit) ? unit : unit >= '0' && unit <= '9' ? unit : 'a';
    char high = low;
    while (unit - low < 0x100 && isOfWord(low - 1)) {
      low--;
    }
    while (high - unit < 0x100 && isOfWord(high + 1)) {
      high++;
    }
    return new char[] {low, high};
  }

  /** Tells whether a position is in the text, and in a character that belongs to a word. */
  public static boolean isTouched(Text text, int at) {
    if (at < 0 || at >= text.length()) {
      return false;
    }
    char unit = text.charAt(at);
    if (unit < 0x80) {
      return (((unit < Long.SIZE ? DIGITS : LETTERS) >>> unit) & 1) != 0;
    }
    if (!Character.isSurrogate(unit)) {
      return isOfWord(unit);
    }
    int high = Character.isHighSurrogate(unit) ? at : at - 1;
    return high >= 0
        && isOfWord(Character.codePointAt(text.chars(high, Math.min(text.length(), high + 2)), 0))
        && Character.isHighSurrogate(text.charAt(high));
  }
}
