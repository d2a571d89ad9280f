package io.reprise.lucene.search;

import io.reprise.TextIndex;
import io.reprise.expression.ValuePattern;
import io.reprise.expression.ValueTest;
import io.reprise.lucene.format.SegmentTexts;
import io.reprise.lucene.legacy.GramCandidates;
import io.reprise.match.Finder;
import io.reprise.match.MatchingValues;
import io.reprise.match.TextCursor;
import io.reprise.text.StoredText;
import io.reprise.text.Watch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The weight of a {@link WholeValueQuery}. */
final class WholeValueWeight extends HitsWeight<TextCursor> {
  private final ValuePattern pattern;

  WholeValueWeight(WholeValueQuery query, ScoreMode scoreMode, float boost, Watch watch)
      throws IOException {
    super(query, query.terms.getField(), scoreMode, boost, watch);
    pattern = ValuePatterns.of(query.terms);
  }

  @Override
  TextCursor open(Finder finder) {
    return MatchingValues.open(finder, pattern);
  }

  @Override
  @Nullable GramCandidates candidates(SegmentTexts texts) throws IOException {
    return GramCandidates.find(texts, null, false);
  }

  @Override
  boolean countsQuickly() {
    return pattern.outline(false).onlyStage() != null || pattern.outline(false).isOneEdge();
  }

  @Override
  Matches matchesIn(StoredText text) throws IOException {
    int[] offsets = piecesIn(text);
    return offsets.length == 0
        ? MatchesUtils.MATCH_WITH_NO_TERMS
        : MatchesUtils.forField(field, () -> new PieceMatches(getQuery(), offsets));
  }

  /** Returns the starts and ends of the literal pieces, in each value that matches. */
  private int[] piecesIn(TextIndex text) throws IOException {
    ValueTest test = pattern.newTest();
    IntStream.Builder offsets = IntStream.builder();
    try {
      for (int i = 0; i < text.valueCount(); i++) {
        int start = text.valueStart(i);
        String value =
            text.text(
                start, i + 1 < text.valueCount() ? text.valueStart(i + 1) - 1 : text.length());
        if (test.accepts(List.of(new BytesRef(value)))) {
          Arrays.stream(pattern.piecesIn(value)).forEach(offset -> offsets.add(start + offset));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return offsets.build().toArray();
  }
}
