package io.reprise.cli.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something right beside a timestamp that looks like the date or the year that it lacks, and that
 * no spelling reads: a week's date, another calendar's, a weekday, a count of days.
 */
record DateLike(Timestamp time, int start, int end) {
  private static final String GAP = "[^\\p{L}\\d]{0,4}";
  private static final String WEEKDAY = "(?i:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]{0,3}day)?";
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final String WORD = "\\p{L}[\\p{L}\\p{M}]+\\.?";
  private static final String DATE =
      String.join(
          "|",
          "\\d{1,4}(?:[-/.]\\d\\d?[-/.]|\\p{Lo} ?\\d\\d?\\p{Lo} ?)\\d{1,4}\\p{Lo}?",
          YEAR + "[-/. ]?(?:\\d{3}|W\\d\\d-?\\d)",
          YEAR + "[-/. ]+" + WORD + "[-/. ]+\\d\\d?",
          "\\d\\d?[-/. ]+(?:" + WORD + " ?){1,3}[-/., ]+(?:\\d{4}|\\d\\d)",
          WORD + "[-/. ]+\\d\\d?,?[-/. ]+\\d{4}",
          "(?i:day)\\W{1,3}\\d+",
          WEEKDAY + "(?: \\d\\d?)?");
  private static final String DAY =
      String.join(
          "|",
          "\\d+ ?(?:d|days?|日|일)",
          "\\d{1,3}(?=[-.+/T]$)",
          "\\d\\d?/\\d\\d?",
          "\\p{Lu}\\p{Ll}{2,4}\\.? +[0-3]?\\d",
          "[0-3]?\\d\\.? \\p{Lu}\\p{Ll}{2,4}",
          "[0-3]\\d");
  private static final Pattern DATE_BEFORE = before(DATE + "|" + DAY);
  private static final Pattern DATE_AFTER = after(DATE);
  private static final Pattern KEYED_DATE = keyed("date|day");
  private static final Pattern KEYED_YEAR = keyed("year");
  private static final Pattern YEAR_BEFORE = before(YEAR);
  private static final Pattern YEAR_AFTER = after(YEAR);
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private static final int REACH = 40;

  private static Pattern before(String what) {
    return Pattern.compile(
        "(?<![\\p{L}\\d.])(" + what + ")" + GAP + "(?:T|(?:[A-Z]+|[Tt]ime|at)\\W+)?$");
  }

  private static Pattern after(String what) {
    return Pattern.compile("^" + GAP + "(" + what + ")(?![\\p{L}\\d]|\\.\\d)");
  }

  private static Pattern keyed(String names) {
    return Pattern.compile("\\b(?i:" + names + ")(?:=|\" ?: ?)\"?((?<=\")[^\"]+|[^\\s,}]+)");
  }

  /** Returns one of those in a candidate's lines if leaving them out would change a distance. */
  static @Nullable DateLike thatMatters(Candidate candidate) {
    List<Pattern> likes =
        candidate.example().hasDate()
            ? List.of(YEAR_BEFORE, YEAR_AFTER, KEYED_YEAR)
            : List.of(DATE_BEFORE, DATE_AFTER, KEYED_DATE);
    DateLike found = null;
    for (int i = 0; found == null && i < likes.size(); i++) {
      found = thatMatters(candidate, likes.get(i));
    }
    return found;
  }

  private static @Nullable DateLike thatMatters(Candidate candidate, Pattern like) {
    List<DateLike> found = new ArrayList<>();
    for (Timestamp time : candidate.times) {
      Matcher match = like.matcher(time.line).useTransparentBounds(true);
      if (like == DATE_BEFORE || like == YEAR_BEFORE) {
        match.region(Math.max(0, time.start - REACH), time.start);
      } else if (like == DATE_AFTER || like == YEAR_AFTER) {
        match.region(time.end, Math.min(time.line.length(), time.end + REACH));
      }
      if (match.find() && (match.end(1) <= time.start || match.start(1) >= time.end)) {
        found.add(new DateLike(time, match.start(1), match.end(1)));
      }
    }
    if (5 * found.size() < 4 * candidate.times.size()) {
      return null;
    }
    return firstSurprise(candidate.steps.newestFirst ? found.reversed() : found);
  }

  /**
   * Returns the first that changes in some other way than by one when the timestamps start over.
   */
  private static @Nullable DateLike firstSurprise(List<DateLike> all) {
    DateLike surprise = null;
    Set<String> past = new HashSet<>();
    int changes = 0;
    int startsOver = 0;
    for (int i = 1; i < all.size(); i++) {
      DateLike above = all.get(i - 1);
      DateLike below = all.get(i);
      boolean wraps = below.time.isEarlierInItsPeriodThan(above.time);
      startsOver += wraps ? 1 : 0;
      if (!above.text().equals(below.text())) {
        changes++;
        past.add(above.text());
        if (past.contains(below.text()) && below.weekday() == 0) {
          return null; // A date does not come back, as a thread's number does.
        }
        surprise = surprise != null || (wraps && below.follows(above)) ? surprise : below;
      }
    }
    boolean countsLines = changes >= 5 && 2 * changes > all.size() && startsOver == 0;
    return countsLines ? null : surprise;
  }

  private boolean follows(DateLike other) {
    if (weekday() > 0) {
      return weekday() == other.weekday() % 7 + 1;
    }
    return NUMBER.matcher(text()).replaceAll("").equals(NUMBER.matcher(other.text()).replaceAll(""))
        && sum() == other.sum() + 1;
  }

  private long sum() {
    return NUMBER.matcher(text()).results().mapToLong(each -> Long.parseLong(each.group())).sum();
  }

  private int weekday() {
    return end - start < 3 ? 0 : Names.weekday(time.line, start, 3);
  }

  private String text() {
    return time.line.substring(start, end);
  }

  /** Returns the values of {@code --time-format} that read both it and the timestamp. */
  List<String> patterns() {
    return FormatAdvice.of(time.on(new Timestamp(time.line, start, end, 0, 0, 0, 0, null)));
  }
}
