package io.reprise.cli.input;

import io.reprise.Strand;
import org.jspecify.annotations.Nullable;

/**
 * A row of a BED file, or of another table of ranges.
 *
 * @param sequence the document's name
 * @param from the start, from 0
 * @param to the end, excluded
 * @param line the row's line in the file, from 1
 * @param name what the row calls it, if anything
 * @param strand the strand that the row names, if any
 */
public record Region(
    String sequence, int from, int to, long line, @Nullable String name, @Nullable Strand strand) {
  /** Returns {@code name:A-B}, counted from 1 with the end included. */
  public String label() {
    return sequence + ":" + (from + 1L) + "-" + to;
  }
}
