package io.reprise.cli.time;

import io.reprise.TextIndex;
import io.reprise.cli.input.InputException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The time at each position of one text: its line's timestamp, or else that of the nearest line
 * before. Lines above the first timestamp have that one.
 */
final class LineTimes {
  /** The timestamps around a doubtful one are sought within so many lines. */
  private static final int NEIGHBOURHOOD = 100;

  final TimeFormat format;
  final OtherLines others;
  private final TextIndex text;
  private final String label;

  private final TextLines lines;

  // The last answer, which holds from one position through another, the end of a line.
  private @Nullable Timestamp known;
  private int knownFrom;
  private int knownThrough = -1;

  /** The line that should have given the last answer, if its timestamp cannot be read. */
  private @Nullable String unreadable;

  /** Whether the hour 24 is the first of its date, and not the last; null until one is seen. */
  private @Nullable Boolean hour24StartsTheDay;

  // Where the last line that had no timestamp ends, and whether the last that had one came next.
  private int untimedEnd = -2;
  private boolean afterUntimed;

  LineTimes(TextIndex text, @Nullable String pattern, String label) {
    this.text = text;
    this.label = label;
    lines = new TextLines(text);
    format = TimeFormat.recognize(TimeFormat.sample(text), pattern, label);
    others = new OtherLines(format, pattern == null);
  }

  /** Returns a position's time, or refuses a line whose timestamp cannot be read. */
  Timestamp at(int position) {
    Timestamp time = nearest(position);
    if (unreadable != null) {
      throw others.refusal(unreadable, label);
    }
    return time;
  }

  /** Returns the end of the line through which the last answer holds. */
  int knownThrough() {
    return knownThrough;
  }

  /** Tells whether the last answer's line comes right after one that was seen to have no time. */
  boolean followsAnUntimedLine() {
    return afterUntimed;
  }

  boolean areOnOneLine(int first, int second) {
    return lines.end(first) >= second;
  }

  /** Returns the nearest timestamp that can be read, and notes a nearer one that cannot. */
  Timestamp nearest(int position) {
    if (known != null && position >= knownFrom && position <= knownThrough) {
      return known;
    }
    int floor = position > knownThrough ? knownThrough + 1 : 0;
    knownThrough = lines.end(position);
    Timestamp found = null;
    String odd = null;
    int lineStart = lines.start(position);
    for (int end = knownThrough, start; found == null && end >= floor; end = start - 1) {
      start = end == knownThrough ? lineStart : lines.start(end);
      String line = lines.line(start, end);
      found = parse(line, start, end);
      if (odd == null) {
        knownFrom = start;
        odd = found == null && isUnreadable(line, end) ? line : null;
      }
    }
    boolean ownLine = found != null && knownFrom == lineStart;
    afterUntimed = ownLine && untimedEnd == knownFrom - 1;
    untimedEnd = ownLine ? untimedEnd : knownThrough;
    boolean goesOn = found == null && floor > 0 && known != null;
    unreadable = odd == null && goesOn ? unreadable : odd;
    known = found != null ? found : goesOn && known != null ? known : firstAfterKnown();
    return known;
  }

  /** The last line of a log that is being written may end inside its timestamp. */
  private boolean isUnreadable(String line, int end) {
    return (end < text.length() || line.length() >= format.example().end)
        && others.isUnreadable(line);
  }

  private Timestamp firstAfterKnown() {
    boolean sameAnswer = unreadable == null;
    for (int end = knownThrough; end < text.length(); ) {
      int start = end + 1;
      end = lines.end(start);
      String line = lines.line(start, end);
      Timestamp found = parse(line, start, end);
      sameAnswer &= found != null || !isUnreadable(line, end);
      knownThrough = sameAnswer ? end : knownThrough;
      if (found != null) {
        return found;
      }
    }
    throw new InputException(
        "no line has "
            + format.describe()
            + " in its first "
            + TimeFormat.LONGEST_LINE
            + " characters");
  }

  private @Nullable Timestamp parse(String line, int start, int end) {
    Timestamp time = format.parse(line);
    Places places = format.places();
    Reading reading = format.reading();
    while (time != null
        && places != null
        && !places.isUsual(time)
        && !places.fits(above(start, places::isUsual), time, below(end, places::isUsual))) {
      others.leave(time);
      reading = reading == null ? null : reading.next();
      time = reading == null ? null : reading.find(line);
    }
    time = time != null ? time : others.parse(line);
    if (time == null || time.nanoOfDay < Timeline.DAY || !time.hasDate()) {
      return time;
    }
    return inHour24(time, start, end);
  }

  /** ISO 8601 ends a day with the hour 24, and Java's {@code kk} starts one with it. */
  private Timestamp inHour24(Timestamp time, int start, int end) {
    if (time.text().contains("23:59:60")) {
      return time;
    }
    if (hour24StartsTheDay == null) {
      Timestamp above = above(start, other -> other.nanoOfDay < Timeline.DAY);
      Timestamp below = below(end, other -> other.nanoOfDay < Timeline.DAY);
      Timestamp earlier = format.isNewestFirst() ? below : above;
      Timestamp later = format.isNewestFirst() ? above : below;
      hour24StartsTheDay =
          (later != null && later.isOnDateOf(time))
              || (time.nanoOfDay > Timeline.DAY && (earlier == null || !earlier.isOnDateOf(time)));
    }
    return hour24StartsTheDay ? time.plus(-Timeline.DAY, time.end) : time;
  }

  private @Nullable Timestamp above(int start, Predicate<Timestamp> kind) {
    return lines.above(start, NEIGHBOURHOOD, line -> ofKind(line, kind));
  }

  private @Nullable Timestamp below(int end, Predicate<Timestamp> kind) {
    return lines.below(end, NEIGHBOURHOOD, line -> ofKind(line, kind));
  }

  private @Nullable Timestamp ofKind(String line, Predicate<Timestamp> kind) {
    Timestamp time = format.parse(line);
    return time != null && kind.test(time) ? time : null;
  }
}
