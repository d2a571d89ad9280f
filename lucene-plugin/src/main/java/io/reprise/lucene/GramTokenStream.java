package io.reprise.lucene;

import io.reprise.internal.StoredText;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** The terms of one text: the marker, then each distinct gram once. Reused between documents. */
final class GramTokenStream extends TokenStream {
  private static final int CHUNK = 1 << 13;

  private final BytesTermAttribute termAttribute = addAttribute(BytesTermAttribute.class);
  private final BytesRef term = new BytesRef(new byte[Grams.TERM_BYTES]);

  /** How often each gram was seen: 0, 1, or 2 for more. */
  private final byte[] counts = new byte[Grams.COUNT];

  private int[] distinct = new int[256];
  private int size;
  private int next;

  /** Replaces the grams with those of a text. */
  void load(StoredText text) {
    while (size > 0) {
      counts[distinct[--size]] = 0;
    }
    long window = 0;
    int joined = 0;
    for (int from = 0; from < text.length(); from += CHUNK) {
      for (char searched : text.searchedChars(from, from + CHUNK)) {
        char unit = Grams.fold(searched);
        window = window << Character.SIZE | unit;
        joined = Grams.joins(unit) ? joined + 1 : 0;
        count(Grams.number(window, 1));
        if (joined >= 2) {
          count(Grams.number(window, 2));
        }
        if (joined >= 3) {
          count(Grams.number(window, 3));
        }
      }
    }
  }

  private void count(int gram) {
    if (counts[gram] < 2 && counts[gram]++ == 0) {
      distinct = ArrayUtil.grow(distinct, size + 1);
      distinct[size++] = gram;
    }
  }

  @Override
  public void reset() {
    next = -1;
  }

  @Override
  public boolean incrementToken() {
    if (next == size) {
      return false;
    }
    clearAttributes();
    if (next < 0) {
      termAttribute.setBytesRef(Grams.MARKER);
    } else {
      Grams.toTerm(distinct[next], counts[distinct[next]] > 1, term.bytes);
      termAttribute.setBytesRef(term);
    }
    next++;
    return true;
  }
}
