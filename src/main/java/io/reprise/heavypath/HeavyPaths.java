package io.reprise.heavypath;

import static io.reprise.suffix.FrequentTree.NONE;

import io.reprise.suffix.FrequentTree;
import java.util.Arrays;

/**
 * Splits the frequent top of a suffix tree into heavy paths.
 *
 * <p>A path follows the heaviest child, as in the paper, but ends before a node with at most half
 * the occurrences of its apex. A leaf still meets O(log n) paths, and the segment trees are lower.
 * A path so short that a plain list at each node would be smaller than its segment tree is cut into
 * single nodes. Path 0 is the root alone. Links belong to no path.
 */
public final class HeavyPaths {
  /** A segment tree costs about as much as plain lists of this many times its apex's size. */
  private static final int PLAIN_LISTS = 2;

  final FrequentTree tree;
  private final int[] pathOf;

  /** The nodes of each path, top down, one path after another. */
  private final int[] nodes;

  private final int[] starts;
  private int count;

  /** Decomposes a tree in linear time. */
  public HeavyPaths(FrequentTree tree) {
    this.tree = tree;
    int size = tree.root() + 1;
    pathOf = new int[size];
    Arrays.fill(pathOf, NONE);
    nodes = new int[size];
    starts = new int[size + 1];
    for (int node = tree.root(); node >= 0; node--) {
      if (pathOf[node] == NONE && !tree.isLink(node)) {
        addPath(node);
      }
    }
  }

  private void addPath(int apex) {
    int start = starts[count];
    int end = start;
    long occurrences = 0;
    for (int node = apex; node != NONE; node = heavyChild(node, tree.count(apex) / 2)) {
      nodes[end++] = node;
      occurrences += tree.count(node);
    }
    if (apex == tree.root() || occurrences <= (long) PLAIN_LISTS * tree.count(apex)) {
      end = start + 1;
    }
    for (int i = start; i < end; i++) {
      pathOf[nodes[i]] = count;
    }
    starts[++count] = end;
  }

  /** Returns the one child that keeps more than half of the apex's occurrences, if it has lists. */
  private int heavyChild(int node, int half) {
    for (int child = tree.lastChild(node); child != NONE; child = tree.previousChild(node, child)) {
      if (tree.count(child) > half && !tree.isLink(child)) {
        return child;
      }
    }
    return NONE;
  }

  /** Returns the number of paths. */
  public int count() {
    return count;
  }

  /** Returns how often the string of a path's apex occurs. */
  public int occurrences(int path) {
    return tree.count(node(path, 0));
  }

  int length(int path) {
    return starts[path + 1] - starts[path];
  }

  int node(int path, int depth) {
    return nodes[starts[path] + depth];
  }

  int pathOf(int node) {
    return pathOf[node];
  }
}
