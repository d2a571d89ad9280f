package io.reprise.lucene.legacy;

import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Stands in, during a merge, for a field's terms: one term, once in each of some documents. */
final class OneTerm extends FilterLeafReader.FilterTerms {
  private final BytesRef term;
  private final FixedBitSet docs;

  OneTerm(Terms replaced, BytesRef term, FixedBitSet docs) {
    super(replaced);
    this.term = term;
    this.docs = docs;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    // A merge only steps through the terms, and reads the documents of each.
    return new FilterLeafReader.FilterTermsEnum(TermsEnum.EMPTY) {
      private boolean done;

      @Override
      public @Nullable BytesRef next() {
        BytesRef next = done ? null : term;
        done = true;
        return next;
      }

      @Override
      public BytesRef term() {
        return term;
      }

      @Override
      public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
        return new Once(new BitSetIterator(docs, docs.length()));
      }
    };
  }

  private static final class Once extends PostingsEnum {
    private final DocIdSetIterator docs;

    Once(DocIdSetIterator docs) {
      this.docs = docs;
    }

    @Override
    public int docID() {
      return docs.docID();
    }

    @Override
    public int nextDoc() throws IOException {
      return docs.nextDoc();
    }

    @Override
    public int advance(int target) throws IOException {
      return docs.advance(target);
    }

    @Override
    public long cost() {
      return docs.cost();
    }

    @Override
    public int freq() {
      return 1;
    }

    @Override
    public int nextPosition() {
      return -1;
    }

    @Override
    public int startOffset() {
      return -1;
    }

    @Override
    public int endOffset() {
      return -1;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }
  }
}
