package io.reprise.cli.command;

import io.reprise.Strand;
import io.reprise.cli.input.Region;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.Rows;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.ArrayList;
import java.util.List;

/** The rows that a query command prints, each followed by its region if there are regions. */
final class Report {
  /** The columns that start a BED row. */
  static final List<String> BED = List.of("doc", "start", "end");

  /** The columns of {@link #bed6}. */
  static final List<String> BED6 = List.of("doc", "start", "end", "name", "score", "strand");

  private final Terminal terminal;
  private final Rows rows;
  private final List<Object> cells = new ArrayList<>();
  private boolean found;

  // The label of the last region, which its next rows share.
  private long labelledLine;
  private String label = "";

  private Report(Terminal terminal, Rows rows) {
    this.terminal = terminal;
    this.rows = rows;
  }

  /** Lists the answer in each scope, and tells whether there was any. */
  static boolean list(
      Question question,
      Iterable<Scope> scopes,
      boolean regions,
      Format format,
      Terminal terminal) {
    List<String> columns = new ArrayList<>(question.columns());
    boolean header = !columns.isEmpty();
    if (regions && format != Format.BED6) {
      columns.add("region");
    }
    Report report = new Report(terminal, format.open(terminal, columns, header));
    for (Scope scope : scopes) {
      question.list(scope, report);
    }
    return report.finish(question, scopes, report.found);
  }

  /** Prints one number for each scope, with no header, and tells whether any was not 0. */
  static boolean count(
      Question question,
      Iterable<Scope> scopes,
      boolean regions,
      Format format,
      Terminal terminal) {
    Format shown = regions ? format : Format.TSV;
    Report report = new Report(terminal, shown.open(terminal, List.of("count", "region"), false));
    boolean any = false;
    for (Scope scope : scopes) {
      long count = question.count(scope);
      any |= count > 0;
      if (shown == Format.BED6) {
        Window window = scope.window(scope.doc());
        report.bed6(scope, window, window.from(), window.to(), question.name(), count, Strand.BOTH);
        continue;
      }
      if (shown == Format.BED) {
        Window window = scope.window(scope.doc());
        report.add(scope.corpus().name(window.doc())).add(window.from()).add(window.to());
      }
      report.add(count).endRow(scope);
    }
    return report.finish(question, scopes, any);
  }

  private boolean finish(Question question, Iterable<Scope> scopes, boolean any) {
    rows.finish();
    question.readings(scopes).forEach(terminal::say);
    if (any) {
      question.notices(scopes).forEach(terminal::say);
    }
    return any;
  }

  /**
   * Writes a stretch as BED6. One that runs past a circle's end becomes two rows, since bedtools
   * refuses an end that is past the sequence's.
   *
   * @param name what to call it, unless the scope's region has a name
   */
  void bed6(
      Scope scope, Window window, int start, int end, String name, Number score, Strand strand) {
    int length = window.text().length();
    Region region = scope.region();
    add(scope.corpus().name(window.doc())).add(start).add(Math.min(end, length));
    add(region == null || region.name() == null ? name : region.name()).add(score);
    add(strand).write();
    if (end > length) {
      bed6(scope, window, 0, Math.min(end - length, length), name, score, strand);
    }
  }

  /** Adds a string or a number to the row. */
  Report add(Object cell) {
    cells.add(cell);
    return this;
  }

  /** Adds a strand's sign to the row. */
  Report add(Strand strand) {
    return add(strand == Strand.BOTH ? '.' : strand == Strand.FORWARD ? '+' : '-');
  }

  void endRow(Scope scope) {
    Region region = scope.region();
    if (region != null) {
      if (region.line() != labelledLine) {
        labelledLine = region.line();
        label = region.label();
      }
      cells.add(label);
    }
    write();
  }

  /** Adds a line under the last row of a table. */
  void note(String line) {
    rows.addNote(line);
  }

  /** Tells whether the rows go to a terminal. */
  boolean isOnScreen() {
    return terminal.screen().out();
  }

  /** Returns the columns of the screen. */
  int width() {
    return terminal.screen().width();
  }

  private void write() {
    rows.add(cells);
    cells.clear();
    found = true;
  }

  /** Returns the terminal, to draw an answer on. */
  Terminal canvas(boolean anythingToDraw) {
    found |= anythingToDraw;
    return terminal;
  }
}
