package io.reprise.suffix;

import org.apache.lucene.util.ArrayUtil;

/**
 * Walks the nodes of a {@link FrequentTree} from the root down, the last child first.
 *
 * <p>A frequent child covers more ranks than the cut-off, so probes that far apart find them all,
 * and searches find their ends. Most of the suffix array is thus never read, and no table of common
 * prefixes is needed.
 */
final class FrequentNodes {
  /** The label of a suffix that has ended. It sorts first. */
  private static final int NO_LABEL = -1;

  private final char[] text;
  private final int[] suffixes;
  private final int separator;
  private final int cutoff;
  private final NodeDepths depths;

  /** For each node that is yet to come: its start, its end, and the depth of its parent. */
  private int[] pending = {};

  private int pendingSize;

  /** The last rank, below the current end, whose suffix and the one before follow unlike things. */
  private int lastChange = Integer.MAX_VALUE;

  // The current node.
  int start;
  int end;
  int depth;
  boolean link;

  FrequentNodes(char[] text, int[] suffixes, int separator, int cutoff) {
    this.text = text;
    this.suffixes = suffixes;
    this.separator = separator;
    this.cutoff = cutoff;
    depths = new NodeDepths(text, suffixes, separator);
  }

  /** Moves to the next node, if there is one. */
  boolean next() {
    if (end == 0) {
      end = text.length; // The root.
    } else if (pendingSize == 0) {
      return false;
    } else {
      pendingSize -= 3;
      start = pending[pendingSize];
      end = pending[pendingSize + 1];
      depth = depths.of(start, end, pending[pendingSize + 2] + 1);
      link = isLink();
    }
    if (!link) {
      findChildren();
    }
    return true;
  }

  /** The nodes' ends never rise, so all these scans together read each rank once. */
  private boolean isLink() {
    int rank = Math.min(lastChange, end - 1);
    int before = before(rank);
    while (rank > start && before(rank - 1) == before) {
      rank--;
    }
    lastChange = rank;
    return rank <= start;
  }

  /** Returns the character before a suffix. What precedes a document is like nothing else. */
  private int before(int rank) {
    int at = suffixes[rank];
    return at == 0 || text[at - 1] == separator ? ~at : text[at - 1];
  }

  private void findChildren() {
    for (int from = start; end - from > cutoff; ) {
      int probe = from + cutoff;
      int label = label(probe);
      int first = firstFrom(label, from, probe);
      if (end - first <= cutoff || label == separator || label(first + cutoff) != label) {
        from = probe + 1;
        continue;
      }
      from = firstAbove(label, first + cutoff + 1, end);
      pending = ArrayUtil.grow(pending, pendingSize + 3);
      pending[pendingSize++] = first;
      pending[pendingSize++] = from;
      pending[pendingSize++] = depth;
    }
  }

  /**
   * Returns the first rank from low to high with a label or a greater one. It gallops up from the
   * low end, and its twin down from the high end: on the long paths of a repetitive text, a child
   * has nearly all the ranks of its parent.
   */
  private int firstFrom(int label, int low, int high) {
    for (int step = 1; low + step <= high; low += step, step *= 2) {
      if (label(low + step - 1) >= label) {
        return bisect(label, low, low + step - 1);
      }
    }
    return bisect(label, low, high);
  }

  private int firstAbove(int label, int low, int high) {
    for (int step = 1; high - step >= low; high -= step, step *= 2) {
      if (label(high - step) <= label) {
        return bisect(label + 1, high - step + 1, high);
      }
    }
    return bisect(label + 1, low, high);
  }

  private int bisect(int label, int low, int high) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (label(middle) < label) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int label(int rank) {
    int at = suffixes[rank] + depth;
    return at == text.length ? NO_LABEL : text[at];
  }
}
