package io.reprise.benchmarks.peers;

import java.util.List;

/**
 * A collection as one string on the heap, with a separator after each document. One call of indexOf
 * can then pass many short documents.
 */
public final class JoinedTexts {
  /** Follows each document. No pattern may hold it. */
  public static final char SEPARATOR = '\0';

  private static final int BLOCK = 64;

  private final String text;
  private final int[] starts;

  /** The document in which each block of characters starts. */
  private final int[] blocks;

  /** Joins documents in order. */
  public JoinedTexts(List<String> documents) {
    StringBuilder joined = new StringBuilder();
    starts = new int[documents.size() + 1];
    for (int doc = 0; doc < documents.size(); doc++) {
      starts[doc + 1] = joined.append(documents.get(doc)).append(SEPARATOR).length();
    }
    text = joined.toString();
    blocks = new int[Math.ceilDiv(text.length(), BLOCK)];
    for (int block = 1; block < blocks.length; block++) {
      blocks[block] = documentFrom(blocks[block - 1], block * BLOCK);
    }
  }

  /** Returns the one string. */
  public String text() {
    return text;
  }

  /** Returns the number of documents. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the sum of the documents' lengths. */
  public int characters() {
    return text.length() - size();
  }

  /** Returns the position of a document's first character. */
  public int start(int doc) {
    return starts[doc];
  }

  /** Returns the position after a document's last character. */
  public int end(int doc) {
    return starts[doc + 1] - 1;
  }

  /** Tells whether a document is long enough for two occurrences at some distance. */
  boolean fits(int doc, String pattern, int distance) {
    return end(doc) - start(doc) - pattern.length() >= distance;
  }

  /** Returns the document of a position. */
  public int documentAt(int position) {
    return documentFrom(blocks[position / BLOCK], position);
  }

  private int documentFrom(int doc, int position) {
    while (starts[doc + 1] <= position) {
      doc++;
    }
    return doc;
  }
}
