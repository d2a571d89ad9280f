package io.reprise.opensearch.fetch;

import io.reprise.TextIndex;

/** The positions of a text from one, included, to another, excluded. */
record Span(int from, int to) {
  /** Returns where one of a text's values lies. One position stands between each two. */
  static Span ofValue(TextIndex text, int value) {
    int end = value + 1 < text.valueCount() ? text.valueStart(value + 1) - 1 : text.length();
    return new Span(text.valueStart(value), end);
  }

  int length() {
    return to - from;
  }
}
