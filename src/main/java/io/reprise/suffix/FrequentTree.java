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
 * array. Building takes linear time.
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
    if (cutoff < text.length) {
      collect(new Boundaries(text, suffixes, separator, cutoff), cutoff);
    }
    add(0, text.length, 0, true);
  }

  /** Walks the LCP intervals bottom-up, with the open ones on a stack. */
  private void collect(Boundaries boundaries, int cutoff) {
    int[] openStarts = new int[16];
    int[] openDepths = new int[16];
    int top = 0;
    for (int previous = 0; boundaries.next(); previous = boundaries.rank()) {
      int start = previous;
      for (; openDepths[top] > boundaries.shared(); top--) {
        start = openStarts[top];
        if (boundaries.rank() - start > cutoff) {
          add(start, boundaries.rank(), openDepths[top], boundaries.lastChange() > start);
        }
      }
      if (openDepths[top] < boundaries.shared()) {
        if (++top == openStarts.length) {
          openStarts = ArrayUtil.grow(openStarts);
          openDepths = ArrayUtil.growExact(openDepths, openStarts.length);
        }
        openStarts[top] = start;
        openDepths[top] = boundaries.shared();
      }
    }
  }

  private void add(int start, int end, int depth, boolean leftMaximal) {
    int first = size;
    while (first > 0 && starts[first - 1] >= start) {
      first = first(first - 1);
    }
    if (!leftMaximal) {
      size = first;
    }
    if (size == starts.length) {
      starts = ArrayUtil.grow(starts);
      ends = Arrays.copyOf(ends, starts.length);
      depths = Arrays.copyOf(depths, starts.length);
      firsts = Arrays.copyOf(firsts, starts.length);
    }
    starts[size] = start;
    ends[size] = end;
    depths[size] = depth;
    firsts[size++] = leftMaximal ? first : ~first;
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
