package io.reprise.benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the tables show them. */
public final class Figures {
  private Figures() {}

  /** Rounds to three significant digits, or two below 1. What is no number is left blank. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(value < 1 ? 2 : 3));
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  /** Shows a ratio. */
  public static String times(double ratio) {
    return of(ratio) + "×";
  }

  /** Shows a count in full. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns the seconds since a reading of {@link System#nanoTime}. */
  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
