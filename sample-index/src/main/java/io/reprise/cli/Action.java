package io.reprise.cli;

import io.reprise.cli.output.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;

/** What every command has. It declares its arguments, has them filled in, and runs once. */
@Command(
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n")
abstract class Action {
  static final int FOUND = 0;
  static final int NOTHING_FOUND = 1;
  static final int ERROR = 2;

  final Syntax syntax = new Syntax();

  /** Declares {@code --format}. */
  final Argument formatOption() {
    return syntax.option(
        "--format",
        "FORMAT",
        "table, tsv, csv, jsonl or bed. Default: table on a terminal, else tsv.",
        "table",
        "tsv",
        "csv",
        "jsonl",
        "bed");
  }

  /** Does the work, and returns the exit status. */
  abstract int run(Terminal terminal) throws IOException;
}
