package io.reprise.opensearch.shard;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** One of the library's queries, which stops by {@link Cancellation} and not in Lucene's way. */
public final class CancellableQuery extends Query implements Accountable {
  private final String field;
  private final Query query;
  private final boolean showsMatches;

  public CancellableQuery(String field, Query query) {
    this(field, query, false);
  }

  /** Takes whether the fetch phase is to show what each of the query's pairs matched. */
  public CancellableQuery(String field, Query query, boolean showsMatches) {
    this.field = field;
    this.query = query;
    this.showsMatches = showsMatches;
  }

  /** Returns the distinct clauses of this kind in a query, but for those under {@code must_not}. */
  public static Set<CancellableQuery> clausesOf(Query whole) {
    Set<CancellableQuery> found = new LinkedHashSet<>();
    whole.visit(
        new QueryVisitor() {
          @Override
          public void visitLeaf(Query leaf) {
            if (leaf instanceof CancellableQuery ours) {
              found.add(ours);
            }
          }
        });
    return found;
  }

  public String field() {
    return field;
  }

  public boolean showsMatches() {
    return showsMatches;
  }

  public Query unwrap() {
    return query;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten.equals(query) ? this : new CancellableQuery(field, rewritten, showsMatches);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Weight weight = query.createWeight(new Cancellation(searcher).searcher(), scoreMode, boost);
    return new FilterWeight(this, weight) {
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
        ShardSearch search = timed();
        return search == null
            ? in.scorerSupplier(leaf)
            : TimedScorers.of(in, leaf, new TimeoutExit(search, CancellableQuery.this));
      }

      @Override
      public int count(LeafReaderContext leaf) throws IOException {
        try {
          return in.count(leaf);
        } catch (TimeExceededException e) {
          return -1; // The caller goes on to a scorer, which stops.
        }
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
        try {
          return in.explain(leaf, doc);
        } catch (TimeExceededException e) {
          ShardSearch.running(searcher).markTimedOut();
          return Explanation.noMatch("the search timed out");
        }
      }

      // The cache would keep the documents of a scorer that stopped early.
      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return timed() == null && in.isCacheable(leaf);
      }

      private @Nullable ShardSearch timed() {
        ShardSearch search = ShardSearch.of(searcher);
        return search != null && search.hasDeadline() ? search : null;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.visitLeaf(this);
    }
  }

  /** The query cache counts this, and a list of terms can be long. */
  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(query, RamUsageEstimator.QUERY_DEFAULT_RAM_BYTES_USED);
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return query.toString(defaultField);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CancellableQuery that
        && query.equals(that.query)
        && showsMatches == that.showsMatches;
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
