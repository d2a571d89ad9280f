package io.reprise.match;

import io.reprise.geometry.Tally;
import io.reprise.plan.Demand;
import io.reprise.volume.Starts;
import io.reprise.volume.Volume;

/** The documents of a volume that have an occurrence. */
public final class Containing implements TextCursor {
  private final Volume volume;
  private final Occurrences occurrences;
  private final Starts.Cursor document;

  public Containing(Finder finder, Sought sought) {
    volume = finder.volume;
    occurrences = finder.find(sought);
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
  public boolean isRare(int steps) {
    return occurrences.cost() <= steps;
  }

  /** A document has one more occurrence than it has pairs, if it has any. */
  @Override
  public int count() {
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
