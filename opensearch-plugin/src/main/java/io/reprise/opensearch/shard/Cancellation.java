package io.reprise.opensearch.shard;

import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.search.IndexSearcher;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/**
 * Stops a search that was cancelled or has timed out. OpenSearch itself looks only every few
 * thousand documents, and one of ours can be a chromosome.
 *
 * <p>A timeout throws {@link TimeExceededException}, as OpenSearch's reader does. Whoever calls the
 * library must catch that, because OpenSearch does so only in some places.
 */
public final class Cancellation implements Runnable {
  private final IndexSearcher searcher;

  public Cancellation(IndexSearcher searcher) {
    this.searcher = searcher;
  }

  /** Returns a searcher of the same reader on which the library's queries stop in this way. */
  public IndexSearcher searcher() {
    IndexSearcher stopping = new IndexSearcher(searcher.getTopReaderContext());
    stopping.setQueryCache(null);
    stopping.setTimeout(
        () -> {
          run();
          return false;
        });
    return stopping;
  }

  @Override
  public void run() {
    QueryTimeout timeout = searcher.getTimeout();
    boolean exits = timeout != null && timeout.shouldExit();
    ShardSearch search = ShardSearch.of(searcher);
    if (search == null) {
      if (exits) {
        throw new TaskCancelledException("cancelled"); // Only the query phase has a timeout.
      }
      return;
    }
    search.checkCancelled();
    if (exits || search.isOverdue()) {
      throw new TimeExceededException();
    }
  }
}
