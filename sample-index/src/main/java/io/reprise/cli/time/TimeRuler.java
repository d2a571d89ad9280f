package io.reprise.cli.time;

import io.reprise.Ruler;
import io.reprise.TextIndex;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.output.Scale;
import io.reprise.cli.store.DocumentRuler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures the nanoseconds between the timestamps of two lines, for one command. Each document's
 * spelling is recognised when its first pair is measured. A step back in time counts as 0.
 */
public final class TimeRuler implements DocumentRuler {
  private final @Nullable String pattern;
  private final Map<Integer, Log> logs = new LinkedHashMap<>();

  /** Takes the value of {@code --time-format}, if any, and refuses a bad one. */
  public TimeRuler(@Nullable String pattern) {
    this.pattern = pattern;
    TimeFormat.spellings(pattern);
  }

  @Override
  public Gauge on(TextIndex text) {
    return new Log("the text", text, pattern);
  }

  @Override
  public Ruler of(int doc, String name) {
    return text -> logs.computeIfAbsent(doc, unused -> new Log(name, text, pattern));
  }

  /** Returns the timestamp, as it is spelled, of a position in a document that was measured. */
  public String timeAt(int doc, int position) {
    return log(doc).times.at(position).text();
  }

  /** Tells whether two positions in a document that was measured have no line end between them. */
  public boolean areOnOneLine(int doc, int first, int second) {
    return log(doc).times.areOnOneLine(first, second);
  }

  /** Tells whether time steps back in a pair of a document that was measured. */
  public boolean stepsBack(int doc, int first, int second) {
    return log(doc).stepsBack.contains(pair(first, second));
  }

  /** Tells whether time runs backwards in any document that was measured. */
  public boolean hasNewestFirst() {
    return logs.values().stream().anyMatch(log -> log.times.format.isNewestFirst());
  }

  /** Returns the least time that the timestamps show, such as {@code 1ms}. */
  public String tick() {
    return Scale.TIME.label(
        logs.values().stream()
            .mapToLong(log -> log.times.format.tick())
            .min()
            .orElse(Timeline.SECOND));
  }

  private Log log(int doc) {
    return Objects.requireNonNull(logs.get(doc));
  }

  private static long pair(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  /** Says how the timestamps were read, once for each spelling, and how many pairs stepped back. */
  public List<String> notices() {
    Map<String, String> notices = new LinkedHashMap<>();
    long stepsBack = 0;
    String first = null;
    for (Log log : logs.values()) {
      String kind = log.times.format.kind() + log.times.others.kind();
      notices.computeIfAbsent(kind, unused -> log.describe());
      stepsBack += log.stepsBack.size();
      first = first == null ? log.firstStepBack : first;
    }
    List<String> all = new ArrayList<>(notices.values());
    if (first != null) {
      all.add(
          "time steps back in "
              + Numbers.counted(stepsBack, "pair")
              + ", counted as 0; the first is "
              + first);
    }
    return all;
  }

  private static final class Log implements Gauge {
    private final String name;
    private final LineTimes times;
    private final Stopwatch stopwatch;

    /** The pairs themselves, since a command may measure one more than once. */
    private final Set<Long> stepsBack = new HashSet<>();

    private @Nullable String firstStepBack;

    Log(String name, TextIndex text, @Nullable String pattern) {
      this.name = name;
      times = new LineTimes(text, pattern, name);
      stopwatch = new Stopwatch(text, times, name);
    }

    @Override
    public long distance(int first, int second) {
      long nanos = stopwatch.between(first, second);
      if (nanos < 0 && stepsBack.add(pair(first, second)) && firstStepBack == null) {
        firstStepBack =
            "in " + name + ", from '" + times.at(first) + "' to '" + times.at(second) + "'";
      }
      return Math.max(0, nanos);
    }

    String describe() {
      Timestamp any = times.format.example();
      String read = name + ": " + times.format.describe() + times.others.describe();
      if (!any.hasDate()) {
        return read + "; each line is taken to follow the last within 22 hours";
      }
      return !any.hasYear()
          ? read + "; each line is taken to follow the last within six months"
          : read;
    }
  }
}
