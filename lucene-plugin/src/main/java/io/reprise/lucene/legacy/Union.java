package io.reprise.lucene.legacy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;

/** The union of a few iterators. Lucene's own changes its signature between minor versions. */
final class Union extends DocIdSetIterator {
  private final DocIdSetIterator[] each;
  private int doc = -1;

  Union(List<? extends DocIdSetIterator> each) {
    this.each = each.toArray(new DocIdSetIterator[0]);
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    doc = NO_MORE_DOCS;
    try {
      for (DocIdSetIterator one : each) {
        doc = Math.min(doc, one.docID() < target ? one.advance(target) : one.docID());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return doc;
  }

  @Override
  public long cost() {
    long cost = 0;
    for (DocIdSetIterator one : each) {
      cost += one.cost();
    }
    return cost;
  }
}
