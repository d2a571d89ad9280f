package io.reprise.internal;

import io.reprise.geometry.PointSink;
import io.reprise.geometry.Selection;
import io.reprise.geometry.Tally;

/**
 * The pairs of one request's patterns in its range, for one query. A pair is a point: its height is
 * its distance, and its weight is its first position less {@link #shift}.
 */
interface PairSource {
  /** Lists every pair, in text order. */
  void forEach(PointSink sink);

  /** Offers a selection at least the pairs that belong in it. */
  default void select(Selection selection) {
    forEach(selection);
  }

  /** Counts the pairs. */
  default void tally(Tally tally) {
    forEach(tally);
  }

  /** Returns what turns a weight into a first position. */
  default int shift() {
    return 0;
  }

  /** Returns the greatest weight plus height of a pair. A selection must ignore what exceeds it. */
  default long reach() {
    return Long.MAX_VALUE;
  }
}
