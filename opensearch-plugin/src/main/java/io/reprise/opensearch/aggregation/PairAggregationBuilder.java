package io.reprise.opensearch.aggregation;

import io.reprise.opensearch.mapper.RepriseFieldType;
import io.reprise.opensearch.request.Question;
import io.reprise.opensearch.request.RequestParser;
import io.reprise.opensearch.request.Requests;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.aggregations.AbstractAggregationBuilder;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.internal.SearchContext;

/** What the two aggregations' requests share: a field, the pairs wanted, and no sub-aggregation. */
public abstract class PairAggregationBuilder<B extends PairAggregationBuilder<B>>
    extends AbstractAggregationBuilder<B> {
  final String field;
  final Question question;
  final boolean ignoreUnmapped;

  PairAggregationBuilder(String name, String field, Question question, boolean ignoreUnmapped) {
    super(name);
    this.field = field;
    this.question = question;
    this.ignoreUnmapped = ignoreUnmapped;
  }

  PairAggregationBuilder(B original, AggregatorFactories.Builder subs, Map<String, Object> meta) {
    super(original, subs, meta);
    field = original.field;
    question = original.question;
    ignoreUnmapped = original.ignoreUnmapped;
  }

  PairAggregationBuilder(StreamInput in) throws IOException {
    super(in);
    field = in.readString();
    question = Requests.read(in);
    ignoreUnmapped = in.readBoolean();
  }

  /** Creates the aggregator of one slice of a shard. The field is null where it is unmapped. */
  abstract Aggregator createAggregator(
      @Nullable String resolvedField, SearchContext context, @Nullable Aggregator parent)
      throws IOException;

  /** Writes the keys that only this aggregation takes. */
  abstract void ownKeysToXContent(XContentBuilder out) throws IOException;

  @Override
  protected AggregatorFactory doBuild(
      QueryShardContext shard, @Nullable AggregatorFactory parent, AggregatorFactories.Builder subs)
      throws IOException {
    String resolved = RepriseFieldType.resolve(shard, field, ignoreUnmapped);
    return new AggregatorFactory(name, shard, parent, subs, metadata) {
      @Override
      protected Aggregator createInternal(
          SearchContext context,
          @Nullable Aggregator parentAggregator,
          CardinalityUpperBound cardinality,
          @Nullable Map<String, Object> meta)
          throws IOException {
        return createAggregator(resolved, context, parentAggregator);
      }

      @Override
      protected boolean supportsConcurrentSegmentSearch() {
        return true;
      }
    };
  }

  @Override
  public final B subAggregations(AggregatorFactories.Builder subs) {
    throw new IllegalArgumentException(
        "aggregation [" + name + "] of type [" + getType() + "] takes no sub-aggregations");
  }

  @Override
  public final BucketCardinality bucketCardinality() {
    return BucketCardinality.NONE;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeString(field);
    Requests.write(question, out);
    out.writeBoolean(ignoreUnmapped);
  }

  @Override
  protected final XContentBuilder internalXContent(XContentBuilder out, Params params)
      throws IOException {
    out.startObject().field(RequestParser.FIELD, field);
    Requests.selectionToXContent(question.request(), out);
    ownKeysToXContent(out);
    return out.field(RequestParser.IGNORE_UNMAPPED, ignoreUnmapped).endObject();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PairAggregationBuilder<?> that
        && super.equals(that)
        && field.equals(that.field)
        && question.equals(that.question)
        && ignoreUnmapped == that.ignoreUnmapped;
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), field, question, ignoreUnmapped);
  }
}
