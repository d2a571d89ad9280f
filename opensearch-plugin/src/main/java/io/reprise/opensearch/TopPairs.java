package io.reprise.opensearch;

import io.reprise.Pair;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.search.aggregations.InternalAggregation;

/**
 * The result of {@code reprise_top_pairs}: the best k pairs of all documents together. The order is
 * total and the same on every shard, so the best k of the shards' best k are exact.
 */
final class TopPairs extends InternalAggregation {
  static final String NAME = "reprise_top_pairs";

  /** A pair, and the text that it is in. */
  record Entry(Place place, Pair pair) {}

  private final int k;
  private final boolean farthest;
  private final List<Entry> entries;

  /** Takes at most k entries, best first. */
  TopPairs(
      String name,
      int k,
      boolean farthest,
      List<Entry> entries,
      @Nullable Map<String, Object> metadata) {
    super(name, metadata);
    this.k = k;
    this.farthest = farthest;
    this.entries = entries;
  }

  TopPairs(StreamInput in) throws IOException {
    super(in);
    k = in.readVInt();
    farthest = in.readBoolean();
    entries = in.readList(e -> new Entry(Place.read(e), new Pair(e.readVInt(), e.readVInt())));
  }

  /** Returns the order that puts the best entry first. */
  static Comparator<Entry> order(boolean farthest) {
    int sign = farthest ? -1 : 1;
    return Comparator.<Entry>comparingInt(entry -> sign * entry.pair().distance())
        .thenComparing(Entry::place, Place.ORDER)
        .thenComparingInt(entry -> entry.pair().first());
  }

  List<Entry> entries() {
    return entries;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeVInt(k);
    out.writeBoolean(farthest);
    out.writeVInt(entries.size());
    for (Entry entry : entries) {
      entry.place().writeTo(out);
      out.writeVInt(entry.pair().first());
      out.writeVInt(entry.pair().second());
    }
  }

  @Override
  public InternalAggregation reduce(List<InternalAggregation> parts, ReduceContext context) {
    List<Entry> best =
        parts.stream()
            .flatMap(part -> ((TopPairs) part).entries.stream())
            .sorted(order(farthest))
            .limit(k)
            .toList();
    return new TopPairs(name, k, farthest, best, metadata);
  }

  @Override
  protected boolean mustReduceOnSingleInternalAgg() {
    return false;
  }

  @Override
  public Object getProperty(List<String> path) {
    if (path.isEmpty()) {
      return this;
    }
    throw new IllegalArgumentException("[" + name + "] has no value at the path " + path);
  }

  @Override
  public XContentBuilder doXContentBody(XContentBuilder out, Params params) throws IOException {
    out.startArray("pairs");
    for (Entry entry : entries) {
      out.startObject();
      entry.place().toXContent(out);
      out.field("first", entry.pair().first())
          .field("second", entry.pair().second())
          .field("distance", entry.pair().distance())
          .endObject();
    }
    return out.endArray();
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TopPairs that
        && super.equals(that)
        && k == that.k
        && farthest == that.farthest
        && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), k, farthest, entries);
  }
}
