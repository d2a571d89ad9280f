package io.reprise.opensearch.aggregation;

import io.reprise.opensearch.request.Question;
import io.reprise.opensearch.request.RequestParser;
import io.reprise.opensearch.request.Requests;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.aggregations.AggregationBuilder;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.internal.SearchContext;

/** A request for {@link InternalTopPairs}. */
public final class TopPairsBuilder extends PairAggregationBuilder<TopPairsBuilder> {
  public TopPairsBuilder(String name, String field, Question question, boolean ignoreUnmapped) {
    super(name, field, question, ignoreUnmapped);
  }

  public TopPairsBuilder(StreamInput in) throws IOException {
    super(in);
  }

  private TopPairsBuilder(
      TopPairsBuilder original, AggregatorFactories.Builder subs, Map<String, Object> meta) {
    super(original, subs, meta);
  }

  public static TopPairsBuilder parse(XContentParser parser, String name) throws IOException {
    RequestParser body =
        new RequestParser(
            InternalTopPairs.NAME,
            parser,
            RequestParser.FIELD,
            RequestParser.K,
            RequestParser.ORDER,
            RequestParser.MATCHES);
    body.nextOwnKey(); // There are none, so this reads the whole body.
    return new TopPairsBuilder(name, body.field(), body.question(), body.ignoreUnmapped());
  }

  @Override
  protected AggregatorFactory doBuild(
      QueryShardContext shard, @Nullable AggregatorFactory parent, AggregatorFactories.Builder subs)
      throws IOException {
    if (shard.fieldMapper(field) != null) {
      Requests.checkK(question.request(), shard);
    }
    return super.doBuild(shard, parent, subs);
  }

  @Override
  Aggregator createAggregator(
      @Nullable String resolvedField, SearchContext context, @Nullable Aggregator parent)
      throws IOException {
    return new TopPairsAggregator(name, resolvedField, question, context, parent, metadata);
  }

  @Override
  void ownKeysToXContent(XContentBuilder out) throws IOException {
    Requests.rankingToXContent(question, out);
  }

  @Override
  protected AggregationBuilder shallowCopy(
      AggregatorFactories.Builder subs, Map<String, Object> meta) {
    return new TopPairsBuilder(this, subs, meta);
  }

  @Override
  public String getType() {
    return InternalTopPairs.NAME;
  }
}
