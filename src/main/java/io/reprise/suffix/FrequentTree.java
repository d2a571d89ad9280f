package io.reprise.suffix;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * The top of a suffix tree: the root, and the nodes with more occurrences than a cut-off.
 *
 * <p>A node whose occurrences all follow the same character is a <i>link</i>. Its subtree repeats
 * that of a longer string, shifted, and is left out. So repetitive texts have few nodes.
 *
 * <p>Nodes are numbered in post-order; the root is the last. Each is an interval of the suffix
 * array. Building takes O(n log n) time at worst.
 */
public final class FrequentTree {
  /** Stands for no node. */
  public static final int NONE = -1;

  private final char[] text;
  private final int[] suffixes;
  private int size;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int[] depths = new int[16];

  /** The first node of each node's subtree, complemented for a link. */
  private int[] firsts = new int[16];

  /** Builds the top of the tree of a text that is not empty. No node's string has the separator. */
  public FrequentTree(char[] text, int[] suffixes, int separator, int cutoff) {
    this.text = text;
    this.suffixes = suffixes;
    FrequentNodes nodes = new FrequentNodes(text, suffixes, separator, cutoff);
    while (nodes.next()) {
      add(nodes.start, nodes.end, nodes.depth, nodes.link);
    }
    // They came parents first and right to left, which is post-order backwards.
    for (int[] column : new int[][] {starts, ends, depths, firsts}) {
      for (int low = 0, high = size - 1; low < high; low++, high--) {
        int swapped = column[low];
        column[low] = column[high];
        column[high] = swapped;
      }
    }
    for (int node = 0; node < size; node++) {
      int first = node;
      while (first > 0 && starts[first - 1] >= starts[node]) {
        first = first(first - 1);
      }
      firsts[node] ^= first;
    }
  }

  private void add(int start, int end, int depth, boolean link) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, Math.min(text.length + 1, size + size / 2));
      ends = Arrays.copyOf(ends, starts.length);
      depths = Arrays.copyOf(depths, starts.length);
      firsts = Arrays.copyOf(firsts, starts.length);
    }
    starts[size] = start;
    ends[size] = end;
    depths[size] = depth;
    firsts[size++] = link ? ~0 : 0;
  }

  private int first(int node) {
    return isLink(node) ? ~firsts[node] : firsts[node];
  }

  /**
   * Returns each link's target: the longest string that ends wherever the link's does. Other nodes
   * are their own targets.
   */
  public int[] targets() {
    long[] keys = new long[0];
    int links = 0;
    for (int node = 0; node < size; node++) {
      if (isLink(node)) {
        keys = ArrayUtil.grow(keys, links + 1);
        keys[links++] = endKey(node);
      }
    }
    Arrays.sort(keys, 0, links);
    // Equal keys are found at the same index every time, so each shares one slot.
    int[] byKey = new int[links];
    for (int node = 0; node < root() && links > 0; node++) {
      int slot = isLink(node) ? -1 : Arrays.binarySearch(keys, 0, links, endKey(node));
      if (slot >= 0) {
        byKey[slot] = node;
      }
    }
    int[] targets = new int[size];
    for (int node = 0; node < size; node++) {
      targets[node] =
          isLink(node) ? byKey[Arrays.binarySearch(keys, 0, links, endKey(node))] : node;
    }
    return targets;
  }

  /**
   * Identifies a node's set of end positions. Of two strings that share an end, one is a suffix of
   * the other; if their counts are equal too, they share all ends.
   */
  private long endKey(int node) {
    return (long) (occurrence(node) + depths[node]) << Integer.SIZE | count(node);
  }

  /** Returns the root, which is also the greatest node number. */
  public int root() {
    return size - 1;
  }

  /** Tells whether a node's subtree is left out because another repeats it. */
  public boolean isLink(int node) {
    return firsts[node] < 0;
  }

  /** Returns where a node's interval of the suffix array starts. */
  public int start(int node) {
    return starts[node];
  }

  /** Returns where that interval ends, excluded. */
  public int end(int node) {
    return ends[node];
  }

  /** Returns how often a node's string occurs. */
  public int count(int node) {
    return ends[node] - starts[node];
  }

  /** Returns the length of a node's string. */
  public int depth(int node) {
    return depths[node];
  }

  /** Returns the position of the first suffix in a node's interval. */
  public int occurrence(int node) {
    return suffixes[starts[node]];
  }

  /** Returns the character that leads from a parent to its child. */
  public char label(int parent, int child) {
    return text[occurrence(child) + depths[parent]];
  }

  /** Returns the child with the greatest label, or {@link #NONE}. */
  public int lastChild(int node) {
    return first(node) < node ? node - 1 : NONE;
  }

  /** Returns the child before the given one, or {@link #NONE}. */
  public int previousChild(int parent, int child) {
    return first(child) > first(parent) ? first(child) - 1 : NONE;
  }
}
