package io.reprise.opensearch.aggregation;

import io.reprise.opensearch.shard.ShardSearch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.search.Queries;
import org.opensearch.index.fieldvisitor.IdOnlyFieldVisitor;
import org.opensearch.search.internal.SearchContext;

/** Finds the {@link Place} of a field's text in the documents of a shard, and remembers some. */
final class Places {
  /** A place with a short identifier, and its entry in a map. */
  private static final int BYTES_PER_PLACE = 160;

  /** Several times the default cap on k, so that the best pairs' places are seldom read twice. */
  private static final int REMEMBERED = 1 << 16;

  private final SearchContext context;
  private final @Nullable String nestedPath;
  private final LongConsumer breaker;
  private final Map<Integer, Place> known = new HashMap<>();
  private final Map<Integer, StoredFields> storedByLeaf = new HashMap<>();
  private int charged;

  Places(SearchContext context, @Nullable String field, LongConsumer breaker) {
    this.context = context;
    this.breaker = breaker;
    nestedPath =
        field == null
            ? null
            : context.mapperService().documentMapper().mappers().getNestedScope(field);
  }

  Place of(int doc) {
    Place place = known.get(doc);
    if (place == null) {
      if (known.size() == REMEMBERED) {
        known.clear();
      } else if (known.size() == charged) {
        breaker.accept(BYTES_PER_PLACE);
        charged++;
      }
      List<LeafReaderContext> leaves =
          ShardSearch.running(context.searcher()).untimedReader().leaves();
      LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
      try {
        place = read(leaf, doc - leaf.docBase);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      known.put(doc, place);
    }
    return place;
  }

  /** Lucene stores a document's nested objects just before it, in their order. */
  private Place read(LeafReaderContext leaf, int doc) throws IOException {
    String index = context.getQueryShardContext().getFullyQualifiedIndex().getName();
    BitSet roots = nestedPath == null ? null : bits(leaf, Queries.newNonNestedFilter());
    BitSet objects =
        nestedPath == null
            ? null
            : bits(leaf, context.mapperService().getObjectMapper(nestedPath).nestedTypeFilter());
    if (roots == null || objects == null || roots.get(doc)) {
      return new Place(index, id(leaf, doc), null, -1);
    }
    int offset = 0;
    for (int before = roots.prevSetBit(doc) + 1; before < doc; before++) {
      offset += objects.get(before) ? 1 : 0;
    }
    return new Place(index, id(leaf, roots.nextSetBit(doc)), nestedPath, offset);
  }

  private @Nullable BitSet bits(LeafReaderContext leaf, Query filter) throws IOException {
    return context.bitsetFilterCache().getBitSetProducer(filter).getBitSet(leaf);
  }

  private String id(LeafReaderContext leaf, int root) throws IOException {
    StoredFields stored = storedByLeaf.get(leaf.ord);
    if (stored == null) {
      stored = leaf.reader().storedFields();
      storedByLeaf.put(leaf.ord, stored);
    }
    IdOnlyFieldVisitor visitor = new IdOnlyFieldVisitor();
    stored.document(root, visitor);
    return visitor.getId();
  }
}
