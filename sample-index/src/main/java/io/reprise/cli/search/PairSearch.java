package io.reprise.cli.search;

import io.reprise.DistanceHistogram;
import java.util.Iterator;
import java.util.function.Consumer;

/**
 * The pairs of many windows together: by distance, then window, then first position.
 *
 * <p>One window is open at a time, so memory grows with neither their number nor the answer. An
 * answer that fits a buffer takes one pass over the windows. A larger one is cut by its histogram
 * into bands of distances that fit, one pass each. A band of a single distance needs no buffer,
 * however many pairs it has: the windows already yield those in order.
 */
public final class PairSearch {
  private static final int MAX_CAPACITY = 1 << 23;

  private final Finder finder;
  private final int capacity;

  /** Makes a search whose buffer takes a third of the heap at most. */
  public PairSearch(Finder finder) {
    this(
        finder,
        Math.clamp(
            Runtime.getRuntime().maxMemory() / 3 / HitBuffer.BYTES_PER_HIT, 2, MAX_CAPACITY));
  }

  PairSearch(Finder finder, int capacity) {
    this.finder = finder;
    this.capacity = capacity;
  }

  /** Returns how many pairs {@link #list} would report. */
  public long count(Iterable<Window> windows, Bounds bounds) {
    long count = 0;
    for (Window window : windows) {
      count += finder.pairs(window).count(bounds);
      if (count >= bounds.limit()) {
        return bounds.limit();
      }
    }
    return count;
  }

  /** Counts the pairs at each distance within the bounds, whatever the limit. */
  public DistanceHistogram histogram(Iterable<Window> windows, Bounds bounds) {
    Tally tally = new Tally();
    for (Window window : windows) {
      finder.pairs(window).tally(bounds, tally);
    }
    return tally.histogram();
  }

  /** Hands the pairs to a sink, in order. */
  public void list(Iterable<Window> windows, Bounds bounds, Consumer<Hit> sink) {
    Iterator<Window> peek = windows.iterator();
    if (!peek.hasNext()) {
      return;
    }
    Window first = peek.next();
    if (!peek.hasNext() && finder.pairs(first).isSorted()) {
      stream(windows, bounds, sink);
      return;
    }
    HitBuffer buffer = new HitBuffer(bounds.farthest());
    if (new Pass(buffer, bounds).collect(windows)) {
      buffer.drain(bounds.limit(), sink);
    } else {
      buffer.clear();
      listByBands(windows, bounds, buffer, sink);
    }
  }

  private void listByBands(
      Iterable<Window> windows, Bounds bounds, HitBuffer buffer, Consumer<Hit> sink) {
    DistanceHistogram histogram = histogram(windows, bounds);
    int step = bounds.farthest() ? -1 : 1;
    int next = bounds.farthest() ? histogram.size() - 1 : 0;
    long left = bounds.limit();
    while (left > 0 && next >= 0 && next < histogram.size()) {
      int near = histogram.distance(next);
      int far;
      long pairs = 0;
      do {
        far = histogram.distance(next);
        pairs += histogram.count(next);
        next += step;
      } while (next >= 0 && next < histogram.size() && pairs + histogram.count(next) < capacity);
      Bounds band = new Bounds(Math.min(near, far), Math.max(near, far), left, bounds.farthest());
      if (near == far) {
        stream(windows, band, sink);
      } else if (new Pass(buffer, band).collect(windows)) {
        buffer.drain(left, sink);
      } else {
        throw new IllegalStateException("more pairs than the histogram counted in " + band);
      }
      left -= pairs;
    }
  }

  /** Reports pairs as they come, where that is their order. */
  private void stream(Iterable<Window> windows, Bounds bounds, Consumer<Hit> sink) {
    long[] left = {bounds.limit()};
    for (Iterator<Window> rest = windows.iterator(); left[0] > 0 && rest.hasNext(); ) {
      finder
          .pairs(rest.next())
          .visit(
              bounds,
              hit -> {
                sink.accept(hit);
                return --left[0] > 0;
              });
    }
  }

  /** One pass into the buffer. Once it holds the best k, only better distances are asked for. */
  private final class Pass {
    private final HitBuffer buffer;
    private Bounds bounds;

    Pass(HitBuffer buffer, Bounds bounds) {
      this.buffer = buffer;
      this.bounds = bounds;
    }

    /** Returns false if the answer does not fit. */
    boolean collect(Iterable<Window> windows) {
      for (Iterator<Window> rest = windows.iterator(); isOpen() && rest.hasNext(); ) {
        PairSource source = finder.pairs(rest.next());
        source.visit(bounds, hit -> bounds.admits(hit.distance()) ? add(hit) : !source.isSorted());
      }
      return buffer.size() < capacity;
    }

    private boolean add(Hit hit) {
      buffer.add(hit);
      if (buffer.size() / 2 == bounds.limit()) {
        // Whatever comes later loses a tie with the k-th.
        bounds = bounds.before(buffer.keepBest((int) bounds.limit()));
      }
      return isOpen();
    }

    private boolean isOpen() {
      return buffer.size() < capacity && !bounds.admitsNothing();
    }
  }
}
