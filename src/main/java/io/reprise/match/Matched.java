package io.reprise.match;

import io.reprise.volume.Volume;
import java.util.BitSet;

/** The occurrences of many literals, or of codes: one pass of their automaton, by blocks. */
final class Matched extends Occurrences {
  private static final int SMALLEST_BLOCK = 1 << 6;
  private static final int LARGEST_BLOCK = 1 << 13;

  private final Finder finder;
  private final Volume volume;
  private final Alternatives stored;

  /** The occurrences from {@code start} up to {@code end}, counted from {@code start}. */
  private final BitSet found = new BitSet();

  private int start;
  private int end;

  // Nothing starts from clearFrom up to the block.
  private int clearFrom;

  Matched(Finder finder, Alternatives stored) {
    this.finder = finder;
    volume = finder.volume;
    this.stored = stored.without(volume.separator);
  }

  @Override
  public int advance(int position, int limit) {
    limit = Math.min(limit, volume.text.length() - 1);
    int asked = Math.max(0, position);
    position = asked >= clearFrom ? Math.max(asked, start) : asked;
    for (; position <= limit; position = end) {
      if (position < start || position >= end) {
        read(position, limit);
        clearFrom = asked;
      }
      int at = found.nextSetBit(position - start);
      if (at >= 0 && at < end - start) {
        return start + at <= limit ? start + at : END;
      }
    }
    return END;
  }

  private void read(int position, int limit) {
    int length = volume.text.length();
    int wanted = Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, limit + 1 - position));
    // Blocks overlap by a pattern's length, so none is shorter, lest much be read many times.
    start = position;
    end = Math.min(length, position + Math.max(wanted, stored.longest()));
    char[] chars = volume.text.chars(start, Math.min(length, end + stored.longest()));
    if (stored.areCodes() && volume.separator >= 'A') {
      for (int i = 0; i < chars.length; i++) {
        chars[i] = chars[i] == volume.separator ? 0 : chars[i];
      }
    }
    finder.work.characters(chars.length);
    found.clear();
    stored.matcher().find(chars, (at, size) -> found.set(at));
  }

  @Override
  public int length(int start, int end) {
    return stored.longestAt(volume, start, end);
  }
}
