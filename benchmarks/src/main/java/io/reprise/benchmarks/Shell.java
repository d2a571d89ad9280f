package io.reprise.benchmarks;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.benchmarks.harness.Command;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Findings;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.peers.PairSink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Whole commands on chromosome X. seqkit and ripgrep get a file with the sequence on one line, and
 * only list positions: picking the closest pairs from those is not charged to them.
 */
final class Shell {
  /** None overlaps itself, because ripgrep would skip the overlaps. */
  private static final List<String> PATTERNS = List.of("GATC", "GAATTC", "GCGGCCGA");

  private static final String HEADER = ">X\n";
  private static final int WINDOW = 1_000_000;

  private final Bench bench;
  private final String text;
  private final Path launcher;
  final Path fasta;
  final Path index;

  Shell(Bench bench) throws IOException {
    this.bench = bench;
    this.text = bench.corpora().chromosome(bench.scaled(Corpora.CHROMOSOME_LENGTH)).value();
    this.launcher = bench.launcher();
    this.fasta = bench.peers().get("x.fa", path -> Files.writeString(path, HEADER + text + "\n"));
    this.index = index(bench, "x.idx", fasta);
  }

  /** Returns the folder that {@code reprise index} makes of a file. */
  static Path index(Bench bench, String name, Path file) throws IOException {
    return bench
        .ours()
        .get(
            name,
            path -> new Command(bench.launcher(), "index", path, file).run(bench.scratch("log")));
  }

  static void run(Bench bench) throws IOException {
    Shell shell = new Shell(bench);
    if (bench.wants(List.of("closest"))) {
      shell.oneQuery();
    }
    if (bench.wants(List.of("regions"))) {
      shell.regions();
    }
  }

  private void oneQuery() throws IOException {
    Findings report = bench.report();
    report.table(
        1,
        "the closest 10 of",
        "occurrences",
        "on the index, s",
        "on the file, s",
        "seqkit locate, s",
        "rg -ob, s");
    for (String pattern : PATTERNS) {
      PairRequest request = PairRequest.of(pattern).closest(10);
      double[] seconds =
          bench.race(
              5,
              new Command(launcher, "closest", pattern, index),
              new Command(launcher, "closest", pattern, fasta),
              new Command("seqkit", "locate", "-P", "--bed", "-p", pattern, fasta),
              new Command("rg", "-obNF", pattern, fasta));
      List<Pair> pairs = printedPairs(bench.output(0));
      Race.checkAgreement("the file", request, pairs, printedPairs(bench.output(1)));
      Race.checkAgreement("seqkit", request, pairs, select(request, bench.output(2), "\t", 1, 0));
      Race.checkAgreement(
          "ripgrep", request, pairs, select(request, bench.output(3), ":", 0, HEADER.length()));
      int occurrences = Files.readAllLines(bench.output(3)).size();
      report.row("`" + pattern + "`", occurrences, seconds[0], seconds[1], seconds[2], seconds[3]);
    }
  }

  private void regions() throws IOException {
    Random random = new Random(4);
    int[] starts = random.ints(bench.scaled(100_000), 0, text.length() - WINDOW).toArray();
    List<String> lines = new ArrayList<>();
    for (int start : starts) {
      lines.add("X\t" + start + "\t" + (start + WINDOW));
    }
    Path bed = Files.write(bench.scratch("windows.bed"), lines);

    Findings report = bench.report();
    report.table(
        1,
        "pattern",
        "windows of 1 Mb",
        "reprise closest --regions, s",
        "one scan and binary searches, s",
        "lead");
    double leastLead = Double.MAX_VALUE;
    for (String pattern : PATTERNS.subList(0, 2)) {
      double[] seconds =
          bench.race(
              3,
              new Command(launcher, "closest", pattern, index, "--regions", bed),
              Command.java("1g", RegionScan.class, pattern, fasta, bed));
      double ours = seconds[0];
      double scan = seconds[1];
      Race.checkAgreement(
          "one scan",
          pattern + " by region",
          printedPairs(bench.output(0)),
          printedPairs(bench.output(1)));
      report.row("`" + pattern + "`", starts.length, ours, scan, Figures.times(scan / ours));
      leastLead = Math.min(leastLead, scan / ours);
    }
    report.atLeast("--regions: least lead over one scan", leastLead, 1, "×");
  }

  /** Reads the rows of Reprise's TSV, whose positions count from 1. */
  static List<Pair> printedPairs(Path output) throws IOException {
    try (Stream<String> lines = Files.lines(output)) {
      return lines
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(row -> new Pair(Integer.parseInt(row[1]) - 1, Integer.parseInt(row[2]) - 1))
          .toList();
    }
  }

  /** Answers a request from the positions in one column of a peer's output. */
  private static List<Pair> select(
      PairRequest request, Path output, String separator, int column, int origin)
      throws IOException {
    PairSink sink = new PairSink(request);
    for (String line : Files.readAllLines(output)) {
      sink.add(Integer.parseInt(line.split(separator, -1)[column]) - origin);
    }
    return sink.pairs();
  }
}
