package io.reprise.opensearch.mapper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.admin.indices.mapping.put.PutMappingRequest;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.xcontent.XContentHelper;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.index.Index;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.mapper.MapperService;

/**
 * Refuses to give a {@code reprise} field to an index that would not store its structure.
 *
 * <p>Only the requests that create an index or add the field are checked. The mapper must not do
 * it, because it also parses templates, and the mappings of indexes that are being opened: one
 * whose codec was changed, or archived by a node without the plugin, would stay red.
 */
public final class IndexFitness {
  private IndexFitness() {}

  public static void checkNewIndex(MapperService mappings, IndexSettings index) {
    for (String field : RepriseFieldType.namesIn(mappings)) {
      String flaw = flaw(index);
      if (flaw != null) {
        throw RepriseFieldMapper.refusal(field, flaw);
      }
    }
  }

  public static Optional<Exception> checkNewFields(
      PutMappingRequest request, ClusterState state, Index[] indexes) {
    if (!request.source().contains(RepriseFieldType.NAME)) {
      return Optional.empty();
    }
    Map<String, Object> requested =
        XContentHelper.convertToMap(JsonXContent.jsonXContent, request.source(), false);
    for (Index index : indexes) {
      IndexMetadata metadata = state.metadata().getIndexSafe(index);
      if (metadata.getResizeSourceIndex() != null) {
        continue; // Each shard of a shrunk, split or cloned index puts its source's mapping.
      }
      Set<String> added = fields("", requested);
      if (metadata.mapping() != null) {
        added.removeAll(fields("", metadata.mapping().sourceAsMap()));
      }
      String flaw = added.isEmpty() ? null : flaw(new IndexSettings(metadata, Settings.EMPTY));
      if (flaw != null) {
        return Optional.of(RepriseFieldMapper.refusal(added.iterator().next(), flaw));
      }
    }
    return Optional.empty();
  }

  /** Returns the full names of our fields in a mapping, or in a part of one. */
  private static Set<String> fields(String path, Map<?, ?> mapping) {
    Set<String> found = new TreeSet<>();
    if (RepriseFieldType.NAME.equals(mapping.get("type"))) {
      found.add(path);
    }
    if (mapping.get(MapperService.SINGLE_MAPPING_NAME) instanceof Map<?, ?> typed) {
      found.addAll(fields(path, typed));
    }
    for (String key : List.of("properties", "fields")) {
      if (mapping.get(key) instanceof Map<?, ?> children) {
        for (Map.Entry<?, ?> child : children.entrySet()) {
          if (child.getValue() instanceof Map<?, ?> inner) {
            found.addAll(fields((path.isEmpty() ? "" : path + ".") + child.getKey(), inner));
          }
        }
      }
    }
    return found;
  }

  private static @Nullable String flaw(IndexSettings index) {
    if (!ShardCodec.isChosen(index.getSettings())) {
      return "needs its codec: create the index with the setting \"index.codec\": \"reprise\"";
    }
    if (index.isCompositeIndex()) {
      return "cannot be in a star-tree index: create one without [index.composite_index]";
    }
    if (index.isPluggableDataFormatEnabled()) {
      return "needs Lucene's data format: create an index without a pluggable one";
    }
    return null;
  }
}
