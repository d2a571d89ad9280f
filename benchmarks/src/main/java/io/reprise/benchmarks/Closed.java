package io.reprise.benchmarks;

import io.reprise.ClosedSubstrings;
import io.reprise.ClosedSubstrings.Span;
import io.reprise.benchmarks.harness.Command;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Findings;
import io.reprise.benchmarks.harness.Race.Cell;
import io.reprise.benchmarks.peers.Borders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.util.IOFunction;

/** Closed substrings of a stored document of DNA: ranges beside a scan, then the whole in 4 GB. */
final class Closed {
  private Closed() {}

  static void run(Bench bench) throws IOException {
    String text = bench.corpora().dna().value();
    Findings report = bench.report();
    Path path = bench.scratch("copy");
    List<Cell<Span>> cells = new ArrayList<>();
    try (Built index = bench.ours().index("ecoli", Layout.DEFAULT, List.of(text)).touched()) {
      index.copyTo(path);
      for (int length : new int[] {100, 10_000}) {
        cells.add(
            cell(
                "compute and count",
                spans(40_000 / length, length, text.length()),
                span -> index.text().closedSubstrings(span.start(), span.end()).count(),
                span -> new Borders(text.substring(span.start(), span.end())).count()));
      }
      int prefix = 200_000;
      ClosedSubstrings closed = index.text().closedSubstrings(0, prefix);
      Borders borders = new Borders(text.substring(0, prefix));
      for (int length : new int[] {10, 1000}) {
        cells.add(
            cell(
                "`isClosed`, once computed",
                spans(4096, length, prefix),
                span -> closed.isClosed(span.start(), span.end()),
                span -> borders.isClosed(span.start(), span.end())));
      }
      report.table(bench.race(cells), "scan", "query", "characters");
    }

    Path output = bench.scratch("output");
    double seconds = Command.java("4g", Whole.class, path).run(output);
    List<Long> counts = Files.readAllLines(output).stream().map(Long::valueOf).toList();
    report.table(
        1, "with -Xmx4g", "closed substrings", "paths", "maximal", "seconds for all three");
    report.row("the whole text", counts.get(0), counts.get(1), counts.get(2), seconds);
    report.atMost("compute, count, and stream the paths and the maximal", seconds, 60, " s");
  }

  private static List<Span> spans(int count, int length, int within) {
    return new Random(length)
        .ints(count, 0, within - length)
        .mapToObj(start -> new Span(start, start + length))
        .toList();
  }

  private static Cell<Span> cell(
      String name, List<Span> spans, IOFunction<Span, ?> reprise, IOFunction<Span, ?> scan) {
    int length = spans.get(0).end() - spans.get(0).start();
    return Cell.of(List.of(name, Figures.count(length)), spans, reprise, scan);
  }

  /** Works through the whole text in a JVM of its own, and prints the three counts. */
  static final class Whole {
    private Whole() {}

    public static void main(String[] args) throws IOException {
      try (Built index = new Built(Path.of(args[0]))) {
        ClosedSubstrings closed = index.text().closedSubstrings();
        System.out.println(closed.count());
        System.out.println(closed.paths().count());
        System.out.println(closed.maximal().count());
      }
    }
  }
}
