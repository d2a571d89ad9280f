package io.reprise.lucene.format;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The terms of which every document has exactly one. They tell this field from others, say whether
 * the document has grams, and let Lucene count the documents that have the field.
 */
public final class Markers {
  /** A control character, then a byte that UTF-8 never has: no typed term or pattern matches it. */
  public static final BytesRef NO_GRAMS = new BytesRef(new byte[] {7, (byte) 0xFF, 0});

  // Those of a document with grams, in versions 1 and 2.
  public static final BytesRef VERSION_1 = new BytesRef("reprise:1");
  public static final BytesRef GRAMS = new BytesRef(new byte[] {7, (byte) 0xFF, 1});

  private static final List<BytesRef> ALL = List.of(NO_GRAMS, GRAMS, VERSION_1);

  private Markers() {}

  static boolean areIn(@Nullable Terms terms) throws IOException {
    TermsEnum all = terms == null ? TermsEnum.EMPTY : terms.iterator();
    for (BytesRef marker : ALL) {
      if (all.seekExact(marker)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the documents that have a marker. */
  public static FixedBitSet documents(Terms terms, int maxDoc) throws IOException {
    FixedBitSet docs = new FixedBitSet(maxDoc);
    TermsEnum all = terms.iterator();
    for (BytesRef marker : ALL) {
      if (all.seekExact(marker)) {
        docs.or(all.postings(null, PostingsEnum.NONE));
      }
    }
    return docs;
  }

  /** Returns the one term of a new document. */
  public static TokenStream term(@Nullable TokenStream reuse) {
    return reuse instanceof Lone ? reuse : new Lone();
  }

  private static final class Lone extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private boolean done;

    @Override
    public void reset() {
      done = false;
    }

    @Override
    public boolean incrementToken() {
      if (done) {
        return false;
      }
      clearAttributes();
      term.setBytesRef(NO_GRAMS);
      done = true;
      return true;
    }
  }
}
