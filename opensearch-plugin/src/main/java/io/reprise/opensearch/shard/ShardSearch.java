package io.reprise.opensearch.shard;

import io.reprise.opensearch.breaker.HeapAccount;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.OpenSearchTimeoutException;
import org.opensearch.common.lease.Releasables;
import org.opensearch.common.unit.TimeValue;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.SearchService;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.InternalAggregations;
import org.opensearch.search.aggregations.SearchContextAggregations;
import org.opensearch.search.internal.SearchContext;

/**
 * One request's work on one shard. OpenSearch shows a query or a fetch sub-phase only the searcher,
 * which inner hits and top hits share with their request, so that is the key to it.
 */
public final class ShardSearch {
  private static final Map<IndexSearcher, ShardSearch> RUNNING = new ConcurrentHashMap<>();
  private static final long NEVER = Long.MAX_VALUE;

  private final SearchContext context;
  private final HeapAccount heap;
  private final AtomicLong pairs = new AtomicLong();

  /**
   * When the query phase times out. OpenSearch forgets that before it rescores and before it runs
   * {@code global} aggregations.
   */
  private volatile long deadline = NEVER;

  private Engine.@Nullable Searcher untimed;
  private @Nullable SearchContextAggregations aggregations;
  private volatile boolean aggregationsAreSpoiled;

  private ShardSearch(SearchContext context, CircuitBreaker breaker) {
    this.context = context;
    heap = new HeapAccount(breaker);
  }

  /** Returns the listener that makes an index's searches known, until their contexts close. */
  public static SearchOperationListener listener(CircuitBreaker breaker) {
    return new SearchOperationListener() {
      @Override
      public void onPreQueryPhase(SearchContext context) {
        register(context, breaker).startQueryPhase();
      }

      @Override
      public void onQueryPhase(SearchContext context, long nanos) {
        running(context.searcher()).endQueryPhase();
      }

      @Override
      public void onPreFetchPhase(SearchContext context) {
        register(context, breaker);
      }
    };
  }

  private static ShardSearch register(SearchContext context, CircuitBreaker breaker) {
    return RUNNING.computeIfAbsent(
        context.searcher(),
        searcher -> {
          ShardSearch search = new ShardSearch(context, breaker);
          context.addReleasable(search::close);
          return search;
        });
  }

  private synchronized void close() {
    RUNNING.remove(context.searcher());
    Releasables.close(heap, untimed);
  }

  private void startQueryPhase() {
    TimeValue timeout = context.timeout();
    if (context.scrollContext() == null
        && timeout != null
        && !timeout.equals(SearchService.NO_TIMEOUT)) {
      deadline = context.getRelativeTimeInMillis(false) + timeout.millis();
      aggregations = context.aggregations();
    }
  }

  private void endQueryPhase() {
    deadline = NEVER;
    if (aggregationsAreSpoiled && aggregations != null) {
      context.aggregations(aggregations);
      try {
        context.queryResult().aggregations(ofNoDocuments(aggregations.factories()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        context.aggregations(null);
      }
    }
  }

  private InternalAggregations ofNoDocuments(AggregatorFactories factories) throws IOException {
    List<InternalAggregation> results = new ArrayList<>();
    for (Aggregator aggregator : factories.createTopLevelAggregators(context)) {
      aggregator.preCollection();
      aggregator.postCollection();
      results.add(aggregator.buildTopLevel());
    }
    return InternalAggregations.from(results);
  }

  /** Returns a searcher's search, or null if that is in neither its query nor its fetch phase. */
  static @Nullable ShardSearch of(IndexSearcher searcher) {
    return RUNNING.get(searcher);
  }

  /** Returns the search of a searcher that is in its query or its fetch phase. */
  public static ShardSearch running(IndexSearcher searcher) {
    return Objects.requireNonNull(of(searcher), "no search is running");
  }

  public void checkCancelled() {
    if (context.isCancelled()) {
      throw new TaskCancelledException(
          "cancelled task with reason: " + context.getTask().getReasonCancelled());
    }
  }

  /**
   * Returns the documents that the search sees, in a reader that does not throw once the time is
   * up. Partial results are described after that.
   */
  public synchronized IndexReader untimedReader() {
    if (untimed == null) {
      untimed = context.readerContext().acquireSearcher("reprise");
    }
    return untimed.getIndexReader();
  }

  boolean hasDeadline() {
    return deadline != NEVER;
  }

  boolean isOverdue() {
    return hasDeadline() && context.getRelativeTimeInMillis() > deadline;
  }

  /** Flags the results as partial, or fails the search if its request allows no such results. */
  public void markTimedOut() {
    if (Boolean.FALSE.equals(context.request().allowPartialSearchResults())) {
      throw new OpenSearchTimeoutException("Time exceeded");
    }
    context.setSearchTimedOut(true);
    context.queryResult().searchTimedOut(true);
  }

  /** Makes this shard add nothing to the aggregations, whose counts can no longer be trusted. */
  void spoilAggregations() {
    aggregationsAreSpoiled = true;
  }

  Query query() {
    return context.query();
  }

  /** Counts a fetched pair, and returns how many there have been. */
  public long countPair() {
    return pairs.incrementAndGet();
  }

  public HeapAccount heap() {
    return heap;
  }
}
