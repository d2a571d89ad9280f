package io.reprise.benchmarks.peers;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A suffix array on the heap: find the pattern's interval, filter it by the range, and sort it by a
 * bit set, a radix sort or the JDK's sort, as suits its size. For Latin-1 texts.
 */
public final class SortedSuffixes implements Peer {
  private static final int RADIX_FROM = 512;
  private static final int LEAST_DIGIT_BITS = 12;

  /** A bit set pays when one position in this many is an occurrence. */
  private static final int DENSE = 128;

  private final byte[] text;
  private final int[] suffixes;
  private final long[] bits;
  private final int digitBits;
  private final int[] starts;
  private int[] found;
  private int[] spare;

  /** Takes a text and its suffixes, as {@link InducedSort} sorts them. */
  public SortedSuffixes(String text, int[] suffixes) {
    this.text = text.getBytes(StandardCharsets.ISO_8859_1);
    this.suffixes = suffixes;
    // Two digits cover any position.
    this.digitBits =
        Math.max(
            LEAST_DIGIT_BITS, (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(text.length())) / 2);
    this.starts = new int[(1 << digitBits) + 1];
    this.bits = new long[text.length() / Long.SIZE + 1];
    this.found = new int[text.length() + 1];
    this.spare = new int[text.length() + 1];
  }

  /** Returns how often a pattern occurs in the whole text. */
  public int count(String pattern) {
    int low = lowerBound(pattern);
    return upperBound(pattern, low) - low;
  }

  @Override
  public void find(String pattern, int from, int to, PairSink sink) {
    int size = sort(pattern, from, to);
    for (int i = 0; i < size; i++) {
      if (!sink.add(from + found[i])) {
        return;
      }
    }
  }

  /** Returns the occurrences in a range, ascending, as offsets from its start. */
  public int[] occurrences(String pattern, int from, int to) {
    int size = sort(pattern, from, to);
    return Arrays.copyOf(found, size);
  }

  /** Leaves those offsets in {@link #found}, and returns their number. */
  private int sort(String pattern, int from, int to) {
    int span = Math.min(to, text.length) - pattern.length() - from + 1;
    if (span <= 0) {
      return 0;
    }
    int low = lowerBound(pattern);
    int high = upperBound(pattern, low);
    int size = 0;
    for (int rank = low; rank < high; rank++) {
      // No branch: the sign bits say whether the offset is in 0..span-1.
      int offset = suffixes[rank] - from;
      found[size] = offset;
      size += (~offset & (offset - span)) >>> 31;
    }
    if (size >= RADIX_FROM && size > span / DENSE) {
      sortThroughBits(size, span);
    } else if (size >= RADIX_FROM) {
      radixSort(size, span);
    } else {
      Arrays.sort(found, 0, size);
    }
    return size;
  }

  private void sortThroughBits(int size, int span) {
    for (int i = 0; i < size; i++) {
      bits[found[i] >>> 6] |= 1L << found[i];
    }
    for (int w = 0, i = 0; w <= (span - 1) >>> 6; w++) {
      for (long word = bits[w]; word != 0; word &= word - 1) {
        found[i++] = (w << 6) + Long.numberOfTrailingZeros(word);
      }
      bits[w] = 0;
    }
  }

  private void radixSort(int size, int span) {
    int mask = (1 << digitBits) - 1;
    for (int shift = 0; ((long) span >>> shift) != 0; shift += digitBits) {
      Arrays.fill(starts, 0);
      for (int i = 0; i < size; i++) {
        starts[((found[i] >>> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int i = 0; i < size; i++) {
        spare[starts[(found[i] >>> shift) & mask]++] = found[i];
      }
      int[] sorted = spare;
      spare = found;
      found = sorted;
    }
  }

  private int lowerBound(String pattern) {
    return search(pattern, 0, suffixes.length, 0);
  }

  /** Gallops, since most intervals are short. */
  private int upperBound(String pattern, int low) {
    int step = 1;
    while (low + step <= suffixes.length && compare(suffixes[low + step - 1], pattern) == 0) {
      step *= 2;
    }
    return search(pattern, low + step / 2, Math.min(suffixes.length, low + step - 1), 1);
  }

  /** Returns the first rank whose suffix compares to the pattern as {@code least} or more. */
  private int search(String pattern, int low, int high, int least) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(suffixes[middle], pattern) < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int compare(int suffix, String pattern) {
    int common = Math.min(pattern.length(), text.length - suffix);
    for (int i = 0; i < common; i++) {
      int difference = (text[suffix + i] & 0xff) - pattern.charAt(i);
      if (difference != 0) {
        return difference;
      }
    }
    return common - pattern.length();
  }
}
