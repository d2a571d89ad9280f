package io.reprise.match;

import io.reprise.Strand;
import io.reprise.plan.Demand;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the places where something starts in a volume, for one thread.
 *
 * <p>It may be asked about any position, and is quickest going forwards. Each call gives a limit,
 * and does little work beyond it. So a range, a filter, a gap bound and an early stop are all the
 * same thing to a cursor: places that it is never asked about.
 */
public abstract class Occurrences {
  /** The answer when there is no occurrence. Every limit is less. */
  public static final int END = Integer.MAX_VALUE;

  /** The first stretch that {@link #last} looks back over. */
  private static final int LOOK_BACK = 64;

  /** The second position of the pair that {@link #nextPair} has just found. */
  public int partner;

  /** Returns the first occurrence that starts from a position up to a limit, or {@link #END}. */
  public abstract int advance(int position, int limit);

  /**
   * Given a position at which something starts, returns the length of the longest occurrence there
   * that ends by {@code end}; 0 if none does.
   */
  public abstract int length(int start, int end);

  /** Does the same for any position, and returns 0 if nothing starts there. */
  public final int lengthAt(int position, int end) {
    return advance(position, position) == END ? 0 : length(position, end);
  }

  /** Returns the strand of the occurrence that {@link #length} measures. */
  public Strand strand(int start, int end) {
    return Strand.FORWARD;
  }

  /** Returns about how many occurrences the volume has; a great many if no index tells. */
  public long cost() {
    return END;
  }

  /** Says what will be asked, so that a route can be picked. Without it, everything will. */
  public void expect(Demand demand) {}

  /** Starts the look-ups, so that they run side by side with those of other cursors. */
  public void prepare() {}

  /**
   * Puts the next few occurrences, from a position up to a limit, into an array, and returns how
   * many. It returns 0 only if there is none. For dense ones this is quicker than a call for each.
   */
  public int read(int position, int limit, int[] starts) {
    starts[0] = advance(position, limit);
    return starts[0] == END ? 0 : 1;
  }

  /** Returns the last occurrence that starts from a position up to a limit, or {@link #END}. */
  public int last(int position, int limit) {
    for (long width = LOOK_BACK; limit >= position; width *= 4) {
      int from = (int) Math.max(position, limit - width);
      int last = END;
      for (int at = advance(from, limit); at != END; at = advance(at + 1, limit)) {
        last = at;
      }
      if (last != END) {
        return last;
      }
      limit = from - 1;
    }
    return END;
  }

  /**
   * Finds the first two neighbours, from a position on, that lie {@code min} to {@code max} apart.
   * They may be in different texts. Returns the first, or {@link #END}, and sets {@link #partner}.
   */
  public int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    lastFirst = Math.min(lastFirst, lastSecond - 1);
    for (int first = advance(position, lastFirst); first != END; ) {
      int reach = (int) Math.min(lastSecond, (long) first + max);
      int second = advance(first + 1, reach);
      if (second != END && second - first >= min) {
        partner = second;
        return first;
      }
      first = second == END ? advance(Math.max(first, reach) + 1, lastFirst) : second;
      first = first > lastFirst ? END : first;
    }
    return END;
  }

  /** Returns the first stretch, from a position up to a limit, whose pairs are stored; or null. */
  public @Nullable StoredPairs stored(int position, int limit) {
    return null;
  }
}
