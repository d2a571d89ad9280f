package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.benchmarks.Corpora.Text;
import io.reprise.benchmarks.Workload.Frequency;
import io.reprise.benchmarks.Workload.Width;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.harness.Race.Contender;
import io.reprise.benchmarks.harness.Race.Timing;
import io.reprise.benchmarks.peers.Scan;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Every other kind of query on a stored document of DNA, each beside a scan. */
final class OtherQueries {
  private static final int RUN = 1_000_000;

  private final Bench bench;
  private final Built index;
  private final Scan scan;

  private OtherQueries(Bench bench, Built index, String text) {
    this.bench = bench;
    this.index = index;
    this.scan = new Scan(text);
  }

  static void run(Bench bench) throws IOException {
    Text text = bench.corpora().dna();
    Workload workload = new Workload(text, bench.queries() / 4);
    bench.report().table(3, "query", "occurrences", "range", "Reprise", "scan", "lead");
    try (Built index = Built.reprise(bench.scratch("reprise"), text.value())) {
      OtherQueries queries = new OtherQueries(bench, index, text.value());
      queries.onePattern(workload);
      queries.positions(workload);
      queries.severalPatterns(workload);
    }
    String withRun = text.value().substring(0, RUN) + "N".repeat(RUN) + "A";
    try (Built index = Built.reprise(bench.scratch("reprise"), withRun)) {
      OtherQueries queries = new OtherQueries(bench, index, withRun);
      for (int length : new int[] {10, 1000}) {
        queries.nonOverlapping(
            "non-overlapping | " + Figures.count(length) + " N | a run of a million N",
            List.of(PairRequest.of("N".repeat(length)).in(RUN, 2 * RUN)));
      }
    }
  }

  private void onePattern(Workload workload) {
    for (Width width : List.of(Width.WHOLE, Width.TENTH)) {
      String where = " | " + Frequency.VERY_FREQUENT.label + " | " + width.label;
      List<PairRequest> all = workload.all(Frequency.VERY_FREQUENT, width);
      Grid.Result closest =
          row("closest 10" + where, map(all, r -> r.closest(10)), index::pairs, scan::pairs);
      Grid.Result farthest =
          row("farthest 10" + where, map(all, r -> r.farthest(10)), index::pairs, scan::pairs);
      Grid.Result count =
          row(
              "count, gap 40 to 220" + where,
              map(all, r -> r.gap(40, 220)),
              r -> index.text().count(r),
              scan::count);
      Grid.Result histogram =
          row("histogram" + where, all, r -> index.text().histogram(r), scan::histogram);
      if (width == Width.WHOLE) {
        var report = bench.report();
        report.atMost(
            "farthest 10: time over closest 10", farthest.reprise() / closest.reprise(), 2, "×");
        report.atLeast("count: lead over a scan, over 50,000", count.lead(), 20, "×");
        report.atLeast("histogram: lead over a scan, over 50,000", histogram.lead(), 20, "×");
      }
    }
  }

  private void positions(Workload workload) {
    for (Frequency frequency : List.of(Frequency.VERY_FREQUENT, Frequency.COMMON)) {
      String where = " | " + frequency.label + " | " + Width.TENTH.label;
      List<PairRequest> requests = workload.all(frequency, Width.TENTH);
      row(
          "locate" + where,
          requests,
          r -> index.text().occurrences(pattern(r), r.from(), r.to()),
          r -> scan.occurrences(pattern(r), r.from(), r.to(), 1));
      nonOverlapping("non-overlapping" + where, requests);
    }
  }

  private void nonOverlapping(String label, List<PairRequest> requests) {
    row(
        label,
        requests,
        r -> index.text().nonOverlapping(pattern(r), r.from(), r.to()),
        r -> scan.occurrences(pattern(r), r.from(), r.to(), pattern(r).length()));
  }

  private void severalPatterns(Workload workload) {
    Frequency[][] pairs = {
      {Frequency.RARE, Frequency.VERY_FREQUENT},
      {Frequency.COMMON, Frequency.FREQUENT},
      {Frequency.VERY_FREQUENT, Frequency.VERY_FREQUENT}
    };
    for (Frequency[] two : pairs) {
      combined("between", workload, two[0], two[1], PairRequest::between);
    }
    for (Frequency frequency : List.of(Frequency.COMMON, Frequency.VERY_FREQUENT)) {
      combined(
          "any of two", workload, frequency, frequency, (a, b) -> PairRequest.ofAny(List.of(a, b)));
    }
  }

  private void combined(
      String name,
      Workload workload,
      Frequency first,
      Frequency second,
      BiFunction<String, String, PairRequest> combine) {
    List<String> firsts = workload.patterns(first);
    List<String> seconds = workload.patterns(second).reversed();
    row(
        name + ", closest 10 | " + first.label + "; " + second.label + " | " + Width.WHOLE.label,
        IntStream.range(0, firsts.size())
            .mapToObj(i -> combine.apply(firsts.get(i), seconds.get(i)).closest(10))
            .toList(),
        index::pairs,
        scan::merged);
  }

  /** Reports one race. The label holds the row's first three cells. */
  private Grid.Result row(
      String label,
      List<PairRequest> requests,
      Function<PairRequest, ?> reprise,
      Function<PairRequest, ?> scanner) {
    bench.warmUp(requests, reprise);
    Race<PairRequest> race = bench.race(requests, reprise);
    Timing ours = race.reprise();
    Timing theirs = race.peers(List.of(new Contender<>("a scan", scanner))).get(0);
    Grid.Result result = new Grid.Result(ours.micros(), theirs.micros());
    bench.report().row(label, ours, theirs, Figures.times(result.lead()));
    return result;
  }

  private static String pattern(PairRequest request) {
    return request.patterns().get(0);
  }

  private static List<PairRequest> map(
      List<PairRequest> requests, Function<PairRequest, PairRequest> change) {
    return requests.stream().map(change).toList();
  }
}
