package io.reprise.opensearch.stats;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.lucene.RepriseDocValuesFormat;
import io.reprise.lucene.StoredTexts;
import io.reprise.opensearch.mapper.RepriseFieldMapper;
import io.reprise.opensearch.mapper.RepriseFieldType;
import io.reprise.opensearch.request.Wire;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.support.nodes.BaseNodeResponse;
import org.opensearch.cluster.node.DiscoveryNode;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.ToXContentFragment;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.IndexService;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.shard.IllegalIndexShardStateException;
import org.opensearch.index.shard.IndexShard;
import org.opensearch.indices.IndicesService;

/** How many texts a node holds in each index, and how many of them lack their structure. */
public final class TextCounts extends BaseNodeResponse implements ToXContentFragment {
  private static final String FORMAT = new RepriseDocValuesFormat().getName();

  /** The live texts of some shards. */
  record Count(long texts, long withoutStructure) {
    static final Count NONE = new Count(0, 0);

    Count plus(Count other) {
      return new Count(texts + other.texts, withoutStructure + other.withoutStructure);
    }

    XContentBuilder toXContent(XContentBuilder out) throws IOException {
      return out.field("texts", texts).field("without_structure", withoutStructure);
    }
  }

  private final SortedMap<String, Count> byIndex = new TreeMap<>();

  /** Counts in every shard that can be searched. */
  TextCounts(DiscoveryNode node, IndicesService indexes) throws IOException {
    super(node);
    for (IndexService index : indexes) {
      MapperService mappings = index.mapperService();
      for (String field :
          mappings == null ? List.<String>of() : RepriseFieldType.namesIn(mappings)) {
        boolean wanted =
            mappings.documentMapper().mappers().getMapper(field)
                    instanceof RepriseFieldMapper mapper
                && mapper.options().cutoff() != TextOptions.NO_STRUCTURE;
        for (IndexShard shard : index) {
          byIndex.merge(index.index().getName(), count(shard, field, wanted), Count::plus);
        }
      }
    }
  }

  TextCounts(StreamInput in) throws IOException {
    super(in);
    for (int left = Wire.read(in).first() - 1; left > 0; left--) {
      byIndex.put(in.readString(), new Count(in.readVLong(), in.readVLong()));
    }
  }

  private static Count count(IndexShard shard, String field, boolean wanted) throws IOException {
    Count count = Count.NONE;
    try (Engine.Searcher searcher = shard.acquireSearcher("reprise_stats")) {
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        count = count.plus(count(leaf.reader(), field, wanted));
      }
    } catch (IllegalIndexShardStateException | AlreadyClosedException e) {
      return Count.NONE; // The shard is still recovering, or has just left.
    }
    return count;
  }

  /** A text lacks its structure if another codec wrote it, or its node had too little heap. */
  private static Count count(LeafReader segment, String field, boolean wanted) throws IOException {
    BinaryDocValues values = segment.getBinaryDocValues(field);
    if (values == null) {
      return Count.NONE;
    }
    FieldInfo info = segment.getFieldInfos().fieldInfo(field);
    boolean ours = FORMAT.equals(info.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY));
    StoredTexts stored = StoredTexts.of(segment, field);
    Bits live = segment.getLiveDocs();
    long texts = 0;
    long lacking = 0;
    for (int doc = values.nextDoc(); doc != BinaryDocValues.NO_MORE_DOCS; doc = values.nextDoc()) {
      if (live == null || live.get(doc)) {
        texts++;
        if (wanted && (!ours || wasGivenNone(stored.get(doc)))) {
          lacking++;
        }
      }
    }
    return new Count(texts, lacking);
  }

  private static boolean wasGivenNone(@Nullable TextIndex text) {
    return text != null && text.options().cutoff() == TextOptions.NO_STRUCTURE;
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    new Wire(1, byIndex.size() + 1).writeTo(out); // A message starts with a positive number.
    for (Map.Entry<String, Count> index : byIndex.entrySet()) {
      out.writeString(index.getKey());
      out.writeVLong(index.getValue().texts());
      out.writeVLong(index.getValue().withoutStructure());
    }
  }

  @Override
  public XContentBuilder toXContent(XContentBuilder out, Params params) throws IOException {
    out.field("name", getNode().getName());
    byIndex.values().stream().reduce(Count.NONE, Count::plus).toXContent(out);
    out.startObject("indices");
    for (Map.Entry<String, Count> index : byIndex.entrySet()) {
      index.getValue().toXContent(out.startObject(index.getKey())).endObject();
    }
    return out.endObject();
  }
}
