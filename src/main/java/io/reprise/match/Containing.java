package io.reprise.match;

import io.reprise.geometry.Tally;
import io.reprise.plan.Demand;
import io.reprise.volume.Starts;
import io.reprise.volume.Volume;

/** The documents of a volume that have an occurrence. */
public final class Containing implements TextCursor {
  /** More occurrences than this are left to a scorer, which can be stopped and shared out. */
  private static final int FEW_TO_COUNT = 1 << 14;

  private final Volume volume;
  private final Occurrences occurrences;
  private final Starts.Cursor document;

  public Containing(Finder finder, Sought sought) {
    this(finder.volume, finder.find(sought));
  }

  Containing(Volume volume, Occurrences occurrences) {
    this.volume = volume;
    this.occurrences = occurrences;
    document = volume.documents.cursor();
  }

  @Override
  public Volume volume() {
    return volume;
  }

  @Override
  public int next(int ordinal, int end) {
    int found = occurrences.advance(document.startOf(ordinal), volume.documents.start(end) - 1);
    return found == Occurrences.END ? END : document.at(found).ordinal;
  }

  @Override
  public long cost() {
    return Math.min(volume.size(), occurrences.cost());
  }

  @Override
  public void expect(Demand demand) {
    // A document is left at its first occurrence, so no more of them are read than it has texts.
    occurrences.expect(
        demand
            .needing(Demand.Need.TEXTS)
            .stoppingAfter(Math.min(demand.answers(), volume.size()), Demand.ALL));
  }

  @Override
  public void prepare() {
    occurrences.prepare();
  }

  @Override
  public int count() {
    int count = countByPairs();
    return count == UNKNOWN && occurrences.cost() <= FEW_TO_COUNT ? countByDistances() : count;
  }

  /** Occurrences that lie further apart than any document is long need no look at the table. */
  private int countByDistances() {
    int length = volume.text.length();
    occurrences.expect(Demand.of(0, length));
    int count = 0;
    int last = -1 - volume.longest;
    for (int at = 0; (at = occurrences.advance(at, length - 1)) != Occurrences.END; last = at++) {
      count += at - last > volume.longest || document.at(at).start > last ? 1 : 0;
    }
    return count;
  }

  /** A document has one more occurrence than it has pairs, if it has any. */
  private int countByPairs() {
    if (volume.values.size() > volume.size() || !(occurrences instanceof Literals literal)) {
      return UNKNOWN;
    }
    if (!literal.isFrequent()) {
      return UNKNOWN;
    }
    int length = volume.text.length();
    literal.expect(Demand.of(0, length).needing(Demand.Need.PAIRS));
    StoredPairs stored = literal.stored(0, length - 1);
    if (stored == null) {
      return UNKNOWN;
    }
    Tally pairs = new Tally(false);
    stored.tally(pairs);
    return (int) (literal.exactCount() - pairs.total());
  }
}
