package io.reprise.lucene.legacy;

import io.reprise.lucene.RepriseField;
import io.reprise.lucene.format.Markers;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A field with the terms that version 2 gave a text which shared no volume. */
public final class GramField extends Field {
  private final Map<BytesRef, Integer> frequencies = new LinkedHashMap<>();

  public GramField(RepriseField field, String text) {
    super(field.name(), field.fieldType());
    fieldsData = field.binaryValue();
    Map<Integer, Integer> lastEnds = new HashMap<>();
    Map<Integer, Integer> spacings = new HashMap<>();
    long window = 0;
    for (int at = 0, joined = 0; at < text.length(); at++) {
      char unit = Grams.fold(text.charAt(at));
      window = window << Character.SIZE | unit;
      joined = Grams.joins(unit) ? Math.min(Grams.MAX_LENGTH, joined + 1) : 0;
      for (int length = 1; length <= Math.max(1, joined); length++) {
        int gram = Grams.number(window, length);
        Integer last = lastEnds.put(gram, at);
        if (last != null) {
          spacings.merge(gram, Math.min(Grams.MAX_SPACING, at - last), Math::min);
        }
      }
    }
    frequencies.put(Markers.GRAMS, 1);
    for (int gram : lastEnds.keySet()) {
      if (spacings.containsKey(gram) || Grams.isKeptOnce(gram)) {
        byte[] term = new byte[Grams.TERM_BYTES];
        Grams.toTerm(gram, spacings.containsKey(gram), term);
        frequencies.put(new BytesRef(term), spacings.getOrDefault(gram, 1));
      }
    }
  }

  @Override
  public TokenStream tokenStream(@Nullable Analyzer analyzer, @Nullable TokenStream reuse) {
    Iterator<Map.Entry<BytesRef, Integer>> terms = frequencies.entrySet().iterator();
    return new TokenStream() {
      @Override
      public boolean incrementToken() {
        if (!terms.hasNext()) {
          return false;
        }
        clearAttributes();
        Map.Entry<BytesRef, Integer> next = terms.next();
        term.setBytesRef(next.getKey());
        frequency.setTermFrequency(next.getValue());
        return true;
      }

      private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
      private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    };
  }
}
