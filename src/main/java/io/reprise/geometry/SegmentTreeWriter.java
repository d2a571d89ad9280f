package io.reprise.geometry;

import io.reprise.succinct.BitWriter;
import java.util.Arrays;

/**
 * Writes the segment tree that {@link Stab} reads and specifies. It takes O(n log n) time for n
 * segments, and each is stored at most twice on a level.
 */
public final class SegmentTreeWriter {
  private static final long NONE = -1;

  private final Segments segments;
  private final Layout layout;
  private final BitWriter out;

  /** The first column of each slab, then the number of columns. */
  private final int[] slabStarts;

  private final int[] splits;
  private final long[] lists;
  private final long[] fringes;

  /** Writes a tree of one column and at least one segment, and returns its address. */
  public static long writeColumn(int[] weights, int[] heights, Layout layout, BitWriter out) {
    return PointListWriter.write(weights, heights, layout, false, out);
  }

  /** Writes a tree of at least one segment, and returns its address. */
  public static long write(Segments segments, int columns, Layout layout, BitWriter out) {
    if (columns == 1) {
      return writeColumn(segments.weights, segments.heights, layout, out);
    }
    return new SegmentTreeWriter(segments, columns, layout, out).write();
  }

  private SegmentTreeWriter(Segments segments, int columns, Layout layout, BitWriter out) {
    this.segments = segments;
    this.layout = layout;
    this.out = out;
    slabStarts = cutSlabs(segments, columns, layout.fringe());
    int nodes = 2 * (slabStarts.length - 1) - 1;
    splits = new int[nodes];
    lists = new long[nodes];
    fringes = new long[nodes];
  }

  private static int[] cutSlabs(Segments segments, int columns, int fringe) {
    int[] endsBefore = new int[columns + 1];
    for (int i = 0; i < segments.lefts.length; i++) {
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
    int[] all = new int[segments.lefts.length];
    Arrays.setAll(all, i -> i);
    writeNode(0, 0, slabStarts.length - 1, all);
    long address = out.align();
    out.writeInt(slabStarts.length - 1);
    for (int node = 0; node < splits.length; node++) {
      out.writeInt(splits[node]);
      out.writeLong(lists[node] == NONE ? 0 : address - lists[node]);
      out.writeLong(fringes[node] == NONE ? 0 : address - fringes[node]);
    }
    return address;
  }

  /** Writes a subtree, given the segments that meet its slabs and cover no ancestor's. */
  private void writeNode(int node, int fromSlab, int toSlab, int[] ids) {
    int start = slabStarts[fromSlab];
    int end = slabStarts[toSlab];
    int[] covering = new int[ids.length];
    int covered = 0;
    int partial = 0;
    for (int id : ids) {
      if (segments.lefts[id] <= start && segments.rights[id] >= end - 1) {
        covering[covered++] = id;
      } else {
        ids[partial++] = id;
      }
    }
    lists[node] = writeList(covering, covered, false);
    if (toSlab - fromSlab == 1) {
      writeExtents(ids, partial, start, end);
      fringes[node] = writeList(ids, partial, true);
      return;
    }
    fringes[node] = NONE;
    int half = (toSlab - fromSlab) / 2;
    int split = slabStarts[fromSlab + half];
    splits[node] = split;
    writeNode(node + 1, fromSlab, fromSlab + half, meeting(ids, partial, start, split));
    writeNode(node + 2 * half, fromSlab + half, toSlab, meeting(ids, partial, split, end));
  }

  private int[] meeting(int[] ids, int count, int start, int end) {
    int[] kept = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int id = ids[i];
      kept[size] = id;
      size += segments.lefts[id] < end && segments.rights[id] >= start ? 1 : 0;
    }
    return size == count ? kept : Arrays.copyOf(kept, size);
  }

  private void writeExtents(int[] ids, int count, int start, int end) {
    int width = BitWriter.width(end - start - 1);
    out.align();
    for (int i = 0; i < count; i++) {
      out.write(Math.max(segments.lefts[ids[i]], start) - start, width);
      out.write(Math.min(segments.rights[ids[i]], end - 1) - start, width);
    }
  }

  private long writeList(int[] ids, int count, boolean fringe) {
    if (count == 0) {
      return NONE;
    }
    int[] weights = new int[count];
    int[] heights = new int[count];
    for (int i = 0; i < count; i++) {
      weights[i] = segments.weights[ids[i]];
      heights[i] = segments.heights[ids[i]];
    }
    return PointListWriter.write(weights, heights, layout, fringe, out);
  }
}
