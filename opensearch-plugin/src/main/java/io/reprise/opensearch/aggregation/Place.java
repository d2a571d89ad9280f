package io.reprise.opensearch.aggregation;

import java.io.IOException;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;
import org.opensearch.core.xcontent.XContentBuilder;

/**
 * Where a text is, in terms that no shard, merge or replica changes.
 *
 * @param index the index's name
 * @param id the document's identifier
 * @param nestedPath the path of the nested object that holds the text, if one does
 * @param offset how many objects of that path come before it in the document; else -1
 */
record Place(String index, String id, @Nullable String nestedPath, int offset)
    implements Writeable {
  static final Comparator<Place> ORDER =
      Comparator.comparing(Place::index).thenComparing(Place::id).thenComparingInt(Place::offset);

  static Place read(StreamInput in) throws IOException {
    return new Place(in.readString(), in.readString(), in.readOptionalString(), in.readInt());
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeString(index);
    out.writeString(id);
    out.writeOptionalString(nestedPath);
    out.writeInt(offset);
  }

  void toXContent(XContentBuilder out) throws IOException {
    out.field("_index", index).field("_id", id);
    if (nestedPath != null) {
      out.startObject("_nested").field("field", nestedPath).field("offset", offset).endObject();
    }
  }
}
