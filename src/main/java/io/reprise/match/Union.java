package io.reprise.match;

import io.reprise.Strand;
import io.reprise.plan.Demand;
import java.util.List;

/** The positions that any of a few cursors has. */
public final class Union extends Occurrences {
  private final Occurrences[] each;

  // By cursor: it has nothing from searched up to until, and something there if found is set.
  private final int[] until;
  private final boolean[] found;
  private int searched = END;

  private Union(List<Occurrences> cursors) {
    each = cursors.toArray(new Occurrences[0]);
    until = new int[each.length];
    found = new boolean[each.length];
  }

  public static Occurrences of(List<Occurrences> cursors) {
    return cursors.size() == 1 ? cursors.get(0) : new Union(cursors);
  }

  @Override
  public int advance(int position, int limit) {
    boolean back = position < searched;
    searched = position;
    int least = END;
    for (int i = 0; i < each.length; i++) {
      if (back || until[i] < position) {
        until[i] = position;
        found[i] = false;
      }
      if (!found[i] && until[i] <= limit) {
        int next = each[i].advance(until[i], limit);
        found[i] = next != END;
        until[i] = found[i] ? next : limit + 1;
      }
      least = found[i] ? Math.min(least, until[i]) : least;
    }
    return least <= limit ? least : END;
  }

  @Override
  public int last(int position, int limit) {
    int last = END;
    for (Occurrences cursor : each) {
      int later = cursor.last(last == END ? position : last + 1, limit);
      last = later == END ? last : later;
    }
    return last;
  }

  @Override
  public int length(int start, int end) {
    int longest = 0;
    for (Occurrences cursor : each) {
      longest = Math.max(longest, cursor.lengthAt(start, end));
    }
    return longest;
  }

  @Override
  public Strand strand(int start, int end) {
    int longest = length(start, end);
    Strand strand = null;
    for (Occurrences cursor : each) {
      if (cursor.lengthAt(start, end) == longest) {
        Strand own = cursor.strand(start, end);
        strand = strand == null || strand == own ? own : Strand.BOTH;
      }
    }
    return strand == null ? Strand.FORWARD : strand;
  }

  @Override
  public long cost() {
    prepare();
    long cost = 0;
    for (Occurrences cursor : each) {
      cost += cursor.cost();
    }
    return cost;
  }

  @Override
  public void expect(Demand demand) {
    for (Occurrences cursor : each) {
      cursor.expect(demand.needing(Demand.Need.OCCURRENCES));
    }
  }

  @Override
  public void prepare() {
    for (Occurrences cursor : each) {
      cursor.prepare();
    }
  }
}
