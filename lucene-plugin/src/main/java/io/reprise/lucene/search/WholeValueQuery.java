package io.reprise.lucene.search;

import io.reprise.text.Watch;
import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** Matches the documents that have a value that one of Lucene's queries would take as a term. */
public final class WholeValueQuery extends Query implements Accountable {
  final MultiTermQuery terms;

  public WholeValueQuery(MultiTermQuery terms) {
    this.terms = terms;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return new WholeValueWeight(this, scoreMode, boost, Watch.NONE.and(SearchTimeout.of(searcher)));
  }

  /** A highlighter that is told of no terms asks for the matches, which is what is wanted. */
  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(terms.getField())) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(terms);
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return terms.toString(defaultField);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WholeValueQuery that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + terms.hashCode();
  }
}
