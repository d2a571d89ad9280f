package io.reprise.lucene.search;

import io.reprise.match.TextCursor;
import java.io.IOException;

/**
 * A forward walk over some volumes of a segment, in the order of their documents, with a cursor in
 * each. Damage is reported unchecked.
 */
abstract class Walk<C extends TextCursor> {
  /** The document that the walk has been moved to. */
  int doc = -1;

  /** Whether that document is known to match, and is not merely one of the walk's. */
  boolean exact;

  /** The last document of the volume whose cursor has been told what will be asked, or -1. */
  int planned = -1;

  /** Moves to the first document from a target on, unless it is there or beyond, and returns it. */
  abstract int seek(int target) throws IOException;

  /** Moves on to a document of the current volume, and returns it. */
  abstract int moveTo(int ordinal);

  /** Returns the current volume's cursor. */
  abstract C cursor() throws IOException;

  /** Returns the current document's ordinal in its volume. */
  abstract int ordinal();

  /** Returns the first ordinal of the current volume whose document is not below a target. */
  abstract int ordinalFrom(int target);

  abstract int docOf(int ordinal);

  /** Returns the current volume's last document. */
  abstract int lastDoc();

  /** Returns about how many documents match. */
  abstract long cost();

  /** Tells whether a cursor finds the next match of many documents, so that it should lead. */
  abstract boolean isShared();
}
