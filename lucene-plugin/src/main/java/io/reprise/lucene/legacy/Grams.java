package io.reprise.lucene.legacy;

import io.reprise.format.CaseFolding;
import java.util.Arrays;

/**
 * The grams of versions 1 and 2, which narrow a search to the documents that may match. A document
 * that has them has the marker 07 FF 01 (in version 1, {@code reprise:1}), and a term for each.
 *
 * <p>Each UTF-16 unit is case-folded on its own, and every surrogate becomes U+D800. A gram is one
 * such unit, or two or three in a row that are all below U+2E80. The code of one unit is itself.
 * That of a longer gram is the top 16 bits of the 64-bit product of its units, read as one number
 * with the first unit highest, and {@code 0x9E3779B97F4A7C15}.
 *
 * <p>A term has three bytes: the gram's length less one, plus 4 if the text has more than one gram
 * of that length and code; then the code, high byte first. A gram of two units that is not repeated
 * has no term.
 *
 * <p>A gram that comes back has a term of its own, whose frequency is the gram's spacing: how close
 * its two closest occurrences lie. A pair of a pattern at some distance puts two of each of its
 * grams at that distance, so a search for close pairs need not open documents of wider spacing.
 */
final class Grams {

  static final int MAX_LENGTH = 3;

  static final int TERM_BYTES = 3;

  /** Wider spacings count as this one, so that a frequency takes six bits at most. */
  static final int MAX_SPACING = 63;

  /** From here on (ideographs, mostly) one character is as selective as three letters. */
  private static final char FIRST_SOLITARY = 0x2E80;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int REPEATED = 4;

  private Grams() {}

  /**
   * Folds a unit without looking at its neighbours. All surrogates count as one, because a pattern
   * may match half of a pair, and the other half decides how it folds.
   */
  static char fold(char unit) {
    return Character.isSurrogate(unit)
        ? Character.MIN_SURROGATE
        : (char) CaseFolding.foldCodePoint(unit);
  }

  /** Tells whether a folded unit may be part of a gram that is longer than itself. */
  static boolean joins(char folded) {
    return folded < FIRST_SOLITARY;
  }

  /** Returns the number of the gram made of the last {@code length} folded units of a window. */
  static int number(long window, int length) {
    long units = window & ((1L << (Character.SIZE * length)) - 1);
    int code = (int) (length == 1 ? units : (units * GOLDEN_RATIO) >>> 48);
    return (length - 1) << 16 | code;
  }

  /**
   * Tells whether a gram has a term even where it occurs once. Those of two units do not: they are
   * a third of all postings, and their single units narrow nearly as well.
   */
  static boolean isKeptOnce(int gram) {
    return gram >>> 16 != 1;
  }

  /** Writes the term that says a document has a gram just once, or more than once. */
  static void toTerm(int gram, boolean repeated, byte[] term) {
    term[0] = (byte) ((gram >>> 16) + (repeated ? REPEATED : 0));
    term[1] = (byte) (gram >>> 8);
    term[2] = (byte) gram;
  }

  /**
   * Returns 1 to {@code max} of a pattern's longest grams, spread over its length.
   *
   * @param once whether the grams must have terms where they occur only once
   */
  static int[] of(String pattern, int max, boolean once) {
    int[] grams = new int[max];
    int count = 0;
    int stride = (pattern.length() + max - 1) / max;
    int covered = 0;
    for (int start = 0; start < pattern.length(); start += stride) {
      char first = fold(pattern.charAt(start));
      long window = first;
      int end = start + 1;
      int limit = joins(first) ? Math.min(start + MAX_LENGTH, pattern.length()) : end;
      while (end < limit && joins(fold(pattern.charAt(end)))) {
        window = window << Character.SIZE | fold(pattern.charAt(end++));
      }
      int gram = number(window, end - start);
      if (once && !isKeptOnce(gram)) {
        gram = number(first, 1);
        end = start + 1;
      }
      if (end > covered) {
        grams[count++] = gram;
        covered = end;
      }
    }
    return Arrays.copyOf(grams, count);
  }
}
