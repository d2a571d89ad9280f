package io.reprise.cli.input;

import org.jspecify.annotations.Nullable;

/** A file's lines, each up to a limit. */
final class LineReader {
  private final Decoder in;
  private final TextBuffer text;
  private int position;
  private long number;

  LineReader(Decoder in, String label, int maxLength, long heapBytes) {
    this.in = in;
    this.text = new TextBuffer(maxLength, heapBytes, () -> label + " line " + number, "split it");
  }

  /** Returns the number of the line that was read last, from 1. */
  long number() {
    return number;
  }

  /** Returns the next line without its end, or null after the last. */
  @Nullable String next() {
    number++;
    for (; in.length() > 0; in.advance(), position = 0) {
      char[] block = in.block();
      int start = position;
      while (position < in.length() && block[position] != '\n') {
        position++;
      }
      text.append(block, start, position);
      if (position < in.length()) {
        position++;
        return text.take();
      }
    }
    String last = text.take();
    return last.isEmpty() ? null : last;
  }
}
