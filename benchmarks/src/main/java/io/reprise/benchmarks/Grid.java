package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.benchmarks.Corpora.Text;
import io.reprise.benchmarks.Workload.Frequency;
import io.reprise.benchmarks.Workload.Width;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.harness.Race.Timing;
import io.reprise.benchmarks.harness.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Four frequencies by three widths by two kinds of request, against the four peers. */
final class Grid {
  /** In the worst-cell figure no peer counts as faster than this: opening a document costs too. */
  private static final double FLOOR_MICROS = 3;

  /** One list of requests. */
  record Cell(Frequency frequency, Width width, boolean topTen, List<PairRequest> requests) {
    String kind() {
      return topTen ? "top 10" : "gap";
    }
  }

  /** A cell's microseconds: Reprise's and its best peer's. */
  record Result(double reprise, double peer) {
    double lead() {
      return peer / reprise;
    }
  }

  private Grid() {}

  static void run(Bench bench, Text text, String section) throws IOException {
    Workload workload = new Workload(text, bench.queries());
    List<Cell> cells = new ArrayList<>();
    for (Frequency frequency : Frequency.values()) {
      for (Width width : Width.values()) {
        cells.add(new Cell(frequency, width, true, workload.topTen(frequency, width)));
        cells.add(new Cell(frequency, width, false, workload.gapBounded(frequency, width)));
      }
    }
    List<Result> results;
    try (Built index = Built.reprise(bench.scratch("reprise"), text.value());
        Built grams = Built.grams(bench.scratch("grams"), List.of(text.value()))) {
      results = measure(bench, cells, index, Rivals.of(text.value(), grams, workload));
    }

    Report report = bench.report();
    String name = text.name() + ": ";
    report.atLeast(name + "lead, over 50,000, whole text, top 10", results.get(0).lead(), 100, "×");
    report.atLeast(name + "lead, over 50,000, whole text, gap", results.get(1).lead(), 100, "×");
    double logs = results.stream().mapToDouble(result -> Math.log(result.lead())).sum();
    report.atLeast(
        name + "lead, geometric mean of the 24 cells", Math.exp(logs / results.size()), 3, "×");
    double worst =
        results.stream()
            .mapToDouble(result -> Math.max(result.peer(), FLOOR_MICROS) / result.reprise())
            .min()
            .orElseThrow();
    report.atLeast(name + "worst cell, no peer counted under 3 µs", worst, 0.5, "×");
    Files.write(
        bench.results().resolve(section + ".leads"),
        results.stream().map(result -> String.valueOf(result.lead())).toList());
  }

  /** Times the cells and reports them as one table. */
  static List<Result> measure(Bench bench, List<Cell> cells, Built index, Rivals rivals) {
    List<PairRequest> mixed = new ArrayList<>();
    cells.forEach(cell -> mixed.addAll(cell.requests()));
    Collections.shuffle(mixed, new Random(0));
    // The first races load classes, which discards compiled code. So they are rehearsed.
    for (Cell cell : cells.subList(0, 2)) {
      Race<PairRequest> rehearsal = bench.race(cell.requests(), index::pairs);
      rehearsal.reprise();
      rehearsal.peers(rivals.four());
      rehearsal.peers(rivals.stoppingEarly());
    }
    rivals.warmUp(bench, mixed);
    Race.warmUp(mixed, index::pairs, bench.iteration().multipliedBy(10).plusSeconds(2));

    Report report = bench.report();
    report.table(
        3,
        "occurrences",
        "range",
        "request",
        "pairs",
        "Reprise",
        "indexOf",
        "gram positions",
        "Intervals",
        "suffix array",
        "lead",
        "stopping early");
    List<Result> results = new ArrayList<>();
    for (Cell cell : cells) {
      Race<PairRequest> race = bench.race(cell.requests(), index::pairs);
      Timing ours = race.reprise();
      List<Timing> peers = race.peers(rivals.four());
      Result result = new Result(ours.micros(), Timing.best(peers).micros());
      boolean canStop = cell.topTen() && cell.frequency().compareTo(Frequency.FREQUENT) <= 0;
      int pairs = cell.requests().stream().mapToInt(request -> index.pairs(request).size()).sum();
      report.row(
          cell.frequency().label,
          cell.width().label,
          cell.kind(),
          Math.round((double) pairs / cell.requests().size()),
          ours,
          peers.get(0),
          peers.get(1),
          peers.get(2),
          peers.get(3),
          "**" + Figures.times(result.lead()) + "**",
          canStop ? stoppingEarly(race, rivals, ours) : "");
      results.add(result);
    }
    return results;
  }

  private static String stoppingEarly(Race<PairRequest> race, Rivals rivals, Timing ours) {
    Timing best = Timing.best(race.peers(rivals.stoppingEarly()));
    return best + " (" + Figures.times(best.micros() / ours.micros()) + ")";
  }
}
