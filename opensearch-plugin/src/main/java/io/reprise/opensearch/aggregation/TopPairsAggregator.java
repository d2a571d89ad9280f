package io.reprise.opensearch.aggregation;

import static java.util.Objects.requireNonNull;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TopPairs;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.PairCollectors;
import io.reprise.lucene.StoredTexts;
import io.reprise.opensearch.fetch.ReportedPair;
import io.reprise.opensearch.request.Question;
import io.reprise.opensearch.shard.ShardSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
  private final @Nullable String field;
  private final PairRequest request;
  private final boolean matches;
  private final Places places;

  TopPairsAggregator(
      String name,
      @Nullable String field,
      Question question,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, field, question.request(), context, parent, metadata);
    this.field = field;
    request = question.request();
    matches = question.matches();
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
  InternalAggregation result(TopPairs best) throws IOException {
    List<TopPairs.Entry> ranked = new ArrayList<>();
    best.forEach(ranked::add);
    // Each text is opened once, in the order in which a segment gives them.
    Map<Integer, List<Integer>> ranksByDoc = new TreeMap<>();
    for (int rank = 0; rank < ranked.size(); rank++) {
      ranksByDoc.computeIfAbsent(ranked.get(rank).doc(), doc -> new ArrayList<>()).add(rank);
    }
    ShardSearch search = ShardSearch.running(context.searcher());
    InternalTopPairs.Entry[] entries = new InternalTopPairs.Entry[ranked.size()];
    long uncharged = 0;
    for (Map.Entry<Integer, List<Integer>> ranks : ranksByDoc.entrySet()) {
      int doc = ranks.getKey();
      TextIndex text =
          requireNonNull(StoredTexts.get(search.untimedReader(), requireNonNull(field), doc))
              .withCancellation(search::checkCancelled);
      for (int rank : ranks.getValue()) {
        ReportedPair pair = ReportedPair.of(text, request, ranked.get(rank).pair(), matches);
        entries[rank] = new InternalTopPairs.Entry(places.of(doc), pair);
        // Entries take far more than the collector did, and there may be thousands of buckets.
        uncharged = search.heap().chargeIfMuch(uncharged + entries[rank].heapBytes());
      }
    }
    search.heap().charge(uncharged);
    return result(List.of(entries));
  }

  private InternalTopPairs result(List<InternalTopPairs.Entry> entries) {
    return new InternalTopPairs(name, request.limit(), request.isFarthest(), entries, metadata());
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return result(List.of());
  }
}
