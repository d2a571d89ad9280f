package io.reprise.lucene.search;

import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * A few stretches of a document, such as a pattern's literal pieces or a pair's two occurrences.
 * Positions are as in {@link PairMatches}.
 */
final class PieceMatches implements MatchesIterator {
  private final Query query;
  private final int[] offsets;
  private int index = -2;

  /** Takes each piece's start and end. */
  PieceMatches(Query query, int[] offsets) {
    this.query = query;
    this.offsets = offsets;
  }

  @Override
  public boolean next() {
    index += 2;
    return index < offsets.length;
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
    return offsets[index];
  }

  @Override
  public int endOffset() {
    return offsets[index + 1];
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
