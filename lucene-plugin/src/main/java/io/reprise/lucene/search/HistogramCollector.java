package io.reprise.lucene.search;

import io.reprise.DistanceHistogram;
import io.reprise.geometry.Tally;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.text.Watch;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Counts the pairs at each distance in one slice of a search. */
public final class HistogramCollector extends TextCollector {
  private final Tally tally = new Tally(true);

  public HistogramCollector(ConsecutiveOccurrenceQuery query, Watch watch) {
    super(query, watch);
  }

  /** Returns the histogram of several slices. */
  public static DistanceHistogram merge(List<HistogramCollector> slices) {
    DistanceHistogram.Builder all = new DistanceHistogram.Builder();
    slices.forEach(slice -> all.add(slice.histogram()));
    return all.build();
  }

  @Override
  void collect(VolumeRun run) throws IOException {
    run.tally(tally);
  }

  private DistanceHistogram histogram() {
    long[] distances = tally.heights();
    return DistanceHistogram.ofLong(
        distances, Arrays.stream(distances).map(tally::count).toArray());
  }

  @Override
  public long ramBytesUsed() {
    return tally.ramBytesUsed();
  }
}
