package io.reprise.benchmarks;

import io.reprise.benchmarks.harness.Findings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.util.Version;

/**
 * Records a section. Its tables go between {@code <!-- name -->} and {@code <!-- /name -->} if
 * performance.md has those, and else to a file in benchmarks/grids. Its headlines go to that page.
 */
final class Page {
  private Page() {}

  static void update(Path root, String section, Findings report) throws IOException {
    Path front = root.resolve("docs/performance.md");
    String page = replace(Files.readString(front), "machine", machine());
    if (page.contains(opening(section))) {
      page = replace(page, section, report.markdown());
    } else {
      Files.writeString(
          Files.createDirectories(root.resolve("benchmarks/grids")).resolve(section + ".md"),
          String.format(
              Locale.ROOT,
              "# %s\n\n"
                  + "Written by `benchmarks/run --record %1$s`; the [method](../README.md) explains"
                  + " the columns. Times are in microseconds unless they say otherwise.\n\n"
                  + "%s\n",
              section,
              report.markdown()));
    }
    for (String row : report.headlines()) {
      page = replaceRow(page, row);
    }
    Files.writeString(front, page);
  }

  static String replace(String page, String name, String content) {
    int start = page.indexOf(opening(name));
    int end = page.indexOf("<!-- /" + name + " -->");
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("the page has no pair of markers for " + name);
    }
    return page.substring(0, start) + opening(name) + "\n" + content + "\n\n" + page.substring(end);
  }

  private static String opening(String name) {
    return "<!-- " + name + " -->";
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
