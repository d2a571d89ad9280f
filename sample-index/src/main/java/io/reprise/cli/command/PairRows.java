package io.reprise.cli.command;

import io.reprise.MeasuredPair;
import io.reprise.Occurrence;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.cli.hint.AssemblyGaps;
import io.reprise.cli.hint.Hints;
import io.reprise.cli.hint.TimeHints;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.LineWrap;
import io.reprise.cli.output.Scale;
import io.reprise.cli.store.Lines;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import io.reprise.cli.time.TimeRuler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The question of the commands that list pairs, and the row that each pair gets. */
final class PairRows implements Question {
  /**
   * The columns of the screen that two positions and a time may need, and any other cell at least.
   */
  private static final int TIME_ROW = 46;

  private static final int LEAST_CELL = 12;

  private final PairRequest request;
  private final GapOptions gaps;
  private final Scale unit;
  private final @Nullable Context context;
  private final Matches matches;
  private final Format format;
  private final AssemblyGaps assemblyGaps;
  private final TimeHints timeHints;
  private final Lines lines = new Lines();

  /** Whether a pair's two lines stand under its row. Side by side they would not fit a screen. */
  private final boolean stacked;

  private final boolean lineColumns;
  private final boolean timeColumns;

  PairRows(
      PairRequest request,
      GapOptions gaps,
      @Nullable Context context,
      Matches matches,
      Format format) {
    this.request = request;
    this.gaps = gaps;
    this.context = context;
    this.matches = matches;
    this.format = format;
    unit = gaps.unit();
    assemblyGaps = new AssemblyGaps(request);
    timeHints = new TimeHints(request);
    stacked = (context != null || unit == Scale.TIME) && format == Format.TABLE;
    lineColumns =
        !stacked
            && !format.isBed()
            && (context != null || unit == Scale.LINES || unit == Scale.TIME);
    timeColumns = lineColumns && unit == Scale.TIME;
  }

  @Override
  public List<String> columns() {
    if (format == Format.BED6) {
      return Report.BED6;
    }
    List<String> columns =
        new ArrayList<>(format == Format.BED ? Report.BED : List.of("doc", "first", "second"));
    columns.add("distance");
    if (lineColumns) {
      columns.addAll(List.of("first_line", "second_line"));
    }
    if (timeColumns) {
      columns.addAll(List.of("first_time", "second_time"));
    }
    if (context != null && !stacked) {
      columns.addAll(List.of("first_context", "second_context"));
    }
    columns.addAll(matches.columns("first_", "second_"));
    return columns;
  }

  @Override
  public void prepare(Iterable<Scope> scopes) {
    gaps.checkKinds(scopes);
  }

  @Override
  public String name() {
    return PatternCommand.nameOf(request.motif());
  }

  @Override
  public long count(Scope scope) {
    return scope.count(request);
  }

  @Override
  public void list(Scope scope, Report report) {
    scope.list(request, entry -> row(entry.doc(), entry.pair(), scope, report));
    assemblyGaps.listedAll(scope);
  }

  private void row(int doc, MeasuredPair pair, Scope scope, Report report) {
    assemblyGaps.listed(scope, doc, pair);
    timeHints.listed(doc, pair);
    if (format == Format.BED6) {
      bed6(scope.window(doc), pair, scope, report);
      return;
    }
    report.add(fitted(scope.corpus().name(doc), report));
    if (format == Format.BED) {
      report.add(pair.first()).add(bedEnd(scope.window(doc), pair));
    } else {
      report.add(pair.first() + 1).add(pair.second() + 1);
    }
    report.add(unit.cell(pair.distance(), format));
    if (context != null || lineColumns || stacked) {
      endRowWithLines(scope.window(doc), pair, scope, report);
    } else {
      if (matches.areShown()) {
        Window window = scope.window(doc);
        matches.add(report, window, window.text().occurrencesOf(window.narrow(request), pair));
      }
      report.endRow(scope);
    }
  }

  /** On a screen, a name and any matches share what the numbers leave of a row by time. */
  private String fitted(String cell, Report report) {
    int room = (report.width() - TIME_ROW) / (matches.areShown() ? 3 : 1);
    return stacked && unit == Scale.TIME && report.isOnScreen()
        ? LineWrap.tail(cell, Math.max(LEAST_CELL, room))
        : cell;
  }

  private void endRowWithLines(Window window, MeasuredPair pair, Scope scope, Report report) {
    List<Occurrence> ends = window.text().occurrencesOf(window.narrow(request), pair);
    List<Long> numbers =
        ends.stream().map(end -> lines.inFile(scope.corpus(), window, end.start())).toList();
    if (lineColumns) {
      numbers.forEach(report::add);
    }
    if (timeColumns) {
      ends.forEach(end -> report.add(time(window, end)));
    }
    if (context != null && !stacked) {
      ends.forEach(end -> report.add(context.text(window, end)));
    }
    matches.add(report, window, ends, text -> fitted(text, report));
    report.endRow(scope);
    for (int i = 0; stacked && i < ends.size(); i++) {
      String number = numbers.get(i).toString();
      int digits = Collections.max(numbers).toString().length();
      String label = " ".repeat(2 + digits - number.length()) + number + ": ";
      if (context != null && unit != Scale.TIME) {
        PairLines.cut(report, label, context, window, ends.get(i));
      } else {
        PairLines.whole(report, label, time(window, ends.get(i)), window, ends.get(i));
      }
    }
  }

  /** Returns an occurrence's timestamp, or nothing unless distances are times. */
  private String time(Window window, Occurrence end) {
    return request.ruler() instanceof TimeRuler time ? time.timeAt(window.doc(), end.start()) : "";
  }

  /** Across a circle's origin the end runs on past the sequence's, as BED cannot wrap. */
  private int bedEnd(Window window, MeasuredPair pair) {
    Occurrence second = window.text().occurrencesOf(window.narrow(request), pair).getLast();
    return second.start() + second.length() + (pair.second() < pair.first() ? window.to() : 0);
  }

  private void bed6(Window window, MeasuredPair pair, Scope scope, Report report) {
    List<Occurrence> ends = window.text().occurrencesOf(window.narrow(request), pair);
    Occurrence first = ends.getFirst();
    Occurrence second = ends.getLast();
    int turn = pair.second() < pair.first() ? window.to() : 0;
    int end = Math.max(first.start() + first.length(), second.start() + second.length() + turn);
    report.bed6(
        scope,
        window,
        first.start(),
        end,
        name(),
        unit.cell(pair.distance()),
        strand(first, second));
  }

  /** An end of the range, which has no length, lies on whichever strand its partner does. */
  private static Strand strand(Occurrence first, Occurrence second) {
    if (first.length() == 0 || second.length() == 0) {
      return first.length() == 0 ? second.strand() : first.strand();
    }
    return first.strand() == second.strand() ? first.strand() : Strand.BOTH;
  }

  @Override
  public List<String> readings(Iterable<Scope> scopes) {
    return GapOptions.readings(request, scopes);
  }

  @Override
  public List<String> notices(Iterable<Scope> scopes) {
    List<String> notices = new ArrayList<>(Hints.forPairsFound(request, scopes, assemblyGaps));
    notices.addAll(timeHints.hints());
    return notices;
  }

  @Override
  public Optional<String> hint(Iterable<Scope> scopes) {
    return new Hints(request, scopes).forPairs();
  }
}
