package io.reprise.lucene.search;

import io.reprise.geometry.Tally;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.text.Watch;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.CollectionTerminatedException;

/** Counts the pairs in one slice of a search, and stops at the request's limit. */
public final class CountCollector extends TextCollector {
  private final long limit;
  private final Tally tally = new Tally(false);

  public CountCollector(ConsecutiveOccurrenceQuery query, Watch watch) {
    super(query, watch);
    limit = request.limit() == Integer.MAX_VALUE ? Long.MAX_VALUE : request.limit();
  }

  /** Returns the count of several slices. */
  public static Long merge(List<CountCollector> slices) {
    return Math.min(
        slices.get(0).limit, slices.stream().mapToLong(slice -> slice.tally.total()).sum());
  }

  @Override
  void collect(VolumeRun run) throws IOException {
    run.tally(tally);
    if (tally.total() >= limit) {
      throw new CollectionTerminatedException();
    }
  }

  @Override
  public long ramBytesUsed() {
    return 0;
  }
}
