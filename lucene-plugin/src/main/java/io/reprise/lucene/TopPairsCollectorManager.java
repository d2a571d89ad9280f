package io.reprise.lucene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;

/**
 * Collects the best k pairs of all matching documents together, in exact order: by distance, then
 * document, then first position.
 *
 * <pre>{@code
 * var query = new ConsecutiveOccurrenceQuery("body", PairRequest.of("GATC").closest(10));
 * List<DocPair> best = searcher.search(query, new TopPairsCollectorManager(query));
 * }</pre>
 *
 * <p>The searcher may run any query: that one chooses the documents, and the one given here chooses
 * their pairs. It is fastest when they are the same, or when the first is a Boolean query that only
 * adds {@code FILTER} and {@code MUST_NOT} clauses. Instances can be shared and used again.
 */
public final class TopPairsCollectorManager implements CollectorManager<Collector, List<DocPair>> {
  private final ConsecutiveOccurrenceQuery query;

  /** Creates a manager whose k is the limit of the query's request. With none, all are kept. */
  public TopPairsCollectorManager(ConsecutiveOccurrenceQuery query) {
    this.query = Objects.requireNonNull(query, "query must not be null");
  }

  @Override
  public Collector newCollector() {
    return new TopPairsCollector(query);
  }

  @Override
  public List<DocPair> reduce(Collection<Collector> collectors) {
    List<DocPair> pairs = new ArrayList<>();
    for (Collector collector : collectors) {
      pairs.addAll(((TopPairsCollector) collector).pairs());
    }
    pairs.sort(TopPairsCollector.order(query.getRequest()));
    return List.copyOf(pairs.subList(0, Math.min(pairs.size(), query.getRequest().limit())));
  }
}
