package io.reprise.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts results into docs/performance.md, between {@code <!-- name -->} and {@code <!-- /name -->}.
 * What has no result on this machine stays as it is.
 */
final class Page {
  private Page() {}

  static void update(Path results, List<String> sections, Path docs) throws IOException {
    Path file = docs.resolve("performance.md");
    String page = Files.readString(file);
    for (String section : sections) {
      Path tables = results.resolve(section + ".md");
      if (Files.exists(tables)) {
        List<String> lines = new ArrayList<>(Files.readAllLines(tables));
        List<String> targets = Files.readAllLines(results.resolve(section + ".targets"));
        if (!targets.isEmpty()) {
          lines.addAll(List.of("", "| goal | target | measured | |", "|---|--:|--:|---|"));
          lines.addAll(targets);
        }
        page = replace(page, section, String.join("\n", lines));
      }
    }
    Files.writeString(file, page);

    Path dna = results.resolve("grid-dna.leads");
    Path english = results.resolve("grid-english.leads");
    if (Files.exists(dna) && Files.exists(english)) {
      Files.writeString(docs.resolve("leads.svg"), LeadChart.svg(leads(dna), leads(english)));
    }
  }

  static String replace(String page, String name, String content) {
    String opening = "<!-- " + name + " -->";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- /" + name + " -->");
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("the page has no pair of markers for " + name);
    }
    return page.substring(0, start) + opening + "\n\n" + content + "\n\n" + page.substring(end);
  }

  private static List<Double> leads(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(Double::valueOf).toList();
  }
}
