package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The spelling that a {@link DateTimeFormatter} pattern gives, with English names in any case. A
 * star in it stands for any text.
 */
final class PatternSpelling implements Spelling {
  private static final List<DateOrder> ORDERS = List.of(DateOrder.AS_SPELLED);

  /** A star stands for at most so many characters, which keeps a long line's time linear. */
  private static final int STAR_REACH = 1000;

  /** What the letter {@code a} reads: each morning, and then its afternoon. */
  static final List<String> HALVES =
      List.of(
          "AM",
          "PM",
          "a.m.",
          "p.m.",
          "a. m.",
          "p. m.",
          "a.\u00a0m.",
          "p.\u00a0m.",
          "上午",
          "下午",
          "午前",
          "午後",
          "오전",
          "오후");

  private final String pattern;
  private final DateTimeFormatter formatter;

  /** The pattern's parts between its stars. */
  private final List<DateTimeFormatter> parts = new ArrayList<>();

  PatternSpelling(String pattern) {
    this.pattern = pattern;
    if (pattern.matches("(?s).*%[a-zA-Z].*")) {
      throw new InputException(refusal("looks like strftime's"));
    }
    TemporalAccessor trial;
    try {
      formatter = formatterOf(pattern);
      for (String part : outsideQuotes(pattern, "\\*", "\0").split("\0", -1)) {
        parts.add(formatterOf(part));
      }
      trial =
          formatter.parse(
              formatter.format(ZonedDateTime.of(2024, 1, 23, 16, 45, 56, 0, ZoneId.of("UTC"))));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new InputException(refusal("cannot be used (" + e.getMessage() + ")"), e);
    } catch (ClassCastException e) {
      // The JDK fails in this way on a padded number with another right after it.
      throw new InputException(refusal("needs a separator after its padded number"), e);
    }
    refuseWhatWouldBeIgnored(trial);
  }

  private static DateTimeFormatter formatterOf(String pattern) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    String[] pieces = outsideQuotes(pattern, "(?<![ap])a(?!a)", "\0").split("\0", -1);
    builder.appendPattern(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      for (int half = 0; half < HALVES.size(); half += 2) {
        builder
            .optionalStart()
            .appendText(
                ChronoField.AMPM_OF_DAY, Map.of(0L, HALVES.get(half), 1L, HALVES.get(half + 1)))
            .optionalEnd();
      }
      builder.appendPattern(pieces[i]);
    }
    return builder.toFormatter(Locale.ENGLISH);
  }

  private static String outsideQuotes(String pattern, String what, String replacement) {
    return Pattern.compile("('[^']*')|" + what)
        .matcher(pattern)
        .replaceAll(found -> found.group(1) != null ? "$0" : replacement);
  }

  /** Returns a pattern whose brackets stand for themselves, and no longer for an optional part. */
  static String withLiteralBrackets(String pattern) {
    // A bracket beside a quoted part joins it, since two quotes in a row are a quote.
    return outsideQuotes(pattern, "[\\[\\]]+", "\0$0\0")
        .replaceAll("'\0|\0'", "")
        .replace('\0', '\'');
  }

  /** The usual slips leave fields that add up to no date or time, and would count for nothing. */
  private void refuseWhatWouldBeIgnored(TemporalAccessor trial) {
    String letters = pattern.replaceAll("'[^']*'", "");
    boolean hasTime = trial.isSupported(ChronoField.NANO_OF_DAY);
    boolean hasDay = trial.isSupported(ChronoField.DAY_OF_MONTH);
    if (!hasTime && letters.matches("(?s).*[hKmsS].*")) {
      throw new InputException(
          refusal("gives no time of day (HH is the hour, or hh with a; mm the minute)"));
    }
    if (hasDay != trial.isSupported(ChronoField.MONTH_OF_YEAR)
        || (!trial.isSupported(ChronoField.EPOCH_DAY) && letters.matches("(?s).*[yuYD].*"))) {
      throw new InputException(
          refusal("gives no date (yyyy is the year, MM the month and dd the day)"));
    }
    if (!hasTime && !hasDay) {
      throw new InputException(refusal("gives neither a date nor a time"));
    }
  }

  private String refusal(String fault) {
    return "--time-format "
        + InputException.quote(pattern)
        + " "
        + fault
        + ": write a pattern of Java's DateTimeFormatter, such as 'dd.MM.yyyy HH:mm:ss.SSS'";
  }

  @Override
  public @Nullable Timestamp read(String line, int start, Endings endings) {
    try {
      // Most places fail, and this way of asking does so without an exception.
      ParsePosition position = new ParsePosition(start);
      if (parts.getFirst().parseUnresolved(line, position) == null) {
        return null;
      }
      StringBuilder text = new StringBuilder().append(line, start, position.getIndex());
      int end = position.getIndex();
      for (int i = 1; i < parts.size() && end >= 0; i++) {
        end = appendNext(parts.get(i), line, end, text.append('*'));
      }
      return end < 0 ? null : timestamp(formatter.parse(text), line, start, end);
    } catch (DateTimeException | ArithmeticException outOfRange) {
      return null;
    }
  }

  /** Appends the next text that a part matches, and returns its end, or -1 if there is none. */
  private static int appendNext(DateTimeFormatter part, String line, int from, StringBuilder text) {
    for (int at = from; at <= Math.min(line.length(), from + STAR_REACH); at++) {
      ParsePosition position = new ParsePosition(at);
      if (Anchor.isBoundary(line, at) && part.parseUnresolved(line, position) != null) {
        text.append(line, at, position.getIndex());
        return position.getIndex();
      }
    }
    return -1;
  }

  private static @Nullable Timestamp timestamp(
      TemporalAccessor parsed, String line, int start, int end) {
    boolean hasTime = parsed.isSupported(ChronoField.NANO_OF_DAY);
    boolean hasDate =
        parsed.isSupported(ChronoField.MONTH_OF_YEAR)
            && parsed.isSupported(ChronoField.DAY_OF_MONTH);
    // An hour of twelve is no time without its half of the day.
    if (!(hasTime || (hasDate && !parsed.isSupported(ChronoField.HOUR_OF_AMPM)))
        || !Anchor.isBoundary(line, end)) {
      return null;
    }
    return new Timestamp(
        line,
        start,
        end,
        parsed.isSupported(ChronoField.EPOCH_DAY) ? parsed.get(ChronoField.YEAR) : Timestamp.ABSENT,
        hasDate ? parsed.get(ChronoField.MONTH_OF_YEAR) : Timestamp.ABSENT,
        hasDate ? parsed.get(ChronoField.DAY_OF_MONTH) : Timestamp.ABSENT,
        hasTime ? parsed.getLong(ChronoField.NANO_OF_DAY) : 0,
        zone(parsed, line.substring(start, end)));
  }

  private static @Nullable Zone zone(TemporalAccessor parsed, String text) {
    if (parsed.isSupported(ChronoField.OFFSET_SECONDS)) {
      return Zone.of(parsed.get(ChronoField.OFFSET_SECONDS));
    }
    ZoneId region = parsed.query(TemporalQueries.zoneId());
    if (region == null) {
      return null;
    }
    if (region.getRules().isFixedOffset()) {
      return Zone.of(region.getRules().getOffset(Instant.EPOCH).getTotalSeconds());
    }
    for (StringTokenizer words = new StringTokenizer(text, " []()0123456789");
        words.hasMoreTokens(); ) {
      Zone named = Zone.named(words.nextToken());
      if (named.isFamiliar()) {
        return named;
      }
    }
    return parsed.isSupported(ChronoField.INSTANT_SECONDS)
        ? Zone.of(ZonedDateTime.from(parsed).getOffset().getTotalSeconds())
        : Zone.named(region.getId());
  }

  @Override
  public List<DateOrder> orders() {
    return ORDERS;
  }

  @Override
  public String describe() {
    return "by --time-format";
  }
}
