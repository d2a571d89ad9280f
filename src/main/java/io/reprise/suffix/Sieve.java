package io.reprise.suffix;

import io.reprise.succinct.Work;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Finds the positions at which a pattern may start: those where four of its characters match. Four
 * leave few false starts in most texts, and none in a pattern that has no others. Where they leave
 * more, as in DNA, two more characters are probed.
 *
 * <p>The text is marked a chunk at a time, in a loop without branches, which the JIT turns into
 * vector instructions. That needs an array, so a text on disk is copied out. Chunks grow, so a
 * search that ends early reads little.
 */
final class Sieve {
  static final int NONE = Integer.MAX_VALUE;
  static final int PROBES = 4;

  /** The probes lie within this many characters of the pattern's start. */
  private static final int MAX_SPAN = 32;

  private static final int SMALL_CHUNK_BYTES = 1 << 9;
  static final int LARGEST_CHUNK_BYTES = 1 << 12;

  /** Multiplying by this moves the top bits of a word's eight bytes into its top byte. */
  private static final long GATHER = 0x0002040810204081L;

  private final Text text;
  private final Pattern pattern;
  private final Work work;
  private final BytesRef chunk = new BytesRef();
  private byte[] copy = BytesRef.EMPTY_BYTES;

  /**
   * At first laid out like the chunk: a character's top bit is set if it is a candidate. Then
   * packed into {@link #packedWords} words, with a bit for each byte.
   */
  private long[] marks = {};

  private int packedWords;

  private int chunkBytes = SMALL_CHUNK_BYTES;
  private int falseStarts;

  // The positions that are marked.
  private int start;
  private int end;

  Sieve(Text text, Pattern pattern, Work work) {
    this.text = text;
    this.pattern = pattern;
    this.work = work;
  }

  /** Tells whether a position is among those that are marked. */
  boolean holds(int position) {
    return position >= start && position < end;
  }

  /**
   * Returns the first candidate from a position to one where the pattern fits, or {@link #NONE}.
   */
  int next(int from, int last) {
    for (; from <= last; from = end) {
      if (!holds(from)) {
        // The chunks of a search that jumps about stay small.
        chunkBytes =
            from == end && from > 0
                ? Math.min(LARGEST_CHUNK_BYTES, 2 * chunkBytes)
                : SMALL_CHUNK_BYTES;
        load(from, Math.min(last, from + (chunkBytes >> text.shift) - 1));
      }
      int offset = (from - start) << text.shift;
      long wanted = -1L << offset;
      for (int index = offset / Long.SIZE; index < packedWords; index++, wanted = -1L) {
        long word = marks[index] & wanted;
        if (word != 0) {
          int at = start + ((index * Long.SIZE + Long.numberOfTrailingZeros(word)) >>> text.shift);
          if (at < end) {
            return at <= last ? at : NONE;
          }
        }
      }
    }
    return NONE;
  }

  /** Hears that the pattern does not start at a candidate. */
  void noteFalseStart() {
    falseStarts++;
  }

  /** Adds the candidates of a chunk of Latin-1 to some bits, of which the first is its start. */
  void addTo(long[] bits) {
    for (int i = 0; i < packedWords; i++) {
      bits[i] |= i + 1 < packedWords ? marks[i] : marks[i] & (-1L >>> (start - end));
    }
  }

  /** Marks a chunk, up to a position where the pattern fits. */
  void load(int from, int last) {
    int shift = text.shift;
    int span = Math.min(pattern.length(), MAX_SPAN) - 1;
    start = from;
    end = last + 1;
    int groups = (((end - start) << shift) + Long.SIZE - 1) / Long.SIZE;
    int words = groups * Byte.SIZE;
    if (marks.length < words) {
      marks = new long[words];
    }
    int size = words * Long.BYTES + (span << shift);
    if (!text.view(from, size, chunk)) {
      copy = copy.length < size ? new byte[size] : copy;
      text.copy(from, end - from + span, copy, 0);
      chunk.bytes = copy;
      chunk.offset = 0;
    }
    work.characters(end - from);
    int second = span / 3;
    int third = 2 * span / 3;
    boolean any = mark(words, second, third, span);
    if (any && falseStarts > 1) {
      any = thin(words, (second + third + 1) / 2, (third + span + 1) / 2);
    }
    packedWords = any ? groups : 0;
    pack();
  }

  /** With 64 bytes to a word, fewer branches lie between one candidate and the next. */
  private void pack() {
    long[] words = marks;
    for (int group = 0; group < packedWords; group++) {
      long packed = 0;
      for (int i = 0; i < Byte.SIZE; i++) {
        packed = (packed >>> Byte.SIZE) | ((words[group * Byte.SIZE + i] * GATHER) & (0xFFL << 56));
      }
      words[group] = packed;
    }
  }

  /** Unmarks the candidates that differ at one of two indexes, and tells whether any is left. */
  private boolean thin(int words, int first, int second) {
    int shift = text.shift;
    long lowBits = ~text.topBits();
    long probe0 = text.inEveryLane(pattern.charAt(first));
    long probe1 = text.inEveryLane(pattern.charAt(second));
    int offset0 = chunk.offset + (first << shift);
    int offset1 = chunk.offset + (second << shift);
    byte[] bytes = chunk.bytes;
    long[] out = marks;
    long any = 0;
    for (int i = 0; i < words; i++) {
      long differences =
          ((long) BitUtil.VH_LE_LONG.get(bytes, i * Long.BYTES + offset0) ^ probe0)
              | ((long) BitUtil.VH_LE_LONG.get(bytes, i * Long.BYTES + offset1) ^ probe1);
      long word = out[i] & ~(((differences & lowBits) + lowBits) | differences);
      out[i] = word;
      any |= word;
    }
    return any != 0;
  }

  /** Probes the first character and three more, and tells whether there is any candidate. */
  private boolean mark(int words, int second, int third, int fourth) {
    int shift = text.shift;
    long lowBits = ~text.topBits();
    long probe0 = text.inEveryLane(pattern.charAt(0));
    long probe1 = text.inEveryLane(pattern.charAt(second));
    long probe2 = text.inEveryLane(pattern.charAt(third));
    long probe3 = text.inEveryLane(pattern.charAt(fourth));
    int offset0 = chunk.offset;
    int offset1 = chunk.offset + (second << shift);
    int offset2 = chunk.offset + (third << shift);
    int offset3 = chunk.offset + (fourth << shift);
    byte[] bytes = chunk.bytes;
    long[] out = marks;
    long any = 0;
    for (int i = 0; i < words; i++) {
      long differences =
          ((long) BitUtil.VH_LE_LONG.get(bytes, i * Long.BYTES + offset0) ^ probe0)
              | ((long) BitUtil.VH_LE_LONG.get(bytes, i * Long.BYTES + offset1) ^ probe1)
              | ((long) BitUtil.VH_LE_LONG.get(bytes, i * Long.BYTES + offset2) ^ probe2)
              | ((long) BitUtil.VH_LE_LONG.get(bytes, i * Long.BYTES + offset3) ^ probe3);
      // Adding to a character's low bits carries into its top bit unless they are all zero.
      long word = ~(((differences & lowBits) + lowBits) | differences | lowBits);
      out[i] = word;
      any |= word;
    }
    return any != 0;
  }
}
