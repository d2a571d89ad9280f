package io.reprise.benchmarks.peers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/** A Latin-1 text as Lucene positions of its grams of one to three characters. */
public final class GramField {
  /** The field's name. */
  public static final String NAME = "grams";

  static final int LONGEST = 3;

  static final FieldType TYPE = new FieldType();

  static {
    TYPE.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
    TYPE.setOmitNorms(true);
    TYPE.freeze();
  }

  private final Grams grams = new Grams();
  private final Field field = new Field(NAME, grams, TYPE);

  /** Returns the field, reused from one document to the next, set to a text. */
  public Field of(String text) {
    grams.gram.bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return field;
  }

  /** Returns the term of the longest gram that starts at an offset of a pattern. */
  static BytesRef term(String pattern, int offset) {
    String gram = pattern.substring(offset, Math.min(pattern.length(), offset + LONGEST));
    return new BytesRef(gram.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Returns the offset in a pattern of the gram that has the fewest positions. */
  static int rarest(TermsEnum terms, String pattern) throws IOException {
    if (pattern.length() <= LONGEST) {
      return 0;
    }
    int rarest = 0;
    long least = Long.MAX_VALUE;
    for (int offset = 0; offset + LONGEST <= pattern.length(); offset++) {
      long count = terms.seekExact(term(pattern, offset)) ? terms.totalTermFreq() : 0;
      if (count < least) {
        least = count;
        rarest = offset;
      }
    }
    return rarest;
  }

  /** Returns the phrase of the fewest grams that cover a pattern. */
  public static Query phrase(String pattern) {
    PhraseQuery.Builder phrase = new PhraseQuery.Builder();
    for (int offset : cover(pattern)) {
      phrase.add(new Term(NAME, term(pattern, offset)), offset);
    }
    return new ConstantScoreQuery(phrase.build());
  }

  /** Returns offsets of grams that cover a pattern; the last may overlap the one before. */
  private static int[] cover(String pattern) {
    int[] offsets = new int[Math.ceilDiv(pattern.length(), LONGEST)];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = Math.min(i * LONGEST, pattern.length() - LONGEST);
    }
    return offsets;
  }

  /** Slides a window over the text's bytes, so that no token is copied or encoded. */
  private static final class Grams extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final BytesRef gram = new BytesRef();

    @Override
    public void reset() {
      gram.offset = 0;
      gram.length = 0;
    }

    @Override
    public boolean incrementToken() {
      if (gram.length == LONGEST || gram.offset + gram.length == gram.bytes.length) {
        gram.offset++;
        gram.length = 0;
      }
      if (gram.offset >= gram.bytes.length) {
        return false;
      }
      gram.length++;
      term.setBytesRef(gram);
      step.setPositionIncrement(gram.length == 1 ? 1 : 0);
      return true;
    }
  }
}
