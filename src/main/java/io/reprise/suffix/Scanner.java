package io.reprise.suffix;

import io.reprise.succinct.Work;

/**
 * Finds a pattern by reading the text, in linear time whatever the two are.
 *
 * <p>A {@link Sieve} proposes positions. Where a long prefix matches at one, the search goes on as
 * Knuth, Morris and Pratt's does, and so never compares those characters again.
 */
public final class Scanner {
  /** What {@link #find} returns when there is no occurrence. */
  public static final int NONE = Sieve.NONE;

  /** A match this short takes two reads to find again, which is less than remembering it takes. */
  private static final int SHORT_MATCH = 16;

  /** A stretch this short is read in place, sooner than the sieve is filled. */
  private static final int SHORT_STRETCH = 128;

  private final Text text;
  private final Pattern pattern;
  private final Work work;
  private final Sieve sieve;

  // The pattern's first characters, this many, are known to lie at this position.
  private int matched;
  private int at;

  public Scanner(Text text, Pattern pattern, Work work) {
    this.text = text;
    this.pattern = pattern;
    this.work = work;
    sieve = new Sieve(text, pattern, work);
  }

  /** Returns the first occurrence that starts from a position to one where the pattern fits. */
  public int find(int from, int last) {
    if (last - from < SHORT_STRETCH && pattern.length() <= SHORT_MATCH && !sieve.holds(from)) {
      return findNearby(from, last);
    }
    if (pattern.length() <= Sieve.PROBES) {
      return sieve.next(from, last);
    }
    matched = from < at ? 0 : matched;
    while (true) {
      while (matched > SHORT_MATCH && at < from) {
        int border = pattern.border(matched);
        at += matched - border;
        matched = border;
      }
      if (matched <= SHORT_MATCH) {
        at = sieve.next(from, last);
        matched = 0;
      }
      if (at > last) {
        return NONE;
      }
      int known = matched;
      matched = text.mismatch(at, pattern, known, pattern.length());
      work.characters(matched - known);
      if (matched == pattern.length()) {
        return at;
      }
      sieve.noteFalseStart();
      from = at + 1;
    }
  }

  /** Returns the most positions that {@link #mark} takes at once. */
  public static int mostMarked(Text text) {
    return Sieve.LARGEST_CHUNK_BYTES >> text.shift;
  }

  /** Sets bit i for each occurrence that starts at {@code from + i}, up to a position. */
  public void mark(int from, int last, long[] bits) {
    last = Math.min(last, text.length() - pattern.length());
    if (last - from >= SHORT_STRETCH) {
      sieve.load(from, last);
      if (pattern.length() <= Sieve.PROBES && !text.isWide()) {
        sieve.addTo(bits); // Every character has been probed, so each candidate is an occurrence.
        return;
      }
    }
    for (int found = find(from, last); found != NONE; found = find(found + 1, last)) {
      bits[(found - from) / Long.SIZE] |= 1L << (found - from);
    }
  }

  /** Probes the pattern's first and last character, eight bytes at a time. */
  private int findNearby(int from, int last) {
    int shift = text.shift;
    int span = pattern.length() - 1;
    long lowBits = ~text.topBits();
    long head = text.inEveryLane(pattern.charAt(0));
    long tail = text.inEveryLane(pattern.charAt(span));
    work.characters(Math.max(0, last + 1 - from));
    for (; from <= last; from += Long.BYTES >> shift) {
      long differences =
          (text.wordAt(from << shift) ^ head) | (text.wordAt((from + span) << shift) ^ tail);
      long marks = ~(((differences & lowBits) + lowBits) | differences | lowBits);
      for (; marks != 0; marks &= marks - 1) {
        int start = from + (Long.numberOfTrailingZeros(marks) >>> (3 + shift));
        if (start > last || span < 2 || text.mismatch(start, pattern, 1, span) == span) {
          return start > last ? NONE : start;
        }
      }
    }
    return NONE;
  }
}
