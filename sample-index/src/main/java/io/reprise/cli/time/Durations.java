package io.reprise.cli.time;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a length of time such as {@code 30}, {@code 0.5}, {@code 250ms} or {@code 2h 3m}. */
public final class Durations {
  // In much of the world 1,500 is one and a half, so digits are not grouped here.
  private static final Pattern PART =
      Pattern.compile("(\\d{0,40}\\.?\\d{1,40}) ?(?:(ns|us|µs|ms|s|min|m|h|d) ?|$)");

  private Durations() {}

  /** Returns the nanoseconds, or null if the text is no length of time. */
  public static @Nullable BigDecimal nanos(String text) {
    Matcher part = PART.matcher(text);
    BigDecimal nanos = null;
    for (int at = 0; at < text.length(); at = part.end()) {
      // In 1h30 the 30 would be taken for seconds.
      if (!part.region(at, text.length()).lookingAt() || (at > 0 && part.group(2) == null)) {
        return null;
      }
      TimeUnit unit =
          switch (Objects.requireNonNullElse(part.group(2), "s")) {
            case "ns" -> TimeUnit.NANOSECONDS;
            case "us", "µs" -> TimeUnit.MICROSECONDS;
            case "ms" -> TimeUnit.MILLISECONDS;
            case "m", "min" -> TimeUnit.MINUTES;
            case "h" -> TimeUnit.HOURS;
            case "d" -> TimeUnit.DAYS;
            default -> TimeUnit.SECONDS;
          };
      BigDecimal more = new BigDecimal(part.group(1)).multiply(BigDecimal.valueOf(unit.toNanos(1)));
      nanos = nanos == null ? more : nanos.add(more);
    }
    return nanos;
  }
}
