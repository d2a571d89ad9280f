package io.reprise.opensearch.shard;

import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.IndexSearcher;
import org.opensearch.core.tasks.TaskCancelledException;

/**
 * Stops a search that was cancelled or has timed out. OpenSearch itself looks only every few
 * thousand documents, and one of ours can be a chromosome.
 */
public final class Cancellation implements Runnable {
  private final IndexSearcher searcher;

  public Cancellation(IndexSearcher searcher) {
    this.searcher = searcher;
  }

  /** Returns a searcher without the timeout, which our query would act on in Lucene's way. */
  public static IndexSearcher untimed(IndexSearcher searcher) {
    return new IndexSearcher(searcher.getTopReaderContext());
  }

  @Override
  public void run() {
    QueryTimeout timeout = searcher.getTimeout();
    if (timeout != null && timeout.shouldExit()) {
      throw stop();
    }
  }

  /**
   * Returns what ends the search. For a timeout that is not OpenSearch's own exception, which
   * nothing catches while an aggregation replays its documents.
   */
  RuntimeException stop() {
    ShardSearch search = ShardSearch.of(searcher);
    if (search == null) {
      return new TaskCancelledException("cancelled"); // Only the query phase has a timeout.
    }
    search.checkCancelled();
    search.markTimedOut();
    return new CollectionTerminatedException();
  }
}
