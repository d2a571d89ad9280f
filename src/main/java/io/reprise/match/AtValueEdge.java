package io.reprise.match;

import io.reprise.plan.Demand;
import java.util.ArrayList;
import java.util.List;

/**
 * A position in each value that starts with one of some literals, or ends with one, or is one. The
 * separator is looked up with the literal, so its occurrences elsewhere cost nothing. A volume's
 * first and last values have no separator on their outer side, and are given in any case.
 */
final class AtValueEdge extends Occurrences {
  private final Occurrences in;
  private final boolean atStart;
  private final boolean atEnd;
  private final int length;
  private final int shift;
  private final boolean countable;

  /** Takes a volume of several values. */
  AtValueEdge(Finder finder, List<List<String>> literals, boolean atStart, boolean atEnd) {
    this.atStart = atStart;
    this.atEnd = atEnd;
    length = finder.volume.text.length();
    shift = atStart ? 1 : 0;
    String separator = Character.toString(finder.volume.separator);
    List<String> walled = new ArrayList<>();
    for (List<String> group : literals) {
      for (String literal : group) {
        if (!literal.contains(separator)) {
          walled.add((atStart ? separator : "") + literal + (atEnd ? separator : ""));
        }
      }
    }
    // One literal may start or end another, and a value would then be counted twice.
    countable = finder.volume.structures != null && (walled.size() <= 1 || (atStart && atEnd));
    in = finder.literals(Alternatives.literals(walled), true);
  }

  @Override
  public int advance(int position, int limit) {
    if (atStart && position == 0) {
      return 0;
    }
    int found = in.advance(position - shift, limit - shift);
    if (found != END) {
      return found + shift;
    }
    return atEnd && position <= length && length <= limit ? length : END;
  }

  /** Returns how many values this finds by their separators, or -1 if the index cannot tell. */
  int countWalled() {
    if (!countable || !(in instanceof Literals literals)) {
      return -1;
    }
    return literals.cost() == 0 ? 0 : (int) literals.exactCount();
  }

  /** A value is found, and no occurrence, so nothing has a length. */
  @Override
  public int length(int start, int end) {
    return 0;
  }

  @Override
  public long cost() {
    return in.cost() + 1;
  }

  @Override
  public void expect(Demand demand) {
    in.expect(demand.from() == 0 ? demand : demand.shifted(-shift));
  }

  @Override
  public void prepare() {
    in.prepare();
  }
}
