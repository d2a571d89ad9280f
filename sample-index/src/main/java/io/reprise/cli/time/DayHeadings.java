package io.reprise.cli.time;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Counts the days in a log whose lines have a clock alone, and whose dates stand on lines of their
 * own, as in {@code --- Day changed Thu Mar 07 2024}. The clocks alone would miss a silent day.
 */
final class DayHeadings {
  private static final Pattern LEAD =
      Pattern.compile(
          "(?i)[^\\p{L}\\d]*+((date|day|new|changed?|to|log|session|opened|start(ed)?|on)\\b[^\\p{L}\\d]*+){0,4}");
  private static final Pattern TAIL =
      Pattern.compile("[^\\p{L}\\d]*+(\\d\\d:[\\d:]++[^\\p{L}\\d]*+)?");

  private final TimeFormat format;
  private final TextLines lines;
  private final Timeline calendar;

  // What a walk up from one heading to the one before has met.
  private int midnights;
  private @Nullable Timestamp lower;

  DayHeadings(TimeFormat format, TextLines lines) {
    this.format = format;
    this.lines = lines;
    calendar = new Timeline("", DateShape.YEAR_FIRST.orders(), false);
  }

  /**
   * Returns the nanoseconds between two clocks that have untimed lines between them.
   *
   * @param start where the second one's line starts
   * @param byClocks the answer if those lines have no heading
   */
  long step(int start, Timestamp above, Timestamp below, long byClocks) {
    if (above.hasDate() || below.hasDate() || format.isNewestFirst() || start == 0) {
      return byClocks;
    }
    int headingStart = lines.start(start - 1);
    while (headingStart > 0 && lines.end(headingStart) - headingStart <= 1) {
      headingStart = lines.start(headingStart - 1);
    }
    Timestamp today = dateOf(lines.line(headingStart, lines.end(headingStart)));
    if (today == null) {
      return byClocks;
    }
    midnights = 0;
    lower = null;
    Timestamp before = lines.above(headingStart, Integer.MAX_VALUE, this::headingAbove);
    long days =
        before == null ? -1 : calendar.guessBetween(before, today) / Timeline.DAY - midnights;
    return days < 0 ? byClocks : days * Timeline.DAY + below.nanoOfDay - above.nanoOfDay;
  }

  private @Nullable Timestamp headingAbove(String line) {
    Timestamp date = dateOf(line);
    Timestamp clock = date == null ? format.parse(line) : null;
    if (clock != null && lower != null) {
      long byTheDial = lower.nanoOfDay - clock.nanoOfDay;
      midnights += (int) ((format.guessAlong(clock, lower) - byTheDial) / Timeline.DAY);
    }
    lower = clock != null ? clock : lower;
    return date;
  }

  /** Returns the date of a line that says nothing else, if it has a year and one reading. */
  private static @Nullable Timestamp dateOf(String line) {
    Matcher lead = LEAD.matcher(line);
    if (!lead.lookingAt() || lead.end() == line.length()) {
      return null;
    }
    Timestamp date = Template.anyDated(line, lead.end());
    for (DateShape shape : DateShape.values()) {
      if (date == null && shape.unmistakable && shape.orders().size() == 1) {
        date = shape.readReal(line, lead.end(), Spelling.Endings.NONE);
      }
    }
    boolean alone = date != null && TAIL.matcher(line).region(date.end, line.length()).matches();
    return date != null && alone && date.year >= 100 && DateOrder.AS_SPELLED.allows(date)
        ? date.plus(-date.nanoOfDay, date.end)
        : null;
  }
}
