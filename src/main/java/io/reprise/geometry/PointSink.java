package io.reprise.geometry;

/** Takes points, in no particular order, and ignores those that it does not want. */
public interface PointSink {
  /** Takes one point. */
  void offer(int height, int weight);
}
