package io.reprise.geometry;

/** Reads the points of a window of heights in order of weight. It is quickest forwards. */
public interface PointCursor {
  /** What {@link #next} returns past the last point. */
  int END = Integer.MAX_VALUE;

  /**
   * Moves to the first point, from a weight up to a limit, whose height lies in a window, and
   * returns its weight.
   */
  int next(int weight, int limit, int minHeight, int maxHeight);

  /** Returns the height of the current point. */
  int height();

  /** Returns a cursor over the points of several. */
  static PointCursor union(PointCursor[] cursors) {
    return new PointCursor() {
      private int height;

      @Override
      public int next(int weight, int limit, int minHeight, int maxHeight) {
        int least = END;
        for (PointCursor cursor : cursors) {
          int found = cursor.next(weight, limit, minHeight, maxHeight);
          if (found < least) {
            least = found;
            height = cursor.height();
          }
        }
        return least;
      }

      @Override
      public int height() {
        return height;
      }
    };
  }
}
