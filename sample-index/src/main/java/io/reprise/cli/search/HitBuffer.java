package io.reprise.cli.search;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.lucene.util.ArrayUtil;

/** Sorts hits by distance, and keeps those of one distance in the order of their arrival. */
final class HitBuffer {
  /** A key, three ints, and the copies that growing and sorting make of them. */
  static final int BYTES_PER_HIT = 40;

  private static final int FIELDS = 3;

  private final boolean farthest;

  /** The distance, negated for farthest, above the number of arrival. */
  private long[] keys = new long[0];

  /** The document and both positions, by number of arrival. */
  private int[] fields = new int[0];

  private int size;

  HitBuffer(boolean farthest) {
    this.farthest = farthest;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(Hit hit) {
    keys = ArrayUtil.grow(keys, size + 1);
    fields = ArrayUtil.grow(fields, FIELDS * (size + 1));
    keys[size] = (long) (farthest ? -hit.distance() : hit.distance()) << Integer.SIZE | size;
    fields[FIELDS * size] = hit.doc();
    fields[FIELDS * size + 1] = hit.first();
    fields[FIELDS * size + 2] = hit.second();
    size++;
  }

  /** Drops all but the best k hits, and returns the distance of the last of those. */
  int keepBest(int k) {
    Arrays.sort(keys, 0, size);
    int[] kept = new int[fields.length];
    for (int i = 0; i < k; i++) {
      int arrival = (int) keys[i];
      System.arraycopy(fields, FIELDS * arrival, kept, FIELDS * i, FIELDS);
      keys[i] += i - arrival;
    }
    fields = kept;
    size = k;
    return distance(k - 1);
  }

  /** Hands the best hits to a sink in order, and empties the buffer. */
  void drain(long limit, Consumer<Hit> sink) {
    Arrays.sort(keys, 0, size);
    for (int i = 0; i < size && i < limit; i++) {
      int at = FIELDS * (int) keys[i];
      sink.accept(new Hit(fields[at], fields[at + 1], fields[at + 2], distance(i)));
    }
    clear();
  }

  private int distance(int i) {
    int signed = (int) (keys[i] >> Integer.SIZE);
    return farthest ? -signed : signed;
  }
}
