package io.reprise.benchmarks;

import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Findings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What each setting costs to build and to keep, beside trigram postings. */
final class Building {
  private static final List<Layout> LAYOUTS =
      List.of(Layout.DEFAULT, Layout.COMPACT, Layout.LEAN, Layout.TRIGRAMS);

  private Building() {}

  static void run(Bench bench) throws IOException {
    Findings report = bench.report();
    report.table(
        1,
        "texts",
        "bytes: default",
        "compact",
        "lean",
        "trigrams",
        "seconds: default",
        "compact",
        "lean",
        "trigrams");
    for (Shelf shelf : Shelf.values()) {
      if (bench.wants(List.of(shelf.id()))) {
        measure(bench, shelf);
      }
    }
  }

  private static void measure(Bench bench, Shelf shelf) throws IOException {
    List<String> documents = shelf.documents(bench);
    String label = Figures.count(documents.size()) + " " + shelf.label;
    long characters = documents.stream().mapToLong(String::length).sum();
    Path path = bench.scratch("index");
    // The better of two builds counts, as the first also pays for the JIT.
    double[] seconds = new double[LAYOUTS.size()];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = LAYOUTS.get(i).write(path, documents);
    }
    List<Object> row = new ArrayList<>();
    row.add(label);
    Findings report = bench.report();
    for (Layout layout : LAYOUTS) {
      int i = LAYOUTS.indexOf(layout);
      seconds[i] = Math.min(seconds[i], layout.write(path, documents));
      try (Built index = new Built(path)) {
        (layout == Layout.TRIGRAMS ? bench.peers() : bench.ours()).keep(shelf.id(), layout, index);
        double size = index.bytesPer(characters);
        row.add(size);
        if (layout == Layout.LEAN) {
          report.atMost(label + ", lean: bytes a character", size, 4.5, "");
        }
      }
    }
    Arrays.stream(seconds).forEach(row::add);
    report.row(row.toArray());
    report.atMost(
        label + ", lean: build time over the trigrams'",
        seconds[LAYOUTS.indexOf(Layout.LEAN)] / seconds[LAYOUTS.indexOf(Layout.TRIGRAMS)],
        1,
        "×");
  }
}
