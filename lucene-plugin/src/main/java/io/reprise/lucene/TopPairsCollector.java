package io.reprise.lucene;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best k pairs of one slice of a search. Once it has k, it asks each document only for
 * better ones, and it stops when there can be none.
 */
final class TopPairsCollector implements Collector {
  private final ConsecutiveOccurrenceQuery query;
  private final int k;
  private final Ranking ranking;
  private final Comparator<DocPair> order;
  private final PriorityQueue<DocPair> worstFirst;

  /** Whether the search's scores are those of our query, so that it can skip documents for us. */
  private boolean scoresAreOurs;

  TopPairsCollector(ConsecutiveOccurrenceQuery query) {
    this.query = query;
    k = query.getRequest().limit();
    ranking = new Ranking(query.getRequest(), 1);
    order = order(query.getRequest());
    worstFirst = new PriorityQueue<>(order.reversed());
  }

  /** Returns the order of a request's pairs, best first. */
  static Comparator<DocPair> order(PairRequest request) {
    int sign = request.isFarthest() ? -1 : 1;
    return (a, b) -> {
      if (a.pair().distance() != b.pair().distance()) {
        return Integer.compare(sign * a.pair().distance(), sign * b.pair().distance());
      }
      return a.doc() != b.doc()
          ? Integer.compare(a.doc(), b.doc())
          : Integer.compare(a.pair().first(), b.pair().first());
    };
  }

  /** Returns what was kept, in no order. */
  Collection<DocPair> pairs() {
    return worstFirst;
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.TOP_SCORES;
  }

  @Override
  public void setWeight(Weight weight) {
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

  /**
   * Finds our query's weight, which knows what a collector is not told: the boost, and the
   * searcher's timeout. It looks one level deep, since a disjunction cannot list its clauses yet.
   */
  private @Nullable PairWeight ownWeight(Scorable scorer) throws IOException {
    if (scorer instanceof PairScorer ours) {
      return ours.weight();
    }
    for (Scorable.ChildScorable child : scorer.getChildren()) {
      if (child.child() instanceof PairScorer ours && ours.weight().getQuery().equals(query)) {
        return ours.weight();
      }
    }
    return null;
  }

  @Override
  public LeafCollector getLeafCollector(LeafReaderContext context) throws IOException {
    Leaf leaf = new Leaf(StoredTexts.of(context.reader(), query.getField()), context.docBase);
    // If the search is to end, it must be here: from setScorer it would end for other collectors
    // too.
    leaf.raiseBar();
    return leaf;
  }

  private final class Leaf implements LeafCollector {
    private final StoredTexts texts;
    private final int docBase;
    private int nextDoc;

    private @Nullable Scorable scorer;

    /** The weight behind the scorer, if the scores are ours. */
    private @Nullable PairWeight weight;

    /** What is asked of the next document. */
    private PairRequest competitive = query.getRequest();

    Leaf(StoredTexts texts, int docBase) {
      this.texts = texts;
      this.docBase = docBase;
      nextDoc = docBase;
    }

    @Override
    public void setScorer(Scorable scorer) throws IOException {
      this.scorer = scorer;
      weight = scoresAreOurs ? ownWeight(scorer) : null;
      raiseBar();
    }

    @Override
    public void collect(int doc) throws IOException {
      TextIndex text = texts.get(doc);
      try {
        nextDoc = docBase + doc + 1;
        if (text != null && offer(docBase + doc, text)) {
          raiseBar();
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }

    /** Keeps a document's pairs while they are good enough, and tells whether any was. */
    private boolean offer(int doc, TextIndex text) {
      TextIndex stoppable = weight == null ? text : weight.stoppable(text);
      boolean kept = false;
      for (Iterator<Pair> pairs = stoppable.iterator(competitive); pairs.hasNext(); kept = true) {
        DocPair pair = new DocPair(doc, pairs.next());
        if (worstFirst.size() == k) {
          if (order.compare(pair, worstFirst.element()) > 0) {
            break;
          }
          worstFirst.remove();
        }
        worstFirst.add(pair);
      }
      return kept;
    }

    /** Narrows the request to what can enter the top k from {@code nextDoc} on. */
    private void raiseBar() throws IOException {
      if (worstFirst.size() < k) {
        return;
      }
      DocPair worst = worstFirst.element();
      int bar = worst.pair().distance();
      if (nextDoc > worst.doc()) { // It would lose a tie.
        bar += competitive.isFarthest() ? 1 : -1;
      }
      PairRequest narrowed = ranking.noWorseThan(bar, k);
      if (narrowed == null) {
        throw new CollectionTerminatedException();
      }
      competitive = narrowed;
      if (scorer != null && weight != null) {
        scorer.setMinCompetitiveScore(weight.ranking().score(bar));
      }
    }
  }
}
