package io.reprise.opensearch.aggregation;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.TopPairs;
import io.reprise.opensearch.request.Wire;
import java.io.IOException;
import java.util.ArrayList;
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
public final class InternalTopPairs extends InternalAggregation {
  public static final String NAME = "reprise_top_pairs";

  /** An entry with its own strings, and its JSON. */
  private static final int BYTES_PER_ENTRY = 320;

  /** A pair, and the text that it is in. */
  record Entry(Place place, MeasuredPair pair) {}

  private final int k;
  private final boolean farthest;
  private final List<Entry> entries;

  /** Takes at most k entries, best first. */
  public InternalTopPairs(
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

  public InternalTopPairs(StreamInput in) throws IOException {
    super(in);
    Wire wire = Wire.read(in);
    k = wire.first();
    farthest = in.readBoolean();
    entries = in.readList(each -> new Entry(Place.read(each), readPair(each, wire)));
  }

  private static MeasuredPair readPair(StreamInput in, Wire wire) throws IOException {
    int first = in.readVInt();
    int second = in.readVInt();
    return wire.version() == 1
        ? new MeasuredPair(first, second, second - first, Strand.FORWARD)
        : new MeasuredPair(first, second, in.readVLong(), in.readEnum(Strand.class));
  }

  /** Tells whether a pair's positions say all about it. */
  private static boolean isPlain(MeasuredPair pair) {
    return pair.strand() == Strand.FORWARD && pair.distance() == pair.second() - pair.first();
  }

  /** Returns the heap that this takes until the client has it. */
  public long heapBytes() {
    return (long) BYTES_PER_ENTRY * entries.size();
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    boolean plain = entries.stream().allMatch(entry -> isPlain(entry.pair()));
    new Wire(plain ? 1 : 2, k).writeTo(out);
    out.writeBoolean(farthest);
    out.writeVInt(entries.size());
    for (Entry entry : entries) {
      entry.place().writeTo(out);
      out.writeVInt(entry.pair().first());
      out.writeVInt(entry.pair().second());
      if (!plain) {
        out.writeVLong(entry.pair().distance());
        out.writeEnum(entry.pair().strand());
      }
    }
  }

  @Override
  public InternalAggregation reduce(List<InternalAggregation> parts, ReduceContext context) {
    List<Entry> all =
        parts.stream().flatMap(part -> ((InternalTopPairs) part).entries.stream()).toList();
    // Only the order and the limit of this request matter. An entry's index stands for its
    // document.
    PairRequest any = PairRequest.of(NAME);
    TopPairs top =
        new TopPairs(
            farthest ? any.farthest(k) : any.closest(k),
            (a, b) -> Place.ORDER.compare(all.get(a).place(), all.get(b).place()));
    for (int i = 0; i < all.size(); i++) {
      top.add(i, all.get(i).pair());
    }
    List<Entry> best = new ArrayList<>();
    top.forEach(kept -> best.add(all.get(kept.doc())));
    return new InternalTopPairs(name, k, farthest, best, metadata);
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
    return other instanceof InternalTopPairs that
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
