package io.reprise.pair;

import io.reprise.Strand;
import io.reprise.geometry.Selection;
import io.reprise.geometry.Tally;

/**
 * A cursor over pairs in a volume, for one thread. They come text by text.
 *
 * <p>Each step takes the distances that are still wanted, so that what cannot matter is not looked
 * for. Pairs on the forward strand, in characters, are <i>points</i>: a distance is a height and a
 * first position a weight, and the paper's geometry applies.
 */
abstract class Pairs {
  // The current pair. On a circle, second counts on past the text's end.
  int first;
  int second;
  long distance;
  Strand strand = Strand.FORWARD;

  /** Starts over, on the pairs from one position up to another, at which a text or a range ends. */
  abstract void start(int from, int to);

  /** Moves to the next pair with a distance in a window, which must not widen until a start. */
  abstract boolean next(long min, long max);

  /** Tells whether pairs come in the order that settles ties, so that a later one loses. */
  boolean isOrdered() {
    return true;
  }

  /** Tells whether {@link #select} costs what it selects, and not what there is. */
  boolean isStored(int from, int to) {
    return false;
  }

  /** May pass over the pairs that end before a position. */
  void skipEndingBefore(int position) {}

  /** May pass over the later pairs that have the current first position. */
  void skipPartners() {}

  /** Offers a selection at least those points that belong in it. */
  void select(int from, int to, Selection selection) {
    start(from, to);
    offerRest(selection);
  }

  final void offerRest(Selection selection) {
    boolean ordered = isOrdered();
    for (int weight = 0; ; weight = ordered ? first : 0) {
      int min = selection.least(weight);
      int max = selection.greatest(weight);
      if (min > max || !next(min, max)) {
        return;
      }
      selection.offer((int) distance, first);
    }
  }

  /** Counts the pairs with a distance in a window. */
  void tally(int from, int to, long min, long max, Tally tally) {
    start(from, to);
    tallyRest(min, max, tally);
  }

  final void tallyRest(long min, long max, Tally tally) {
    while (next(min, max)) {
      tally.add(distance, 1);
    }
  }

  /** Takes another cursor's current pair, and returns true. */
  final boolean copy(Pairs other) {
    first = other.first;
    second = other.second;
    distance = other.distance;
    strand = other.strand;
    return true;
  }
}
