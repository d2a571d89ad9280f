package io.reprise.benchmarks;

import io.reprise.TextOptions;
import io.reprise.benchmarks.Corpora.Text;
import io.reprise.benchmarks.harness.Findings;
import io.reprise.build.BuildSettings;
import io.reprise.build.StructureWriter;
import io.reprise.build.ValueWriter;
import io.reprise.format.Milestones;
import io.reprise.format.TextValue;
import io.reprise.format.Volumes;
import io.reprise.succinct.BitWriter;
import io.reprise.succinct.Bytes;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/** Where a structure's bytes go, on texts of one volume. */
final class Parts {
  private Parts() {}

  static void run(Bench bench) throws IOException {
    Findings report = bench.report();
    report.table(
        1,
        "text",
        "cut-off",
        "the text",
        "suffix array",
        "stored pairs",
        "paths",
        "lines and words",
        "in all");
    int volume = bench.scaled(TextOptions.DEFAULT_VOLUME_LENGTH);
    Corpora corpora = bench.corpora();
    String chromosome = corpora.chromosome(bench.scaled(Corpora.CHROMOSOME_LENGTH)).value();
    Text middle =
        new Text(
            "a volume of chromosome X",
            chromosome.substring(chromosome.length() / 2, chromosome.length() / 2 + volume),
            true);
    for (Text text : List.of(corpora.dna(), corpora.english(), middle)) {
      for (int cutoff : List.of(256, TextOptions.DEFAULT_CUTOFF, TextOptions.COMPACT_CUTOFF)) {
        BytesRef value = ValueWriter.encode(text.value(), TextOptions.DEFAULT.withCutoff(cutoff));
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        long structure = StructureWriter.write(value, out, BuildSettings.PLAIN);
        Bytes bytes = new Bytes(out.toDataInput(), IOException::new);
        var stored = Objects.requireNonNull(TextValue.parse(value)).text;
        int milestones = Milestones.sizeOf(new Volumes(bytes, 0, structure, stored).milestones);
        long pathsEnd = structure - milestones;
        long pathsStart = bytes.longAt(pathsEnd - Long.BYTES);
        double length = text.length();
        double suffixes = BitWriter.width(text.length()) / (double) Byte.SIZE;
        report.row(
            text.name(),
            cutoff,
            value.length / length,
            suffixes,
            pathsStart / length - suffixes,
            (pathsEnd - pathsStart) / length,
            milestones / length,
            (value.length + structure) / length);
      }
    }
  }
}
