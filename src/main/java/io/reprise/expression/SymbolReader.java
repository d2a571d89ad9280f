package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Reads a stretch of text as symbols, one for each UTF-16 unit, a chunk at a time. Chunks start
 * short after a jump and grow while the reading goes on, so a glance is cheap and so is a scan.
 */
final class SymbolReader {
  private static final int SHORTEST_CHUNK = 32;
  private static final int LONGEST_CHUNK = 1 << 12;

  /** The symbol of position {@code p} is at {@code p - base}. The chunk starts at index 1. */
  char[] symbols = {};

  int base;

  /** The position after the chunk's last. */
  int limit;

  private final Dfa dfa;
  private final Text text;
  private final int separator;
  private final Work work;
  private final char[] ofUnit;
  private byte[] bytes = BytesRef.EMPTY_BYTES;
  private int chunk = SHORTEST_CHUNK;

  // The stretch, outside which every position reads as an edge.
  private int from;
  private int to;

  SymbolReader(Dfa dfa, Text text, int separator, Work work) {
    this.dfa = dfa;
    this.text = text;
    this.separator = separator;
    this.work = work;
    if (text.isWide() || separator < 0) {
      ofUnit = dfa.alphabet.ofUnit;
    } else {
      ofUnit = dfa.alphabet.ofUnit.clone();
      ofUnit[separator] = Alphabet.EDGE;
    }
  }

  void reset(int from, int to) {
    this.from = from;
    this.to = to;
    limit = Integer.MIN_VALUE / 2;
  }

  /** Sees to it that the chunk has a position, which may be the one after the stretch's last. */
  void moveTo(int position) {
    if (position >= limit || position <= base) {
      load(position);
    }
  }

  private void load(int position) {
    boolean near = position >= limit && position - limit < chunk / 2;
    chunk = near ? Math.min(2 * chunk, LONGEST_CHUNK) : SHORTEST_CHUNK;
    base = position - 1;
    limit = position + Math.min(chunk, to + 1 - position);
    if (symbols.length <= chunk) {
      symbols = new char[ArrayUtil.oversize(chunk + 1, Character.BYTES)];
      bytes = new byte[symbols.length * Character.BYTES + 2 * Character.BYTES];
    }
    symbols[0] = Alphabet.EDGE;
    symbols[limit - 1 - base] = Alphabet.EDGE;
    int first = Math.max(from, base);
    int end = Math.min(to, limit);
    if (text.isWide()) {
      readWide(first, end);
    } else {
      text.copy(first, end - first, bytes, 0);
      translate(bytes, ofUnit, symbols, first - base, end - first);
    }
    work.characters(limit - position);
  }

  private static void translate(byte[] units, char[] table, char[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = table[units[i] & 0xFF];
    }
  }

  private void readWide(int first, int end) {
    // One more unit on either side may be the other half of a pair.
    int low = Math.max(from, first - 1);
    int count = Math.min(to, end + 1) - low;
    text.copy(low, count, bytes, 0);
    for (int i = first - low; i < end - low; i++) {
      char unit = unitAt(i);
      symbols[low + i - base] =
          unit == separator
              ? Alphabet.EDGE
              : Character.isSurrogate(unit) ? symbolOfHalf(i, count) : ofUnit[unit];
    }
  }

  private char symbolOfHalf(int index, int count) {
    int high = Character.isHighSurrogate(unitAt(index)) ? index : index - 1;
    if (high < 0
        || high + 1 == count
        || !Character.isSurrogatePair(unitAt(high), unitAt(high + 1))
        || unitAt(high) == separator
        || unitAt(high + 1) == separator) {
      return ofUnit[unitAt(index)];
    }
    char whole = dfa.alphabet.symbolOf(Character.toCodePoint(unitAt(high), unitAt(high + 1)));
    return high == index ? whole : dfa.tailOf(whole);
  }

  private char unitAt(int index) {
    return (char) (short) BitUtil.VH_LE_SHORT.get(bytes, Character.BYTES * index);
  }
}
