package io.reprise.cli.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number that may be the fraction of a timestamp's second, in a field of its own.
 *
 * @param lead its key, or else the punctuation between the timestamp and it
 * @param unit the nanoseconds that it counts
 */
record SeparateFraction(String lead, boolean keyed, int unit) {
  private static final Pattern KEYED =
      Pattern.compile(
          "(?i)\\b((?:tv_|ts_|time_?)?(?:(m|u|n)s(?:ecs?)?|(milli|micro|nano)(?:s|seconds?|OfSecond)?)\"?"
              + " ?[:=] ?\"?)\\d");
  private static final Pattern NEXT = Pattern.compile("([^\\p{L}\\d]{1,3})(\\d{1,9})(?![\\w.:/-])");

  /** Other keys, such as {@code ms}, as often give how long something took. */
  private static final Pattern PLAIN_KEY =
      Pattern.compile("(?i)(tv_|ts_|msecs|[un]sec|nanos\\W|\\w+OfSecond).*");

  /** So many rises within a second, with next to no falls, are no accident. */
  private static final int ENOUGH_RISES = 8;

  /** Returns the field that the first of some timestamps in whole seconds suggests, if any. */
  static @Nullable SeparateFraction near(List<Timestamp> times) {
    if (times.stream().anyMatch(time -> time.nanoOfDay % Timeline.SECOND != 0)) {
      return null;
    }
    Timestamp first = times.getFirst();
    Matcher key = KEYED.matcher(first.line);
    if (key.find()) {
      String prefix = (key.group(2) != null ? key.group(2) : key.group(3)).toLowerCase(Locale.ROOT);
      int unit = prefix.startsWith("n") ? 1 : prefix.matches("u|micro") ? 1000 : 1_000_000;
      return new SeparateFraction(key.group(1), true, unit);
    }
    int width = 0;
    String lead = null;
    for (Timestamp time : times) {
      Matcher next = NEXT.matcher(time.line).region(time.end, time.line.length());
      if (next.lookingAt() && next.group(2).length() > width) {
        lead = next.group(1);
        width = next.group(2).length();
      }
    }
    boolean attached = ",".equals(lead) || ":".equals(lead);
    return lead != null && (width % 3 == 0 || (attached && width > 1))
        ? new SeparateFraction(lead, false, (int) Math.pow(10, LineCursor.NANO_DIGITS - width))
        : null;
  }

  /** A fraction rises within each second, and often falls from one second to the next. */
  Verdict judge(List<Timestamp> times, boolean newestFirst) {
    List<Timestamp> seconds = new ArrayList<>();
    List<Long> parts = new ArrayList<>();
    for (Timestamp time : newestFirst ? times.reversed() : times) {
      Timestamp exact = addTo(time);
      if (exact != time) {
        seconds.add(time);
        parts.add(exact.nanoOfDay - time.nanoOfDay);
      }
    }
    if (10 * parts.size() < 9 * times.size() || parts.stream().distinct().count() < 2) {
      return Verdict.NO;
    }
    int rises = 0;
    int falls = 0;
    int newSeconds = 0;
    int restarts = 0;
    for (int i = 1; i < parts.size(); i++) {
      long change = parts.get(i) - parts.get(i - 1);
      if (seconds.get(i).nanoOfDay == seconds.get(i - 1).nanoOfDay) {
        rises += change > 0 ? 1 : 0;
        falls += change < 0 ? 1 : 0;
      } else {
        newSeconds++;
        restarts += change < 0 ? 1 : 0;
      }
    }
    if (4 * falls > rises || (newSeconds >= ENOUGH_RISES && restarts == 0)) {
      return Verdict.NO;
    }
    // A count of the lines in each second does all that too, but stays small.
    boolean fills = parts.stream().anyMatch(part -> 2 * part >= Timeline.SECOND);
    boolean proven = rises >= ENOUGH_RISES && 20 * falls <= rises && 3 * restarts > newSeconds;
    return (proven && fills) || (keyed && PLAIN_KEY.matcher(lead).matches())
        ? Verdict.YES
        : Verdict.MAYBE;
  }

  /** Returns a timestamp with the fraction from its line, or itself if the line has none. */
  Timestamp addTo(Timestamp time) {
    String line = time.line;
    if (!keyed && !line.startsWith(lead, time.end)) {
      return time;
    }
    int at = keyed ? new Anchor.Keyed(lead).valueAfter(line, 0) : time.end + lead.length();
    LineCursor in = new LineCursor(line, at);
    long nanos = (long) in.number(1, LineCursor.NANO_DIGITS) * unit;
    return nanos < 0 || nanos >= Timeline.SECOND || in.digitsAt(0) > 0
        ? time
        : time.plus(nanos, keyed ? time.end : in.at);
  }

  /** Says whether it is read, and if not, how to have it read. */
  String describe(Timestamp example, Verdict verdict) {
    String number = keyed ? "the number after " + lead : "the next number";
    if (verdict == Verdict.YES) {
      return number + " is the fraction of a second";
    }
    int digits = LineCursor.NANO_DIGITS - (int) Math.log10(unit);
    String field = (keyed ? "*" : "") + FormatAdvice.literal(lead) + "S".repeat(digits);
    List<String> patterns =
        FormatAdvice.of(example).stream().map(pattern -> pattern + field).toList();
    return number
        + " is not read as milliseconds or another fraction of a second"
        + (patterns.isEmpty() ? "" : " (if it is one, " + FormatAdvice.give(patterns) + ")");
  }
}
