package io.reprise.cli.output;

import io.reprise.DistanceHistogram;
import java.math.BigDecimal;

/** What a distance counts, and so how it is printed and how an axis is divided. */
public enum Scale {
  CHARS("distance, start to start"),
  LINES("distance in lines"),
  WORDS("distance in words"),
  /** Distances are nanoseconds. */
  TIME("time between occurrences");

  static final long SECOND = 1_000_000_000;
  private static final long MINUTE = 60 * SECOND;
  private static final long HOUR = 60 * MINUTE;
  static final long DAY = 24 * HOUR;

  /** The round lengths of time between a second and a day, in seconds. */
  private static final int[] CLOCK_STEPS = {
    2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };

  final String axis;

  Scale(String axis) {
    this.axis = axis;
  }

  /** Returns a distance as a row has it: a time in seconds. */
  public Number cell(long distance) {
    return this == TIME ? decimal(distance, 9) : (Number) distance;
  }

  /** Returns a distance as a row of some format has it: in a table, a time has its units. */
  public Object cell(long distance, Format format) {
    return this == TIME && format == Format.TABLE
        ? new Table.Amount(label(distance))
        : cell(distance);
  }

  private static BigDecimal decimal(long digits, int decimals) {
    return BigDecimal.valueOf(digits, decimals).stripTrailingZeros();
  }

  /** Returns a distance for people, such as {@code 1,200}, {@code 250ms} or {@code 1m 30s}. */
  public String label(long distance) {
    if (this != TIME) {
      return Numbers.grouped(distance);
    }
    if (distance > 0 && distance < SECOND) {
      int decimals = distance >= 1_000_000 ? 6 : distance >= 1000 ? 3 : 0;
      return decimal(distance, decimals).toPlainString()
          + (decimals == 6 ? "ms" : decimals == 3 ? "us" : "ns");
    }
    String seconds =
        distance % MINUTE == 0 && distance > 0
            ? ""
            : decimal(distance % MINUTE, 9).toPlainString() + "s";
    return (part(distance / DAY, "d ")
            + part(distance % DAY / HOUR, "h ")
            + part(distance % HOUR / MINUTE, "m ")
            + seconds)
        .strip();
  }

  private static String part(long count, String name) {
    return count == 0 ? "" : count + name;
  }

  /** Returns the least round step that is at least a distance. */
  long roundStep(long least) {
    if (this != TIME || least <= SECOND) {
      return Numbers.roundStep(least);
    }
    for (int seconds : CLOCK_STEPS) {
      if (seconds * SECOND >= least) {
        return seconds * SECOND;
      }
    }
    return DAY * Numbers.roundStep(Math.ceilDiv(least, DAY));
  }

  /** Returns the narrowest bin that makes sense: for time, the last digit that is in use. */
  long resolution(DistanceHistogram histogram) {
    long resolution = this == TIME ? SECOND : 1;
    for (int i = 0; i < histogram.size(); i++) {
      while (histogram.longDistance(i) % resolution != 0) {
        resolution /= 10;
      }
    }
    return resolution;
  }
}
