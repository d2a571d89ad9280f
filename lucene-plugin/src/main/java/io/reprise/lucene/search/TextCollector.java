package io.reprise.lucene.search;

import io.reprise.PairRequest;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.format.SegmentTexts;
import io.reprise.pair.PairSearch;
import io.reprise.plan.Demand;
import io.reprise.text.StoredText;
import io.reprise.text.Watch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** A collector that looks into each collected document's text. */
abstract class TextCollector extends SimpleCollector implements Accountable {
  /** Up to this many documents of a segment are asked one by one, before our cursors lead. */
  private static final int FEW_DOCUMENTS = 32;

  final ConsecutiveOccurrenceQuery query;
  final PairRequest request;
  private final Watch ownWatch;
  private Watch watch;
  private @Nullable LeafReader reader;
  int docBase;

  /** The hits of the searched query, if that is ours and is watched as we are. */
  private @Nullable Hits<PairSearch> searched;

  /** Otherwise our own, and how many documents they have been asked about. */
  private @Nullable Hits<PairSearch> own;

  private int asked;

  /** Whether the search's scores are those of our query, so that it can skip documents for us. */
  private boolean scoresAreOurs;

  TextCollector(ConsecutiveOccurrenceQuery query, Watch watch) {
    this.query = query;
    this.watch = watch;
    ownWatch = watch;
    request = query.getRequest();
  }

  /** Takes some documents of a volume at once. */
  abstract void collect(VolumeRun run) throws IOException;

  /** Tells whether this can take a volume's documents together, and the volumes in any order. */
  boolean takesVolumes() {
    return true;
  }

  /**
   * Returns the request for the pairs that can still matter from a document on; null if none can.
   */
  @Nullable PairRequest competitiveFrom(int doc) {
    return request;
  }

  /** Tells some hits what will be asked of them. */
  void plan(Hits<PairSearch> hits, long leadCost) {
    hits.plan(leadCost, Demand.ALL, Demand.ALL);
  }

  /** Hears of the scorer, if its scores are those of our query's scorer. */
  void setOwnScorer(Scorable scorer, PairScorer ours) throws IOException {}

  /** Hears that a document has been taken on its own. */
  void collected(int doc) throws IOException {}

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }

  @Override
  public final void setWeight(Weight weight) {
    scoresAreOurs = scoresLikeOurs(weight.getQuery());
  }

  private boolean scoresLikeOurs(Query searched) {
    if (searched instanceof BooleanQuery bool) {
      List<BooleanClause> scoring =
          bool.clauses().stream().filter(BooleanClause::isScoring).toList();
      return scoring.size() == 1
          && scoring.get(0).isRequired()
          && scoresLikeOurs(scoring.get(0).query());
    }
    return query.equals(searched);
  }

  @Override
  protected void doSetNextReader(LeafReaderContext context) throws IOException {
    reader = context.reader();
    docBase = context.docBase;
    searched = null;
    own = null;
    asked = 0;
  }

  @Override
  public final void setScorer(Scorable scorer) throws IOException {
    PairScorer ours = ownScorer(scorer);
    follow(ours == null ? null : ours.weight, ours == null ? null : ours.hits);
    if (ours != null && scoresAreOurs) {
      setOwnScorer(scorer, ours);
    }
  }

  private void follow(@Nullable PairWeight weight, @Nullable Hits<PairSearch> hits) {
    watch = weight == null ? ownWatch : ownWatch.and(weight.watch.check());
    boolean same =
        weight != null && weight.getQuery().equals(query) && weight.queryWatch.equals(ownWatch);
    searched = same ? hits : null;
  }

  /**
   * Finds our query's scorer, whose weight knows what a collector is not told: the boost, and the
   * searcher's timeout. It looks one level deep, since a disjunction cannot list its clauses yet.
   */
  private @Nullable PairScorer ownScorer(Scorable scorer) throws IOException {
    if (scorer instanceof PairScorer ours) {
      return ours;
    }
    for (Scorable.ChildScorable child :
        scoresAreOurs ? scorer.getChildren() : List.<Scorable.ChildScorable>of()) {
      if (child.child() instanceof PairScorer ours && ours.weight.getQuery().equals(query)) {
        return ours;
      }
    }
    return null;
  }

  private Hits<PairSearch> own() throws IOException {
    if (own == null) {
      Watch followed = watch;
      own =
          new Hits<>(
              new SegmentTexts(Objects.requireNonNull(reader), query.getField()),
              followed,
              finder -> StoredText.search(finder, request, followed),
              texts -> PairWeight.candidates(texts, request));
    }
    return own;
  }

  @Override
  public final void collect(int doc) throws IOException {
    Hits<PairSearch> hits = searched;
    if (hits == null || hits.docID() != doc) {
      hits = own();
      if (asked == 0 || asked == FEW_DOCUMENTS) {
        plan(hits, asked == 0 ? 1 : Long.MAX_VALUE);
      }
      asked = Math.min(asked, FEW_DOCUMENTS) + 1;
      if ((hits.docID() < doc ? hits.advance(doc) : hits.docID()) != doc) {
        return;
      }
    }
    try {
      Walk<PairSearch> walk = hits.current();
      collect(new VolumeRun(walk, hits.cursor(walk), walk.ordinal() + 1, null));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    collected(doc);
    if (own != null) {
      PairScorer.narrow(own, competitiveFrom(docBase + doc));
    }
  }

  /** Takes a range of the documents of a search for a query alone, unless that is another. */
  final boolean collectVolumes(
      PairWeight weight, Hits<PairSearch> searchedHits, @Nullable Bits live, int min, int max)
      throws IOException {
    if (!takesVolumes() || !query.equals(weight.getQuery())) {
      return false;
    }
    follow(weight, searchedHits);
    Hits<PairSearch> hits = searched == null ? own() : searched;
    plan(hits, Long.MAX_VALUE);
    hits.endAt(max);
    try {
      for (Walk<PairSearch> walk : hits.walks) {
        collectVolumes(hits, walk, live, min, max);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return true;
  }

  private void collectVolumes(
      Hits<PairSearch> hits, Walk<PairSearch> walk, @Nullable Bits live, int min, int max)
      throws IOException {
    for (int doc = walk.seek(min); doc < max; doc = walk.seek(Math.min(max, walk.lastDoc() + 1))) {
      if (competitiveFrom(docBase + doc) == null) {
        return;
      }
      if (walk.isShared()) {
        collect(new VolumeRun(walk, hits.cursor(walk), walk.ordinalFrom(max), live));
      } else if (live == null || live.get(doc)) {
        collect(new VolumeRun(walk, hits.cursor(walk), 1, null));
        PairRequest later = competitiveFrom(docBase + doc);
        hits.narrow(search -> {}, later == null ? 0 : later.maxGap());
      }
    }
  }
}
