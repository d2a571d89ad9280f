package io.reprise.benchmarks.peers;

/**
 * Closed substrings by a scan with the Knuth-Morris-Pratt border table. A prefix is closed when its
 * longest border is longer than that of every shorter prefix.
 */
public final class Borders {
  private final char[] text;
  private final int[] border;
  private boolean lastWasClosed;

  /** Scans this text. */
  public Borders(String text) {
    this.text = text.toCharArray();
    this.border = new int[text.length()];
  }

  /** Counts the closed substrings, in quadratic time. */
  public long count() {
    long count = 0;
    for (int from = 0; from < text.length; from++) {
      count += closedPrefixes(from, text.length);
    }
    return count;
  }

  /** Tells whether a range that is not empty is closed, in time linear in its length. */
  public boolean isClosed(int from, int to) {
    closedPrefixes(from, to);
    return lastWasClosed;
  }

  private int closedPrefixes(int from, int to) {
    int record = 0;
    int length = 0;
    lastWasClosed = true;
    for (int i = from + 1; i < to; i++) {
      while (length > 0 && text[i] != text[from + length]) {
        length = border[length - 1];
      }
      length += text[i] == text[from + length] ? 1 : 0;
      border[i - from] = length;
      lastWasClosed = length > record;
      record = Math.max(record, length);
    }
    // A record grows by one at a time, and the first character is closed too.
    return record + 1;
  }
}
