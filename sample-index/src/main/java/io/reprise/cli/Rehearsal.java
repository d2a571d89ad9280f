package io.reprise.cli;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.command.Reprise;
import io.reprise.cli.output.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.lucene.util.IOUtils;

/**
 * What the launcher runs once, to learn which classes to keep ready. A class that is not among them
 * costs a query the opening of its jar.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Terminal terminal = Terminal.system();
    Reprise.execute(terminal, "demo");
    // The demo's texts are too short for a structure of their own, or for stored pairs.
    Path folder = Files.createTempDirectory("reprise-rehearsal");
    try {
      Random random = new Random(0);
      StringBuilder fasta = new StringBuilder(">long\n");
      for (int i = 0; i < 1_400_000; i++) {
        fasta.append("ACGT".charAt(random.nextInt(4)));
      }
      String file = Files.writeString(folder.resolve("long.fa"), fasta).toString();
      String index = folder.resolve("long.idx").toString();
      String bed =
          Files.writeString(folder.resolve("r.bed"), "long\t1\t900000\n".repeat(5)).toString();
      Reprise.execute(terminal, "index", index, file);
      for (String source : List.of(index, file)) {
        for (String pattern : List.of("C", "GATC")) {
          Reprise.execute(terminal, "closest", pattern, source, "--range", "1-200,000");
          Reprise.execute(terminal, "farthest", pattern, source);
          Reprise.execute(terminal, "gaps", pattern, source, "--min", "40", "--max", "41");
          Reprise.execute(terminal, "locate", pattern, source, "--range", "1-9,000");
        }
        Reprise.execute(terminal, "closest", "GAATTC", source, "--regions", bed);
        Reprise.execute(terminal, "closest", "-E", "GAATT.{2,9}\\wC|^[AT]+", source, "--matches");
      }
      // A text of several volumes, which at their usual length would take seconds to build.
      TextIndex.of(fasta.substring(0, 100_000), TextOptions.DEFAULT.withVolumeLength(40_000))
          .pairs(PairRequest.of("C").closest(10));
    } finally {
      IOUtils.rm(folder);
    }
    // Even this loads classes.
    System.exit(0);
  }
}
