package io.reprise.benchmarks.peers;

import java.nio.charset.StandardCharsets;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.util.BytesRef;

/**
 * A Latin-1 text as Lucene positions of its words. A word's position is that of its first
 * character, so the postings alone give distances.
 */
public final class WordField {
  static final String NAME = "words";

  private final Words words = new Words();
  private final Field field = new Field(NAME, words, GramField.TYPE);

  /** Returns the field, reused from one document to the next, set to a text. */
  public Field of(String text) {
    words.word.bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return field;
  }

  /** Tells whether a Latin-1 character can be part of a word. */
  public static boolean inWord(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** Tells whether no word goes on past either end of a piece of the {@link JoinedTexts}. */
  static boolean isWhole(String text, int from, int to) {
    return (from == 0 || !inWord(text.charAt(from - 1))) && !inWord(text.charAt(to));
  }

  private static final class Words extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final BytesRef word = new BytesRef();

    @Override
    public void reset() {
      word.offset = -1;
      word.length = 1;
    }

    @Override
    public boolean incrementToken() {
      int start = word.offset + word.length;
      while (start < word.bytes.length && !inWord(word.bytes[start] & 0xff)) {
        start++;
      }
      int end = start;
      while (end < word.bytes.length && inWord(word.bytes[end] & 0xff)) {
        end++;
      }
      if (start == end) {
        return false;
      }
      step.setPositionIncrement(start - word.offset);
      word.offset = start;
      word.length = end - start;
      term.setBytesRef(word);
      return true;
    }
  }
}
