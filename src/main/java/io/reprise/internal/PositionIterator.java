package io.reprise.internal;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import org.apache.lucene.util.ArrayUtil;

/** Reports occurrences in text order, each at least a stride after the one before. */
final class PositionIterator implements PrimitiveIterator.OfInt {
  private final Occurrences occurrences;
  private final int stride;
  private int upcoming;

  PositionIterator(Occurrences occurrences, int stride) {
    this.occurrences = occurrences;
    this.stride = stride;
    upcoming = occurrences.next(0);
  }

  @Override
  public boolean hasNext() {
    return upcoming != Occurrences.END;
  }

  @Override
  public int nextInt() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int position = upcoming;
    upcoming = occurrences.next(position + stride);
    return position;
  }

  int[] toArray() {
    int[] positions = new int[16];
    int count = 0;
    while (hasNext()) {
      positions = ArrayUtil.grow(positions, count + 1);
      positions[count++] = nextInt();
    }
    return Arrays.copyOf(positions, count);
  }
}
