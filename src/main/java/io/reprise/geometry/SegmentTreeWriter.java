package io.reprise.geometry;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.Scratch;
import java.util.Arrays;

/**
 * Writes the segment tree that {@link Stab} reads and specifies, a level at a time from the leaves.
 * It takes O(n log n) time for n segments, and each is stored at most twice on a level.
 */
public final class SegmentTreeWriter {
  private static final long NONE = -1;

  private final Segments segments;
  private final Layout layout;
  private final Scratch scratch;
  private final BitWriter out;

  /** The first column of each slab, then the number of columns. */
  private final int[] slabStarts;

  private final int slabs;
  private final int leaves;

  /** The address of each node's list, then of each slab's fringe. */
  private final long[] lists;

  // The segments that still cover nodes of the current level: from[i] to to[i], excluded.
  private final int[] ids;
  private final int[] from;
  private final int[] to;
  private int open;

  /** Writes a tree of one column and {@code count} segments, and returns its address. */
  public static long writeColumn(
      int[] weights, int[] heights, int count, Layout layout, Scratch scratch, BitWriter out) {
    return new PointListWriter(weights, heights, count, layout).write(false, scratch, out);
  }

  /** Writes a tree of at least one segment, and returns its address. */
  public static long write(
      Segments segments, int columns, Layout layout, Scratch scratch, BitWriter out) {
    if (columns == 1) {
      return writeColumn(segments.weights, segments.heights, segments.size(), layout, scratch, out);
    }
    return new SegmentTreeWriter(segments, columns, layout, scratch, out).write();
  }

  private SegmentTreeWriter(
      Segments segments, int columns, Layout layout, Scratch scratch, BitWriter out) {
    this.scratch = scratch;
    this.segments = segments;
    this.layout = layout;
    this.out = out;
    slabStarts = cutSlabs(segments, columns, layout.fringe());
    slabs = slabStarts.length - 1;
    leaves = Stab.leaves(slabs);
    lists = new long[2 * leaves + slabs];
    Arrays.fill(lists, NONE);
    open = segments.size();
    ids = new int[open];
    from = new int[open];
    to = new int[open];
  }

  private static int[] cutSlabs(Segments segments, int columns, int fringe) {
    int[] endsBefore = new int[columns + 1];
    for (int i = 0; i < segments.size(); i++) {
      endsBefore[segments.lefts[i]]++;
      endsBefore[segments.rights[i] + 1]++;
    }
    int[] starts = new int[columns + 1];
    int slabs = 1;
    for (int column = 1, inside = 0; column < columns; column++) {
      inside += endsBefore[column];
      if (inside > fringe) {
        starts[slabs++] = column;
        inside = 0;
      }
    }
    starts[slabs] = columns;
    return Arrays.copyOf(starts, slabs + 1);
  }

  private long write() {
    writeFringes(openSegments());
    for (int nodes = leaves; nodes > 0; nodes /= 2) {
      writeLevel(nodes);
    }
    long address = out.align();
    out.writeInt(slabs);
    for (int start : slabStarts) {
      out.writeInt(start);
    }
    for (int list = 1; list < lists.length; list++) {
      out.writeLong(lists[list] == NONE ? 0 : address - lists[list]);
    }
    return address;
  }

  /** Finds the slabs that each segment covers, and returns those that it only enters. */
  private Buckets openSegments() {
    int[] slabOf = new int[slabStarts[slabs]];
    for (int slab = 0; slab < slabs; slab++) {
      Arrays.fill(slabOf, slabStarts[slab], slabStarts[slab + 1], slab);
    }
    Buckets fringes = new Buckets(slabs);
    for (int id = 0; id < open; id++) {
      int first = slabOf[segments.lefts[id]];
      int last = slabOf[segments.rights[id]];
      boolean startsInside = segments.lefts[id] > slabStarts[first];
      boolean endsInside = segments.rights[id] + 1 < slabStarts[last + 1];
      if (startsInside) {
        fringes.add(first, id);
      }
      if (endsInside && !(startsInside && first == last)) {
        fringes.add(last, id);
      }
      ids[id] = id;
      from[id] = startsInside ? first + 1 : first;
      // Covering the unused leaves too lets a segment that reaches the end sit higher.
      to[id] = endsInside ? last : last + 1 == slabs && from[id] < slabs ? leaves : last + 1;
    }
    return fringes;
  }

  private void writeFringes(Buckets fringes) {
    for (int slab = 0; slab < slabs; slab++) {
      int start = slabStarts[slab];
      int last = slabStarts[slab + 1] - 1;
      int width = BitWriter.width(last - start);
      out.align();
      for (int i = 0; i < fringes.sizes[slab]; i++) {
        int id = fringes.ids[slab][i];
        out.write(Math.max(segments.lefts[id], start) - start, width);
        out.write(Math.min(segments.rights[id], last) - start, width);
      }
      lists[2 * leaves + slab] = writeList(fringes, slab, true);
    }
  }

  /** Stores each segment at the nodes whose siblings it does not cover, and moves it up a level. */
  private void writeLevel(int nodes) {
    Buckets level = new Buckets(nodes);
    int stillOpen = 0;
    for (int i = 0; i < open; i++) {
      int id = ids[i];
      int start = from[i];
      int end = to[i];
      if (start < end && (start & 1) == 1) {
        level.add(start++, id);
      }
      if (start < end && (end & 1) == 1) {
        level.add(--end, id);
      }
      if (start < end) {
        ids[stillOpen] = id;
        from[stillOpen] = start >>> 1;
        to[stillOpen++] = end >>> 1;
      }
    }
    open = stillOpen;
    for (int node = 0; node < nodes; node++) {
      if (node * (leaves / nodes) < slabs) {
        lists[nodes + node] = writeList(level, node, false);
      }
    }
  }

  private long writeList(Buckets buckets, int bucket, boolean fringe) {
    int count = buckets.sizes[bucket];
    if (count == 0) {
      return NONE;
    }
    int[] members = buckets.ids[bucket];
    int[] weights = scratch.ints(0, count);
    int[] heights = scratch.ints(1, count);
    for (int i = 0; i < count; i++) {
      weights[i] = segments.weights[members[i]];
      heights[i] = segments.heights[members[i]];
    }
    return new PointListWriter(weights, heights, count, layout).write(fringe, scratch, out);
  }

  /** Segments by node or slab, in the order in which they were added. */
  private static final class Buckets {
    final int[][] ids;
    final int[] sizes;

    Buckets(int count) {
      ids = new int[count][];
      sizes = new int[count];
      Arrays.fill(ids, new int[0]);
    }

    void add(int bucket, int id) {
      int size = sizes[bucket]++;
      if (size == ids[bucket].length) {
        ids[bucket] = Arrays.copyOf(ids[bucket], 16 + 2 * size);
      }
      ids[bucket][size] = id;
    }
  }
}
