package io.reprise.internal;

import io.reprise.geometry.PointSink;
import io.reprise.succinct.BitWriter;
import io.reprise.succinct.RadixSort;
import java.util.Arrays;

/** The route for rare patterns: read their suffixes, keep those in the range, and sort them. */
final class SortedOccurrences implements Occurrences {
  static final Occurrences NONE = new SortedOccurrences(new int[0], 0, 0);

  private final int[] positions;
  private final int count;

  /** Takes over an array of all the pattern's positions. */
  SortedOccurrences(int[] positions, int from, int lastStart) {
    int kept = 0;
    for (int position : positions) {
      positions[kept] = position;
      kept += ~((position - from) | (lastStart - position)) >>> 31; // 1 if inside, unbranched.
    }
    RadixSort.sort(positions, kept, BitWriter.width(lastStart));
    this.positions = positions;
    count = kept;
  }

  @Override
  public int next(int position) {
    int index = Arrays.binarySearch(positions, 0, count, position);
    index = index < 0 ? ~index : index;
    return index < count ? positions[index] : END;
  }

  @Override
  public void forEach(PointSink sink) {
    for (int i = 1; i < count; i++) {
      sink.offer(positions[i] - positions[i - 1], positions[i - 1]);
    }
  }
}
