package io.reprise.opensearch.aggregation;

import io.reprise.DistanceHistogram;
import io.reprise.PairRequest;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.PairCollectors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.internal.SearchContext;

/** Sums the documents' histograms of distances, without listing their pairs. */
final class SpacingAggregator extends CollectingAggregator<DistanceHistogram> {
  private final int interval;

  /** By bucket. A parent that sorts by them asks once all is collected, and asks many times. */
  private final Map<Long, Long> totals = new HashMap<>();

  SpacingAggregator(
      String name,
      @Nullable String field,
      PairRequest request,
      int interval,
      SearchContext context,
      @Nullable Aggregator parent,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    super(name, field, request, context, parent, metadata);
    this.interval = interval;
  }

  @Override
  CollectorManager<Collector, DistanceHistogram> manager(ConsecutiveOccurrenceQuery query) {
    return PairCollectors.histogram(query);
  }

  @Override
  public boolean hasMetric(String metric) {
    return metric.equals(Spacing.COUNT);
  }

  @Override
  public double metric(String metric, long ordinal) {
    return totals.computeIfAbsent(ordinal, this::total);
  }

  private long total(long ordinal) {
    try {
      DistanceHistogram histogram = collected(ordinal);
      return histogram == null ? 0 : histogram.total();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Rounds the distances down to multiples of the interval. */
  @Override
  InternalAggregation result(DistanceHistogram exact) {
    int[] distances = new int[exact.size()];
    long[] counts = new long[exact.size()];
    int bins = 0;
    for (int i = 0; i < exact.size(); i++) {
      int distance = exact.distance(i) / interval * interval;
      if (bins == 0 || distances[bins - 1] != distance) {
        distances[bins++] = distance;
      }
      counts[bins - 1] += exact.count(i);
    }
    return new Spacing(
        name,
        DistanceHistogram.of(Arrays.copyOf(distances, bins), Arrays.copyOf(counts, bins)),
        metadata());
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return new Spacing(name, DistanceHistogram.EMPTY, metadata());
  }
}
