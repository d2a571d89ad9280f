package io.reprise.pair;

import io.reprise.geometry.Selection;
import io.reprise.geometry.Tally;

/**
 * The pairs that pass a test. Stored pairs are tested best first, so the best k cost what is
 * dropped before them, and not what there is.
 */
final class Filtered extends Pairs {
  /** A test of a pair. */
  interface Test {
    boolean passes(int first, int second);

    /** Tells whether every pair in a stretch is sure to pass. */
    default boolean passesAll(int from, int to) {
      return false;
    }
  }

  private final Pairs in;
  private final Test test;

  Filtered(Pairs in, Test test) {
    this.in = in;
    this.test = test;
  }

  @Override
  void start(int from, int to) {
    in.start(from, to);
  }

  @Override
  boolean next(long min, long max) {
    while (in.next(min, max)) {
      if (test.passes(in.first, in.second)) {
        return copy(in);
      }
    }
    return false;
  }

  @Override
  boolean isOrdered() {
    return in.isOrdered();
  }

  @Override
  boolean isStored(int from, int to) {
    return in.isStored(from, to);
  }

  @Override
  void skipEndingBefore(int position) {
    in.skipEndingBefore(position);
  }

  @Override
  void skipPartners() {
    in.skipPartners();
  }

  @Override
  void select(int from, int to, Selection selection) {
    selection.filtering(
        (height, weight) -> test.passes(weight, weight + height),
        () -> in.select(from, to, selection));
  }

  @Override
  void tally(int from, int to, long min, long max, Tally tally) {
    if (test.passesAll(from, to)) {
      in.tally(from, to, min, max, tally);
    } else {
      super.tally(from, to, min, max, tally);
    }
  }
}
