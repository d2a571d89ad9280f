package io.reprise.match;

import io.reprise.format.TextValue;
import io.reprise.succinct.Work;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Reads a stretch of a text as UTF-8, in its original case, a part at a time into one buffer. */
record Utf8Parts(TextValue value, int from, int to, BytesRefBuilder buffer, Work work)
    implements Iterable<BytesRef> {
  private static final int PART = 1 << 12;

  @Override
  public Iterator<BytesRef> iterator() {
    return new Iterator<>() {
      private int position = from;

      @Override
      public boolean hasNext() {
        return position < to;
      }

      @Override
      public BytesRef next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        int end = position + Math.min(PART, to - position);
        // The halves of a surrogate pair are encoded together.
        end -= end < to && Character.isHighSurrogate(value.text.charAt(end - 1)) ? 1 : 0;
        work.characters(end - position);
        buffer.copyChars(value.original(position, end));
        position = end;
        return buffer.get();
      }
    };
  }
}
