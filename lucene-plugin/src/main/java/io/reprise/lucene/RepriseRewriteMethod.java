package io.reprise.lucene;

import io.reprise.lucene.format.SegmentTexts;
import io.reprise.lucene.search.WholeValueQuery;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Lets Lucene's wildcard, prefix and regexp queries search a {@link RepriseField}. Give it to such
 * a query, or to a query parser. Without it they find nothing, since the field's texts are no
 * terms.
 *
 * <p>A query then matches the documents that it would if each value were a {@code StringField}, at
 * any length, and all hits have the same score. So case counts unless the query says otherwise,
 * even in a field that ignores it. {@link Weight#matches} gives the pattern's literal pieces, for
 * highlighters.
 *
 * <p>An {@code AutomatonQuery} and a {@code TermInSetQuery} use the index too. A range or a fuzzy
 * query reads every value. On any other kind of field, this does what Lucene's default does.
 */
public final class RepriseRewriteMethod extends MultiTermQuery.RewriteMethod {
  /** Creates the method. It has no state, and all its instances are equal. */
  public RepriseRewriteMethod() {}

  @Override
  public Query rewrite(IndexSearcher searcher, MultiTermQuery query) throws IOException {
    for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
      if (SegmentTexts.areIn(leaf.reader(), query.getField())) {
        return new WholeValueQuery(query);
      }
    }
    return MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE.rewrite(searcher, query);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RepriseRewriteMethod;
  }

  @Override
  public int hashCode() {
    return RepriseRewriteMethod.class.getName().hashCode();
  }

  @Override
  public String toString() {
    return "RepriseRewriteMethod";
  }
}
