package io.reprise.benchmarks;

import io.reprise.TextOptions;
import io.reprise.benchmarks.harness.Command;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Findings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.util.IOUtils;

/**
 * Hard texts in the heap that is promised for them. A build that runs out of it ends the section.
 */
final class Heaps {
  /** For the JVM itself, and for the text and its encoded value, which the promise leaves out. */
  private static final long OWN_BYTES = 32L << 20;

  private enum Kind {
    ONE_LETTER("one letter", length -> "a".repeat(length)),
    TWO_RUNS("two runs of one letter", length -> "a".repeat(length / 2 - 1).concat("b").repeat(2)),
    FIBONACCI("Fibonacci word", Generated::fibonacci),
    BLOCK("a block of 1,000, repeated with rare changes", Generated::repeatedBlock);

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // They have no state.
    final IntFunction<String> text;

    Kind(String label, IntFunction<String> text) {
      this.label = label;
      this.text = text;
    }
  }

  private Heaps() {}

  static void run(Bench bench) throws IOException {
    int volume = bench.scaled(TextOptions.DEFAULT_VOLUME_LENGTH);
    int length = bench.scaled(70_000_000);
    String promised = ((TextOptions.DEFAULT.heapToBuild(volume) + OWN_BYTES) >> 20) + "m";
    Findings report = bench.report();
    report.table(
        1,
        "text",
        "one volume with -Xmx" + promised + ", s",
        Figures.count(length) + " characters with -Xmx1500m, s");
    Path output = bench.scratch("output");
    Path file = bench.scratch("text");
    Path index = bench.scratch("index");
    Path launcher = bench.launcher();
    for (Kind kind : Kind.values()) {
      double one =
          Command.java(promised, Build.class, kind, volume, bench.scratch("volume")).run(output);
      Files.writeString(file, kind.text.apply(length));
      report.row(
          kind.label,
          one,
          new Command("env", "JAVA_OPTS=-Xmx1500m", launcher, "index", index, file).run(output));
      IOUtils.rm(index);
    }
  }

  /** Indexes one text in a JVM of its own. */
  static final class Build {
    private Build() {}

    public static void main(String[] args) throws IOException {
      String text = Kind.valueOf(args[0]).text.apply(Integer.parseInt(args[1]));
      Layout.DEFAULT.write(Path.of(args[2]), List.of(text));
    }
  }
}
