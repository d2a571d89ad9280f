package io.reprise.lucene;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * A document's pairs in text order, for highlighters. They are listed at the first {@link #next},
 * at eight bytes each. A position is a UTF-16 unit, like an offset, but its end is included.
 */
final class PairMatches implements MatchesIterator {
  private final ConsecutiveOccurrenceQuery query;
  private final TextIndex text;
  private long @Nullable [] pairs;
  private int next;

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
      if (next == pairs.length) {
        return false;
      }
      long pair = pairs[next++];
      setOccurrence(0, (int) (pair >>> Integer.SIZE));
      setOccurrence(1, (int) pair);
      return true;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private long[] inTextOrder() {
    LongStream.Builder packed = LongStream.builder();
    for (Iterator<Pair> all = text.iterator(query.getRequest()); all.hasNext(); ) {
      Pair pair = all.next();
      packed.add((long) pair.first() << Integer.SIZE | pair.second());
    }
    long[] sorted = packed.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private void setOccurrence(int which, int start) {
    offsets[2 * which] = start;
    offsets[2 * which + 1] = start + length(which, start);
  }

  /** Returns an occurrence's length: for {@code ofAny}, that of the longest pattern there. */
  private int length(int which, int start) {
    PairRequest request = query.getRequest();
    List<String> patterns = request.patterns();
    if (request.isBetween() || patterns.size() == 1) {
      return patterns.get(request.isBetween() ? which : 0).length();
    }
    int longest = 0;
    for (String pattern : patterns) {
      int end = Math.min(start + pattern.length(), request.to());
      if (pattern.length() > longest && text.countOccurrences(pattern, start, end) > 0) {
        longest = pattern.length();
      }
    }
    return longest;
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
    return new Occurrences(query, offsets.clone());
  }

  @Override
  public Query getQuery() {
    return query;
  }

  /** The two occurrences of one pair. */
  private static final class Occurrences implements MatchesIterator {
    private final Query query;
    private final int[] offsets;
    private int at = -2;

    Occurrences(Query query, int[] offsets) {
      this.query = query;
      this.offsets = offsets;
    }

    @Override
    public boolean next() {
      at += 2;
      return at < offsets.length;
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
      return offsets[at];
    }

    @Override
    public int endOffset() {
      return offsets[at + 1];
    }

    @Override
    public @Nullable MatchesIterator getSubMatches() {
      return null;
    }

    @Override
    public Query getQuery() {
      return query;
    }
  }
}
