package io.reprise.cli.search;

import io.reprise.TextIndex;
import java.util.List;
import java.util.PrimitiveIterator;

/** Something of a fixed length that occurs in a text. */
interface Motif {
  int length();

  /** Returns the starts of the occurrences that lie wholly inside a range, ascending. */
  PrimitiveIterator.OfInt starts(TextIndex text, int from, int to);

  /** Returns motifs that together occur just where this one does in a text, and are found fast. */
  default List<Motif> planFor(TextIndex text) {
    return List.of(this);
  }

  /** A pattern that the index looks up as it is. */
  record Literal(String pattern) implements Motif {
    @Override
    public int length() {
      return pattern.length();
    }

    @Override
    public PrimitiveIterator.OfInt starts(TextIndex text, int from, int to) {
      return text.occurrenceIterator(pattern, from, to);
    }
  }
}
