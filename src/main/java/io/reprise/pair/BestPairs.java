package io.reprise.pair;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.TopPairs.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * The best k of any pairs: those of many documents, of both strands, or in any unit. What does not
 * fit the heap goes to {@link SpilledRuns}.
 */
public final class BestPairs implements Iterable<Entry>, Accountable {
  /** An entry, its pair, and the references that holding and sorting them take. */
  private static final int BYTES_PER_ENTRY = 64;

  /** The most entries to hold: 16 MB of them, or an eighth of a small heap. */
  public static final int CAPACITY =
      (int) Math.min(1 << 18, Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_ENTRY);

  private final PairRequest request;
  private final IntBinaryOperator ties;
  private final int capacity;

  /** The entries in order of arrival until there are k; from then on, with the worst on top. */
  private Collection<Entry> held = new ArrayList<>();

  private @Nullable Entry worst;
  private @Nullable SpilledRuns runs;

  /** Lists some pairs, none closer than {@code min}, and returns the best of them in order. */
  static Iterator<MeasuredPair> of(Pairs pairs, int from, int to, PairRequest bounds, long min) {
    BestPairs best = new BestPairs(bounds, Integer::compare, CAPACITY);
    long max = bounds.maxDistance();
    int tie = pairs.isOrdered() ? 1 : 0;
    for (pairs.start(from, to); min <= max && pairs.next(min, max); ) {
      best.add(0, new MeasuredPair(pairs.first, pairs.second, pairs.distance, pairs.strand));
      if (best.worst != null && bounds.isFarthest()) {
        min = Math.min(best.worst.pair().distance(), Long.MAX_VALUE - 1) + tie;
      } else if (best.worst != null) {
        max = best.worst.pair().distance() - tie;
      }
    }
    return new Mapped<>(best.iterator(), Entry::pair);
  }

  /** Takes what gives k and the order, how documents tie, and the most entries to hold. */
  public BestPairs(PairRequest request, IntBinaryOperator ties, int capacity) {
    this.request = request;
    this.ties = ties;
    this.capacity = capacity;
  }

  /** Adds one pair, and tells whether it is among the best so far. */
  public boolean add(int doc, MeasuredPair pair) {
    Entry entry = new Entry(doc, pair);
    if (worst != null && compare(entry, worst) > 0) {
      return false;
    }
    held.add(entry);
    if (held instanceof PriorityQueue<Entry> heap) {
      heap.remove();
      worst = heap.element();
    } else if (held.size() == request.limit()) {
      PriorityQueue<Entry> heap = new PriorityQueue<>(held.size() + 1, (a, b) -> compare(b, a));
      heap.addAll(held);
      held = heap;
      worst = heap.element();
    } else if (held.size() == capacity) {
      runs = runs == null ? new SpilledRuns() : runs;
      runs.write(sorted());
      held.clear();
    }
    return true;
  }

  /** Returns the pair to beat, or null while there are fewer than k or too many for the heap. */
  public @Nullable Entry worst() {
    return worst;
  }

  /** Returns the best pairs so far, best first. */
  @Override
  public Iterator<Entry> iterator() {
    if (runs == null) {
      return sorted().iterator();
    }
    long limit = request.limit() == Integer.MAX_VALUE ? Long.MAX_VALUE : request.limit();
    return runs.mergeWith(sorted(), this::compare, limit);
  }

  @Override
  public long ramBytesUsed() {
    return (long) BYTES_PER_ENTRY * held.size();
  }

  private List<Entry> sorted() {
    List<Entry> sorted = new ArrayList<>(held);
    sorted.sort(this::compare);
    return sorted;
  }

  private int compare(Entry a, Entry b) {
    int order = Long.compare(a.pair().distance(), b.pair().distance());
    if (order != 0) {
      return request.isFarthest() ? -order : order;
    }
    order = a.doc() == b.doc() ? 0 : ties.applyAsInt(a.doc(), b.doc());
    order = order != 0 ? order : Integer.compare(a.pair().first(), b.pair().first());
    order = order != 0 ? order : a.pair().strand().compareTo(b.pair().strand());
    // On the reverse strand, a range's end and an occurrence can start two pairs at one position.
    // Across a circle's origin, the second is the lesser, and comes last.
    return order != 0
        ? order
        : Integer.compareUnsigned(
            a.pair().second() - a.pair().first(), b.pair().second() - b.pair().first());
  }
}
