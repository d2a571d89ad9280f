package io.reprise.opensearch;

import io.reprise.DistanceHistogram;
import io.reprise.PairRequest;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.internal.SearchContext;

/** Sums the documents' histograms of distances, without listing their pairs. */
final class SpacingAggregator extends TextAggregator {
  /** A map entry with its boxed key and count, for the circuit breaker. */
  private static final int BYTES_PER_BIN = 80;

  private final PairRequest request;
  private final int interval;
  private final Map<Long, Map<Integer, Long>> binsByBucket = new HashMap<>();

  SpacingAggregator(
      String name,
      @Nullable String field,
      PairRequest request,
      int interval,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, field, context, parent, metadata);
    this.request = request;
    this.interval = interval;
  }

  @Override
  TextCollector collector(LeafReaderContext leaf, String field) {
    return (text, doc, bucket) -> add(text.histogram(request), bucket);
  }

  private void add(DistanceHistogram histogram, long bucket) {
    if (histogram.size() == 0) {
      return;
    }
    Map<Integer, Long> bins = binsByBucket.computeIfAbsent(bucket, unused -> new HashMap<>());
    int before = bins.size();
    for (int i = 0; i < histogram.size(); i++) {
      bins.merge(histogram.distance(i) / interval * interval, histogram.count(i), Long::sum);
    }
    if (bins.size() > before) {
      addRequestCircuitBreakerBytes((long) BYTES_PER_BIN * (bins.size() - before));
    }
  }

  @Override
  public InternalAggregation buildAggregation(long bucket) {
    Map<Integer, Long> bins = binsByBucket.getOrDefault(bucket, Map.of());
    int[] distances = bins.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    long[] counts = new long[distances.length];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = bins.getOrDefault(distances[i], 0L);
    }
    return new Spacing(name, DistanceHistogram.of(distances, counts), metadata());
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return new Spacing(name, DistanceHistogram.EMPTY, metadata());
  }
}
