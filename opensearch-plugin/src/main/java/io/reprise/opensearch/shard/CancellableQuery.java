package io.reprise.opensearch.shard;

import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** A {@link ConsecutiveOccurrenceQuery} that stops by {@link Cancellation}, not in Lucene's way. */
public final class CancellableQuery extends Query {
  private final ConsecutiveOccurrenceQuery query;

  public CancellableQuery(ConsecutiveOccurrenceQuery query) {
    this.query = query;
  }

  public ConsecutiveOccurrenceQuery unwrap() {
    return query;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    IndexSearcher untimed = Cancellation.untimed(searcher);
    Cancellation cancellation = new Cancellation(searcher);
    Weight weight = query.withCancellation(cancellation).createWeight(untimed, scoreMode, boost);
    return new FilterWeight(weight) {
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
        try {
          return in.scorerSupplier(leaf);
        } catch (TimeExceededException e) {
          // OpenSearch's reader threw it, on opening the terms. Its searcher catches nothing until
          // the documents are being scored.
          TwoPhaseIterator stopping =
              new TwoPhaseIterator(DocIdSetIterator.all(leaf.reader().maxDoc())) {
                @Override
                public boolean matches() {
                  throw cancellation.stop();
                }

                @Override
                public float matchCost() {
                  return 0;
                }
              };
          return new DefaultScorerSupplier(new ConstantScoreScorer(0, scoreMode, stopping));
        }
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(query.getField())) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public String toString(@Nullable String field) {
    return query.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CancellableQuery that && query.equals(that.query);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
