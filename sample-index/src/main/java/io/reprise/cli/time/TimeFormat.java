package io.reprise.cli.time;

import io.reprise.TextIndex;
import io.reprise.cli.input.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one text spells its timestamps, and where in a line they stand. It is immutable. */
public final class TimeFormat {
  private static final int STRETCHES = 16;
  private static final int STRETCH_LENGTH = 2048;

  /** A sample's lines are cut here, as some texts are one line of many megabytes. */
  static final int LONGEST_LINE = 16_384;

  private final Candidate chosen;
  private final Reading reading;

  /** The key of the timestamps, even if it is not spelled alike in all lines. */
  final Anchor.@Nullable Keyed key;

  private final List<String> remarks = new ArrayList<>();

  private TimeFormat(Candidate chosen, boolean recognised) {
    this.chosen = chosen;
    Timestamp example = chosen.example();
    key =
        chosen.reading.anchor() instanceof Anchor.Keyed keyed
            ? keyed
            : chosen.label == Label.OWN ? Anchor.Keyed.before(example.line, example.start) : null;
    SeparateFraction fraction = recognised ? SeparateFraction.near(chosen.times) : null;
    Verdict verdict = fraction == null ? Verdict.NO : fraction.judge(chosen.times, isNewestFirst());
    reading =
        fraction != null && verdict == Verdict.YES ? chosen.reading.with(fraction) : chosen.reading;
    if (fraction != null && verdict != Verdict.NO) {
      remarks.add(fraction.describe(chosen.example(), verdict));
    }
    String caveat = Doubts.caveat(chosen);
    if (caveat != null) {
      remarks.add(caveat);
    }
    if (isNewestFirst()) {
      remarks.add("the newest line is first");
    }
  }

  /**
   * Returns lines to recognise a text by: all of a short one, or else those of some stretches from
   * its start to its end. The cost does not grow with the text.
   */
  public static List<String> sample(TextIndex text) {
    List<String> lines = new ArrayList<>();
    int length = text.length();
    int done = 0;
    for (int i = 0; i < STRETCHES; i++) {
      int from = (int) Math.max(done, (long) (length - STRETCH_LENGTH) * i / (STRETCHES - 1));
      int start = from == done ? from : lineEnd(text, from - 1) + 1;
      if (start >= length || (start > done && !text.text(start - 1, start).equals("\n"))) {
        continue;
      }
      int end = lineEnd(text, Math.min(length, start + STRETCH_LENGTH));
      Collections.addAll(lines, text.text(start, end).split("\n", -1));
      done = end + 1;
    }
    return lines;
  }

  private static int lineEnd(TextIndex text, int from) {
    int to = (int) Math.min(text.length(), (long) from + LONGEST_LINE);
    int found = from < to ? text.text(from, to).indexOf('\n') : -1;
    return found < 0 ? to : from + found;
  }

  /**
   * Finds the timestamps of a text.
   *
   * @param sample some of its lines, in their order, without their ends
   * @param pattern the value of {@code --time-format}, or null to try all the known spellings
   * @param label what messages call the text
   * @throws InputException if the pattern is bad, if the sample has no timestamps, or if it is not
   *     clear which they are or what they mean
   */
  public static TimeFormat recognize(List<String> sample, @Nullable String pattern, String label) {
    List<String> lines = sample.stream().filter(line -> !line.isBlank()).toList();
    Recognizer recognizer = new Recognizer(spellings(pattern), lines, label);
    if (lines.isEmpty()) {
      throw new InputException(label + " is blank, so it has no timestamps for any --time-format");
    }
    Candidate chosen = recognizer.choose(pattern != null);
    if (pattern != null) {
      checkBrackets(pattern, chosen, lines, label);
    }
    if (chosen == null) {
      throw pattern == null
          ? Doubts.noTimestamps(recognizer, lines, label)
          : noMatch(pattern, lines.getFirst(), label);
    }
    if (pattern == null) {
      new Doubts(recognizer, chosen, label).check();
    }
    // Doubt should show now, and not only if some answer happens to span it.
    List<Timestamp> times = chosen.times;
    for (int i = 1; chosen.timeline.orders().size() > 1 && i < times.size(); i++) {
      chosen.timeline.between(times.get(i - 1), times.get(i));
    }
    return new TimeFormat(chosen, pattern == null);
  }

  static List<Spelling> spellings(@Nullable String pattern) {
    if (NumberSpelling.EPOCH_PATTERN.equals(pattern)) {
      return List.of(NumberSpelling.EPOCH);
    }
    if (pattern != null) {
      KeyedEpoch keyed = KeyedEpoch.of(pattern);
      return List.of(keyed != null ? keyed : new PatternSpelling(pattern));
    }
    List<Spelling> known = new ArrayList<>(Template.ALL);
    known.addAll(List.of(NumberSpelling.values()));
    return known;
  }

  private static InputException noMatch(String pattern, String line, String label) {
    List<String> others = FormatAdvice.ofLine(line);
    return new InputException(
        label
            + ": --time-format "
            + InputException.quote(pattern)
            + " matches nothing in lines such as "
            + InputException.quote(line)
            + (others.isEmpty() ? "" : ": " + FormatAdvice.give(others)));
  }

  /** Refuses a pattern whose brackets are the lines' own, if it would lose a part of the time. */
  private static void checkBrackets(
      String pattern, @Nullable Candidate chosen, List<String> lines, String label) {
    String literal = PatternSpelling.withLiteralBrackets(pattern);
    if (literal.equals(pattern)) {
      return;
    }
    Candidate meant;
    try {
      meant = new Recognizer(spellings(literal), lines, label).choose(true);
    } catch (InputException unusable) {
      return;
    }
    if (meant != null && (chosen == null || !new Rivals(chosen, meant).readAlike())) {
      throw Doubts.refusal(
          label,
          "[ and ] in --time-format mark an optional part, and do not match the brackets",
          meant.example().line,
          "quote them, and " + FormatAdvice.give(List.of(literal)));
    }
  }

  /** Says in one line, with an example from the sample, what is taken for a line's timestamp. */
  public String describe() {
    Timestamp example = Objects.requireNonNullElse(parse(example().line), example());
    return "timestamps like '"
        + example
        + "' "
        + reading.describe()
        + remarks.stream().map(remark -> "; " + remark).collect(Collectors.joining());
  }

  /** Returns what two texts share if their timestamps are spelled and placed alike. */
  String kind() {
    return reading.describe() + remarks.size() + isNewestFirst();
  }

  /** Returns the sample's first timestamp. */
  Timestamp example() {
    return chosen.example();
  }

  Reading reading() {
    return reading;
  }

  /** Returns where the timestamps stand, if one may also be in some other place. */
  @Nullable Places places() {
    return chosen.places;
  }

  /** Returns the values of {@code --time-format} that read the same. */
  List<String> patterns() {
    return FormatAdvice.of(chosen);
  }

  /** Tells whether time runs from the last line to the first. */
  boolean isNewestFirst() {
    return chosen.steps.newestFirst;
  }

  /** Returns where a line's timestamp would start, or the line's length if it has no such place. */
  int placeIn(String line) {
    if (key != null) {
      return key.anyValueIn(line);
    }
    boolean indented = line.isEmpty() || Character.isWhitespace(line.charAt(0));
    int at = chosen.places != null ? chosen.places.startIn(line) : indented ? line.length() : 0;
    while (at < line.length() && !Character.isLetterOrDigit(line.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Tells whether its timestamps are dates or clocks that mean what they would in any text. */
  boolean hasOneReading() {
    return !chosen.isNumber() && chosen.timeline.orders().equals(List.of(DateOrder.AS_SPELLED));
  }

  /**
   * Returns the start of a timestamp's line through its date or, if it has none, through its hour.
   * Returns null unless any line that starts so has that date, or that hour.
   */
  @Nullable String coarseHead(Timestamp time) {
    int colon = time.line.indexOf(':', time.start);
    if (!(reading.spelling() instanceof Template && reading.anchor() instanceof Anchor.LineStart)
        || time.hasYear()
        || colon < 0
        || colon >= time.end) {
      return null;
    }
    if (time.hasDate()) {
      int hour = LineCursor.isDigit(time.line.charAt(colon - 2)) ? colon - 2 : colon - 1;
      return time.line.substring(0, hour);
    }
    // PM, or a zone, would stand after the hour.
    boolean plain = time.zone == null && LineCursor.isDigit(time.line.charAt(time.end - 1));
    return plain ? time.line.substring(0, colon + 1) : null;
  }

  /** Returns the timestamp of a line, or null if it has none. */
  public @Nullable Timestamp parse(String line) {
    return reading.find(line);
  }

  /**
   * Returns the nanoseconds from the timestamp of one line to that of a later line. They are
   * negative for a step back in time.
   *
   * <p>With no year, a step back of over half a year is one into the next year, and February has 28
   * days unless the sample or one of the two has its 29th. With no date, a step back of over two
   * hours is one into the next day. Whole years, or whole days, between the two are then not seen.
   *
   * @throws InputException if the two can be read in ways that give different distances
   */
  public long nanosBetween(Timestamp earlier, Timestamp later) {
    return chosen.timeline.between(earlier, later);
  }

  /** Returns the same in the direction in which the text's time runs. */
  long nanosAlong(Timestamp above, Timestamp below) {
    return isNewestFirst() ? nanosBetween(below, above) : nanosBetween(above, below);
  }

  /** Returns the same with no refusal, where it is checked or does not matter. */
  long guessAlong(Timestamp above, Timestamp below) {
    return chosen.steps.along(chosen.timeline, above, below);
  }

  /** Returns the nanoseconds that the last digit of its timestamps counts, or a second. */
  long tick() {
    long tick = Timeline.SECOND;
    for (Timestamp time : chosen.times) {
      while (Objects.requireNonNullElse(parse(time.line), time).nanoOfDay % tick != 0) {
        tick /= 1000;
      }
    }
    return tick;
  }
}
