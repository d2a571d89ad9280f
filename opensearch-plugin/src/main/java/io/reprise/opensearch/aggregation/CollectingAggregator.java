package io.reprise.opensearch.aggregation;

import io.reprise.PairRequest;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.opensearch.shard.CancellableQuery;
import io.reprise.opensearch.shard.Cancellation;
import io.reprise.opensearch.shard.ShardSearch;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.aggregations.metrics.NumericMetricsAggregator;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** Runs one of the library's collectors for each bucket, until the search must stop. */
abstract class CollectingAggregator<T> extends NumericMetricsAggregator.MultiValue {
  /** A collector before it holds anything, with its place in a segment. */
  private static final int BYTES_PER_BUCKET = 1 << 10;

  private final @Nullable ConsecutiveOccurrenceQuery query;
  private final Map<Long, Bucket> buckets = new HashMap<>();

  /** Takes a null field where it is unmapped. */
  CollectingAggregator(
      String name,
      @Nullable String field,
      PairRequest request,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, context, parent, metadata);
    query =
        field == null
            ? null
            : new ConsecutiveOccurrenceQuery(field, request)
                .withCancellation(new Cancellation(context.searcher()));
  }

  abstract CollectorManager<Collector, T> manager(ConsecutiveOccurrenceQuery query);

  abstract InternalAggregation result(T collected) throws IOException;

  /** Returns the only documents of a segment that can matter, or null if any may. */
  @Nullable FixedBitSet shortlist(Segment segment, ConsecutiveOccurrenceQuery query)
      throws IOException {
    return null;
  }

  /** Searches a segment with our own query, which takes shared volumes whole, if it may. */
  @Override
  protected final boolean tryPrecomputeAggregationForLeaf(LeafReaderContext leaf)
      throws IOException {
    if (query == null || !isShownEveryPair(query)) {
      return false;
    }
    try {
      search(new Segment(context.searcher(), leaf), query);
    } catch (TimeExceededException e) {
      markTimedOut();
    }
    return true;
  }

  private void search(Segment segment, ConsecutiveOccurrenceQuery mapped) throws IOException {
    Bucket bucket = bucket(0, mapped);
    FixedBitSet few = shortlist(segment, mapped);
    if (few == null) {
      segment.search(mapped, bucket.collector);
      bucket.charge();
      return;
    }
    DocIdSetIterator docs = new BitSetIterator(few, 0);
    while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      bucket.collect(segment.leaf(), docs.docID());
    }
  }

  private void markTimedOut() {
    ShardSearch.running(context.searcher()).markTimedOut();
  }

  /** Tells whether the search would hand this every document that has one of its pairs. */
  private boolean isShownEveryPair(ConsecutiveOccurrenceQuery wanted) {
    if (parent != null
        || context.mapperService().hasNested()
        || context.minimumScore() != null
        || context.terminateAfter() != SearchContext.DEFAULT_TERMINATE_AFTER) {
      return false;
    }
    return context.query() instanceof MatchAllDocsQuery
        || (context.query() instanceof CancellableQuery ours
            && ours.unwrap() instanceof ConsecutiveOccurrenceQuery asked
            && asked.getField().equals(wanted.getField())
            && asked.getRequest().closest(1).equals(wanted.getRequest().closest(1)));
  }

  @Override
  protected final LeafBucketCollector getLeafCollector(
      LeafReaderContext leaf, LeafBucketCollector sub) {
    ConsecutiveOccurrenceQuery mapped = query;
    if (mapped == null) {
      return LeafBucketCollector.NO_OP_COLLECTOR;
    }
    return new LeafBucketCollector() {
      @Override
      public void collect(int doc, long ordinal) throws IOException {
        if (context.isSearchTimedOut()) {
          return;
        }
        try {
          bucket(ordinal, mapped).collect(leaf, doc);
        } catch (TimeExceededException e) {
          // A parent may replay its documents after the search, where nothing would catch this.
          markTimedOut();
        }
      }
    };
  }

  private Bucket bucket(long ordinal, ConsecutiveOccurrenceQuery mapped) throws IOException {
    Bucket bucket = buckets.get(ordinal);
    if (bucket == null) {
      bucket = new Bucket(manager(mapped));
      buckets.put(ordinal, bucket);
    }
    return bucket;
  }

  @Override
  public final InternalAggregation buildAggregation(long ordinal) throws IOException {
    T collected = collected(ordinal);
    return collected == null ? buildEmptyAggregation() : result(collected);
  }

  /** Returns what a bucket has collected, or null if it has seen no document. */
  final @Nullable T collected(long ordinal) throws IOException {
    Bucket bucket = buckets.get(ordinal);
    return bucket == null ? null : bucket.manager.reduce(List.of(bucket.collector));
  }

  private final class Bucket {
    final CollectorManager<Collector, T> manager;
    final Collector collector;
    private int lastDoc = -1;
    private int leafOrdinal = -1;
    private long charged;

    /** Null once nothing more in the segment can matter. */
    private @Nullable LeafCollector inLeaf;

    Bucket(CollectorManager<Collector, T> manager) throws IOException {
      this.manager = manager;
      collector = manager.newCollector();
    }

    void collect(LeafReaderContext leaf, int doc) throws IOException {
      try {
        // A join may step back, which a collector cannot.
        if (leaf.ord != leafOrdinal || doc <= lastDoc) {
          leafOrdinal = leaf.ord;
          inLeaf = collector.getLeafCollector(leaf);
        }
        lastDoc = doc;
        if (inLeaf != null) {
          inLeaf.collect(doc);
        }
      } catch (CollectionTerminatedException e) {
        inLeaf = null;
      }
      charge();
    }

    void charge() {
      long bytes = BYTES_PER_BUCKET + ((Accountable) collector).ramBytesUsed();
      if (bytes > charged) {
        addRequestCircuitBreakerBytes(bytes - charged);
        charged = bytes;
      }
    }
  }
}
