package io.reprise.lucene;

import io.reprise.MeasuredPair;
import io.reprise.Pair;
import io.reprise.TopPairs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
 * <p>This is {@link PairCollectors#top} with ties by document number, as a list of positions.
 */
public final class TopPairsCollectorManager implements CollectorManager<Collector, List<DocPair>> {
  private final CollectorManager<Collector, TopPairs> top;

  /** Creates a manager whose k is the limit of the query's request. With none, all are kept. */
  public TopPairsCollectorManager(ConsecutiveOccurrenceQuery query) {
    Objects.requireNonNull(query, "query must not be null");
    // Across a circle's origin, a Pair counts on past the text's end.
    top = PairCollectors.top(query, DocumentOrder.BY_NUMBER, false);
  }

  @Override
  public Collector newCollector() {
    try {
      return top.newCollector();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<DocPair> reduce(Collection<Collector> collectors) {
    List<DocPair> pairs = new ArrayList<>();
    try {
      top.reduce(collectors)
          .forEach(entry -> pairs.add(new DocPair(entry.doc(), positions(entry.pair()))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Collections.unmodifiableList(pairs);
  }

  private static Pair positions(MeasuredPair pair) {
    return new Pair(pair.first(), pair.second());
  }
}
