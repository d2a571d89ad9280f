package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.benchmarks.harness.Command;
import io.reprise.benchmarks.harness.Findings;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.peers.Scan;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * The largest inputs, through {@code reprise index --compact}, with answers checked against a scan.
 * Each record is the real bases from a seeded place on, round and round, with one in fifty changed.
 */
final class Genome {
  private static final int MUTATED_ONE_IN = 50;
  private static final List<String> PATTERNS = List.of("CG", "GATC", "GAATTC", "GCGGCCGCAT");

  private Genome() {}

  static void run(Bench bench, int records, int fullLength, String heap) throws IOException {
    int length = bench.scaled(fullLength);
    byte[] real = realBases(bench);
    Path fasta = bench.scratch("genome.fa");
    try (OutputStream out = Files.newOutputStream(fasta)) {
      for (int number = 0; number < records; number++) {
        out.write((">" + number + "\n").getBytes(StandardCharsets.US_ASCII));
        byte[] bases = record(real, number, length);
        // A stream copies all that it is handed at once.
        for (int from = 0; from < length; from += 1 << 20) {
          out.write(bases, from, Math.min(1 << 20, length - from));
        }
        out.write('\n');
      }
    }
    Path launcher = bench.launcher();
    Path index = bench.scratch("genome.idx");
    Path output = bench.scratch("output");
    double seconds =
        new Command("env", "JAVA_OPTS=-Xmx" + heap, launcher, "index", index, fasta, "--compact")
            .run(output);

    int checked = 0;
    Random random = new Random(5);
    for (int number : new TreeSet<>(List.of(0, records / 2, records - 1))) {
      Scan scan = new Scan(new String(record(real, number, length), StandardCharsets.ISO_8859_1));
      for (String pattern : PATTERNS) {
        int from = random.nextInt(length / 4);
        PairRequest range = PairRequest.of(pattern).in(from, length);
        for (PairRequest request : List.of(range.closest(10), range.farthest(10))) {
          String command = request.isFarthest() ? "farthest" : "closest";
          new Command(
                  launcher, command, pattern, index, "--doc", number, "--range", (from + 1) + "-")
              .run(output);
          Race.checkAgreement("indexOf", request, Shell.printedPairs(output), scan.pairs(request));
          checked++;
        }
      }
    }
    Findings report = bench.report();
    report.table(0, "records", "bases", "heap", "seconds", "GB on disk", "answers checked");
    try (Built built = new Built(index)) {
      long bases = (long) records * length;
      report.row(records, bases, heap, seconds, built.bytesPer(1_000_000_000), checked);
      if (records > 1) {
        report.atMost("minutes", seconds / 60, 10, "");
      }
    }
  }

  private static byte[] realBases(Bench bench) throws IOException {
    Corpora corpora = bench.corpora();
    return (corpora.chromosome(bench.scaled(Corpora.CHROMOSOME_LENGTH)).value()
            + String.join("", corpora.contigs(bench.scaled(Integer.MAX_VALUE))))
        .getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] record(byte[] real, int number, int length) {
    SplittableRandom random = new SplittableRandom(number);
    byte[] bases = new byte[length];
    for (int filled = 0, from = random.nextInt(real.length); filled < length; from = 0) {
      int piece = Math.min(length - filled, real.length - from);
      System.arraycopy(real, from, bases, filled, piece);
      filled += piece;
    }
    for (int mutation = 0; mutation < length / MUTATED_ONE_IN; mutation++) {
      bases[random.nextInt(length)] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    return bases;
  }
}
