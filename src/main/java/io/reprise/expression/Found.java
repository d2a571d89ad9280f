package io.reprise.expression;

import org.apache.lucene.util.ArrayUtil;

/** A queue of matches in text order, none of which lies inside another. */
final class Found {
  /** Each match's start and end. */
  private int[] bounds = new int[8];

  private int head;
  private int tail;

  /** Adds a match that ends no earlier than any other, and drops those that it covers. */
  void add(int start, int end) {
    while (tail > head && bounds[tail - 2] >= start) {
      tail -= 2;
    }
    if (tail == bounds.length) {
      makeRoom();
    }
    bounds[tail++] = start;
    bounds[tail++] = end;
  }

  private void makeRoom() {
    int size = tail - head;
    if (size > head) {
      bounds = ArrayUtil.growExact(bounds, 2 * bounds.length);
    }
    System.arraycopy(bounds, head, bounds, 0, size);
    head = 0;
    tail = size;
  }

  /** Returns the first match's start, or {@link Matcher#NONE}. */
  int firstStart() {
    return head == tail ? Matcher.NONE : bounds[head];
  }

  /** Removes the first match, and returns its end. */
  int remove() {
    head += 2;
    return bounds[head - 1];
  }

  void clear() {
    head = 0;
    tail = 0;
  }
}
