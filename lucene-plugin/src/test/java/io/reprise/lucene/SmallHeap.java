package io.reprise.lucene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.MergePolicy.OneMerge;

/** Runs writers in a JVM of their own, whose heap holds few builds at once. */
final class SmallHeap {
  private SmallHeap() {}

  /** Runs a class with a folder as its first argument, and returns its output if it ends well. */
  static String run(Class<?> main, int megabytes, Duration limit, Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-ea",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                folder.toString()));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("output");
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue("the writers hang", child.waitFor(limit.toSeconds(), TimeUnit.SECONDS));
      String output = Files.readString(log, UTF_8);
      assertEquals(output, 0, child.exitValue());
      return output;
    } finally {
      child.destroyForcibly();
    }
  }

  /** Ends that JVM if any thread fails, a merge's too. */
  static void exitOnFailure() {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          System.exit(1);
        });
  }

  /**
   * The real scheduler, with one thread, which takes every merge for one of over 50 MB. So it
   * pauses each for as long as a smaller one runs.
   */
  static class PausingScheduler extends ConcurrentMergeScheduler {
    PausingScheduler() {
      setMaxMergesAndThreads(6, 1);
    }

    @Override
    protected synchronized MergeThread getMergeThread(MergeSource source, OneMerge merge)
        throws IOException {
      merge.estimatedMergeBytes = (100L << 20) * merge.totalNumDocs();
      return super.getMergeThread(source, merge);
    }
  }
}
