package io.reprise.opensearch.shard;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** Follows another scorer until the time is up, and then does what its {@link TimeoutExit} says. */
final class TimedScorer extends Scorer {
  private final int maxDoc;
  private final TimeoutExit exit;
  private final DocIdSetIterator candidates;
  private final @Nullable TwoPhaseIterator twoPhase;

  /** Null once the time is up. */
  private @Nullable Scorer in;

  /** Whether every further document matches, or none. Null until the exit has said. */
  private @Nullable Boolean restMatches;

  private int doc = -1;

  TimedScorer(@Nullable Scorer in, int maxDoc, TimeoutExit exit) {
    this.in = in;
    this.maxDoc = maxDoc;
    this.exit = exit;
    TwoPhaseIterator phases = in == null ? null : in.twoPhaseIterator();
    if (phases == null) {
      candidates = new Candidates(in == null ? DocIdSetIterator.all(maxDoc) : in.iterator());
      twoPhase = null;
    } else {
      candidates = new Candidates(phases.approximation());
      twoPhase = new Verification(candidates, phases);
    }
  }

  private boolean stop() {
    in = null;
    if (restMatches == null) {
      restMatches = exit.leave();
    }
    return restMatches;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return twoPhase == null ? candidates : TwoPhaseIterator.asDocIdSetIterator(twoPhase);
  }

  @Override
  public @Nullable TwoPhaseIterator twoPhaseIterator() {
    return twoPhase;
  }

  @Override
  public float score() throws IOException {
    try {
      return in == null ? 0 : in.score();
    } catch (TimeExceededException e) {
      stop();
      return 0;
    }
  }

  @Override
  public float getMaxScore(int upTo) throws IOException {
    try {
      return in == null ? 0 : in.getMaxScore(upTo);
    } catch (TimeExceededException e) {
      in = null;
      return 0;
    }
  }

  @Override
  public void setMinCompetitiveScore(float score) throws IOException {
    try {
      if (in != null) {
        in.setMinCompetitiveScore(score);
      }
    } catch (TimeExceededException e) {
      in = null;
    }
  }

  private final class Candidates extends DocIdSetIterator {
    private final DocIdSetIterator docs;
    private final long cost;

    Candidates(DocIdSetIterator docs) {
      this.docs = docs;
      cost = docs.cost();
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      if (in != null) {
        try {
          doc = target == doc + 1 ? docs.nextDoc() : docs.advance(target);
          return doc;
        } catch (TimeExceededException e) {
          in = null;
        }
      }
      doc = stop() && target < maxDoc ? target : NO_MORE_DOCS;
      return doc;
    }

    @Override
    public long cost() {
      return cost;
    }
  }

  private final class Verification extends TwoPhaseIterator {
    private final TwoPhaseIterator phases;

    Verification(DocIdSetIterator approximation, TwoPhaseIterator phases) {
      super(approximation);
      this.phases = phases;
    }

    @Override
    public boolean matches() throws IOException {
      try {
        return in == null ? stop() : phases.matches();
      } catch (TimeExceededException e) {
        return stop();
      }
    }

    @Override
    public float matchCost() {
      return phases.matchCost();
    }
  }
}
