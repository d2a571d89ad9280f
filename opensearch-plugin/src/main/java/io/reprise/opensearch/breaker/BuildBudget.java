package io.reprise.opensearch.breaker;

import io.reprise.TextOptions;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.settings.Setting;
import org.opensearch.core.common.unit.ByteSizeValue;

/**
 * The part of a node's heap that building structures may take, shared by all its shards.
 *
 * <p>Running out of heap in a flush would end the node. So a text gets volumes short enough to be
 * built within the budget, and flushes that together could need more take turns.
 */
public final class BuildBudget {
  public static final Setting<ByteSizeValue> HEAP =
      Setting.memorySizeSetting("reprise.build_heap", "40%", Setting.Property.NodeScope);

  /**
   * The copies of a text that are live beside the build, at two bytes a character each: the
   * request, the parser's buffer, the string, and up to five in an IndexWriter that sorts.
   */
  private static final int COPY_BYTES_PER_CHARACTER = 16;

  /** Volumes are halved up to this many times. Shorter ones would save little and slow queries. */
  private static final int MAX_HALVINGS = 6;

  /** A text of up to this part of the volume length shares a volume. */
  private static final int SHARING_PART = 4;

  private final int megabytes;
  private final Semaphore free;

  public BuildBudget(long bytes) {
    megabytes = (int) Math.min(bytes >> 20, Integer.MAX_VALUE);
    // Fair, or a stream of small flushes would starve a large one.
    free = new Semaphore(megabytes, true);
  }

  /**
   * Returns the megabytes that suffice to index any text of this length in the shortest volumes.
   */
  public static int leastMegabytesFor(int length, TextOptions options) {
    return megabytesFor(length, length, halved(options, MAX_HALVINGS));
  }

  /** Returns the megabytes that suffice for some characters, in texts up to a length. */
  static int megabytesFor(int characters, int longest, TextOptions options) {
    long bytes = options.heapToBuild(characters) + (long) COPY_BYTES_PER_CHARACTER * longest;
    return (int) Math.ceilDiv(bytes, 1 << 20);
  }

  private static TextOptions halved(TextOptions options, int times) {
    return options.withVolumeLength(options.volumeLength() >> times);
  }

  /** Returns options whose volumes are as long as the longest that short texts share. */
  private static TextOptions shared(TextOptions options) {
    return options.withVolumeLength(2 * options.volumeLength());
  }

  public int megabytes() {
    return megabytes;
  }

  /**
   * Returns the options with the longest volumes that the budget allows for a text, or null if even
   * its copies leave no room. Halving gives most texts equal options, which they need to share.
   */
  public @Nullable TextOptions fit(int length, TextOptions options) {
    for (int times = 0; times < MAX_HALVINGS; times++) {
      TextOptions fitted = halved(options, times);
      // However short a text is, its neighbours may fill the volume that it shares.
      int needed =
          options.isSharing() && length <= fitted.volumeLength() / SHARING_PART
              ? megabytesFor(Integer.MAX_VALUE, length, shared(fitted))
              : megabytesFor(length, length, fitted);
      if (needed <= megabytes) {
        return fitted;
      }
    }
    return admits(length, options) ? halved(options, MAX_HALVINGS) : null;
  }

  private boolean admits(int length, TextOptions options) {
    return leastMegabytesFor(length, options) <= megabytes;
  }

  /** Returns the greatest length below a refused one that the budget admits, or 0. */
  public int longestBelow(int refused, TextOptions options) {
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

  /** Builds some characters, in texts up to a length, once the builds under way leave room. */
  public void build(int characters, int longest, IORunnable build) throws IOException {
    TextOptions worst = TextOptions.DEFAULT.withCutoff(1);
    int share =
        Math.min(
            megabytes,
            megabytesFor(characters, longest, characters > longest ? shared(worst) : worst));
    // An exception here would close the IndexWriter.
    free.acquireUninterruptibly(share);
    try {
      build.run();
    } finally {
      free.release(share);
    }
  }
}
