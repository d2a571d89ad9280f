package io.reprise.match;

import io.reprise.geometry.Selection;
import io.reprise.geometry.Stab;
import io.reprise.geometry.Tally;

/**
 * The paper's route: the stabbed segments that are a frequent pattern's pairs in a stretch. That of
 * the stretch's last occurrence may stick out of it, and is then no pair.
 *
 * @param shift what turns a segment's weight into a position
 * @param from the first position at which an occurrence may start
 * @param lastStart the last one
 * @param alone whether the cursor has no other occurrence in the stretch that it was asked about
 */
public record StoredPairs(Stab stab, int shift, int from, int lastStart, boolean alone) {
  private int fromWeight() {
    return Math.max(0, from - shift);
  }

  private int toWeight() {
    return lastStart - shift;
  }

  /** Offers a selection at least the pairs that belong in it. */
  public void select(Selection selection) {
    selection.frame(shift, toWeight());
    stab.select(fromWeight(), toWeight(), selection);
    selection.unframe();
  }

  /** Counts the pairs. */
  public void tally(Tally tally) {
    int last = stab.floor(toWeight());
    if (last >= fromWeight()) {
      boolean inside = (long) last + stab.heightOfFloor() <= toWeight();
      if (inside || last > fromWeight()) {
        stab.tally(fromWeight(), inside ? last : last - 1, tally);
      }
    }
  }
}
