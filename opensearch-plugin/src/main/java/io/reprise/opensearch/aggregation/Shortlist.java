package io.reprise.opensearch.aggregation;

import io.reprise.PairRequest;
import io.reprise.TopPairs;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.DocumentOrder;
import io.reprise.lucene.PairCollectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.opensearch.index.mapper.IdFieldMapper;
import org.opensearch.index.mapper.Uid;

/**
 * Finds the few documents of a segment without nested objects that may hold its best k pairs.
 *
 * <p>Ties go to the earlier identifier, and a frequent pattern may tie in most documents. Reading
 * each one's stored identifier would cost far more than the search. So this finds the kth distance
 * without looking at identifiers, and then chooses among the documents that have that distance.
 */
final class Shortlist {
  /** A stored identifier is read in about the time that this many are passed in the terms. */
  private static final int TERMS_PER_READ = 200;

  private record Identified(int doc, String id) {}

  private Shortlist() {}

  static FixedBitSet of(Segment segment, ConsecutiveOccurrenceQuery query) throws IOException {
    CollectorManager<Collector, TopPairs> top = PairCollectors.top(query, DocumentOrder.BY_NUMBER);
    Collector collector = top.newCollector();
    segment.search(query, collector);
    List<TopPairs.Entry> best = new ArrayList<>();
    top.reduce(List.of(collector)).forEach(best::add);

    LeafReader reader = segment.leaf().reader();
    FixedBitSet docs = new FixedBitSet(reader.maxDoc());
    if (best.size() == query.getRequest().limit()) {
      int last = (int) best.getLast().pair().distance();
      int places = (int) best.stream().filter(entry -> entry.pair().distance() == last).count();
      markDocuments(segment, query, last, docs);
      if (docs.cardinality() > places + reader.maxDoc() / TERMS_PER_READ) {
        keepEarliest(reader, places, docs);
      }
      best = best.subList(0, best.size() - places);
    }
    best.forEach(entry -> docs.set(entry.doc() - segment.leaf().docBase));
    return docs;
  }

  /** Marks the documents that have a pair at one distance. */
  private static void markDocuments(
      Segment segment, ConsecutiveOccurrenceQuery query, int distance, FixedBitSet docs)
      throws IOException {
    PairRequest tying = query.getRequest().gap(distance, distance);
    segment.search(
        new ConsecutiveOccurrenceQuery(query.getField(), tying),
        new SimpleCollector() {
          @Override
          public void collect(int doc) {
            docs.set(doc);
          }

          @Override
          public ScoreMode scoreMode() {
            return ScoreMode.COMPLETE_NO_SCORES;
          }
        });
  }

  /** Keeps the marks of so many documents, by their identifiers. */
  private static void keepEarliest(LeafReader reader, int count, FixedBitSet docs)
      throws IOException {
    PriorityQueue<Identified> kept =
        new PriorityQueue<>(Comparator.comparing(Identified::id).reversed());
    TermsEnum terms = Terms.getTerms(reader, IdFieldMapper.NAME).iterator();
    PostingsEnum postings = null;
    // The terms are encoded in three ways, so their order is not that of the identifiers.
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      String id = Uid.decodeId(term.bytes, term.offset, term.length);
      if (kept.size() == count && id.compareTo(kept.element().id()) > 0) {
        continue;
      }
      postings = terms.postings(postings, PostingsEnum.NONE);
      while (postings.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        if (docs.get(postings.docID())) {
          kept.add(new Identified(postings.docID(), id));
        }
      }
      while (kept.size() > count) {
        kept.remove();
      }
    }
    // An index that keeps no terms for its identifiers leaves all the ties to the caller.
    if (kept.size() == count) {
      docs.clear();
      kept.forEach(each -> docs.set(each.doc()));
    }
  }
}
