package io.reprise.pair;

import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.geometry.Selection;
import io.reprise.geometry.Tally;
import io.reprise.match.Finder;
import io.reprise.volume.Starts;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs that a ruler measures, in another unit than characters.
 *
 * <p>Lines and words allow savings. A pair has no more of them than characters, so the stored
 * heights leave out the pairs that are too short. And milestones bound a distance before any text
 * is read. Nothing is known of a caller's ruler, which is shown every pair.
 */
final class Ruled extends Pairs {
  /** Up to this many of the farthest pairs are first guessed from those farthest in characters. */
  private static final int MOST_GUESSED = 1 << 10;

  private final Pairs in;
  private final Finder finder;
  private final PairRequest request;
  private final boolean builtIn;
  private final IntFunction<Ruler.Gauge> gauges;
  private final Starts.Cursor document;

  // The gauge of the document that was last measured.
  private Ruler.@Nullable Gauge gauge;
  private int gauged = -1;

  /** Takes whether the ruler counts lines or words, and what starts it on a document. */
  Ruled(
      Pairs in,
      Finder finder,
      PairRequest request,
      boolean builtIn,
      IntFunction<Ruler.Gauge> gauges) {
    boolean readsAhead = !builtIn && !request.motif().isWithAllPartners();
    this.in = readsAhead ? new ReadAhead(in, finder.volume.text) : in;
    this.finder = finder;
    this.request = request;
    this.builtIn = builtIn;
    this.gauges = gauges;
    document = finder.volume.documents.cursor();
  }

  @Override
  void start(int from, int to) {
    in.start(from, to);
  }

  @Override
  boolean isOrdered() {
    return in.isOrdered();
  }

  @Override
  boolean next(long min, long max) {
    while (min <= max && in.next(builtIn ? min : 0, Long.MAX_VALUE)) {
      copy(in);
      distance = measure(first, second, min, max);
      if (distance >= min && distance <= max) {
        return true;
      }
      // A caller's ruler may step back, so there only the request's own bound ends the partners.
      if (distance > (builtIn ? max : request.maxDistance())) {
        in.skipPartners();
      } else if (distance < min && min > 1 && gauge instanceof Ranks ranks) {
        int near = document.start + ranks.nearerUntil(second - document.start, min);
        in.skipEndingBefore(near);
      }
    }
    return false;
  }

  /**
   * Returns a pair's distance; or one on the same side of a window, if it is sure to be outside.
   */
  private long measure(int first, int second, long min, long max) {
    if (document.at(first).ordinal != gauged || gauge == null) {
      gauge = gauges.apply(document.ordinal);
      gauged = document.ordinal;
    }
    first -= document.start;
    second -= document.start;
    finder.work.entries(1);
    int side = builtIn ? ((Ranks) gauge).side(first, second, min, max) : 0;
    long measured = side == 0 ? gauge.distance(first, second) : side < 0 ? min - 1 : max + 1;
    if (measured < 0) {
      throw new IllegalArgumentException(
          "a distance must not be negative, but the ruler gave "
              + measured
              + " from "
              + first
              + " to "
              + second);
    }
    return measured;
  }

  /** Returns a distance that the farthest k pairs all reach: any k within the bounds show one. */
  long barOfFarthest(int from, int to, PairRequest bounds) {
    int k = bounds.limit();
    if (!builtIn || k > MOST_GUESSED || !in.isStored(from, to)) {
      return bounds.minDistance();
    }
    Selection farthest = new Selection(bounds.minGap(), Integer.MAX_VALUE, true, k);
    in.select(from, to, farthest);
    long[] points = new long[farthest.sort()];
    Arrays.setAll(points, i -> (long) farthest.weight(i) << Integer.SIZE | farthest.height(i));
    Arrays.sort(points); // A gauge is quickest in text order.
    long bar = points.length < k ? 0 : Long.MAX_VALUE;
    for (long point : points) {
      int start = (int) (point >>> Integer.SIZE);
      long measured = measure(start, start + (int) point, 0, Long.MAX_VALUE);
      bar = Math.min(bar, measured > bounds.maxDistance() ? 0 : measured);
    }
    return Math.max(bar, bounds.minDistance());
  }

  @Override
  void tally(int from, int to, long min, long max, Tally tally) {
    if (builtIn && !tally.isByHeight() && min == 0 && max >= to - from) {
      in.tally(from, to, 0, Long.MAX_VALUE, tally);
    } else {
      super.tally(from, to, min, max, tally);
    }
  }
}
