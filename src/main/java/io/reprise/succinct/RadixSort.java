package io.reprise.succinct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sorts positions in linear time. Unlike Lucene's radix sorters it can carry a value with each. */
public final class RadixSort {
  private static final int COMPARISON_LIMIT = 96;

  private RadixSort() {}

  /** Sorts the first {@code count} keys, which have at most {@code bits} bits. */
  public static void sort(int[] keys, int count, int bits) {
    if (count <= COMPARISON_LIMIT) {
      Arrays.sort(keys, 0, count);
    } else {
      sort(keys, null, count, bits);
    }
  }

  /** Sorts as above, and moves {@code values[i]} along with {@code keys[i]}. */
  public static void sort(int[] keys, int @Nullable [] values, int count, int bits) {
    // A wider digit saves a pass, but only pays for its table when there are many keys.
    int widest = count < 1 << 12 ? 8 : 12;
    int passes = Math.max(1, (bits + widest - 1) / widest);
    int digit = (bits + passes - 1) / passes;
    int mask = (1 << digit) - 1;
    int[] starts = new int[mask + 1];
    int[] from = keys;
    int[] to = new int[count];
    int[] valuesFrom = values;
    int[] valuesTo = values == null ? null : new int[count];
    for (int pass = 0; pass < passes; pass++) {
      int shift = pass * digit;
      Arrays.fill(starts, 0);
      for (int i = 0; i < count; i++) {
        starts[(from[i] >>> shift) & mask]++;
      }
      countsToStarts(starts);
      if (valuesFrom == null || valuesTo == null) {
        for (int i = 0; i < count; i++) {
          to[starts[(from[i] >>> shift) & mask]++] = from[i];
        }
      } else {
        for (int i = 0; i < count; i++) {
          int slot = starts[(from[i] >>> shift) & mask]++;
          to[slot] = from[i];
          valuesTo[slot] = valuesFrom[i];
        }
      }
      int[] swap = from;
      from = to;
      to = swap;
      swap = valuesFrom;
      valuesFrom = valuesTo;
      valuesTo = swap;
    }
    System.arraycopy(from, 0, keys, 0, count);
    if (values != null && valuesFrom != null) {
      System.arraycopy(valuesFrom, 0, values, 0, count);
    }
  }

  /** Replaces each bucket's size by the sum of the sizes before it. */
  public static void countsToStarts(int[] buckets) {
    for (int bucket = 0, sum = 0; bucket < buckets.length; bucket++) {
      int size = buckets[bucket];
      buckets[bucket] = sum;
      sum += size;
    }
  }
}
