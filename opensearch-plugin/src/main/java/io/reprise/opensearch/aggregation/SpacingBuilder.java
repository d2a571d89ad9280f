package io.reprise.opensearch.aggregation;

import io.reprise.opensearch.request.Question;
import io.reprise.opensearch.request.RequestParser;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.search.aggregations.AggregationBuilder;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.internal.SearchContext;

/** A request for {@link Spacing}. */
public final class SpacingBuilder extends PairAggregationBuilder<SpacingBuilder> {
  private static final String INTERVAL = "interval";

  private final int interval;

  public SpacingBuilder(
      String name, String field, Question question, int interval, boolean ignoreUnmapped) {
    super(name, field, question, ignoreUnmapped);
    this.interval = interval;
  }

  public SpacingBuilder(StreamInput in) throws IOException {
    super(in);
    interval = in.readVInt();
  }

  private SpacingBuilder(
      SpacingBuilder original, AggregatorFactories.Builder subs, Map<String, Object> meta) {
    super(original, subs, meta);
    interval = original.interval;
  }

  public static SpacingBuilder parse(XContentParser parser, String name) throws IOException {
    RequestParser body = new RequestParser(Spacing.NAME, parser, RequestParser.FIELD, INTERVAL);
    int interval = 1;
    while (body.nextOwnKey() != null) {
      interval = body.integer();
      if (interval < 1) {
        throw body.error("[" + INTERVAL + "] must be at least 1, got " + interval);
      }
    }
    return new SpacingBuilder(name, body.field(), body.question(), interval, body.ignoreUnmapped());
  }

  @Override
  Aggregator createAggregator(
      @Nullable String resolvedField, SearchContext context, @Nullable Aggregator parent)
      throws IOException {
    return new SpacingAggregator(
        name, resolvedField, question.request(), interval, context, parent, metadata);
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    super.doWriteTo(out);
    out.writeVInt(interval);
  }

  @Override
  void ownKeysToXContent(XContentBuilder out) throws IOException {
    out.field(INTERVAL, interval);
  }

  @Override
  protected AggregationBuilder shallowCopy(
      AggregatorFactories.Builder subs, Map<String, Object> meta) {
    return new SpacingBuilder(this, subs, meta);
  }

  @Override
  public String getType() {
    return Spacing.NAME;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SpacingBuilder that && super.equals(that) && interval == that.interval;
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + interval;
  }
}
