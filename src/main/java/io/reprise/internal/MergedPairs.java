package io.reprise.internal;

import static io.reprise.internal.Occurrences.END;

import io.reprise.geometry.PointSink;
import java.util.List;
import org.apache.lucene.util.LongHeap;

/** The pairs of any of several patterns: a merge of their occurrences. */
record MergedPairs(List<Occurrences> patterns) implements PairSource {
  @Override
  public void forEach(PointSink sink) {
    LongHeap upcoming = new LongHeap(patterns.size());
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      upcoming.push(entry(pattern, 0));
    }
    for (int previous = -1; ; ) {
      int at = (int) (upcoming.top() >>> Integer.SIZE);
      if (at == END) {
        return;
      }
      if (previous >= 0 && at > previous) {
        sink.offer(at - previous, previous);
      }
      previous = at;
      upcoming.updateTop(entry((int) upcoming.top(), at + 1));
    }
  }

  /** Returns a pattern's next occurrence above its number, so that a heap sorts by position. */
  private long entry(int pattern, int position) {
    return (long) patterns.get(pattern).next(position) << Integer.SIZE | pattern;
  }
}
