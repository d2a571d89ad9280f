package io.reprise.build;

import io.reprise.TextOptions;
import io.reprise.format.CaseFolding;
import io.reprise.format.TextValue;
import io.reprise.succinct.BitWriter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/** Puts a {@link TextValue} together, from characters or from other values. */
public final class ValueWriter {
  /** The magic number and flags, and seven variable-length numbers. */
  private static final int MAX_HEADER_BYTES = Integer.BYTES + 7 * 5;

  /** What IndexWriter takes as one binary value, with room to spare. */
  private static final long MAX_BYTES = ArrayUtil.MAX_ARRAY_LENGTH - (1L << 16);

  private static final int MAX_RUN = 0xFFFF;
  private static final int CHUNK = 1 << 12;

  private final TextOptions options;
  private final int shift;

  /** Room for the header, then the characters. */
  private byte[] bytes;

  private int length;
  private final StartsWriter values = new StartsWriter();
  private int listSeparator = -1;
  private long[] runs = {};
  private int runCount;

  /** Makes room for at most {@code capacity} characters. */
  ValueWriter(TextOptions options, boolean wide, int capacity) {
    this.options = options;
    shift = wide ? 1 : 0;
    // With room for the runs of a text that is all in capitals, as a genome often is.
    long spare = options.ignoresCase() ? Long.BYTES * (2L + capacity / MAX_RUN) : 0;
    bytes = new byte[checked(MAX_HEADER_BYTES + ((long) capacity << shift) + spare)];
  }

  /** Returns the value of a text, or refuses one that is too long. */
  public static BytesRef encode(CharSequence text, TextOptions options) {
    return encode(List.of(text), options);
  }

  /** Returns the value of one or more texts, or refuses them. */
  public static BytesRef encode(List<? extends CharSequence> texts, TextOptions options) {
    if (texts.isEmpty()) {
      throw new IllegalArgumentException("the list has no text: leave the field out instead");
    }
    long length = -1;
    for (CharSequence text : texts) {
      length += Objects.requireNonNull(text, "text must not be null").length() + 1L;
    }
    if (length > TextValue.MAX_LENGTH) {
      throw new IllegalArgumentException(
          (texts.size() == 1 ? "the text has " : "with one between each two, the values have ")
              + length
              + " characters; the limit is "
              + TextValue.MAX_LENGTH
              + ", so split it into several");
    }
    for (boolean wide : new boolean[] {false, true}) {
      ValueWriter out = new ValueWriter(options, wide, (int) length);
      if (texts.stream().allMatch(out::append) && out.separate()) {
        return out.finish();
      }
    }
    throw new IllegalArgumentException(
        "the values have all 65,536 UTF-16 units, and so leave none to part them:"
            + " put some in another field");
  }

  /** Returns the value of a text that is a part of another. */
  public static BytesRef copy(TextValue value) {
    ValueWriter out = new ValueWriter(value.options, value.text.isWide(), value.text.length());
    out.append(value);
    out.separate();
    return out.finish();
  }

  private static int checked(long size) {
    if (size > MAX_BYTES) {
      throw new IllegalArgumentException(
          "the text takes "
              + size
              + " bytes, at two for each character if any is beyond Latin-1 and eight for each"
              + " run of capitals if case is ignored; the limit is "
              + MAX_BYTES
              + ", so split it into several");
    }
    return (int) size;
  }

  /** Returns false, having appended a part, if a character does not fit in a byte and had to. */
  private boolean append(CharSequence text) {
    startValue();
    char[] chunk = new char[Math.min(CHUNK, text.length())];
    for (int from = 0; from < text.length(); from += CHUNK) {
      int count = Math.min(CHUNK, text.length() - from);
      text.subSequence(from, from + count).toString().getChars(0, count, chunk, 0);
      if (options.ignoresCase() && !foldCapitals(chunk, count)) {
        fold(text, from, chunk, count);
      }
      int at = MAX_HEADER_BYTES + (length << shift);
      int allBits = 0;
      if (shift == 0) {
        for (int i = 0; i < count; i++) {
          allBits |= chunk[i];
          bytes[at + i] = (byte) chunk[i];
        }
      } else {
        for (int i = 0; i < count; i++) {
          BitUtil.VH_LE_SHORT.set(bytes, at + 2 * i, (short) chunk[i]);
        }
      }
      if (allBits > 0xFF) {
        return false;
      }
      length += count;
    }
    return true;
  }

  /** Folds a chunk if it has only A to Z, as a genome's do. These loops need no branch. */
  private boolean foldCapitals(char[] chunk, int count) {
    int outside = 0;
    for (int i = 0; i < count; i++) {
      outside |= (chunk[i] - 'A') | ('Z' - chunk[i]);
    }
    if (outside < 0) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      chunk[i] = (char) (chunk[i] + ('a' - 'A'));
    }
    addRun(length, length + count, (char) ('A' - 'a'));
    return true;
  }

  /** Folds a chunk of a text, and notes how far each character moved. */
  private void fold(CharSequence text, int from, char[] chunk, int count) {
    int runStart = 0;
    char runOffset = 0;
    for (int i = 0; i < count; i++) {
      char unit = chunk[i];
      chunk[i] =
          Character.isSurrogate(unit)
              ? CaseFolding.foldUnit(text, from + i)
              : (char) CaseFolding.foldCodePoint(unit);
      if ((char) (unit - chunk[i]) != runOffset) {
        addRun(length + runStart, length + i, runOffset);
        runStart = i;
        runOffset = (char) (unit - chunk[i]);
      }
    }
    addRun(length + runStart, length + count, runOffset);
  }

  /** Notes a run of a chunk at most, as a part of the run before it as far as that can grow. */
  private void addRun(int start, int end, char offset) {
    long last = runCount == 0 ? 0 : runs[runCount - 1];
    int lastLength = (char) (last >>> 16);
    if (offset != 0 && (char) last == offset && (last >>> 32) + lastLength == start) {
      int joined = Math.min(end - start, MAX_RUN - lastLength);
      runs[runCount - 1] += (long) joined << 16;
      start += joined;
    }
    if (offset != 0 && start < end) {
      addRun((long) start << 32 | (long) (end - start) << 16 | offset);
    }
  }

  private void addRun(long run) {
    runs = ArrayUtil.grow(runs, runCount + 1);
    runs[runCount++] = run;
  }

  /** Appends a value or a list that is as wide as this one, and returns where it starts. */
  int append(TextValue value) {
    int start = startValue();
    value.text.copy(0, value.text.length(), bytes, MAX_HEADER_BYTES + (start << shift));
    value.forEachRun(run -> addRun(run + ((long) start << 32)));
    length += value.text.length();
    for (int at = start, theirs = value.separator(); theirs >= 0 && at < length; at++) {
      if (charAt(at) == theirs) {
        values.add(at + 1);
      }
    }
    return start;
  }

  /** Leaves room for a separator after the value before, and returns where the next starts. */
  private int startValue() {
    length += values.size() == 0 ? 0 : 1;
    values.add(length);
    return length;
  }

  private char charAt(int position) {
    int at = MAX_HEADER_BYTES + (position << shift);
    return (char) (shift == 0 ? bytes[at] & 0xFF : (short) BitUtil.VH_LE_SHORT.get(bytes, at));
  }

  /** Makes a list of several values, with the first character that is free. False if none is. */
  private boolean separate() {
    if (values.size() == 1) {
      return true;
    }
    int[] starts = starts();
    BitSet used = new BitSet();
    for (int value = 0; value < values.size(); value++) {
      for (int at = starts[value]; at < starts[value + 1] - 1; at++) {
        used.set(charAt(at));
      }
    }
    int free = used.nextClearBit(0);
    separate((char) free, true);
    return free < 1 << (Byte.SIZE << shift);
  }

  /** Puts a character between the values, and chooses whether the result says so: a list does. */
  void separate(char separator, boolean asList) {
    int[] starts = starts();
    for (int value = 1; value < values.size(); value++) {
      int at = MAX_HEADER_BYTES + ((starts[value] - 1) << shift);
      bytes[at] = (byte) separator;
      if (shift == 1) {
        bytes[at + 1] = (byte) (separator >>> Byte.SIZE);
      }
    }
    listSeparator = asList ? separator : -1;
  }

  /** Returns where each value starts, and then the length plus 1. */
  int[] starts() {
    return values.toArray(length);
  }

  int length() {
    return length;
  }

  BytesRef finish() {
    int end = MAX_HEADER_BYTES + (length << shift);
    int start = MAX_HEADER_BYTES;
    if (listSeparator >= 0) {
      int[] starts = starts();
      BitWriter tables = StartsWriter.tables(starts);
      int tableBytes = checked(tables.align() + Long.BYTES);
      makeRoom((long) end + tableBytes + (long) Long.BYTES * runCount);
      tables.toBytes().copy(0, bytes, end, tableBytes);
      end += tableBytes;
      start = prepend(StartsWriter.shift(starts), prepend(tableBytes, start));
      start = prepend(values.size(), prepend(listSeparator, start));
    }
    int size = makeRoom(end + (long) Long.BYTES * runCount);
    for (int run = 0; run < runCount; run++) {
      BitUtil.VH_LE_LONG.set(bytes, end + Long.BYTES * run, runs[run]);
    }
    boolean ownLength = options.volumeLength() != TextOptions.DEFAULT_VOLUME_LENGTH;
    start = ownLength ? prepend(options.volumeLength(), start) : start;
    start = prepend(options.cutoff(), prepend(length, start)) - Integer.BYTES;
    int flags =
        (options.ignoresCase() ? TextValue.IGNORE_CASE : 0)
            | shift * TextValue.WIDE
            | (ownLength ? TextValue.VOLUME_LENGTH : 0)
            | (options.isSharing() ? 0 : TextValue.ALONE)
            | (listSeparator < 0 ? 0 : TextValue.LIST);
    BitUtil.VH_LE_INT.set(bytes, start, TextValue.MAGIC | flags << 24);
    return new BytesRef(bytes, start, size - start);
  }

  private int makeRoom(long size) {
    bytes = checked(size) > bytes.length ? Arrays.copyOf(bytes, (int) size) : bytes;
    return (int) size;
  }

  /** Writes a variable-length number that ends at an index, and returns where it starts. */
  private int prepend(int number, int end) {
    int start = end - TextValue.vIntBytes(number);
    for (int at = start; at < end; at++, number >>>= 7) {
      bytes[at] = (byte) (at + 1 < end ? number | 0x80 : number);
    }
    return start;
  }
}
