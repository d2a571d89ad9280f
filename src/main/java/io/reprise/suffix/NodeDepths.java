package io.reprise.suffix;

import org.jspecify.annotations.Nullable;

/**
 * Finds how many characters the suffixes of an interval share, up to a separator.
 *
 * <p>That is what its first and last suffix share, and the top of most trees is so shallow that to
 * compare them costs next to nothing. Once the comparisons have taken as long as finding all {@link
 * Lcp common prefixes} would, it finds those, and answers in O(log n) time from a tree of minima.
 */
final class NodeDepths {
  private static final int COMPARISONS_PER_CHARACTER = 16;

  private final char[] text;
  private final int[] suffixes;
  private final int separator;
  private long comparisonsLeft;

  /** Leaf n + r has what rank r shares with the one before. Node i is over 2i and 2i + 1. */
  private int @Nullable [] minima;

  NodeDepths(char[] text, int[] suffixes, int separator) {
    this.text = text;
    this.suffixes = suffixes;
    this.separator = separator;
    comparisonsLeft = (long) COMPARISONS_PER_CHARACTER * text.length;
  }

  /** Answers for two or more suffixes that are known to share some characters. */
  int of(int start, int end, int known) {
    if (comparisonsLeft < 0) {
      return leastShared(start + 1, end);
    }
    int first = suffixes[start];
    int last = suffixes[end - 1];
    int most = text.length - Math.max(first, last);
    int depth = known;
    while (depth < most
        && text[first + depth] == text[last + depth]
        && text[first + depth] != separator) {
      depth++;
    }
    comparisonsLeft -= depth - known;
    return depth;
  }

  private int leastShared(int from, int to) {
    int length = text.length;
    if (minima == null) {
      int[] permuted = Lcp.permuted(text, suffixes, separator);
      minima = new int[2 * length];
      for (int rank = 0; rank < length; rank++) {
        minima[length + rank] = permuted[suffixes[rank]];
      }
      for (int node = length - 1; node > 0; node--) {
        minima[node] = Math.min(minima[2 * node], minima[2 * node + 1]);
      }
    }
    int least = Integer.MAX_VALUE;
    for (int low = length + from, high = length + to - 1; low <= high; ) {
      least = Math.min(least, Math.min(minima[low], minima[high]));
      low = (low + 1) >>> 1;
      high = (high - 1) >>> 1;
    }
    return least;
  }
}
