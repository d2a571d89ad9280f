package io.reprise.benchmarks.peers;

import java.io.IOException;

/** One pattern's occurrences in the {@link JoinedTexts}, document by document. */
abstract class DocumentCursor {
  /** Follows the last document, and a document's last occurrence. */
  static final int NONE = Integer.MAX_VALUE;

  /** Moves on to the first document, from a later one on, that may have an occurrence. */
  abstract int advance(int doc) throws IOException;

  /** Returns the document's next occurrence. */
  abstract int next() throws IOException;

  /** Tells, if that is cheap to know, that the document has at most one occurrence. */
  boolean lacksPair() throws IOException {
    return false;
  }

  /** Tells whether the document has an occurrence, in place of reading them. */
  boolean occurs() throws IOException {
    return next() != NONE;
  }
}
