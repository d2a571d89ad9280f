package io.reprise.geometry;

import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;
import java.util.Arrays;

/**
 * The segments that cover one column of a stored segment tree, open for one query.
 *
 * <p>This answers the paper's top-k and height-bounded stabbing queries with a weight constraint.
 * The segments lie in one list for each level of the tree. A leaf is a <i>slab</i> of several
 * columns, and the few segments that end inside it are its <i>fringe</i>, filtered when read. That
 * spares a long path the tree's lowest levels, where lists would hold one or two segments.
 *
 * <p>A tree of one column is a single {@link PointList}. A wider one is:
 *
 * <pre>
 * PointList   the nodes' lists; before a fringe's, each point's left and right column in its slab
 * int         slabs                                          &lt;- the tree's address
 * 20 bytes    for each node, in pre-order, a left child having half the slabs, rounded down:
 *             int first column of the right child, long bytes back from the tree's address to the
 *             node's list, long the same for its fringe; 0 for none
 * </pre>
 */
public final class Stab {
  /** What {@link #ceiling} returns past the last weight. */
  public static final int NO_CEILING = Integer.MAX_VALUE;

  /** What {@link #floor} returns before the first weight. */
  public static final int NO_FLOOR = -1;

  private static final int NODE_BYTES = Integer.BYTES + 2 * Long.BYTES;
  private static final WeightCursor[] NO_CURSORS = {};

  private final PointList[] lists;
  private WeightCursor[] cursors = NO_CURSORS;

  private Stab(PointList... lists) {
    this.lists = lists;
  }

  /** Stabs a tree of {@code columns} columns, none of whose lists exceeds {@code maxSize}. */
  public static Stab at(
      Bytes bytes, long address, int columns, int column, int maxSize, Work work) {
    if (columns == 1) {
      return new Stab(new PointList(bytes, address, maxSize, work));
    }
    PointList[] lists = new PointList[Integer.SIZE + 1];
    int found = 0;
    int slabs = bytes.intAt(address);
    long node = address + Integer.BYTES;
    int start = 0;
    int end = columns;
    while (true) {
      work.nodes(1);
      long back = bytes.longAt(node + Integer.BYTES);
      if (back != 0) {
        lists[found++] = new PointList(bytes, address - back, maxSize, work);
      }
      if (slabs <= 1) {
        break;
      }
      int half = slabs / 2;
      int split = bytes.intAt(node);
      if (column < split) {
        node += NODE_BYTES;
        slabs = half;
        end = split;
      } else {
        node += 2L * half * NODE_BYTES;
        slabs -= half;
        start = split;
      }
    }
    long back = bytes.longAt(node + Integer.BYTES + Long.BYTES);
    if (back != 0) {
      lists[found] = new PointList(bytes, address - back, maxSize, work);
      lists[found++].keepColumn(column - start, end - start);
    }
    return new Stab(Arrays.copyOf(lists, found));
  }

  /** Offers a selection the best segments whose weights lie in a range, both ends included. */
  public void select(int fromWeight, int toWeight, Selection selection) {
    for (PointList list : lists) {
      new ListSearch(list, fromWeight, toWeight, selection).run();
    }
  }

  /** Counts the segments whose weights lie in a range, both ends included. */
  public void tally(int fromWeight, int toWeight, Tally tally) {
    for (PointList list : lists) {
      ListTally.run(list, fromWeight, toWeight, tally);
    }
  }

  /** Returns the least weight that is at least the given one, or {@link #NO_CEILING}. */
  public int ceiling(int weight) {
    int least = NO_CEILING;
    for (WeightCursor cursor : cursors()) {
      least = Math.min(least, cursor.ceiling(weight));
    }
    return least;
  }

  /** Returns the greatest weight that is at most the given one, or {@link #NO_FLOOR}. */
  public int floor(int weight) {
    int greatest = NO_FLOOR;
    for (WeightCursor cursor : cursors()) {
      greatest = Math.max(greatest, cursor.floor(weight));
    }
    return greatest;
  }

  private WeightCursor[] cursors() {
    if (cursors.length != lists.length) {
      cursors = new WeightCursor[lists.length];
      for (int i = 0; i < lists.length; i++) {
        cursors[i] = new WeightCursor(lists[i]);
      }
    }
    return cursors;
  }
}
