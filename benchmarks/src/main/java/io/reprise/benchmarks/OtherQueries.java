package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.benchmarks.Corpora.Text;
import io.reprise.benchmarks.Workload.Frequency;
import io.reprise.benchmarks.Workload.Width;
import io.reprise.benchmarks.harness.Race.Cell;
import io.reprise.benchmarks.peers.Scan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Every other kind of query on one stored text, E. coli, each beside a scan. */
final class OtherQueries {
  private static final int QUERIES = 32;
  private static final int RUN = 1_000_000;

  private final Workload workload;
  private final Built index;
  private final Scan scan;
  private final Random random = new Random(11);
  private final List<Cell<PairRequest>> cells = new ArrayList<>();

  private OtherQueries(Workload workload, Built index, String text) {
    this.workload = workload;
    this.index = index;
    this.scan = new Scan(text);
  }

  static void run(Bench bench) throws IOException {
    Text text = bench.corpora().dna();
    Workload workload = new Workload(text, bench.peers().suffixes("ecoli", text.value()));
    String withRun = text.value().substring(0, RUN) + "N".repeat(RUN) + "A";
    try (Built index =
            bench.ours().index("ecoli", Layout.DEFAULT, List.of(text.value())).touched();
        Built run = bench.ours().index("run", Layout.DEFAULT, List.of(withRun)).touched()) {
      OtherQueries queries = new OtherQueries(workload, index, text.value());
      queries.onePattern();
      queries.positions();
      queries.severalPatterns();
      queries.unindexed(
          TextIndex.of(text.value(), TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE)));
      queries.nonOverlapping(
          List.of("non-overlapping", "10 to 41 N", "a run of a million N"),
          IntStream.range(10, 10 + QUERIES)
              .mapToObj(n -> PairRequest.of("N".repeat(n)).in(RUN, 2 * RUN))
              .toList(),
          run,
          new Scan(withRun));
      bench.report().table(bench.race(queries.cells), "scan", "query", "occurrences", "range");
    }
  }

  private List<PairRequest> requests(
      Frequency frequency, Width width, UnaryOperator<PairRequest> change) {
    return workload.all(workload.distinctPatterns(frequency, QUERIES), width, random).stream()
        .map(change)
        .toList();
  }

  private void onePattern() {
    Frequency frequency = Frequency.VERY_FREQUENT;
    for (Width width : List.of(Width.WHOLE, Width.TENTH)) {
      Function<String, List<String>> labels = name -> List.of(name, frequency.label, width.label);
      cells.add(
          Cell.of(
              labels.apply("farthest 10"),
              requests(frequency, width, r -> r.farthest(10)),
              index::pairs,
              scan::pairs));
      cells.add(
          Cell.of(
              labels.apply("count, gap 40 to 220"),
              requests(frequency, width, r -> r.gap(40, 220)),
              r -> index.text().count(r),
              scan::count));
      cells.add(
          Cell.of(
              labels.apply("histogram"),
              requests(frequency, width, r -> r),
              r -> index.text().histogram(r),
              scan::histogram));
    }
  }

  private void positions() {
    for (Frequency frequency : List.of(Frequency.VERY_FREQUENT, Frequency.COMMON)) {
      cells.add(
          Cell.of(
              List.of("locate", frequency.label, Width.TENTH.label),
              requests(frequency, Width.TENTH, r -> r),
              r -> index.text().occurrences(pattern(r), r.from(), r.to()),
              r -> scan.occurrences(pattern(r), r.from(), r.to(), 1)));
      nonOverlapping(
          List.of("non-overlapping", frequency.label, Width.TENTH.label),
          requests(frequency, Width.TENTH, r -> r),
          index,
          scan);
    }
  }

  private void nonOverlapping(
      List<String> labels, List<PairRequest> requests, Built ours, Scan theirs) {
    cells.add(
        Cell.of(
            labels,
            requests,
            r -> ours.text().nonOverlapping(pattern(r), r.from(), r.to()),
            r -> theirs.occurrences(pattern(r), r.from(), r.to(), pattern(r).length())));
  }

  private void severalPatterns() {
    combined("between", Frequency.RARE, Frequency.VERY_FREQUENT, PairRequest::between);
    combined("between", Frequency.COMMON, Frequency.FREQUENT, PairRequest::between);
    combined("between", Frequency.VERY_FREQUENT, Frequency.VERY_FREQUENT, PairRequest::between);
    for (Frequency frequency : List.of(Frequency.COMMON, Frequency.VERY_FREQUENT)) {
      combined("any of two", frequency, frequency, (a, b) -> PairRequest.ofAny(List.of(a, b)));
    }
  }

  private void combined(
      String name,
      Frequency first,
      Frequency second,
      BiFunction<String, String, PairRequest> combine) {
    List<String> firsts = workload.distinctPatterns(first, QUERIES);
    List<String> seconds = workload.distinctPatterns(second, QUERIES).reversed();
    cells.add(
        Cell.of(
            List.of(name + ", closest 10", first.label + "; " + second.label, Width.WHOLE.label),
            IntStream.range(0, QUERIES)
                .mapToObj(i -> combine.apply(firsts.get(i), seconds.get(i)).closest(10))
                .toList(),
            index::pairs,
            scan::merged));
  }

  /** A file that is read on the spot has no structure, and is scanned. */
  private void unindexed(TextIndex text) {
    for (Frequency frequency : List.of(Frequency.VERY_FREQUENT, Frequency.RARE)) {
      cells.add(
          Cell.of(
              List.of("count, with no structure", frequency.label, Width.WHOLE.label),
              requests(frequency, Width.WHOLE, r -> r),
              text::count,
              scan::count));
    }
  }

  private static String pattern(PairRequest request) {
    return request.patterns().get(0);
  }
}
