package io.reprise.cli.command;

import io.reprise.Occurrence;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Format;
import io.reprise.cli.store.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The text and the strand of each occurrence in a row, for {@code --matches}. */
final class Matches {
  /** What a row gets without the option. */
  private static final Matches NONE = new Matches(false, false);

  private final boolean texts;
  private final boolean strands;

  private Matches(boolean texts, boolean strands) {
    this.texts = texts;
    this.strands = strands;
  }

  static Argument option(Syntax syntax) {
    return syntax.flag("--matches", "Add the matched text, and its strand if either is searched.");
  }

  /** Returns the columns that were asked for. */
  static Matches of(Argument option, boolean strands, Format format) {
    if (option.given() && format.isBed()) {
      throw new InputException("BED has no place for --matches; choose another --format");
    }
    return option.given() ? new Matches(true, strands) : NONE;
  }

  boolean areShown() {
    return texts;
  }

  /** Returns the names of the columns, given how those of each occurrence start. */
  List<String> columns(String... prefixes) {
    List<String> columns = new ArrayList<>();
    for (String prefix : texts ? prefixes : new String[0]) {
      columns.add(prefix + "match");
    }
    for (String prefix : strands ? prefixes : new String[0]) {
      columns.add(prefix + "strand");
    }
    return columns;
  }

  /** Adds the cells to a row. A text is that of the forward strand, as the file has it. */
  void add(Report report, Window window, List<Occurrence> occurrences) {
    add(report, window, occurrences, UnaryOperator.identity());
  }

  /** Adds the same, with each text as it is to be shown. */
  void add(
      Report report, Window window, List<Occurrence> occurrences, UnaryOperator<String> shown) {
    if (texts) {
      // An end of the range has no length.
      occurrences.forEach(
          found ->
              report.add(
                  found.length() == 0
                      ? ""
                      : shown.apply(window.around(found.start(), found.length()))));
    }
    if (strands) {
      occurrences.forEach(found -> report.add(found.strand()));
    }
  }
}
