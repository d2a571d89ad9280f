package io.reprise.opensearch.aggregation;

import io.reprise.DistanceHistogram;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.MultiBucketConsumerService.TooManyBucketsException;
import org.opensearch.search.aggregations.pipeline.PipelineAggregator.PipelineTree;

/** The result of {@code reprise_spacing}: how many pairs lie at each distance. */
public final class Spacing extends InternalAggregation {
  public static final String NAME = "reprise_spacing";

  static final String COUNT = "count";

  private final DistanceHistogram histogram;

  public Spacing(String name, DistanceHistogram histogram, @Nullable Map<String, Object> metadata) {
    super(name, metadata);
    this.histogram = histogram;
  }

  public Spacing(StreamInput in) throws IOException {
    super(in);
    histogram = DistanceHistogram.of(in.readVIntArray(), in.readVLongArray());
  }

  DistanceHistogram histogram() {
    return histogram;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    int[] distances = new int[histogram.size()];
    long[] counts = new long[histogram.size()];
    for (int i = 0; i < counts.length; i++) {
      distances[i] = histogram.distance(i);
      counts[i] = histogram.count(i);
    }
    out.writeVIntArray(distances);
    out.writeVLongArray(counts);
  }

  @Override
  public InternalAggregation reduce(List<InternalAggregation> parts, ReduceContext context) {
    DistanceHistogram.Builder all = new DistanceHistogram.Builder();
    parts.forEach(part -> all.add(((Spacing) part).histogram));
    return new Spacing(name, all.build(), metadata);
  }

  /** Unlike {@link #reduce}, this is called only in the buckets that the response keeps. */
  @Override
  public InternalAggregation reducePipelines(
      InternalAggregation reduced, ReduceContext context, PipelineTree pipelines) {
    countAsBuckets(histogram.size(), context);
    return super.reducePipelines(reduced, context, pipelines);
  }

  /** OpenSearch's own refusal is a 503, which clients retry in vain. */
  private void countAsBuckets(int distances, ReduceContext context) {
    try {
      context.consumeBucketsAndMaybeBreak(distances);
    } catch (TooManyBucketsException e) {
      throw new IllegalArgumentException(
          "the distances of ["
              + name
              + "] take the response past [search.max_buckets], which is "
              + e.getMaxBuckets()
              + ": raise [interval], or lower [max_gap]",
          e);
    }
  }

  @Override
  protected boolean mustReduceOnSingleInternalAgg() {
    return false;
  }

  @Override
  public double sortValue(@Nullable String key) {
    return (double) getProperty(List.of(String.valueOf(key)));
  }

  @Override
  public Object getProperty(List<String> path) {
    if (path.isEmpty()) {
      return this;
    }
    if (path.equals(List.of(COUNT))) {
      return (double) histogram.total();
    }
    throw new IllegalArgumentException("[" + name + "] has only [count], not " + path);
  }

  @Override
  public XContentBuilder doXContentBody(XContentBuilder out, Params params) throws IOException {
    out.field(COUNT, histogram.total()).startArray("distances");
    for (int i = 0; i < histogram.size(); i++) {
      out.startObject()
          .field("distance", histogram.distance(i))
          .field(COUNT, histogram.count(i))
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
    return other instanceof Spacing that && super.equals(that) && histogram.equals(that.histogram);
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + histogram.hashCode();
  }
}
