package io.reprise.opensearch.shard;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** The scorers of one segment, which hand a timeout to a {@link TimeoutExit} wherever it comes. */
final class TimedScorers extends ScorerSupplier {
  /** Null if the time ran out while it was made. */
  private final @Nullable ScorerSupplier in;

  private final int maxDoc;
  private final TimeoutExit exit;

  private TimedScorers(@Nullable ScorerSupplier in, LeafReaderContext leaf, TimeoutExit exit) {
    this.in = in;
    this.exit = exit;
    maxDoc = leaf.reader().maxDoc();
  }

  static @Nullable ScorerSupplier of(Weight weight, LeafReaderContext leaf, TimeoutExit exit)
      throws IOException {
    try {
      ScorerSupplier in = weight.scorerSupplier(leaf);
      return in == null ? null : new TimedScorers(in, leaf, exit);
    } catch (TimeExceededException e) {
      return new TimedScorers(null, leaf, exit);
    }
  }

  @Override
  public Scorer get(long leadCost) throws IOException {
    try {
      return new TimedScorer(in == null ? null : in.get(leadCost), maxDoc, exit);
    } catch (TimeExceededException e) {
      return new TimedScorer(null, maxDoc, exit);
    }
  }

  @Override
  public BulkScorer bulkScorer() throws IOException {
    long cost = cost();
    return new BulkScorer() {
      // Made late, since OpenSearch catches nothing while it asks for a bulk scorer.
      private @Nullable BulkScorer scorer;
      private boolean stopped;

      @Override
      public int score(LeafCollector collector, @Nullable Bits live, int min, int max)
          throws IOException {
        if (in != null && !stopped) {
          try {
            if (scorer == null) {
              scorer = in.bulkScorer();
            }
            return scorer.score(collector, live, min, max);
          } catch (TimeExceededException e) {
            stopped = true;
          }
        }
        exit.leave();
        return DocIdSetIterator.NO_MORE_DOCS;
      }

      @Override
      public long cost() {
        return cost;
      }
    };
  }

  @Override
  public long cost() {
    try {
      return in == null ? maxDoc : in.cost();
    } catch (TimeExceededException e) {
      return maxDoc;
    }
  }

  @Override
  public void setTopLevelScoringClause() throws IOException {
    if (in != null) {
      in.setTopLevelScoringClause();
    }
  }
}
