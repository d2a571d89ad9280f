package io.reprise.lucene.format;

import io.reprise.text.StoredText;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** The terms of one text: the marker, then each distinct gram once. Reused between documents. */
public final class GramTokenStream extends TokenStream {
  private static final int CHUNK = 1 << 13;
  private static final byte ONCE = Grams.MAX_SPACING + 1;

  private final BytesTermAttribute termAttribute = addAttribute(BytesTermAttribute.class);
  private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
  private final BytesRef term = new BytesRef(new byte[Grams.TERM_BYTES]);

  /** The distinct grams in the order of their first occurrences, and the spacing of each. */
  private int[] distinct = {};

  private byte[] spacings = {};
  private int size;
  private int next;

  /** Replaces the grams with those of a text. */
  public void load(StoredText text) {
    size = 0;
    LastSeen seen = new LastSeen(text.length());
    long window = 0;
    int joined = 0;
    int position = 0;
    while (position < text.length()) {
      for (char searched : text.searchedChars(position, position + CHUNK)) {
        char unit = Grams.fold(searched);
        window = window << Character.SIZE | unit;
        joined = Grams.joins(unit) ? joined + 1 : 0;
        position++;
        see(seen, Grams.number(window, 1), position);
        if (joined >= 2) {
          see(seen, Grams.number(window, 2), position);
        }
        if (joined >= 3) {
          see(seen, Grams.number(window, 3), position);
        }
      }
    }
  }

  private void see(LastSeen seen, int gram, int position) {
    int slot = seen.find(gram);
    if (seen.isFree(slot)) {
      distinct = ArrayUtil.grow(distinct, size + 1);
      spacings = ArrayUtil.grow(spacings, size + 1);
      distinct[size] = gram;
      spacings[size] = ONCE;
      seen.add(slot, gram, size++, position);
    } else {
      int spacing = Math.min(seen.move(slot, position), Grams.MAX_SPACING);
      int index = seen.index(slot);
      spacings[index] = (byte) Math.min(spacings[index], spacing);
    }
  }

  @Override
  public void reset() {
    next = -1;
  }

  @Override
  public boolean incrementToken() {
    clearAttributes();
    if (next < 0) {
      next = 0;
      termAttribute.setBytesRef(Markers.GRAMS);
      return true;
    }
    while (next < size) {
      int spacing = spacings[next];
      int gram = distinct[next++];
      boolean repeated = spacing != ONCE;
      if (repeated || Grams.isKeptOnce(gram)) {
        Grams.toTerm(gram, repeated, term.bytes);
        frequency.setTermFrequency(repeated ? spacing : 1);
        termAttribute.setBytesRef(term);
        return true;
      }
    }
    return false;
  }
}
