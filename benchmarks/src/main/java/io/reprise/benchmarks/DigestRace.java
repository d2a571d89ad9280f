package io.reprise.benchmarks;

import io.reprise.benchmarks.harness.Command;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Race;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Digests of chromosome X as whole processes: from an index, from the file, and by Biopython. */
final class DigestRace {
  private static final String PYTHON =
      Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");

  private final Bench bench;
  private final Path launcher;
  private final Path fasta;
  private final Path index;

  private DigestRace(Bench bench) throws IOException {
    this.bench = bench;
    Shell shell = new Shell(bench);
    launcher = bench.launcher();
    fasta = shell.fasta;
    index = shell.index;
  }

  static void run(Bench bench) throws IOException {
    try {
      new Command(PYTHON, "-c", "import Bio.Restriction").run(bench.scratch("output"));
    } catch (IOException e) {
      throw new IOException("install Debian's python3-biopython, or set PYTHON", e);
    }
    DigestRace race = new DigestRace(bench);
    bench
        .report()
        .table(
            1,
            "digest",
            "fragments",
            "index, -Xmx64m, s",
            "file, s",
            "Biopython, s",
            "lead with the index");
    double bed = race.row("DpnII, as BED", "bed", "-e DpnII --format bed");
    double ddrad =
        race.row(
            "EcoRI and MspI, mixed ends, 300 to 500, counted",
            "ddrad",
            "-e EcoRI -e MspI --mixed-ends --min 300 --max 500 --count");
    bench.report().atLeast("digests: least lead over Biopython", Math.min(bed, ddrad), 3, "×");
  }

  /** Adds a row, and returns the index's lead. */
  private double row(String label, String task, String options) throws IOException {
    double[] seconds =
        bench.race(
            3,
            command(options, "env", "JAVA_OPTS=-Xmx64m", launcher, "digest", index),
            command(options, launcher, "digest", fasta),
            new Command(
                PYTHON, bench.root().resolve("benchmarks/biopython-digest.py"), task, fasta));
    List<String> expected = Files.readAllLines(bench.output(2));
    Race.checkAgreement("Biopython", label, Files.readAllLines(bench.output(0)), expected);
    Race.checkAgreement("Biopython", label, Files.readAllLines(bench.output(1)), expected);
    int fragments =
        options.endsWith("--count") ? Integer.parseInt(expected.get(0)) : expected.size();
    double lead = seconds[2] / seconds[0];
    bench.report().row(label, fragments, seconds[0], seconds[1], seconds[2], Figures.times(lead));
    return lead;
  }

  private static Command command(String options, Object... start) {
    List<Object> words = new ArrayList<>(List.of(start));
    words.addAll(List.of(options.split(" ", -1)));
    return new Command(words.toArray());
  }
}
