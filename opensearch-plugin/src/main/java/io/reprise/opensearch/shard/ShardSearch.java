package io.reprise.opensearch.shard;

import io.reprise.opensearch.breaker.HeapAccount;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.SearchContext;

/**
 * One request's work on one shard. OpenSearch shows a query or a fetch sub-phase only the searcher,
 * which inner hits and top hits share with their request, so that is the key to it.
 */
public final class ShardSearch {
  private static final Map<IndexSearcher, ShardSearch> RUNNING = new ConcurrentHashMap<>();

  private final SearchContext context;
  private final HeapAccount heap;
  private final AtomicLong pairs = new AtomicLong();

  private ShardSearch(SearchContext context, CircuitBreaker breaker) {
    this.context = context;
    heap = new HeapAccount(breaker);
  }

  /** Returns the listener that makes an index's searches known, until their contexts close. */
  public static SearchOperationListener listener(CircuitBreaker breaker) {
    return new SearchOperationListener() {
      @Override
      public void onPreQueryPhase(SearchContext context) {
        register(context, breaker);
      }

      @Override
      public void onPreFetchPhase(SearchContext context) {
        register(context, breaker);
      }
    };
  }

  private static void register(SearchContext context, CircuitBreaker breaker) {
    IndexSearcher searcher = context.searcher();
    ShardSearch search = new ShardSearch(context, breaker);
    if (RUNNING.putIfAbsent(searcher, search) == null) {
      context.addReleasable(
          () -> {
            RUNNING.remove(searcher);
            search.heap.close();
          });
    }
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

  void markTimedOut() {
    context.setSearchTimedOut(true);
  }

  /** Counts a fetched pair, and returns how many there have been. */
  public long countPair() {
    return pairs.incrementAndGet();
  }

  public HeapAccount heap() {
    return heap;
  }
}
