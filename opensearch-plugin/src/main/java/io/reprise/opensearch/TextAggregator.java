package io.reprise.opensearch;

import io.reprise.TextIndex;
import io.reprise.lucene.StoredTexts;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.aggregations.metrics.MetricsAggregator;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** Hands a subclass the text of each collected document, until the search must stop. */
abstract class TextAggregator extends MetricsAggregator {
  /** Collects the texts of one segment. */
  interface TextCollector {
    void collect(TextIndex text, int doc, long bucket) throws IOException;
  }

  private final @Nullable String field;
  private final Cancellation cancellation;
  private boolean timedOut;

  TextAggregator(
      String name,
      @Nullable String field,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, context, parent, metadata);
    this.field = field;
    cancellation = new Cancellation(context.searcher());
  }

  abstract TextCollector collector(LeafReaderContext leaf, String field) throws IOException;

  @Override
  protected final LeafBucketCollector getLeafCollector(
      LeafReaderContext leaf, LeafBucketCollector sub) throws IOException {
    String mapped = field;
    if (mapped == null) {
      return LeafBucketCollector.NO_OP_COLLECTOR;
    }
    TextCollector collector = collector(leaf, mapped);
    return new LeafBucketCollector() {
      private StoredTexts texts = StoredTexts.of(leaf.reader(), mapped);
      private int last = -1;
      private @Nullable TextIndex text;

      @Override
      public void collect(int doc, long bucket) throws IOException {
        if (timedOut) {
          return;
        }
        try {
          cancellation.run();
          TextIndex current = text(doc);
          if (current != null) {
            collector.collect(current.withCancellation(cancellation), doc, bucket);
          }
        } catch (TimeExceededException e) {
          // A parent may replay its documents after the search, where nothing would catch this.
          timedOut = true;
          context.setSearchTimedOut(true);
        }
      }

      // A parent passes a document once for each of its buckets, and a join may step back.
      private @Nullable TextIndex text(int doc) throws IOException {
        if (doc < last) {
          texts = StoredTexts.of(leaf.reader(), mapped);
        }
        if (doc != last) {
          text = texts.get(doc);
          last = doc;
        }
        return text;
      }
    };
  }
}
