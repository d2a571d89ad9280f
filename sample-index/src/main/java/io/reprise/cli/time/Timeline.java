package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Measures between the timestamps of one text.
 *
 * @param orders the ways in which its dates may still be meant
 * @param leapYear whether dates with no year have a 29 February between them
 */
record Timeline(String label, List<DateOrder> orders, boolean leapYear) {
  static final long SECOND = LineCursor.NANOS_PER_SECOND;
  static final long HOUR = 3600 * SECOND;
  static final long DAY = 24 * HOUR;

  /** With no date, a clock that is further back than the end of summer time puts it has gone on. */
  private static final long MOST_STEP_BACK_IN_A_DAY = 2 * HOUR;

  /** With no date, this far forward is rather a thread's step back across midnight. */
  private static final long STEP_BACK_ACROSS_MIDNIGHT = 60 * SECOND;

  /** A reading in which neighbours are this far apart takes a day or a month for the year. */
  private static final long LEAP_OF_A_YEAR = 360 * DAY;

  /** Nanoseconds fit a long for a little longer. */
  private static final long MOST_DAYS = 290 * 365;

  /** Returns what a sample's timestamps, in the order of their lines, say about the others. */
  static Timeline of(String label, List<DateOrder> possible, List<Timestamp> times) {
    // One line of nonsense should not rule a reading out, so the readings are only compared.
    List<DateOrder> orders =
        fewest(possible, order -> times.stream().filter(time -> !order.allows(time)).count());
    DateOrder any = orders.getFirst();
    boolean leapYear = times.stream().anyMatch(time -> isLeapDay(time, any));
    Timeline open = new Timeline(label, orders, leapYear);
    return orders.size() == 1
        ? open
        : new Timeline(label, fewest(orders, order -> open.leaps(times, order)), leapYear);
  }

  private static List<DateOrder> fewest(List<DateOrder> orders, ToLongFunction<DateOrder> faults) {
    long least = orders.stream().mapToLong(faults).min().orElseThrow();
    return orders.stream().filter(order -> faults.applyAsLong(order) == least).toList();
  }

  private long leaps(List<Timestamp> times, DateOrder order) {
    long leaps = 0;
    for (int i = 1; i < times.size(); i++) {
      leaps += isLeap(times.get(i - 1), times.get(i), order) ? 1 : 0;
    }
    return leaps;
  }

  /** Only a year of two digits can be mistaken. */
  private boolean isLeap(Timestamp from, Timestamp to, DateOrder order) {
    return from.hasYear()
        && from.year < 100
        && order.allows(from)
        && order.allows(to)
        && Math.abs(onTheClock(from, to, order)) >= LEAP_OF_A_YEAR;
  }

  /** Returns the nanoseconds from one timestamp to another, or refuses them if that is in doubt. */
  long between(Timestamp from, Timestamp to) {
    int shift = shift(from, to);
    if (shift == Zone.UNKNOWN) {
      throw doubt(
          "the offset between the zones of '" + from + "' and '" + to + "' is not known",
          to,
          "give a --time-format with the zone left out");
    }
    DateOrder order = orders.getFirst();
    if (orders.size() > 1 || !order.allows(from) || !order.allows(to)) {
      order = agreedOrder(from, to);
    }
    return rolledOver(onTheClock(from, to, order) - shift * SECOND, from, to, order);
  }

  /** Returns the same by the first reading that allows both timestamps, or 0 if none does. */
  long guessBetween(Timestamp from, Timestamp to) {
    int shift = shift(from, to);
    for (DateOrder order : orders) {
      if (shift != Zone.UNKNOWN && order.allows(from) && order.allows(to)) {
        return rolledOver(onTheClock(from, to, order) - shift * SECOND, from, to, order);
      }
    }
    return 0;
  }

  /** A line with no zone is taken to be in the other's. */
  private static int shift(Timestamp from, Timestamp to) {
    return from.zone == null || to.zone == null ? 0 : from.zone.until(to.zone);
  }

  private DateOrder agreedOrder(Timestamp from, Timestamp to) {
    List<DateOrder> real =
        orders.stream().filter(order -> order.allows(from) && order.allows(to)).toList();
    if (real.isEmpty()) {
      Timestamp odd = orders.getFirst().allows(from) ? to : from;
      throw doubt(
          "'" + from + "' and '" + to + "' are not both dates in the order of the others",
          odd,
          FormatAdvice.give(FormatAdvice.of(odd)));
    }
    List<DateOrder> likely = fewest(real, order -> isLeap(from, to, order) ? 1 : 0);
    if (likely.stream().mapToLong(order -> onTheClock(from, to, order)).distinct().count() > 1) {
      throw doubt(
          "the time from '" + from + "' to '" + to + "' depends on which number is the day",
          to,
          FormatAdvice.give(FormatAdvice.of(to)));
    }
    return likely.getFirst();
  }

  private InputException doubt(String fault, Timestamp time, String advice) {
    return Doubts.refusal(label, fault, time.line, advice);
  }

  private long onTheClock(Timestamp from, Timestamp to, DateOrder order) {
    if (from.isOnDateOf(to)) {
      return to.nanoOfDay - from.nanoOfDay;
    }
    long days = 0;
    if (from.hasYear() && to.hasYear()) {
      days = Math.clamp(epochDay(to, order) - epochDay(from, order), -MOST_DAYS, MOST_DAYS);
    } else if (from.hasDate() && to.hasDate()) {
      boolean leap = hasLeapDay(from, to, order);
      days = dayOfYear(to, order, leap) - dayOfYear(from, order, leap);
    }
    return days * DAY + to.nanoOfDay - from.nanoOfDay;
  }

  private long rolledOver(long nanos, Timestamp from, Timestamp to, DateOrder order) {
    if (from.hasYear() && to.hasYear()) {
      return nanos;
    }
    if (!from.hasDate() || !to.hasDate()) {
      // The hour 24 is the hour 0.
      return rolledOver(nanos % DAY, DAY, MOST_STEP_BACK_IN_A_DAY, STEP_BACK_ACROSS_MIDNIGHT);
    }
    // Rotated files that were joined newest first step back by weeks.
    long year = (hasLeapDay(from, to, order) ? 366 : 365) * DAY;
    return rolledOver(nanos, year, year / 2, DAY);
  }

  private static long rolledOver(long nanos, long period, long mostBack, long mostBackAcross) {
    if (nanos < -mostBack) {
      return Math.floorMod(nanos, period);
    }
    return nanos > period - mostBackAcross ? nanos - period : nanos;
  }

  private boolean hasLeapDay(Timestamp from, Timestamp to, DateOrder order) {
    return leapYear || isLeapDay(from, order) || isLeapDay(to, order);
  }

  private static boolean isLeapDay(Timestamp time, DateOrder order) {
    return order.month(time) == 2 && order.day(time) == 29;
  }

  private static long epochDay(Timestamp time, DateOrder order) {
    return LocalDate.of(order.year(time), order.month(time), order.day(time)).toEpochDay();
  }

  private static long dayOfYear(Timestamp time, DateOrder order, boolean leap) {
    return (long) Month.of(order.month(time)).firstDayOfYear(leap) + order.day(time);
  }
}
