package io.reprise.pair;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.geometry.Selection;
import io.reprise.geometry.Tally;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Reports points in order, lazily and in a bounded heap.
 *
 * <p>Stored ones are selected in growing batches. Once those are large, the number of pairs at each
 * distance says how to go on: a distance with many is simply read in text order, and the others are
 * selected in groups that fit exactly. For points that are not stored each batch would be a pass
 * over all of them, so what follows their first is sorted in one go.
 */
final class RankedPoints implements Iterator<MeasuredPair> {
  private static final int FIRST_BATCH = 32;
  private static final int GROWTH = 16;
  private static final int LARGE_BATCH = 1 << 16;
  private static final int LARGEST_BATCH = 1 << 19;

  private final Pairs source;
  private final int from;
  private final int to;
  private final PairRequest bounds;
  private long remaining;

  private Selection batch;
  private int batchLimit;
  private int size;
  private int index;

  /** The pairs at each distance that is still to come, once large batches have begun. */
  private @Nullable Tally counts;

  private long[] distances = {};
  private int distancesDone;

  /** The distance that is being read in text order, or 0; and whether its next pair is at hand. */
  private int streamed;

  private boolean waiting;
  private @Nullable Iterator<MeasuredPair> rest;

  /** Takes how many pairs the caller is sure to read. */
  RankedPoints(Pairs source, int from, int to, PairRequest bounds, int expected) {
    this.source = source;
    this.from = from;
    this.to = to;
    this.bounds = bounds;
    remaining = bounds.limit() == Integer.MAX_VALUE ? Long.MAX_VALUE : bounds.limit();
    int most = expected > LARGE_BATCH && source.isStored(from, to) ? LARGE_BATCH : expected;
    batchLimit = Math.min(bounds.limit(), Math.max(most, FIRST_BATCH));
    batch = new Selection(bounds.minGap(), bounds.maxGap(), bounds.isFarthest(), batchLimit);
    fill();
  }

  private void fill() {
    source.select(from, to, batch);
    size = batch.sort();
    index = 0;
    remaining = size < batchLimit && counts == null ? size : remaining;
  }

  @Override
  public boolean hasNext() {
    while (rest == null && remaining > 0 && index == size && !waiting) {
      if (streamed > 0) {
        waiting = source.next(streamed, streamed);
        streamed = waiting ? streamed : 0;
      } else if (counts != null) {
        nextDistances(counts);
      } else {
        nextBatch();
      }
    }
    return rest == null ? remaining > 0 : rest.hasNext();
  }

  private void nextBatch() {
    boolean stored = source.isStored(from, to);
    if (stored ? batchLimit < LARGE_BATCH : remaining <= LARGEST_BATCH) {
      batchLimit = (int) Math.min(remaining, stored ? (long) GROWTH * batchLimit : remaining);
      batch = batch.next(batchLimit);
      fill();
    } else if (stored) {
      int last = batch.height(size - 1);
      counts = new Tally(true);
      long min = bounds.isFarthest() ? bounds.minGap() : last + 1L;
      source.tally(from, to, min, bounds.isFarthest() ? last - 1 : bounds.maxGap(), counts);
      distances = counts.heights();
      stream(last, batch.weight(size - 1) + 1);
    } else {
      rest = BestPairs.of(source, from, to, bounds, bounds.minDistance());
      for (int reported = 0; reported < size && rest.hasNext(); reported++) {
        rest.next();
      }
    }
  }

  private void nextDistances(Tally counts) {
    if (distancesDone == distances.length) {
      remaining = 0;
      return;
    }
    int first = distance(distancesDone++);
    long total = counts.count(first);
    if (total > LARGE_BATCH) {
      stream(first, from);
      return;
    }
    int last = first;
    while (distancesDone < distances.length
        && total + counts.count(distance(distancesDone)) <= Math.min(remaining, LARGEST_BATCH)) {
      last = distance(distancesDone++);
      total += counts.count(last);
    }
    // With room to spare, the selection never becomes a heap.
    batchLimit = (int) total + 1;
    batch =
        new Selection(
            Math.min(first, last), Math.max(first, last), bounds.isFarthest(), batchLimit);
    fill();
  }

  private int distance(int rank) {
    return (int) distances[bounds.isFarthest() ? distances.length - 1 - rank : rank];
  }

  private void stream(int distance, int start) {
    streamed = distance;
    source.start(start, to);
  }

  @Override
  public MeasuredPair next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    if (rest != null) {
      return rest.next();
    }
    remaining--;
    int first = waiting ? source.first : batch.weight(index);
    int distance = waiting ? streamed : batch.height(index++);
    waiting = false;
    return new MeasuredPair(first, first + distance, distance, Strand.FORWARD);
  }
}
