package io.reprise.opensearch;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.index.mapper.IdFieldMapper;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/**
 * Stops a search that was cancelled or has timed out, with the exception that OpenSearch expects
 * for each. OpenSearch itself looks only every few thousand documents, and one of ours can be a
 * chromosome.
 */
final class Cancellation implements Runnable {
  /** A fetch that runs apart from its query gets a searcher that does not watch its task. */
  static final SearchOperationListener DURING_FETCH =
      new SearchOperationListener() {
        @Override
        public void onPreFetchPhase(SearchContext context) {
          if (context.lowLevelCancellation()) {
            context
                .searcher()
                .addQueryCancellation(
                    () -> {
                      if (context.isCancelled()) {
                        throw new TaskCancelledException(
                            "cancelled task with reason: "
                                + context.getTask().getReasonCancelled());
                      }
                    });
          }
        }
      };

  private final IndexSearcher searcher;

  Cancellation(IndexSearcher searcher) {
    this.searcher = searcher;
  }

  @Override
  public void run() {
    QueryTimeout timeout = searcher.getTimeout();
    if (timeout != null && timeout.shouldExit()) {
      throwReason();
    }
  }

  /**
   * The searcher says that it must stop but not why. Its reader throws the reason when it opens
   * some terms, unless {@code search.low_level_cancellation} is off, which leaves only a timeout.
   */
  private void throwReason() {
    try {
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        Terms.getTerms(leaf.reader(), IdFieldMapper.NAME).iterator();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new TimeExceededException();
  }
}
