package io.reprise.opensearch;

import io.reprise.TextOptions;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.apache.lucene.util.IORunnable;
import org.opensearch.common.settings.Setting;
import org.opensearch.core.common.unit.ByteSizeValue;

/**
 * The part of a node's heap that building structures may take, shared by all its shards.
 *
 * <p>Running out of heap in a flush would end the node. So a text that could need more than the
 * whole budget is refused when it is parsed, and flushes that together could need more take turns.
 */
final class BuildBudget {
  static final Setting<ByteSizeValue> HEAP =
      Setting.memorySizeSetting("reprise.build_heap", "40%", Setting.Property.NodeScope);

  /**
   * The copies of a text that are live beside the build, at two bytes a character each: the
   * request, the parser's buffer, the string, and up to five in an IndexWriter that sorts.
   */
  private static final int COPY_BYTES_PER_CHARACTER = 16;

  private final int megabytes;
  private final Semaphore free;

  BuildBudget(long bytes) {
    megabytes = (int) Math.min(bytes >> 20, Integer.MAX_VALUE);
    // Fair, or a stream of small flushes would starve a large one.
    free = new Semaphore(megabytes, true);
  }

  /** Returns the megabytes that suffice to index any text of this length. */
  static int megabytesFor(int length, TextOptions options) {
    long bytes = options.heapToBuild(length) + (long) COPY_BYTES_PER_CHARACTER * length;
    return (int) Math.ceilDiv(bytes, 1 << 20);
  }

  int megabytes() {
    return megabytes;
  }

  boolean admits(int length, TextOptions options) {
    return megabytesFor(length, options) <= megabytes;
  }

  /** Returns the greatest length below a refused one that the budget admits, or 0. */
  int longestBelow(int refused, TextOptions options) {
    int low = 0;
    int high = refused;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (admits(middle, options)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Runs a build of texts up to this length, once the builds under way leave room for it. */
  void build(int length, IORunnable build) throws IOException {
    int share = Math.min(megabytes, megabytesFor(length, TextOptions.DEFAULT.withCutoff(1)));
    // An exception here would close the IndexWriter.
    free.acquireUninterruptibly(share);
    try {
      build.run();
    } finally {
      free.release(share);
    }
  }
}
