package io.reprise.heavypath;

import static io.reprise.suffix.FrequentTree.NONE;

import io.reprise.succinct.BitWriter;
import io.reprise.suffix.FrequentTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes the {@link PathTable}, which specifies the bytes. */
public final class PathTableWriter {
  private record Edge(int parent, int child) {}

  private final HeavyPaths paths;
  private final FrequentTree tree;
  private final int[] targets;
  private final long[] records;

  /** Lays the table out. */
  public PathTableWriter(HeavyPaths paths) {
    this.paths = paths;
    tree = paths.tree;
    targets = tree.targets();
    records = new long[paths.count() + 1];
    for (int path = 0; path < paths.count(); path++) {
      records[path + 1] =
          records[path]
              + PathTable.EDGES
              + (long) PathTable.EDGE_BYTES * edges(path).size()
              + (long) Integer.BYTES * (paths.length(path) - 1);
    }
  }

  /** Writes one path's record. The table is every path's, in order. */
  public void write(int path, long segmentTree, BitWriter out) {
    int length = paths.length(path);
    int apex = paths.node(path, 0);
    int bottom = paths.node(path, length - 1);
    List<Edge> edges = edges(path);
    out.writeLong(segmentTree);
    out.writeInt(length);
    out.writeInt(tree.depth(bottom));
    out.writeInt(tree.occurrence(bottom));
    out.writeInt(tree.start(apex));
    out.writeInt(tree.end(apex));
    out.writeInt(edges.size());
    for (Edge edge : edges) {
      boolean right = tree.start(edge.child) >= tree.end(bottom);
      char label = tree.label(edge.parent, edge.child);
      int target = targets[edge.child];
      out.writeLong(PathTable.edgeKey(tree.depth(edge.parent), tree.depth(bottom), right, label));
      out.writeLong(records[paths.pathOf(target)]);
      out.writeInt(tree.depth(target) - tree.depth(edge.child));
      out.writeInt(tree.start(edge.child));
      out.writeInt(tree.end(edge.child));
    }
    for (int depth = 0; depth < length - 1; depth++) {
      out.writeInt(tree.depth(paths.node(path, depth)));
    }
  }

  /** Returns the edges that leave a path, in suffix order. */
  private List<Edge> edges(int path) {
    List<Edge> edges = new ArrayList<>();
    for (int depth = 0; depth < paths.length(path); depth++) {
      int node = paths.node(path, depth);
      for (int child = tree.lastChild(node);
          child != NONE;
          child = tree.previousChild(node, child)) {
        if (paths.pathOf(child) != path) {
          edges.add(new Edge(node, child));
        }
      }
    }
    edges.sort(Comparator.comparingInt(edge -> tree.start(edge.child)));
    return edges;
  }
}
