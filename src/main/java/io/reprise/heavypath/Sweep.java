package io.reprise.heavypath;

/**
 * Turns a heavy path into segments: the depths over which each two occurrences are consecutive.
 *
 * <p>The paper goes down the path and deletes occurrences from a linked list. Two occurrences
 * become neighbours there once all between them have left, and stay so until either leaves. That
 * depends only on the depth at which each leaves, so one pass with a stack gives the same segments,
 * already in order of position. There are fewer than two for each occurrence.
 */
public final class Sweep {
  /** Takes the segments. */
  public interface Sink {
    /** Occurrences i and j are consecutive at the depths from top to bottom, both included. */
    void segment(int i, int j, int top, int bottom);
  }

  private Sweep() {}

  /**
   * Reports every segment, by descending i and then ascending j.
   *
   * @param leaves for each occurrence in text order, the last depth at which it is present
   */
  public static void run(int[] leaves, int count, Sink sink) {
    // The later occurrences that outlast everything before them; the nearest is on top.
    int[] visible = new int[count];
    int size = 0;
    for (int i = count - 1; i >= 0; i--) {
      int top = 0;
      while (size > 0 && top <= leaves[i]) {
        int j = visible[size - 1];
        sink.segment(i, j, top, Math.min(leaves[i], leaves[j]));
        top = leaves[j] + 1;
        if (leaves[j] <= leaves[i]) {
          size--;
        }
      }
      visible[size++] = i;
    }
  }
}
