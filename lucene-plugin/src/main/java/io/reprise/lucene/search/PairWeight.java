package io.reprise.lucene.search;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.format.SegmentTexts;
import io.reprise.lucene.legacy.GramCandidates;
import io.reprise.match.CompiledMotif;
import io.reprise.match.Finder;
import io.reprise.pair.PairSearch;
import io.reprise.plan.Demand;
import io.reprise.text.StoredText;
import io.reprise.text.Watch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** The weight of a {@link ConsecutiveOccurrenceQuery}. */
public final class PairWeight extends HitsWeight<PairSearch> {
  /** How many of the best documents a ranked search is taken to want. */
  private static final int TOP_HITS = 10;

  private final ConsecutiveOccurrenceQuery query;
  private final PairRequest request;
  final Ranking ranking;

  /** The query's own watch, without the searcher's timeout. */
  final Watch queryWatch;

  public PairWeight(
      ConsecutiveOccurrenceQuery query,
      ScoreMode scoreMode,
      float boost,
      Watch watch,
      @Nullable Runnable timeout) {
    super(query, query.getField(), scoreMode, boost, watch.and(timeout));
    this.query = query;
    queryWatch = watch;
    request = query.getRequest();
    ranking = new Ranking(request, boost);
  }

  @Override
  PairSearch open(Finder finder) {
    return StoredText.search(finder, request, watch);
  }

  @Override
  @Nullable GramCandidates candidates(SegmentTexts texts) throws IOException {
    return candidates(texts, request);
  }

  static @Nullable GramCandidates candidates(SegmentTexts texts, PairRequest request)
      throws IOException {
    CompiledMotif motif = (CompiledMotif) request.motif();
    boolean single = motif.literal() != null && request.ruler().equals(Ruler.characters());
    return GramCandidates.find(texts, motif.required(), single);
  }

  @Override
  HitScorer<PairSearch> scorer(Hits<PairSearch> hits, long leadCost) {
    if (scoreMode == ScoreMode.TOP_SCORES) {
      hits.plan(leadCost, TOP_HITS, 1);
    } else {
      hits.plan(leadCost, scoreMode.needsScores() ? Demand.ALL : wantedHits(), Demand.ALL);
    }
    return new PairScorer(this, hits);
  }

  @Override
  boolean collectsVolumes(
      LeafCollector collector, Hits<PairSearch> hits, @Nullable Bits live, int min, int max)
      throws IOException {
    return collector instanceof TextCollector ours
        && ours.collectVolumes(this, hits, live, min, max);
  }

  @Override
  Explanation explain(StoredText text, int doc, String route) throws IOException {
    MeasuredPair best = best(text);
    if (best == null) {
      return Explanation.noMatch("no pair for " + query + ", answered " + route);
    }
    float score = ranking.score(best.distance());
    String pair =
        (request.isFarthest() ? "farthest" : "closest")
            + " pair, at "
            + best.first()
            + " and "
            + best.second();
    return Explanation.match(
        score,
        "weight(" + query + " in " + doc + "), answered " + route + ", result of:",
        Explanation.match(
            score,
            "score, computed as " + ranking.formula() + " from:",
            Explanation.match(boost, "boost"),
            Explanation.match(best.distance(), "distance of the " + pair)));
  }

  private @Nullable MeasuredPair best(StoredText text) throws IOException {
    try {
      Iterator<MeasuredPair> pairs =
          text.measure(request.isFarthest() ? request.farthest(1) : request.closest(1));
      return pairs.hasNext() ? pairs.next() : null;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  Matches matchesIn(StoredText text) throws IOException {
    return MatchesUtils.forField(field, () -> new PairMatches(query, text));
  }
}
