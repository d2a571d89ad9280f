package io.reprise.opensearch.aggregation;

import io.reprise.PairRequest;
import io.reprise.TopPairs;
import io.reprise.opensearch.breaker.HeapAccount;
import io.reprise.opensearch.fetch.ReportedPair;
import io.reprise.opensearch.request.Wire;
import java.io.IOException;
import java.util.ArrayList;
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
public final class InternalTopPairs extends InternalAggregation {
  public static final String NAME = "reprise_top_pairs";

  /** An entry with its own strings, and its JSON. */
  private static final int BYTES_PER_ENTRY = 320;

  /** A pair, and the text that it is in. */
  record Entry(Place place, ReportedPair pair) {
    static final Comparator<Entry> BY_TEXT =
        Comparator.comparing(Entry::place, Place.ORDER)
            .thenComparingInt(entry -> entry.pair.value());

    long heapBytes() {
      return BYTES_PER_ENTRY + HeapAccount.bytesOfStrings(pair.matches().values());
    }
  }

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
    entries =
        in.readList(each -> new Entry(Place.read(each), ReportedPair.read(each, wire.version())));
  }

  /** Returns the heap that this takes until the client has it. */
  public long heapBytes() {
    return entries.stream().mapToLong(Entry::heapBytes).sum();
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    int version = entries.stream().mapToInt(entry -> entry.pair().wireVersion()).max().orElse(1);
    new Wire(version, k).writeTo(out);
    out.writeBoolean(farthest);
    out.writeVInt(entries.size());
    for (Entry entry : entries) {
      entry.place().writeTo(out);
      entry.pair().write(out, version);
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
            (a, b) -> Entry.BY_TEXT.compare(all.get(a), all.get(b)));
    for (int i = 0; i < all.size(); i++) {
      top.add(i, all.get(i).pair().pair());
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
      out.mapContents(entry.pair().keys()).endObject();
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
