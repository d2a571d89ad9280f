package io.reprise.benchmarks;

import io.reprise.Motif;
import io.reprise.TextIndex;
import io.reprise.benchmarks.harness.Command;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Findings;
import io.reprise.benchmarks.harness.Leads;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.harness.Race.Cell;
import io.reprise.benchmarks.harness.Race.Contender;
import io.reprise.benchmarks.peers.RegexScans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Regular expressions on one long text: from an index beside scans, in the JVM and from a shell.
 */
final class Expressions {
  /** The share of a text, in an index of its own, on which the expressions are rehearsed. */
  private static final int REHEARSED_ONE_IN = 50;

  /** Which of a text's expressions a shell gets. No two matches of these overlap. */
  private static final Map<Haystack, List<Integer>> FOR_SHELL =
      Map.of(
          Haystack.PROSE,
          List.of(1, 5, 11),
          Haystack.LOGS,
          List.of(0, 7, 10),
          Haystack.DNA,
          List.of(3, 2, 11));

  private record Task(String expression, Built index, RegexScans scans) {
    int[] reprise() throws IOException {
      TextIndex text = index.text();
      IntStream.Builder starts = IntStream.builder();
      text.occurrenceIterator(Motif.of(expression).asRegex(), 0, text.length())
          .forEachRemaining(starts);
      return starts.build().toArray();
    }

    @Override
    public String toString() {
      return expression;
    }
  }

  private Expressions() {}

  static void run(Bench bench, Haystack haystack) throws IOException {
    String text = haystack.text(bench);
    String sample = text.substring(0, text.length() / REHEARSED_ONE_IN);
    boolean overlapping = haystack == Haystack.DNA;
    List<Contender<Task>> contenders =
        List.of(
            new Contender<>("Reprise", Task::reprise),
            new Contender<>("java.util.regex", task -> task.scans.jdk(task.expression)),
            new Contender<>("RE2/J", task -> task.scans.re2j(task.expression)),
            new Contender<>("dk.brics", task -> task.scans.brics(task.expression)),
            new Contender<>(
                "dk.brics, one pass", task -> task.scans.bricsInOnePass(task.expression)));
    try (Built index = bench.ours().index(haystack.id(), Layout.DEFAULT, List.of(text)).touched();
        Built small =
            bench.ours().index(haystack.id() + "-sample", Layout.MINIATURE, List.of(sample))) {
      List<Cell<Task>> cells = new ArrayList<>();
      for (String expression : haystack.expressions) {
        cells.add(
            new Cell<>(
                List.of(code(expression)),
                List.of(new Task(expression, small, new RegexScans(sample, overlapping))),
                List.of(new Task(expression, index, new RegexScans(text, overlapping))),
                contenders));
      }
      Leads leads = bench.race(cells);
      Findings report = bench.report();
      report.table(
          1,
          "expression",
          "queries",
          "Reprise",
          "java.util.regex",
          "RE2/J",
          "dk.brics",
          "dk.brics, one pass",
          "lead");
      leads.cells().forEach(cell -> report.row(cell.row(cell.lead())));
      report.headline(
          "24 M characters of " + haystack.label,
          leads,
          Figures.times(leads.best()),
          leads.among(0, 1, 2, 3));
      report.atLeast("mean lead", leads.mean(), 10, "×");
      report.atLeast("worst expression", leads.worst(), 0.7, "×");
    }
  }

  /** Whole processes that count the matches. seqkit has to list them. */
  static void shell(Bench bench) throws IOException {
    Findings report = bench.report();
    report.table(
        2,
        "text",
        "expression",
        "matches",
        "on the index, s",
        "on the file, s",
        "rg, s",
        "seqkit, s");
    for (Haystack haystack : Haystack.values()) {
      if (!bench.wants(List.of(haystack.id()))) {
        continue;
      }
      boolean dna = haystack == Haystack.DNA;
      String text = (dna ? ">x\n" : "") + haystack.text(bench) + "\n";
      Path file =
          bench
              .peers()
              .get(haystack.id() + (dna ? ".fa" : ".txt"), path -> Files.writeString(path, text));
      Path index = Shell.index(bench, haystack.id() + ".idx", file);
      for (int chosen : Objects.requireNonNull(FOR_SHELL.get(haystack))) {
        String expression = haystack.expressions.get(chosen);
        List<Command> commands = new ArrayList<>();
        commands.add(
            new Command(bench.launcher(), "locate", "-E", expression, index, "--count")
                .mayFindNothing());
        commands.add(
            new Command(bench.launcher(), "locate", "-E", expression, file, "--count")
                .mayFindNothing());
        commands.add(
            new Command("rg", "--count-matches", "--include-zero", expression, file)
                .mayFindNothing());
        if (dna) {
          commands.add(
              new Command(
                  "seqkit",
                  "locate",
                  "-P",
                  "-G",
                  "-r",
                  "--bed",
                  "-p",
                  '"' + expression + '"',
                  file));
        }
        double[] seconds = bench.race(3, commands.toArray(Command[]::new));
        int matches = printedCount(bench.output(0));
        Race.checkAgreement("the file", expression, matches, printedCount(bench.output(1)));
        Race.checkAgreement("ripgrep", expression, matches, printedCount(bench.output(2)));
        if (dna) {
          Race.checkAgreement(
              "seqkit", expression, matches, Files.readAllLines(bench.output(3)).size());
        }
        report.row(
            haystack.label,
            code(expression),
            matches,
            seconds[0],
            seconds[1],
            seconds[2],
            dna ? seconds[3] : Double.NaN);
      }
    }
  }

  private static int printedCount(Path output) throws IOException {
    return Integer.parseInt(Files.readString(output).strip());
  }

  private static String code(String expression) {
    return "`" + expression.replace("|", "\\|") + "`";
  }
}
