package io.reprise.cli.search;

import io.reprise.TextIndex;

/** A range of one document, from 0, end excluded, and clipped to the text. */
public record Window(int doc, TextIndex text, int from, int to) {
  public Window {
    to = Math.min(to, text.length());
    from = Math.min(from, to);
  }

  boolean isWhole() {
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

  /** Makes a short piece of the document searchable on its own, with its rule for case. */
  TextIndex excerpt(String piece) {
    return TextIndex.of(piece, text.options().withCutoff(Integer.MAX_VALUE));
  }
}
