package io.reprise.benchmarks;

import io.reprise.benchmarks.harness.Findings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.util.Version;

/** Writes a section's tables to its file in benchmarks/grids, and its rows to performance.md. */
final class Page {
  private Page() {}

  static void update(Path root, String section, Findings report) throws IOException {
    if (!report.markdown().isEmpty()) {
      Files.writeString(
          Files.createDirectories(root.resolve("benchmarks/grids")).resolve(section + ".md"),
          String.format(
              Locale.ROOT,
              "# %s\n\n"
                  + "Written by `benchmarks/run --record %1$s`. The [method](../README.md) explains"
                  + " the columns; a time with no unit is in microseconds.\n"
                  + "%s\n\n"
                  + "%s\n",
              section,
              machine(),
              report.markdown()));
    }
    Path front = root.resolve("docs/performance.md");
    String page = Files.readString(front);
    for (String row : report.headlines()) {
      page = replaceRow(page, row);
    }
    Files.writeString(front, page);
  }

  /** Replaces the row of a table that has the same first cell. */
  static String replaceRow(String page, String row) {
    String firstCell = row.substring(0, row.indexOf('|', 1) + 1);
    int start = page.indexOf("\n" + firstCell) + 1;
    if (start == 0) {
      throw new IllegalArgumentException("the page has no row that starts with " + firstCell);
    }
    return page.substring(0, start) + row + page.substring(page.indexOf('\n', start));
  }

  private static String machine() throws IOException {
    Path cpuinfo = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(cpuinfo) ? Files.readAllLines(cpuinfo) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return String.format(
        Locale.ROOT,
        "Measured on %d cores (%s) under %s, with Java %s and Lucene %s.",
        Runtime.getRuntime().availableProcessors(),
        processor,
        System.getProperty("os.name"),
        System.getProperty("java.version"),
        Version.LATEST);
  }
}
