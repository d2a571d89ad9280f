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
import org.opensearch.common.logging.HeaderWarning;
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
 * whose codec was changed, or archived by a node without the plugin, would stay red. An index that
 * comes by the field in another way works by scanning, and its requests get a warning.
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
    if (mappings.documentMapper() != null) {
      warnOfTemplates(parse(mappings.documentMapper().mappingSource().string()), index);
    }
  }

  private static Map<String, Object> parse(String mapping) {
    return XContentHelper.convertToMap(JsonXContent.jsonXContent, mapping, false);
  }

  /** A template may never match, and an index that rolls over must not fail for it. */
  private static void warnOfTemplates(Map<?, ?> mapping, IndexSettings index) {
    if (mapping.get(MapperService.SINGLE_MAPPING_NAME) instanceof Map<?, ?> typed) {
      warnOfTemplates(typed, index);
    }
    if (flaw(index) != null && mapping.get("dynamic_templates") instanceof List<?> templates) {
      for (Object named : templates) {
        if (named instanceof Map<?, ?> byName
            && byName.values().stream().anyMatch(IndexFitness::addsOurs)) {
          HeaderWarning.addWarning(willScan(index.getIndex().getName()));
        }
      }
    }
  }

  private static boolean addsOurs(Object template) {
    return template instanceof Map<?, ?> keys
        && keys.get("mapping") instanceof Map<?, ?> field
        && !fields("", field).isEmpty();
  }

  static boolean hasOurs(IndexMetadata index) {
    return index.mapping() != null && !fields("", index.mapping().sourceAsMap()).isEmpty();
  }

  /** Returns the warning for an index that has, or will have, our field under another codec. */
  static String willScan(String index) {
    return "index ["
        + index
        + "] does not have the codec that fields of type [reprise] need, so searches will scan the"
        + " texts that it writes or merges: give it the setting [index.codec] of ["
        + ShardCodec.NAME
        + "] or ["
        + ShardCodec.COMPRESSING_NAME
        + "], which an existing index takes while it is closed";
  }

  public static Optional<Exception> checkNewFields(
      PutMappingRequest request, ClusterState state, Index[] indexes) {
    if (!request.source().contains(RepriseFieldType.NAME)) {
      return Optional.empty();
    }
    Map<String, Object> requested = parse(request.source());
    for (Index index : indexes) {
      IndexMetadata metadata = state.metadata().index(index);
      // Each shard of a shrunk, split or cloned index puts its source's mapping, and may do so
      // before this node knows of the index.
      if (metadata == null || metadata.getResizeSourceIndex() != null) {
        continue;
      }
      IndexSettings settings = new IndexSettings(metadata, Settings.EMPTY);
      warnOfTemplates(requested, settings);
      Set<String> added = fields("", requested);
      if (metadata.mapping() != null) {
        added.removeAll(fields("", metadata.mapping().sourceAsMap()));
      }
      String flaw = added.isEmpty() ? null : flaw(settings);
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
      return "needs its codec: create the index with the setting \"index.codec\": \"reprise\", or"
          + " \"reprise_best_compression\"";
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
