package io.reprise.heavypath;

import io.reprise.geometry.Layout;
import io.reprise.geometry.SegmentTreeWriter;
import io.reprise.geometry.Segments;
import io.reprise.succinct.BitWriter;
import io.reprise.succinct.RadixSort;
import io.reprise.succinct.Scratch;
import io.reprise.suffix.FrequentTree;
import java.util.Arrays;

/**
 * Writes the pairs of heavy paths as segment trees. A pair's segment covers its depths on the path,
 * its height is its distance, and its weight is its first position.
 *
 * <p>The end of the text counts as one more occurrence of every pattern. So each real occurrence is
 * the weight of a segment, and the same lists serve to locate them. Paths are independent, and
 * threads may write different ones at once.
 */
public final class PathSegments {
  private final HeavyPaths paths;
  private final int[] suffixes;
  private final Layout layout;

  /** Prepares to write the paths of the text that has this suffix array. */
  public PathSegments(HeavyPaths paths, int[] suffixes, Layout layout) {
    this.paths = paths;
    this.suffixes = suffixes;
    this.layout = layout;
  }

  /** Writes one path's segment tree, and returns its address in {@code out}. */
  public long write(int path, Scratch scratch, BitWriter out) {
    if (paths.length(path) > 1) {
      return SegmentTreeWriter.write(segments(path), paths.length(path), layout, scratch, out);
    }
    int start = paths.tree.start(paths.node(path, 0));
    int count = paths.occurrences(path);
    int[] positions = scratch.ints(0, count + 1);
    int[] distances = scratch.ints(1, count);
    RadixSort.sort(suffixes, start, count, BitWriter.width(suffixes.length), positions, distances);
    positions[count] = suffixes.length;
    for (int i = 0; i < count; i++) {
      distances[i] = positions[i + 1] - positions[i];
    }
    return SegmentTreeWriter.writeColumn(positions, distances, count, layout, scratch, out);
  }

  /**
   * Returns the last depth of each occurrence, in suffix order, and then that of the text's end.
   */
  private int[] leavesByRank(int path) {
    FrequentTree tree = paths.tree;
    int count = paths.occurrences(path);
    int base = tree.start(paths.node(path, 0));
    int bottom = paths.length(path) - 1;
    int[] leaves = new int[count + 1];
    Arrays.fill(leaves, bottom);
    for (int depth = 0; depth < bottom; depth++) {
      int node = paths.node(path, depth);
      int child = paths.node(path, depth + 1);
      Arrays.fill(leaves, tree.start(node) - base, tree.start(child) - base, depth);
      Arrays.fill(leaves, tree.end(child) - base, tree.end(node) - base, depth);
    }
    return leaves;
  }

  Segments segments(int path) {
    int start = paths.tree.start(paths.node(path, 0));
    int count = paths.occurrences(path);
    int[] positions = Arrays.copyOfRange(suffixes, start, start + count + 1);
    positions[count] = suffixes.length;
    int[] leaves = leavesByRank(path);
    RadixSort.sort(positions, leaves, count, BitWriter.width(suffixes.length));
    int[] remaining = {0};
    Sweep.run(leaves, leaves.length, (i, j, top, bottom) -> remaining[0]++);
    Segments segments = new Segments(remaining[0]);
    Sweep.run(
        leaves,
        leaves.length,
        (i, j, top, bottom) ->
            segments.set(--remaining[0], top, bottom, positions[j] - positions[i], positions[i]));
    return segments;
  }
}
