package io.reprise.build;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.ThreadInterruptedException;

/**
 * The heap that building a volume takes, and a share of what all builds in this JVM may take at
 * once. Who may wait for whom:
 *
 * <ul>
 *   <li>A flush waits only for other flushes. Merges leave it a quarter of the budget, and it
 *       builds shorter volumes if it gets less than it wants.
 *   <li>A merge waits for either kind. The host cannot pause one that has a share: see {@link
 *       MergeOutput}.
 *   <li>Nobody waits for a build that stands still all the same, as in a listener that blocks. The
 *       others make do with the heap that it leaves.
 * </ul>
 *
 * <p>The bounds hold for any text. A text of n characters has at most n frequent nodes, and a path
 * fewer than 2n segments; one repeated letter comes close to both.
 */
public final class BuildHeap implements AutoCloseable {
  /**
   * Bytes a character until the paths are known: the text (2), its suffix array (4), the common
   * prefixes and their minima (12), and the tree (20), one of whose arrays is growing (4). The
   * sorting itself takes less.
   */
  private static final int TO_SORT = 42;

  /** From then on: the text, its suffix array, the tree, the paths (12) and their addresses (4). */
  private static final int TREE = 40;

  /**
   * Beside those, for the paths under way: their segments (32), the nodes that each still covers
   * (24), the slabs (8), the lists of one level (16), the list being written (16), and their bytes
   * until it is their turn to go out (16).
   */
  private static final int PATHS = 112;

  /** Sorting tables and buffers that do not shrink with the text. */
  private static final long FIXED = 2L << 20;

  /** No want of heap makes a volume shorter than this. */
  private static final int SHORTEST = 1 << 16;

  /** What builds may take together. The rest is for the texts and the application. */
  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 10 * 7;

  private static final long FOR_MERGES = BUDGET / 4 * 3;

  /** The longest volume that is sure to fit in the budget. */
  static final int LONGEST = longestIn(BUDGET);

  /** The longest volume that a merge builds. */
  static final int LONGEST_IN_MERGE = longestIn(FOR_MERGES);

  /** The longest volume that a flush can build whatever merges do. */
  static final int LONGEST_BESIDE_MERGES = longestIn(BUDGET - FOR_MERGES);

  private static final long STILL_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int POLL_MILLIS = 100;

  /** The builds that have a share or wait for one, in order of arrival. It is also the lock. */
  private static final List<BuildHeap> BUILDS = new ArrayList<>();

  private final boolean merge;
  private volatile long lastStep = System.nanoTime();

  /** The size of the share, or 0 while the build waits. */
  private long bytes;

  private int length;
  private int volumes;

  /** Returns the bytes that suffice to build one volume of any text. */
  public static long toBuild(int length) {
    return FIXED + (long) (TREE + PATHS) * length;
  }

  private static int longestIn(long bytes) {
    return (int) Math.max(SHORTEST, Math.min((bytes - FIXED) / (TREE + PATHS), Integer.MAX_VALUE));
  }

  /**
   * Waits for the heap to build one volume of {@code least} to {@code most} characters, and takes
   * more, if it is free, to sort others meanwhile.
   */
  BuildHeap(boolean merge, int least, int most, int wantedVolumes, Runnable check) {
    this.merge = merge;
    synchronized (BUILDS) {
      BUILDS.add(this);
    }
    try {
      while (!take(least, most, wantedVolumes)) {
        check.run();
        step(System.nanoTime());
      }
    } catch (Throwable t) {
      close();
      throw t;
    }
  }

  /** Takes a share, or else waits a while and returns false. */
  private boolean take(int least, int most, int wantedVolumes) {
    synchronized (BUILDS) {
      long still = 0;
      long merges = 0;
      long flushes = 0;
      boolean mergeWaits = false;
      boolean othersWait = false;
      boolean first = true;
      boolean earlier = true;
      for (BuildHeap other : BUILDS) {
        if (other == this) {
          earlier = false;
        } else if (System.nanoTime() - other.lastStep > STILL_NANOS) {
          still += other.bytes;
        } else if (other.bytes == 0) {
          othersWait = true;
          mergeWaits |= other.merge;
          first &= !(earlier && other.merge == merge);
        } else if (other.merge) {
          merges += other.bytes;
        } else {
          flushes += other.bytes;
        }
      }
      // The room is what this build would have once all that it may wait for had ended. Flushes
      // keep out of the part that a merge waits for, or a stream of them would starve it.
      long room = (merge ? FOR_MERGES : BUDGET - (mergeWaits ? FOR_MERGES : merges)) - still;
      long free =
          merge ? Math.min(room - merges, BUDGET - still - merges - flushes) : room - flushes;
      // With the whole budget a flush tries any length, since few texts come near the worst case.
      length = room == BUDGET ? most : Math.max(least, Math.min(most, longestIn(room)));
      long share = toBuild(length);
      boolean alone = flushes == 0 && (!merge || merges == 0);
      if (first && (share <= free || alone)) {
        long further = (long) TO_SORT * length;
        long spare = othersWait ? 0 : Math.max(0, free - share);
        volumes = (int) Math.min(wantedVolumes, 1 + spare / further);
        bytes = share + (volumes - 1) * further;
        BUILDS.notifyAll();
        return true;
      }
      try {
        BUILDS.wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        throw new ThreadInterruptedException(e);
      }
      return false;
    }
  }

  /** Returns how many characters a volume may have. */
  int length() {
    return length;
  }

  /** Returns how many volumes may be under way at once. */
  int volumes() {
    return volumes;
  }

  /** Shows that the build is getting on, and so is worth waiting for. */
  void step(long nanoTime) {
    lastStep = nanoTime;
  }

  @Override
  public void close() {
    synchronized (BUILDS) {
      BUILDS.remove(this);
      BUILDS.notifyAll();
    }
  }
}
