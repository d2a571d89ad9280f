package io.reprise.benchmarks.peers;

import java.nio.charset.StandardCharsets;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;

/** A Latin-1 text as Lucene postings of its trigrams: which documents have each, and no more. */
public final class TrigramField {
  static final String NAME = "trigrams";

  /** The characters in a trigram. */
  public static final int LENGTH = 3;

  private static final FieldType TYPE = new FieldType();

  static {
    TYPE.setIndexOptions(IndexOptions.DOCS);
    TYPE.setOmitNorms(true);
    TYPE.freeze();
  }

  private final Trigrams trigrams = new Trigrams();
  private final Field field = new Field(NAME, trigrams, TYPE);

  /** Returns the field, reused from one document to the next, set to a text. */
  public Field of(String text) {
    trigrams.window.bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return field;
  }

  private static final class Trigrams extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final BytesRef window = new BytesRef();

    @Override
    public void reset() {
      window.offset = -1;
      window.length = LENGTH;
    }

    @Override
    public boolean incrementToken() {
      if (++window.offset + LENGTH > window.bytes.length) {
        return false;
      }
      term.setBytesRef(window);
      step.setPositionIncrement(1);
      return true;
    }
  }
}
