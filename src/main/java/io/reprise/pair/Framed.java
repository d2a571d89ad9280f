package io.reprise.pair;

import io.reprise.Strand;
import io.reprise.match.Occurrences;
import io.reprise.match.Sought;
import io.reprise.match.StoredPairs;
import org.jspecify.annotations.Nullable;

/** The occurrences that lie wholly inside a stretch. */
final class Framed extends Occurrences {
  private final Occurrences in;
  private final int from;
  private final int to;
  private final int longest;
  private final int lastStart;

  /** Whatever starts up to here fits. */
  private final int lastSure;

  /** Also leaves out what is longer than {@code longest}. */
  Framed(Occurrences in, Sought sought, int from, int to, int longest) {
    this.in = in;
    this.from = from;
    this.to = to;
    this.longest = longest;
    lastStart = to - sought.shortest();
    lastSure = sought.longest() > longest ? -1 : Math.max(-1, to - sought.longest());
  }

  private boolean fits(int start) {
    return start <= lastSure || length(start, END) > 0;
  }

  @Override
  public int advance(int position, int limit) {
    limit = Math.min(limit, lastStart);
    int found = in.advance(Math.max(position, from), limit);
    while (found != END && !fits(found)) {
      found = in.advance(found + 1, limit);
    }
    return found;
  }

  @Override
  public int read(int position, int limit, int[] starts) {
    int count = in.read(Math.max(position, from), Math.min(limit, lastSure), starts);
    return count > 0 ? count : super.read(Math.max(position, lastSure + 1), limit, starts);
  }

  @Override
  public int last(int position, int limit) {
    position = Math.max(position, from);
    int found = in.last(position, Math.min(limit, lastStart));
    while (found != END && !fits(found)) {
      found = in.last(position, found - 1);
    }
    return found;
  }

  @Override
  public int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    position = Math.max(position, from);
    lastSecond = Math.min(lastSecond, lastStart);
    int first = in.nextPair(position, lastFirst, Math.min(lastSecond, lastSure), min, max);
    partner = in.partner;
    if (first != END || lastSecond <= lastSure) {
      return first;
    }
    int known = in.last(Math.max(position, lastSure - Math.min(max, END / 2)), lastSure);
    int rest = known == END ? Math.max(position, lastSure + 1) : known;
    return super.nextPair(rest, lastFirst, lastSecond, min, max);
  }

  @Override
  public @Nullable StoredPairs stored(int position, int limit) {
    // Only one literal has stored pairs, and so every occurrence has the same length.
    return lastSure < lastStart
        ? null
        : in.stored(Math.max(position, from), Math.min(limit, lastStart));
  }

  @Override
  public int length(int start, int end) {
    return in.length(start, reach(start, end));
  }

  @Override
  public Strand strand(int start, int end) {
    return in.strand(start, reach(start, end));
  }

  private int reach(int start, int end) {
    return (int) Math.min(Math.min(end, to), (long) start + longest);
  }
}
