package io.reprise.cli.command;

import io.reprise.Occurrence;
import io.reprise.cli.output.LineWrap;
import io.reprise.cli.store.Window;
import java.util.List;

/** Shows an occurrence's line under a table's row, as side by side two would not fit a screen. */
final class PairLines {
  /** A line of a log is wrapped onto about so many rows, and cut if it is longer. */
  private static final int MOST_ROWS = 4;

  private static final int LEAST_ROOM = 20;

  private PairLines() {}

  /** Shows as much of a line as the context has, on one row. */
  static void cut(Report report, String label, Context context, Window window, Occurrence end) {
    String text = context.fitted(window, end, report.width() - label.length());
    report.note(label + (isTheEnd(text, window, end) ? "(the end)" : text));
  }

  /** Shows a whole line, with its time in front unless the line shows that. */
  static void whole(Report report, String label, String time, Window window, Occurrence end) {
    int room = Math.max(LEAST_ROOM, report.width() - label.length());
    int columns = MOST_ROWS * room;
    String text = Context.reaching(columns).fitted(window, end, columns).stripTrailing();
    if (isTheEnd(text, window, end)) {
      text = "(the end)";
    }
    boolean showsTime = List.of(time.split(" ", -1)).stream().allMatch(text::contains);
    String lead = label;
    for (String row : LineWrap.rows(showsTime ? text : "[" + time + "] " + text, room)) {
      report.note(lead + row);
      lead = " ".repeat(label.length());
    }
  }

  private static boolean isTheEnd(String text, Window window, Occurrence end) {
    return text.isEmpty() && end.start() == window.text().length();
  }
}
