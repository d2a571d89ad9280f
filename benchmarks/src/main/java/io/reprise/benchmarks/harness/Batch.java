package io.reprise.benchmarks.harness;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The one JMH benchmark: a pass over a list of queries. It runs in the JVM that built the indexes,
 * so the JIT has seen every kind of query, as it would have in a server.
 */
public class Batch {
  private static volatile Consumer<Blackhole> pass = blackhole -> {};

  /** Answers each query once. */
  @Benchmark
  public void answerAll(Blackhole blackhole) {
    pass.accept(blackhole);
  }

  /** Returns the mean microseconds a query, in the median of three iterations after a warm-up. */
  public static <Q> double micros(
      List<Q> queries, Function<Q, ?> contender, Duration iteration, int threads) {
    List<Q> fixed = List.copyOf(queries);
    pass =
        blackhole -> {
          for (int i = 0; i < fixed.size(); i++) {
            blackhole.consume(contender.apply(fixed.get(i)));
          }
        };
    TimeValue time = TimeValue.milliseconds(iteration.toMillis());
    Options options =
        new OptionsBuilder()
            .include(Batch.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(0)
            .threads(threads)
            .warmupIterations(1)
            .warmupTime(time)
            .measurementIterations(3)
            .measurementTime(time)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      var statistics = new Runner(options).runSingle().getPrimaryResult().getStatistics();
      return statistics.getPercentile(50) / fixed.size();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed", e);
    }
  }
}
