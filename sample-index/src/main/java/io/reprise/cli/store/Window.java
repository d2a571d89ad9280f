package io.reprise.cli.store;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.TextIndex;

/**
 * A range of one document, from 0, end excluded, and clipped to the text.
 *
 * @param orientation the strand that it is searched on
 */
public record Window(int doc, TextIndex text, int from, int to, Orientation orientation) {
  /** Makes a window that is searched as a question says. */
  public Window(int doc, TextIndex text, int from, int to) {
    this(doc, text, from, to, Orientation.AS_ASKED);
  }

  public Window {
    to = Math.min(to, text.length());
    from = Math.min(from, to);
  }

  /** Returns a request that keeps to this window. */
  public PairRequest narrow(PairRequest request) {
    return orientation.of(request).in(from, to);
  }

  /** Returns a motif on this window's strand. */
  public Motif orient(Motif motif) {
    return orientation.of(motif);
  }

  public boolean isWhole() {
    return from == 0 && to == text.length();
  }

  /** Returns at most one turn of the document taken as a circle; start may be negative. */
  public String around(int start, int length) {
    int first = Math.floorMod(start, text.length());
    int end = first + length;
    return end <= text.length()
        ? text.text(first, end)
        : text.text(first, text.length()) + text.text(0, end - text.length());
  }
}
