package io.reprise.build;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.NamedThreadFactory;
import org.apache.lucene.util.ThreadInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads, and finishes each on the calling thread in the order of
 * submission, so that the output does not depend on the number of threads. The threads are its own,
 * and tasks neither write nor wait, so a wait for one always ends.
 */
final class OrderedTasks implements AutoCloseable {
  /** The part of a task that runs in order. */
  interface Finish {
    void run() throws IOException;
  }

  private record Pending(Future<Finish> future, long weight) {}

  private static final int POLL_MILLIS = 100;

  private final @Nullable ExecutorService pool;
  private final Runnable check;
  private final Queue<Pending> pending = new ArrayDeque<>();
  private final long maxWeight;
  private long weight;
  private volatile boolean closed;

  /**
   * Unfinished tasks weigh at most {@code maxWeight} together, which bounds their memory. The check
   * runs on the calling thread, also while that waits.
   */
  OrderedTasks(int threads, long maxWeight, Runnable check) {
    this.maxWeight = maxWeight;
    this.check = check;
    pool =
        threads > 1
            ? Executors.newFixedThreadPool(threads, new NamedThreadFactory("reprise-build"))
            : null;
  }

  /** Throws if the thread that submits should stop. */
  void check() {
    check.run();
  }

  /** Throws if the task that calls it should stop. */
  void checkInTask() {
    if (pool == null) {
      check.run();
    } else if (closed) {
      throw new CancellationException();
    }
  }

  /** Starts a task outside the order. Its result comes from {@link #await}. */
  <T> Future<T> start(Supplier<T> task) {
    return pool == null ? CompletableFuture.completedFuture(task.get()) : pool.submit(task::get);
  }

  <T> T await(Future<T> future) throws IOException {
    check.run();
    while (true) {
      try {
        return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        check.run();
      } catch (InterruptedException e) {
        throw new ThreadInterruptedException(e);
      } catch (ExecutionException e) {
        throw IOUtils.rethrowAlways(e.getCause());
      }
    }
  }

  /** Starts a task, which returns the part of itself that runs in order. */
  void submit(long taskWeight, Supplier<Finish> task) throws IOException {
    while (!pending.isEmpty()
        && (weight + taskWeight > maxWeight || pending.element().future.isDone())) {
      finishOldest();
    }
    pending.add(new Pending(start(task), taskWeight));
    weight += taskWeight;
  }

  void finishAll() throws IOException {
    while (!pending.isEmpty()) {
      finishOldest();
    }
  }

  private void finishOldest() throws IOException {
    Pending oldest = pending.remove();
    weight -= oldest.weight;
    await(oldest.future).run();
  }

  /** Tells the tasks under way to stop, without waiting for them. */
  @Override
  public void close() {
    closed = true;
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
