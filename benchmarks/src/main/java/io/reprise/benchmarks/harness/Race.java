package io.reprise.benchmarks.harness;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.lucene.util.IOFunction;

/**
 * The one way in which queries are timed. The JIT is warmed on other queries. Then the contenders
 * take turns, cell by cell, and each answers each query once, so that none finds its data in the
 * processor's caches from an earlier try. Every answer is compared.
 */
public final class Race {
  /** A way to answer queries. */
  public record Contender<Q>(String name, IOFunction<Q, ?> answer) {}

  /**
   * Queries of one kind.
   *
   * @param rehearsal like the timed ones, but none of them
   * @param contenders Reprise, then its peers
   */
  public record Cell<Q>(
      List<String> labels, List<Q> rehearsal, List<Q> timed, List<Contender<Q>> contenders) {
    /** Sets Reprise against a scan, and keeps the first quarter of the queries for rehearsal. */
    public static <Q> Cell<Q> of(
        List<String> labels, List<Q> queries, IOFunction<Q, ?> reprise, IOFunction<Q, ?> scan) {
      return of(
          labels,
          queries,
          List.of(new Contender<>("Reprise", reprise), new Contender<>("a scan", scan)));
    }

    /** Keeps the first quarter of the queries for rehearsal. */
    public static <Q> Cell<Q> of(
        List<String> labels, List<Q> queries, List<Contender<Q>> contenders) {
      int quarter = Math.ceilDiv(queries.size(), 4);
      return new Cell<>(
          labels,
          queries.subList(0, quarter),
          queries.subList(quarter, queries.size()),
          contenders);
    }
  }

  /** What each cell gets in a round of the warm-up, so that cheap queries are asked most often. */
  private static final long SLICE_NANOS = 2_000_000;

  /** The JIT is at rest when it compiles for at most these milliseconds in a second of queries. */
  private static final long REST_MILLIS = 50;

  private static final long REST_NANOS = 1_000_000_000;

  private Race() {}

  /**
   * Times the cells, and throws if a peer's answer is not Reprise's.
   *
   * @param patience the most time that a contender spends on rehearsals
   */
  public static List<Result> run(List<? extends Cell<?>> cells, Duration patience)
      throws IOException {
    int most = cells.stream().mapToInt(cell -> cell.contenders().size()).max().orElse(0);
    // Loading a class can discard compiled code, so every path is taken before any is warmed.
    for (Cell<?> cell : cells) {
      rehearseAll(cell);
    }
    for (int contender = most - 1; contender >= 0; contender--) {
      warmUp(cells, contender, patience);
    }
    List<Result> results = new ArrayList<>();
    for (Cell<?> cell : cells) {
      results.add(time(cell));
    }
    return results;
  }

  /** Throws unless a peer's answer is Reprise's. */
  public static void checkAgreement(String peer, Object query, Object ours, Object theirs) {
    if (!Objects.deepEquals(ours, theirs)) {
      String answers = Arrays.deepToString(new Object[] {ours, theirs});
      throw new IllegalStateException(
          String.format(
              Locale.ROOT, "Reprise and %s disagree on %s: %.1000s", peer, query, answers));
    }
  }

  private static <Q> void rehearseAll(Cell<Q> cell) throws IOException {
    time(new Cell<>(cell.labels(), cell.rehearsal(), cell.rehearsal(), cell.contenders()));
  }

  /** A fixed time would leave a slow machine, or a large contender, with code not yet compiled. */
  private static void warmUp(List<? extends Cell<?>> cells, int contender, Duration patience)
      throws IOException {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    long[] spent = new long[cells.size()];
    int[] asked = new int[cells.size()];
    long now = Clocks.threadNanos();
    long end = now + patience.toNanos();
    long restEnds = now + REST_NANOS;
    long compiled = jit.getTotalCompilationTime();
    for (long share = SLICE_NANOS; now < Math.min(end, restEnds); share += SLICE_NANOS) {
      for (int i = 0; i < spent.length; i++) {
        while (spent[i] < share && contender < cells.get(i).contenders().size()) {
          rehearse(cells.get(i), contender, asked[i]++);
          long before = now;
          now = Clocks.threadNanos();
          spent[i] += now - before;
        }
      }
      if (jit.getTotalCompilationTime() - compiled > REST_MILLIS) {
        compiled = jit.getTotalCompilationTime();
        restEnds = now + REST_NANOS;
      }
    }
  }

  private static <Q> void rehearse(Cell<Q> cell, int contender, int turn) throws IOException {
    Q query = cell.rehearsal().get(turn % cell.rehearsal().size());
    Objects.requireNonNull(cell.contenders().get(contender).answer().apply(query));
  }

  private static <Q> Result time(Cell<Q> cell) throws IOException {
    List<Q> queries = cell.timed();
    Object[][] answers = new Object[cell.contenders().size()][queries.size()];
    List<Double> micros = new ArrayList<>();
    for (int c = 0; c < answers.length; c++) {
      Contender<Q> contender = cell.contenders().get(c);
      // The contender before has pushed this one's code out of the caches.
      rehearse(cell, c, 0);
      long start = Clocks.threadNanos();
      for (int i = 0; i < queries.size(); i++) {
        answers[c][i] = contender.answer().apply(queries.get(i));
      }
      micros.add((Clocks.threadNanos() - start) / 1e3 / queries.size());
      for (int i = 0; i < queries.size(); i++) {
        checkAgreement(contender.name(), queries.get(i), answers[0][i], answers[c][i]);
      }
    }
    return new Result(cell.labels(), queries.size(), micros);
  }
}
