package io.reprise.opensearch;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.opensearch.TopPairs.Entry;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.internal.SearchContext;

/**
 * Keeps the best k pairs of each bucket. Once it has k, a document is asked only for pairs that are
 * as good as the worst of them, and its identifier is read only if it has one.
 */
final class TopPairsAggregator extends TextAggregator {
  /** An entry with a place of its own and a short identifier, for the circuit breaker. */
  private static final int BYTES_PER_ENTRY = 160;

  private final PairRequest request;
  private final Comparator<Entry> order;

  /** Each queue has its worst entry on top. */
  private final Map<Long, PriorityQueue<Entry>> bestByBucket = new HashMap<>();

  TopPairsAggregator(
      String name,
      @Nullable String field,
      PairRequest request,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, field, context, parent, metadata);
    this.request = request;
    order = TopPairs.order(request.isFarthest());
  }

  @Override
  TextCollector collector(LeafReaderContext leaf, String field) throws IOException {
    Places places = new Places(context, leaf, field);
    return (text, doc, bucket) -> collect(text, places, doc, bucket);
  }

  private void collect(TextIndex text, Places places, int doc, long bucket) throws IOException {
    Iterator<Pair> pairs = text.iterator(competitive(bestByBucket.get(bucket)));
    if (!pairs.hasNext()) {
      return;
    }
    Place place = places.of(doc);
    PriorityQueue<Entry> best =
        bestByBucket.computeIfAbsent(bucket, unused -> new PriorityQueue<>(order.reversed()));
    while (pairs.hasNext()) {
      Entry entry = new Entry(place, pairs.next());
      if (best.size() < request.limit()) {
        addRequestCircuitBreakerBytes(BYTES_PER_ENTRY);
      } else if (order.compare(entry, best.element()) < 0) {
        best.remove();
      } else {
        return;
      }
      best.add(entry);
    }
  }

  private PairRequest competitive(@Nullable PriorityQueue<Entry> best) {
    if (best == null || best.size() < request.limit()) {
      return request;
    }
    int worst = best.element().pair().distance();
    return request.isFarthest()
        ? request.gap(worst, request.maxGap())
        : request.gap(request.minGap(), worst);
  }

  @Override
  public InternalAggregation buildAggregation(long bucket) {
    PriorityQueue<Entry> best = bestByBucket.get(bucket);
    return result(best == null ? List.of() : best.stream().sorted(order).toList());
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return result(List.of());
  }

  private TopPairs result(List<Entry> entries) {
    return new TopPairs(name, request.limit(), request.isFarthest(), entries, metadata());
  }
}
