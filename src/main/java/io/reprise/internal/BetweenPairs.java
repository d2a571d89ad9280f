package io.reprise.internal;

import static io.reprise.internal.Occurrences.END;

import io.reprise.geometry.PointSink;

/**
 * The pairs of one pattern and then another. Each costs three searches and uses up an occurrence of
 * both, so the rarer pattern bounds the work.
 */
record BetweenPairs(Occurrences firsts, Occurrences seconds) implements PairSource {
  @Override
  public void forEach(PointSink sink) {
    for (int first = firsts.next(0); first != END; ) {
      int second = seconds.next(first + 1);
      if (second == END) {
        return;
      }
      first = firsts.lastBefore(second, first);
      sink.offer(second - first, first);
      first = firsts.next(second);
    }
  }
}
