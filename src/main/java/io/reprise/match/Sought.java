package io.reprise.match;

import java.util.List;

/** Something that has occurrences: some patterns, and how they are read. Threads may share it. */
public interface Sought {
  /** The longest length of what has none. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Opens a cursor over the finder's volume. */
  Occurrences find(Finder finder);

  /** Returns a length that no occurrence is under; at least 1. */
  int shortest();

  /** Returns a length that no occurrence exceeds, or {@link #UNBOUNDED}. */
  int longest();

  /**
   * Splits this into parts, in each of which an occurrence that starts later also ends later. The
   * reverse strand pairs occurrences by their ends.
   */
  default List<? extends Sought> inOrderOfEnds() {
    return List.of(this);
  }
}
