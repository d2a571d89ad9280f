package io.reprise.cli.time;

import io.reprise.Ruler;
import io.reprise.TextIndex;
import io.reprise.cli.input.InputException;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Measures the time between two positions of one text. Where timestamps have a year, only their two
 * lines are parsed. With no year or no date, only the lines between show how often a year or a day
 * has ended, so it walks through them, and remembers enough never to walk them again for pairs that
 * overlap.
 */
final class Stopwatch {
  /** Lines are tested for a common date in stretches of this length: some hundreds at once. */
  private static final int STRETCH = 1 << 15;

  /** From a mark to the next, a timestamp's distance from the mark's needs no lines between. */
  private record Mark(int position, Timestamp time, long elapsed) {}

  private final TextIndex text;
  private final LineTimes times;
  private final TimeFormat format;
  private final DayHeadings headings;
  private final String label;

  private final NavigableMap<Integer, Mark> marks = new TreeMap<>();

  // The walk so far: its first mark's place, its last mark, and the end of its last line.
  private int from = Integer.MAX_VALUE;
  private Mark mark;
  private int through = -1;
  private Timestamp last;
  private long elapsed;

  /** Whether a pair has started before the one before it, so that a walk is worth keeping. */
  private boolean unordered;

  // The last stretch tested, and whether all the lines that start in it have one date.
  private int stretchFrom;
  private int stretchThrough = -1;
  private boolean steady;

  Stopwatch(TextIndex text, LineTimes times, String label) {
    this.text = text;
    this.times = times;
    this.label = label;
    format = times.format;
    headings = new DayHeadings(format, new TextLines(text));
    last = format.example();
    mark = new Mark(0, last, 0);
  }

  /** Returns the nanoseconds between one position and a later one; negative for a step back. */
  long between(int first, int second) {
    Timestamp start = times.at(first);
    if (start.hasYear()) {
      Timestamp end = times.at(second);
      if (end.hasYear()) {
        return format.nanosAlong(start, end);
      }
    }
    if (first < from || (first > through && !unordered)) {
      unordered |= first < from && through >= 0;
      restart(first);
    }
    long before = elapsedAt(first);
    return sum(elapsedAt(second), -before);
  }

  private void restart(int position) {
    last = times.at(position);
    from = position;
    through = times.knownThrough();
    elapsed = 0;
    marks.clear();
    setMark(position);
  }

  private long elapsedAt(int position) {
    while (through < position) {
      advance(position);
    }
    Mark nearest =
        position >= mark.position
            ? mark
            : Objects.requireNonNull(marks.floorEntry(position)).getValue();
    return sum(nearest.elapsed, format.guessAlong(nearest.time, times.at(position)));
  }

  /** Walks on by a line, or by a steady stretch of them up to a goal. */
  private void advance(int goal) {
    int start = through + 1;
    boolean skips = isSteady(start);
    if (skips && mark.position < stretchFrom) {
      setMark(start);
    }
    Timestamp next = times.nearest(skips ? Math.min(goal, stretchThrough) : start);
    through = times.knownThrough();
    if (next != last) {
      long step = format.nanosAlong(last, next);
      elapsed =
          sum(
              elapsed,
              times.followsAnUntimedLine() && !skips
                  ? headings.step(start, last, next, step)
                  : step);
      last = next;
      if (mark.elapsed + format.guessAlong(mark.time, next) != elapsed) {
        setMark(start);
      }
    }
  }

  private void setMark(int position) {
    mark = new Mark(position, last, elapsed);
    marks.put(position, mark);
  }

  /** Dates in no order can add up to more centuries than a long has nanoseconds for. */
  private long sum(long nanos, long more) {
    try {
      return Math.addExact(nanos, more);
    } catch (ArithmeticException e) {
      throw new InputException(
          label
              + ": its timestamps lack a year, and are so out of order that centuries would pass");
    }
  }

  /**
   * Tells whether the lines from one's start through the end of its stretch all begin with the last
   * line's date, or its hour. No year or day ends among them, and two counts show that.
   */
  private boolean isSteady(int start) {
    if (start < stretchFrom || start > stretchThrough) {
      stretchFrom = start;
      stretchThrough = Math.min(text.length(), start + STRETCH);
      String head = format.coarseHead(last);
      steady =
          head != null
              && text.countOccurrences("\n" + head, start - 1, stretchThrough + head.length())
                  == Ruler.lines().on(text).distance(start - 1, stretchThrough);
    }
    return steady;
  }
}
