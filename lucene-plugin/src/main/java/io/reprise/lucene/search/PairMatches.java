package io.reprise.lucene.search;

import io.reprise.MeasuredPair;
import io.reprise.Occurrence;
import io.reprise.TextIndex;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * A document's pairs in text order, for highlighters. They are listed at the first {@link #next}. A
 * position is a UTF-16 unit, like an offset, but its end is included.
 */
final class PairMatches implements MatchesIterator {
  private final ConsecutiveOccurrenceQuery query;
  private final TextIndex text;
  private @Nullable Iterator<MeasuredPair> pairs;

  /** The current pair's occurrences: start and end of the first, then of the second. */
  private final int[] offsets = new int[4];

  PairMatches(ConsecutiveOccurrenceQuery query, TextIndex text) {
    this.query = query;
    this.text = text;
  }

  @Override
  public boolean next() throws IOException {
    try {
      if (pairs == null) {
        pairs = inTextOrder();
      }
      if (!pairs.hasNext()) {
        return false;
      }
      List<Occurrence> ends = text.occurrencesOf(query.getRequest(), pairs.next());
      // Offsets cannot go round a circle: an occurrence stops at the origin, and a pair across it
      // is shown from its second occurrence to its first.
      int earlier = ends.get(0).start() <= ends.get(1).start() ? 0 : 1;
      setOccurrence(0, ends.get(earlier));
      setOccurrence(1, ends.get(1 - earlier));
      return true;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Iterator<MeasuredPair> inTextOrder() {
    List<MeasuredPair> all = new ArrayList<>();
    text.measure(query.getRequest()).forEachRemaining(all::add);
    all.sort(
        Comparator.<MeasuredPair>comparingInt(pair -> Math.min(pair.first(), pair.second()))
            .thenComparingInt(pair -> Math.max(pair.first(), pair.second())));
    return all.iterator();
  }

  private void setOccurrence(int which, Occurrence occurrence) {
    offsets[2 * which] = occurrence.start();
    offsets[2 * which + 1] = Math.min(text.length(), occurrence.start() + occurrence.length());
  }

  @Override
  public int startPosition() {
    return startOffset();
  }

  @Override
  public int endPosition() {
    return endOffset() - 1;
  }

  @Override
  public int startOffset() {
    return offsets[0];
  }

  @Override
  public int endOffset() {
    return Math.max(offsets[1], offsets[3]);
  }

  @Override
  public MatchesIterator getSubMatches() {
    return new PieceMatches(query, offsets.clone());
  }

  @Override
  public Query getQuery() {
    return query;
  }
}
