package io.reprise.build;

import io.reprise.succinct.BitWriter;
import org.apache.lucene.util.ArrayUtil;

/** Collects where joined texts start, and writes the tables that {@code Starts} specifies. */
final class StartsWriter {
  private int[] starts = {};
  private int size;

  void add(int start) {
    starts = ArrayUtil.grow(starts, size + 1);
    starts[size++] = start;
  }

  int size() {
    return size;
  }

  /** Returns where each text starts, and then the joined length plus 1. */
  int[] toArray(int length) {
    int[] all = new int[size + 1];
    System.arraycopy(starts, 0, all, 0, size);
    all[size] = length + 1;
    return all;
  }

  /** Returns the shift that gives one or two samples for each text of such an array. */
  static int shift(int[] starts) {
    int texts = starts.length - 1;
    return BitWriter.width(starts[texts] / texts) - 1;
  }

  /** Returns the tables of such an array. */
  static BitWriter tables(int[] starts) {
    int texts = starts.length - 1;
    int end = starts[texts];
    BitWriter tables = new BitWriter();
    tables.pack(starts, 0, starts.length, 0, BitWriter.width(end));
    for (long position = 0, step = 1L << shift(starts), ordinal = 0;
        position < end;
        position += step) {
      while (starts[(int) ordinal + 1] <= position) {
        ordinal++;
      }
      tables.write(ordinal, BitWriter.width(texts));
    }
    return tables;
  }
}
