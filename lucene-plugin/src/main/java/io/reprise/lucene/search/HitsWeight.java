package io.reprise.lucene.search;

import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.lucene.format.SegmentTexts;
import io.reprise.lucene.legacy.GramCandidates;
import io.reprise.match.Finder;
import io.reprise.match.TextCursor;
import io.reprise.plan.Demand;
import io.reprise.text.StoredText;
import io.reprise.text.Watch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The weight of any of our queries: it matches the documents that a cursor finds in each volume.
 * Immutable, so threads share it freely.
 */
abstract class HitsWeight<C extends TextCursor> extends Weight {
  /** How many hits a search that may stop early is taken to want. */
  private static final int FIRST_HITS = 16;

  final String field;
  final ScoreMode scoreMode;
  final float boost;
  final Watch watch;

  HitsWeight(Query query, String field, ScoreMode scoreMode, float boost, Watch watch) {
    super(query);
    this.field = field;
    this.scoreMode = scoreMode;
    this.boost = boost;
    this.watch = watch;
  }

  /** Opens the cursor of a finder's volume. */
  abstract C open(Finder finder);

  /** Finds the candidates among the texts that are on no shelf. */
  abstract @Nullable GramCandidates candidates(SegmentTexts texts) throws IOException;

  /** Plans some hits under a clause that leaves some documents, and returns their scorer. */
  HitScorer<C> scorer(Hits<C> hits, long leadCost) {
    hits.plan(leadCost, wantedHits(), Demand.ALL);
    return new HitScorer<>(hits, boost);
  }

  /** Returns how many hits a search is taken to want. */
  final int wantedHits() {
    return scoreMode.isExhaustive() ? IndexWriter.MAX_DOCS : FIRST_HITS;
  }

  /** Hands a collector a range of documents volume by volume, if it takes them so. */
  boolean collectsVolumes(
      LeafCollector collector, Hits<C> hits, @Nullable Bits live, int min, int max)
      throws IOException {
    return false;
  }

  private @Nullable Hits<C> hits(LeafReaderContext context) throws IOException {
    try {
      Hits<C> hits =
          new Hits<>(
              new SegmentTexts(context.reader(), field), watch, this::open, this::candidates);
      return hits.walks.isEmpty() ? null : hits;
    } catch (IllegalStateException notOurs) {
      if (!isRunByAWriter()) {
        throw notOurs;
      }
      System.getLogger(HitsWeight.class.getName())
          .log(
              System.Logger.Level.WARNING,
              getQuery() + " matches nothing: " + notOurs.getMessage());
      return null;
    }
  }

  /**
   * A writer runs a query to delete by long after it was given. An exception would then close the
   * writer, and lose all that it has not committed. Lucene does not tell a query who runs it.
   */
  private static boolean isRunByAWriter() {
    String writer = IndexWriter.class.getName();
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(writer)));
  }

  @Override
  public final @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context)
      throws IOException {
    Hits<C> hits = hits(context);
    return hits == null
        ? null
        : new ScorerSupplier() {
          @Override
          public Scorer get(long leadCost) {
            return scorer(hits, leadCost);
          }

          @Override
          public BulkScorer bulkScorer() {
            return new Bulk(scorer(hits, Long.MAX_VALUE), context.reader().maxDoc());
          }

          @Override
          public long cost() {
            return hits.cost();
          }
        };
  }

  @Override
  public final int count(LeafReaderContext context) throws IOException {
    if (context.reader().hasDeletions() || !countsQuickly()) {
      return -1;
    }
    try {
      Hits<C> hits = hits(context);
      return hits == null ? 0 : hits.count();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Tells whether the cursors may know how many documents they find. */
  boolean countsQuickly() {
    return false;
  }

  @Override
  public final Explanation explain(LeafReaderContext context, int doc) throws IOException {
    SegmentTexts texts = new SegmentTexts(context.reader(), field);
    StoredText text = texts.open(doc);
    return text == null
        ? Explanation.noMatch("the document has no text in field \"" + field + "\"")
        : explain(text, doc, route(text, texts));
  }

  /** Explains a constant score, given how the text is searched. */
  Explanation explain(StoredText text, int doc, String route) throws IOException {
    return isMatch(text)
        ? Explanation.match(boost, getQuery() + ", answered " + route)
        : Explanation.noMatch("no match for " + getQuery() + ", answered " + route);
  }

  /** The inherited way needs the field's terms, for which a highlighter puts its own. */
  @Override
  public final @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    SegmentTexts texts = new SegmentTexts(context.reader(), field);
    StoredText text = texts.open(doc);
    if (text == null || !isMatch(text)) {
      return null;
    }
    return texts.isStandIn() ? MatchesUtils.MATCH_WITH_NO_TERMS : matchesIn(text);
  }

  /** Returns where a text that is known to match does so. */
  abstract Matches matchesIn(StoredText text) throws IOException;

  /** Tells whether one document matches. */
  private boolean isMatch(StoredText text) throws IOException {
    return isMatch(text, Watch.NONE, text.ordinal, text.ordinal + 1);
  }

  private boolean isMatch(StoredText text, Watch watch, int ordinal, int end) throws IOException {
    try {
      C cursor = open(watch.withPlanner(this.watch.planner()).start().apply(text.volume));
      cursor.expect(TextCursor.demand(text.volume, ordinal, end));
      return cursor.next(text.ordinal, text.ordinal + 1) != TextCursor.END;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Says in words how a search of all the documents of a text's volume is answered. */
  private String route(StoredText text, SegmentTexts texts) throws IOException {
    if (text.hasStructure()) {
      WorkCounters work = new WorkCounters();
      isMatch(text, Watch.NONE.withCounters(work), 0, text.volume.size());
      List<String> routes = work.routes();
      return "from the stored structure"
          + (routes.isEmpty() ? "" : " (route: " + String.join(", ", routes) + ")");
    }
    if (text.options().cutoff() == TextOptions.NO_STRUCTURE) {
      return "by a scan: the text was indexed without a structure, by choice or for want of heap";
    }
    return texts.reachesStructure()
        ? "by a scan: the text is too short for its cut-off to give it a structure"
        : "by a scan: RepriseCodec did not write this field, or a wrapping reader hides it";
  }

  /** The cache is filled outside the part of a search that a timeout may end, so never with one. */
  @Override
  public final boolean isCacheable(LeafReaderContext context) {
    return watch.equals(Watch.NONE) && DocValues.isCacheable(context, field);
  }

  /** Keeps the cursors to the range of documents that is scored, so a partition does its share. */
  private final class Bulk extends BulkScorer {
    private final HitScorer<C> scorer;
    private final Hits<C> hits;
    private final int maxDoc;
    private @Nullable BulkScorer sorting;

    Bulk(HitScorer<C> scorer, int maxDoc) {
      this.scorer = scorer;
      this.maxDoc = maxDoc;
      hits = scorer.hits;
    }

    @Override
    public int score(LeafCollector collector, @Nullable Bits live, int min, int max)
        throws IOException {
      if (sorting != null || (hits.docID() < 0 && collector.competitiveIterator() != null)) {
        // A sort skips documents by its own iterator, which Lucene's scorer follows.
        sorting = sorting == null ? new DefaultBulkScorer(scorer) : sorting;
        return sorting.score(collector, live, min, max);
      }
      if (!collectsVolumes(collector, hits, live, min, max)) {
        collector.setScorer(scorer);
        hits.endAt(max);
        for (int doc = hits.advance(min); doc < max; doc = hits.advance(doc + 1)) {
          if ((live == null || live.get(doc)) && hits.matches()) {
            collector.collect(doc);
          }
        }
      }
      return max >= maxDoc || hits.isStopped() ? DocIdSetIterator.NO_MORE_DOCS : max;
    }

    @Override
    public long cost() {
      return hits.cost();
    }
  }
}
