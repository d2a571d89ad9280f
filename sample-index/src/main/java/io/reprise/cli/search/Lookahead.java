package io.reprise.cli.search;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/** An iterator over positions that finds each one when it is asked for. */
abstract class Lookahead implements PrimitiveIterator.OfInt {
  static final int END = -1;
  private static final int UNKNOWN = -2;

  private int next = UNKNOWN;

  /** Returns the next position, or {@link #END}, after which it is not called again. */
  abstract int advance();

  @Override
  public final boolean hasNext() {
    if (next == UNKNOWN) {
      next = advance();
    }
    return next != END;
  }

  @Override
  public final int nextInt() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int position = next;
    next = UNKNOWN;
    return position;
  }
}
