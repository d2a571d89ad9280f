package io.reprise.succinct;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;

/** Collects the bit fields that {@link Bytes} reads, lowest bit first. */
public final class BitWriter {
  private final ByteBuffersDataOutput out = new ByteBuffersDataOutput();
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
      out.writeLong(pending);
      pendingBits -= Long.SIZE;
      pending = value >>> (width - pendingBits);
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
    for (; pendingBits > 0; pendingBits -= Byte.SIZE, pending >>>= Byte.SIZE) {
      out.writeByte((byte) pending);
    }
    pendingBits = 0;
    return out.size();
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
    return new Bytes(out.toDataInput());
  }
}
