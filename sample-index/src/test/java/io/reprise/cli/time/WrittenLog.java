package io.reprise.cli.time;

import io.reprise.Ruler;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A log that is written from known instants, and so knows the distances between its lines. */
final class WrittenLog {
  private static final Pattern FIELD = Pattern.compile("«(?:(\\w\\w)\\|)?(.*?)»");

  private final StringBuilder text = new StringBuilder();
  private final List<Integer> starts = new ArrayList<>();
  private final List<ZonedDateTime> times = new ArrayList<>();

  /**
   * Fills in a layout's fields. Each stands in «», and is a {@code DateTimeFormatter} pattern,
   * maybe after a language and a bar; or else {@code epoch} or {@code millis}.
   */
  static String fill(String layout, ZonedDateTime time) {
    return FIELD
        .matcher(layout)
        .replaceAll(
            field -> {
              Locale locale = field.group(1) == null ? Locale.US : Locale.of(field.group(1));
              return Matcher.quoteReplacement(
                  switch (field.group(2)) {
                    case "epoch" -> "" + time.toEpochSecond();
                    case "millis" -> "" + time.toInstant().toEpochMilli();
                    default -> DateTimeFormatter.ofPattern(field.group(2), locale).format(time);
                  });
            });
  }

  /** Adds a line that was written at a time, whether or not it says so. */
  void add(String line, ZonedDateTime time) {
    starts.add(text.length());
    times.add(time);
    text.append(line).append('\n');
  }

  /** Returns the nanoseconds from each line to the next, whichever way the log runs. */
  List<Long> distances() {
    List<Long> distances = new ArrayList<>();
    for (int i = 1; i < times.size(); i++) {
      distances.add(Duration.between(times.get(i - 1), times.get(i)).abs().toNanos());
    }
    return distances;
  }

  /** Returns the same as a ruler finds them. */
  List<Long> measure(Ruler ruler) {
    TextOptions options = TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE);
    Ruler.Gauge gauge = ruler.on(TextIndex.of(text, options));
    List<Long> distances = new ArrayList<>();
    for (int i = 1; i < starts.size(); i++) {
      distances.add(gauge.distance(starts.get(i - 1), starts.get(i)));
    }
    return distances;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
