package io.reprise.pair;

import io.reprise.match.Occurrences;
import io.reprise.match.Remembering;
import io.reprise.match.Sought;

/**
 * The position after each of some occurrences, which must end in the order in which they start.
 * That is where an occurrence of the reverse strand starts, as that strand is read.
 */
final class Ends extends Remembering {
  private final Occurrences in;
  private final int shortest;
  private final int longest;

  // The occurrence that was last found.
  private int start;
  private int end = -1;

  Ends(Occurrences in, Sought sought) {
    this.in = in;
    shortest = sought.shortest();
    longest = sought.longest();
  }

  @Override
  protected int find(int position, int limit) {
    int earliest = (int) Math.max(-END / 2, (long) position - longest);
    int from = end >= 0 && end < position ? Math.max(earliest, start + 1) : earliest;
    if (longest == Sought.UNBOUNDED && end >= position) {
      from = start;
      for (int before;
          (before = in.last(earliest, from - 1)) != END && endOf(before) >= position; ) {
        from = before;
      }
    }
    for (int at; (at = in.advance(from, limit - shortest)) != END; from = at + 1) {
      start = at;
      end = endOf(at);
      if (end >= position) {
        return end <= limit ? end : END;
      }
    }
    return END;
  }

  private int endOf(int at) {
    return at + (shortest == longest ? longest : in.length(at, END));
  }

  /** Returns the length of the occurrence that ends at a position. */
  @Override
  public int length(int position, int ignored) {
    return shortest == longest ? longest : find(position, position) - start;
  }
}
