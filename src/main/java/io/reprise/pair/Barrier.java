package io.reprise.pair;

import io.reprise.match.Occurrences;

/**
 * Drops the pairs that have one of some positions between their own two.
 *
 * @param positions along the strand of the pairs
 */
record Barrier(Occurrences positions) implements Filtered.Test {
  @Override
  public boolean passes(int first, int second) {
    return positions.advance(first + 1, second - 1) == Occurrences.END;
  }

  @Override
  public boolean passesAll(int from, int to) {
    return positions.advance(from, to - 1) == Occurrences.END;
  }
}
