package io.reprise.opensearch.aggregation;

import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.opensearch.shard.Cancellation;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Weight;

/** A Lucene segment of a running search, for an aggregation that searches it by itself. */
record Segment(IndexSearcher searcher, LeafReaderContext leaf) {
  /** Collects a query's live documents, until a {@link Cancellation} throws. */
  void search(ConsecutiveOccurrenceQuery query, Collector collector) throws IOException {
    Weight weight =
        query.createWeight(new Cancellation(searcher).searcher(), collector.scoreMode(), 1);
    try {
      collector.setWeight(weight);
      LeafCollector inLeaf = collector.getLeafCollector(leaf);
      BulkScorer scorer = weight.bulkScorer(leaf);
      if (scorer != null) {
        scorer.score(inLeaf, leaf.reader().getLiveDocs(), 0, DocIdSetIterator.NO_MORE_DOCS);
      }
    } catch (CollectionTerminatedException e) {
      // Nothing more in the segment can matter.
    }
  }
}
