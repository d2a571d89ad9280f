package io.reprise.succinct;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BitUtil;

/** Collects the bit fields that {@link Bytes} reads, lowest bit first. */
public final class BitWriter {
  private final ByteBuffersDataOutput out = new ByteBuffersDataOutput();

  /** Gathers whole words, as the output is slow to take them one by one. */
  private final byte[] words = new byte[1 << 12];

  private int wordBytes;
  private long pending;
  private int pendingBits;

  /** Returns the width of a field that holds 0 to {@code max}. */
  public static int width(long max) {
    return Long.SIZE - Long.numberOfLeadingZeros(max);
  }

  /** Appends a value that fits in {@code width} bits, fewer than 64. */
  public void write(long value, int width) {
    assert value >>> width == 0 : value + " does not fit in " + width + " bits";
    pending |= value << pendingBits;
    pendingBits += width;
    if (pendingBits >= Long.SIZE) {
      BitUtil.VH_LE_LONG.set(words, wordBytes, pending);
      wordBytes += Long.BYTES;
      if (wordBytes > words.length - Long.BYTES) {
        flush();
      }
      pendingBits -= Long.SIZE;
      pending = value >>> (width - pendingBits);
    }
  }

  /** Appends {@code values[i] - base} for each i from {@code from} to {@code to}, excluded. */
  public void pack(int[] values, int from, int to, int base, int width) {
    int i = from;
    if (4 * width < Long.SIZE) {
      for (; i + 4 <= to; i += 4) {
        long low = (values[i] - base) | ((long) (values[i + 1] - base) << width);
        long high = (values[i + 2] - base) | ((long) (values[i + 3] - base) << width);
        write(low | (high << (2 * width)), 4 * width);
      }
    }
    for (; i < to; i++) {
      write(values[i] - base, width);
    }
  }

  /** Appends four bytes. */
  public void writeInt(int value) {
    write(Integer.toUnsignedLong(value), Integer.SIZE);
  }

  /** Appends eight bytes. */
  public void writeLong(long value) {
    writeInt((int) value);
    writeInt((int) (value >>> Integer.SIZE));
  }

  /** Pads to a whole byte, and returns the address of the next one. */
  public long align() {
    BitUtil.VH_LE_LONG.set(words, wordBytes, pending);
    wordBytes += (pendingBits + 7) >>> 3;
    pending = 0;
    pendingBits = 0;
    flush();
    return out.size();
  }

  private void flush() {
    out.writeBytes(words, 0, wordBytes);
    wordBytes = 0;
  }

  /** Pads to a whole byte, copies everything out, and returns how many bytes that was. */
  public long copyTo(DataOutput target) throws IOException {
    long size = align();
    out.copyTo(target);
    return size;
  }

  /** Returns a reader of everything written, which threads may share. */
  public Bytes toBytes() {
    align();
    out.writeLong(0); // What follows the last field.
    return new Bytes(out.toDataInput(), IOException::new);
  }
}
