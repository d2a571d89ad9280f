package io.reprise.digest;

import io.reprise.Enzyme;
import io.reprise.Fragment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a sequence, and which fragments are kept.
 *
 * @param cutters in the order of their enzymes
 * @param overlapping whether a range picks among the whole text's fragments, or is cut by itself
 */
public record Protocol(
    List<Cutter> cutters, boolean circular, boolean overlapping, Selection selection) {
  /**
   * One cleavage of an enzyme.
   *
   * @param alone just that enzyme, which is how nearly every fragment's end is labelled
   */
  public record Cutter(List<Enzyme> alone, Cleavage cleavage) {}

  /**
   * Which fragments are kept.
   *
   * @param min the least length
   * @param max the greatest
   * @param barrier what a fragment must not hold, if anything
   */
  public record Selection(boolean mixedEnds, int min, int max, @Nullable Barrier barrier) {
    /** Tells whether a fragment's length and ends will do. */
    boolean fits(Fragment fragment) {
      if (fragment.length() < min || fragment.length() > max) {
        return false;
      }
      return !mixedEnds
          || !(fragment.left().isEmpty()
              || fragment.right().isEmpty()
              || fragment.left().equals(fragment.right()));
    }
  }
}
