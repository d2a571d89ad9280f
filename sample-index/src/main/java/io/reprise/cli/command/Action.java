package io.reprise.cli.command;

import io.reprise.cli.output.Format;
import io.reprise.cli.output.Terminal;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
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
    String bed = hasStrands() ? ", bed or bed6" : " or bed";
    return syntax.option(
        "--format",
        "FORMAT",
        "table, tsv, csv, jsonl" + bed + ". Default: table on a terminal, else tsv.",
        Arrays.stream(Format.values())
            .filter(format -> format != Format.BED6 || hasStrands())
            .map(format -> format.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new));
  }

  /** Tells whether the command can fill BED6's columns. It is asked during construction. */
  boolean hasStrands() {
    return false;
  }

  /** Does the work, and returns the exit status. */
  abstract int run(Terminal terminal) throws IOException;
}
