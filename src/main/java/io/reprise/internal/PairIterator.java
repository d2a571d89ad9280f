package io.reprise.internal;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.geometry.Selection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Reports a source's pairs in order, by selecting one growing batch after another. */
final class PairIterator implements Iterator<Pair> {
  private static final int FIRST_BATCH = 32;
  private static final int GROWTH = 16;
  private static final int LARGEST_BATCH = 1 << 19;

  private final PairSource source;
  private Selection batch;
  private int batchLimit;
  private int remaining;
  private int size;
  private int index;

  PairIterator(PairSource source, PairRequest request) {
    this.source = source;
    remaining = request.limit();
    batchLimit = Math.min(remaining, FIRST_BATCH);
    batch = selection(source, request, batchLimit);
    fill();
  }

  /** Returns all the pairs at once, which takes a single selection. */
  static List<Pair> toList(PairSource source, PairRequest request) {
    Selection all = selection(source, request, request.limit());
    source.select(all);
    int size = all.sort();
    List<Pair> pairs = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      pairs.add(pair(all, i, source.shift()));
    }
    return pairs;
  }

  private static Selection selection(PairSource source, PairRequest request, int limit) {
    return new Selection(
        request.minGap(), request.maxGap(), request.isFarthest(), limit, source.reach());
  }

  private static Pair pair(Selection selection, int index, int shift) {
    int first = selection.weight(index) + shift;
    return new Pair(first, first + selection.height(index));
  }

  private void fill() {
    source.select(batch);
    size = batch.sort();
    index = 0;
    remaining = size < batchLimit ? 0 : remaining - size;
  }

  @Override
  public boolean hasNext() {
    if (index == size && remaining > 0) {
      batchLimit = Math.min(remaining, Math.min(LARGEST_BATCH, batchLimit * GROWTH));
      batch = batch.next(batchLimit);
      fill();
    }
    return index < size;
  }

  @Override
  public Pair next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return pair(batch, index++, source.shift());
  }
}
