package io.reprise.cli;

import io.reprise.TextOptions;
import io.reprise.cli.input.DocumentReader;
import io.reprise.cli.input.ReadAs;
import io.reprise.cli.store.Intake;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How files are read, to be indexed or searched on the spot. */
final class ReadOptions {
  @Option(names = "--ignore-case", description = "Ignore case in text. FASTA always does.")
  boolean ignoreCase;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The files' encoding, such as Shift_JIS. Default: by their content.")
  @Nullable String encoding;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      completionCandidates = Values.Readings.class,
      description = "Read files as text, fasta or lines (a document each). Default: by content.")
  @Nullable String as;

  @Option(names = "--prefix-names", description = "Name FASTA records FILE:ID, not ID.")
  boolean prefixNames;

  DocumentReader reader(InputStream stdin, Consumer<String> notices) {
    ReadAs kind =
        as == null ? ReadAs.AUTO : Values.choice("--as", as, new Values.Readings(), ReadAs.class);
    return new DocumentReader(kind, encoding, stdin, notices);
  }

  Intake intake(int cutoff) {
    return new Intake(
        TextOptions.DEFAULT.withIgnoreCase(ignoreCase).withCutoff(cutoff), prefixNames);
  }

  /** Returns an option that was given and means nothing once the files are indexed, if any. */
  @Nullable String onlyForFiles() {
    if (encoding != null) {
      return "--encoding";
    }
    return as != null ? "--as" : prefixNames ? "--prefix-names" : null;
  }
}
