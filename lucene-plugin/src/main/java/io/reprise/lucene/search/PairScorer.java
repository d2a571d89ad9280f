package io.reprise.lucene.search;

import io.reprise.PairRequest;
import io.reprise.pair.PairSearch;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Scores a document by its best pair, and passes over those whose pairs cannot compete. */
final class PairScorer extends HitScorer<PairSearch> {
  final PairWeight weight;
  private float minScore;

  // The document that was last scored.
  private int scored = -1;
  private float score;

  PairScorer(PairWeight weight, Hits<PairSearch> hits) {
    super(hits, weight.ranking.maxScore());
    this.weight = weight;
    narrow(hits, weight.ranking.best(1));
  }

  /** Keeps some hits to the gap bound of a request. With none, no pair can compete. */
  static void narrow(Hits<PairSearch> hits, @Nullable PairRequest competitive) {
    if (competitive == null) {
      hits.stop();
    } else {
      hits.narrow(
          search -> search.narrow(competitive.minDistance(), competitive.maxDistance()),
          competitive.maxGap());
    }
  }

  @Override
  public float score() throws IOException {
    if (scored != docID()) {
      try {
        Walk<PairSearch> walk = hits.current();
        score = weight.ranking.score(hits.cursor(walk).bestDistance(walk.ordinal()));
        scored = docID();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
    return score;
  }

  @Override
  public void setMinCompetitiveScore(float minScore) {
    if (minScore > this.minScore) {
      this.minScore = minScore;
      narrow(hits, weight.ranking.reaching(minScore));
    }
  }
}
