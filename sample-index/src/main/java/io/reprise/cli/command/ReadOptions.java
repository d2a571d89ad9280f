package io.reprise.cli.command;

import io.reprise.TextOptions;
import io.reprise.cli.input.DocumentReader;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.ReadAs;
import io.reprise.cli.store.Intake;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/** How files are read, to be indexed or searched on the spot. */
final class ReadOptions {
  final Argument ignoreCase;
  final Argument encoding;
  final Argument as;
  final Argument prefixNames;
  final Argument stripAnsi;

  ReadOptions(Syntax syntax) {
    ignoreCase =
        syntax.shortened(
            "-i", syntax.flag("--ignore-case", "Ignore case in text. FASTA always does."));
    encoding =
        syntax.option(
            "--encoding",
            "NAME",
            "The files' encoding, such as Shift_JIS. Default: by their content.");
    as =
        syntax.option(
            "--as",
            "KIND",
            "Read files as text, fasta or lines (a document each). Default: by content.",
            "text",
            "fasta",
            "lines");
    prefixNames = syntax.flag("--prefix-names", "Name FASTA records FILE:ID, not ID.");
    stripAnsi = syntax.flag("--strip-ansi", "Drop a terminal's colour codes.");
  }

  DocumentReader reader(InputStream stdin, Consumer<String> notices) {
    String charset = encoding.given() ? encoding.value() : null;
    return new DocumentReader(as.choice(ReadAs.AUTO), charset, stdin, notices)
        .strippingAnsi(stripAnsi.given());
  }

  /** Tells whether the user has said that the files are text, whatever they hold. */
  boolean isAsText() {
    return as.choice(ReadAs.AUTO) == ReadAs.TEXT;
  }

  Intake intake(TextOptions options) {
    return new Intake(options.withIgnoreCase(ignoreCase.given()), prefixNames.given());
  }

  /** Refuses the options that mean nothing once the files are indexed. */
  void refuseForIndex(String index) {
    for (Argument option : List.of(encoding, as, prefixNames, stripAnsi)) {
      if (option.given()) {
        throw new InputException(
            option.name
                + " says how files are read, and "
                + index
                + " is an index; give it to `reprise index`");
      }
    }
  }
}
