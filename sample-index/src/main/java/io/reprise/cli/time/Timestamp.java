package io.reprise.cli.time;

import org.jspecify.annotations.Nullable;

/**
 * A timestamp as a line has it. It may lack a year or a date, so it is no instant: only {@link
 * TimeFormat#nanosBetween} gives it a meaning.
 */
public final class Timestamp {
  /** Stands for a part of the date that is not written. */
  static final int ABSENT = -1;

  final String line;
  final int start;
  final int end;

  /** The date's parts if it is written year first. A {@link DateOrder} may read them otherwise. */
  final int year;

  final int month;
  final int day;

  final long nanoOfDay;
  final @Nullable Zone zone;

  /** What lies between the date and the clock, if they stand apart; or else nothing. */
  final int gapStart;

  final int gapEnd;

  Timestamp(
      String line,
      int start,
      int end,
      int year,
      int month,
      int day,
      long nanoOfDay,
      @Nullable Zone zone) {
    this(line, start, end, year, month, day, nanoOfDay, zone, start, start);
  }

  private Timestamp(
      String line,
      int start,
      int end,
      int year,
      int month,
      int day,
      long nanoOfDay,
      @Nullable Zone zone,
      int gapStart,
      int gapEnd) {
    this.gapStart = gapStart;
    this.gapEnd = gapEnd;
    this.line = line;
    this.start = start;
    this.end = end;
    this.year = year;
    this.month = month;
    this.day = day;
    this.nanoOfDay = nanoOfDay;
    this.zone = zone;
  }

  /** Returns this clock on a date from elsewhere in its line. */
  Timestamp on(Timestamp date) {
    return new Timestamp(
        line,
        Math.min(start, date.start),
        Math.max(end, date.end),
        date.year,
        date.month,
        date.day,
        nanoOfDay,
        zone,
        Math.min(end, date.end),
        Math.max(start, date.start));
  }

  /** Returns a later time, whose text ends at a given place. */
  Timestamp plus(long nanos, int newEnd) {
    return new Timestamp(
        line, start, newEnd, year, month, day, nanoOfDay + nanos, zone, gapStart, gapEnd);
  }

  boolean hasYear() {
    return year != ABSENT;
  }

  boolean hasDate() {
    return month != ABSENT;
  }

  boolean isOnDateOf(Timestamp other) {
    return day == other.day && month == other.month && year == other.year;
  }

  /** Compares two clocks within a day, or two dates within a year. */
  boolean isEarlierInItsPeriodThan(Timestamp other) {
    return hasDate() ? month < other.month : nanoOfDay < other.nanoOfDay;
  }

  /** Returns the characters of the line that spell it, with a space for any that stand between. */
  public String text() {
    return gapStart == gapEnd
        ? line.substring(start, end)
        : line.substring(start, gapStart) + " " + line.substring(gapEnd, end);
  }

  @Override
  public String toString() {
    return text();
  }
}
