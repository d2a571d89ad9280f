package io.reprise.opensearch.aggregation;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.TopPairs;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.PairCollectors;
import io.reprise.opensearch.shard.ShardSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.internal.SearchContext;

/**
 * Keeps the best k pairs of each bucket. An identifier is read only for a tie or for the answer.
 */
final class TopPairsAggregator extends CollectingAggregator<TopPairs> {
  private final PairRequest request;
  private final Places places;

  TopPairsAggregator(
      String name,
      @Nullable String field,
      PairRequest request,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, field, request, context, parent, metadata);
    this.request = request;
    places = new Places(context, field, this::addRequestCircuitBreakerBytes);
  }

  @Override
  CollectorManager<Collector, TopPairs> manager(ConsecutiveOccurrenceQuery query) {
    return PairCollectors.top(query, (a, b) -> Place.ORDER.compare(places.of(a), places.of(b)));
  }

  /** A shortlist takes two searches, which pays only where the pairs are stored. */
  @Override
  @Nullable FixedBitSet shortlist(Segment segment, ConsecutiveOccurrenceQuery query)
      throws IOException {
    boolean stored = request.motif().equals(Motif.of(request.patterns().get(0)));
    return stored ? Shortlist.of(segment, query) : null;
  }

  @Override
  public boolean hasMetric(String metric) {
    return false;
  }

  @Override
  public double metric(String metric, long ordinal) {
    throw new IllegalArgumentException("[" + name + "] has no metric [" + metric + "]");
  }

  @Override
  InternalAggregation result(TopPairs best) {
    List<InternalTopPairs.Entry> entries = new ArrayList<>();
    best.forEach(
        entry -> entries.add(new InternalTopPairs.Entry(places.of(entry.doc()), entry.pair())));
    InternalTopPairs result = result(entries);
    // Entries take far more than the collector did, and there may be thousands of buckets.
    ShardSearch.running(context.searcher()).heap().charge(result.heapBytes());
    return result;
  }

  private InternalTopPairs result(List<InternalTopPairs.Entry> entries) {
    return new InternalTopPairs(name, request.limit(), request.isFarthest(), entries, metadata());
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return result(List.of());
  }
}
