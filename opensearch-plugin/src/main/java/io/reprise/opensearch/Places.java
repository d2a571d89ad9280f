package io.reprise.opensearch;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.search.Queries;
import org.opensearch.index.fieldvisitor.IdOnlyFieldVisitor;
import org.opensearch.index.mapper.ObjectMapper;
import org.opensearch.search.internal.SearchContext;

/** Finds the {@link Place} of a field's text in the documents of one segment. */
final class Places {
  /** Lucene stores a document's nested objects just before it, in their order. */
  private record Nesting(String path, BitSet roots, BitSet objects) {}

  private final String index;
  private final StoredFields storedFields;
  private final @Nullable Nesting nesting;

  Places(SearchContext context, LeafReaderContext leaf, String field) throws IOException {
    index = context.getQueryShardContext().getFullyQualifiedIndex().getName();
    storedFields = leaf.reader().storedFields();
    nesting = nesting(context, leaf, field);
  }

  private static @Nullable Nesting nesting(
      SearchContext context, LeafReaderContext leaf, String field) throws IOException {
    String path = context.mapperService().documentMapper().mappers().getNestedScope(field);
    if (path == null) {
      return null;
    }
    ObjectMapper mapper = context.mapperService().getObjectMapper(path);
    BitSet roots = bits(context, leaf, Queries.newNonNestedFilter());
    BitSet objects = bits(context, leaf, mapper.nestedTypeFilter());
    return roots == null || objects == null ? null : new Nesting(path, roots, objects);
  }

  private static @Nullable BitSet bits(SearchContext context, LeafReaderContext leaf, Query filter)
      throws IOException {
    return context.bitsetFilterCache().getBitSetProducer(filter).getBitSet(leaf);
  }

  Place of(int doc) throws IOException {
    if (nesting == null || nesting.roots().get(doc)) {
      return new Place(index, id(doc), null, -1);
    }
    int offset = 0;
    for (int before = nesting.roots().prevSetBit(doc) + 1; before < doc; before++) {
      offset += nesting.objects().get(before) ? 1 : 0;
    }
    return new Place(index, id(nesting.roots().nextSetBit(doc)), nesting.path(), offset);
  }

  private String id(int root) throws IOException {
    IdOnlyFieldVisitor visitor = new IdOnlyFieldVisitor();
    storedFields.document(root, visitor);
    return visitor.getId();
  }
}
