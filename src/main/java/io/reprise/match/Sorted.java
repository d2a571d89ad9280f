package io.reprise.match;

import static io.reprise.match.Occurrences.END;

import io.reprise.volume.Starts;

/** Positions in order, on the heap, with the searches of {@link Occurrences}. */
final class Sorted {
  /** So many positions are tried one by one, before a search takes strides. */
  private static final int NEAR = 4;

  private final int[] positions;
  private final int count;

  /** The positions are all that there are from {@code from} to {@code lastStart}. */
  private final int from;

  private final int lastStart;

  /** Where the last search ended. The next most often ends there, or just after. */
  private int index;

  Sorted(int[] positions, int count, int from, int lastStart) {
    this.positions = positions;
    this.count = count;
    this.from = from;
    this.lastStart = lastStart;
  }

  int size() {
    return count;
  }

  /** Prepares for the texts to be sought of all positions, or of those that have another near. */
  void touch(Starts texts, int near) {
    int[] some = new int[count];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      some[kept] = positions[i];
      kept += near == END || (i + 1 < count && positions[i + 1] - positions[i] <= near) ? 1 : 0;
    }
    texts.touch(some, kept);
  }

  boolean covers(int position, int limit) {
    return position >= from && limit <= lastStart;
  }

  int advance(int position, int limit) {
    return seek(position) < count && positions[index] <= limit ? positions[index] : END;
  }

  int read(int position, int limit, int[] starts) {
    int from = seek(position);
    int size = Math.max(0, Math.min(starts.length, seek(limit + 1) - from));
    System.arraycopy(positions, from, starts, 0, size);
    index = from + size;
    return size;
  }

  int last(int position, int limit) {
    return seek(limit + 1) > 0 && positions[index - 1] >= position ? positions[index - 1] : END;
  }

  /** Returns the first position of a pair. {@link #partner} is the second. */
  int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    int[] at = positions;
    int i = seek(position);
    for (; i + 1 < count && at[i] <= lastFirst; i++) {
      int distance = at[i + 1] - at[i];
      // One test of signs for both bounds: either alone may be a coin toss.
      if (((distance - min) | (max - distance)) >= 0) {
        index = i;
        return at[i + 1] <= lastSecond ? at[i] : END;
      }
    }
    index = i;
    return END;
  }

  int partner() {
    return positions[index + 1];
  }

  /** Moves to the first position that is not less than a given one, and returns its index. */
  private int seek(int position) {
    index = indexOf(position);
    return index;
  }

  private int indexOf(int position) {
    int i = index;
    if (i > 0 && positions[i - 1] >= position) {
      return i == 1 || positions[i - 2] < position ? i - 1 : search(position, 0, i);
    }
    for (int near = Math.min(count, i + NEAR); i < near; i++) {
      if (positions[i] >= position) {
        return i;
      }
    }
    int stride = 2 * NEAR;
    while (stride < count - i && positions[i + stride] < position) {
      i += stride;
      stride *= 2;
    }
    return search(position, i, Math.min(count, i + stride));
  }

  private int search(int position, int low, int high) {
    for (int span = high - low; span > 0; span >>>= 1) {
      int middle = low + (span >>> 1);
      low = positions[middle] < position ? middle + (span & 1) : low;
    }
    return low;
  }
}
