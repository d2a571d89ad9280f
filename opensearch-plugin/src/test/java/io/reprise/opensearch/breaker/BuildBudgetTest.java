package io.reprise.opensearch.breaker;

import io.reprise.TextOptions;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.apache.lucene.util.IORunnable;
import org.opensearch.test.OpenSearchTestCase;

/** Builds share the node's budget. */
public class BuildBudgetTest extends OpenSearchTestCase {
  private static final int LENGTH = 1_000_000;
  private static final long ONE_BUILD =
      (long) BuildBudget.megabytesFor(LENGTH, LENGTH, TextOptions.DEFAULT.withCutoff(1)) << 20;

  public void testVolumesFitTheDefaultBudgetOfATwoGigabyteNode() {
    BuildBudget budget = new BuildBudget((2L << 30) * 2 / 5);
    // Short texts may fill twice the volume length.
    assertEquals(
        TextOptions.DEFAULT_VOLUME_LENGTH / 2, budget.fit(100, TextOptions.DEFAULT).volumeLength());
    assertEquals(TextOptions.DEFAULT, budget.fit(4_900_000, TextOptions.DEFAULT));
    for (int length : new int[] {5_300_000, 20_000_000, 50_000_000}) {
      TextOptions fitted = budget.fit(length, TextOptions.DEFAULT);
      assertEquals(TextOptions.DEFAULT_CUTOFF, fitted.cutoff());
      assertTrue(BuildBudget.megabytesFor(length, length, fitted) <= budget.megabytes());
    }
    assertNull(budget.fit(60_000_000, TextOptions.DEFAULT));
  }

  public void testBuildsThatFitTogetherOverlap() throws IOException {
    BuildBudget budget = new BuildBudget(2 * ONE_BUILD);
    CountDownLatch inner = new CountDownLatch(1);
    budget.build(LENGTH, LENGTH, () -> budget.build(LENGTH, LENGTH, inner::countDown));
    assertEquals(0, inner.getCount());
  }

  public void testBuildsThatDoNotTakeTurns() throws Exception {
    BuildBudget budget = new BuildBudget(2 * ONE_BUILD - 1);
    FutureTask<Boolean> second =
        new FutureTask<>(
            () -> {
              budget.build(LENGTH, LENGTH, () -> {});
              return true;
            });
    Thread thread = new Thread(second);
    budget.build(
        LENGTH,
        LENGTH,
        () -> {
          thread.start();
          while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
          assertFalse(second.isDone());
        });
    thread.join();
    assertTrue(second.get());
  }

  public void testFailedBuildGivesItsShareBack() {
    BuildBudget budget = new BuildBudget(ONE_BUILD);
    IORunnable fullDisk =
        () -> {
          throw new IOException("full");
        };
    expectThrows(IOException.class, () -> budget.build(LENGTH, LENGTH, fullDisk));
    expectThrows(IOException.class, () -> budget.build(Integer.MAX_VALUE, LENGTH, fullDisk));
  }
}
