package io.reprise.build;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Who waits for whom, and what each gets. No heap is really taken. */
public class BuildHeapTest extends LuceneTestCase {
  private static final int HUGE = Integer.MAX_VALUE;

  /** Asks for all there is, and throws rather than wait. */
  private static BuildHeap take(boolean merge) {
    return new BuildHeap(
        merge,
        1,
        HUGE,
        1,
        () -> {
          throw new CancellationException();
        });
  }

  public void testAFlushMakesDoBesideAMerge() {
    try (BuildHeap merge = take(true);
        BuildHeap flush = take(false)) {
      assertEquals(BuildHeap.LONGEST_IN_MERGE, merge.length());
      assertTrue(flush.length() >= BuildHeap.LONGEST_BESIDE_MERGES);
      long both = BuildHeap.toBuild(merge.length()) + BuildHeap.toBuild(flush.length());
      assertTrue(both <= 0.7 * Runtime.getRuntime().maxMemory());
      expectThrows(CancellationException.class, () -> take(false));
      expectThrows(CancellationException.class, () -> take(true));
    }
    // Those that gave up have left the queue.
    try (BuildHeap alone = take(false)) {
      assertEquals(HUGE, alone.length());
    }
  }

  public void testNobodyWaitsForABuildThatStandsStill() {
    try (BuildHeap stuck = take(true)) {
      stuck.step(System.nanoTime() - TimeUnit.MINUTES.toNanos(1));
      try (BuildHeap next = take(true)) {
        assertTrue(next.length() < stuck.length() / 4);
      }
    }
  }
}
