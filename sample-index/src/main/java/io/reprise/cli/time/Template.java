package io.reprise.cli.time;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The spellings of a date and a time of day. They are tried in this order, so one that starts with
 * another comes before it. {@link TemplateReader} defines the letters of their shapes.
 */
enum Template implements Spelling {
  YEAR_FIRST("Y-M-D_S", "year first"),
  YEAR_MONTH_NAME("Y-N-D_S", "year first"),
  DAY_MONTH_NAME("WD~N~Y_S", "day first"),
  MONTH_NAME_DAY_YEAR("WN D_Y_S", "month first"),
  CTIME("WN D TZ Y", "year last"),
  DAY_FIRST_CTIME("WD N TZ Y", "year last"),
  NAME_AND_SHORT_YEAR("WA-N-d_S", "with a year of two digits", DateOrder.DAY_MONTH_YEAR),
  SYSLOG("WN D T", "with no year"),
  DAY_MONTH_NAME_NO_YEAR("WD N T", "with no year"),
  YEAR_LAST("M-D-Y_S", "year last", DateOrder.DAY_FIRST),
  SHORT_YEAR(
      "A-M-D_T", "with a year of two digits", DateOrder.DAY_MONTH_YEAR, DateOrder.MONTH_DAY_YEAR),
  ANDROID("m=d T", "with no year"),
  NO_YEAR("M-D T", "with no year", DateOrder.DAY_FIRST),
  GLOG("Lmd T", "with no year"),
  GLOG_WITH_YEAR("LYmd T", "year first"),
  UNPADDED("Ymd=U", "year first"),
  COMPACT_DATE("Ymd_T", "year first"),
  COMPACT("Ymd_t", "year first"),
  MYSQL("ymd T", "year first"),
  HDFS("ymd t", "year first"),
  CHROME("md/t", "with no year"),
  CLOCK("T", "with no date");

  static final List<Template> ALL = List.of(values());

  private static final int LONGEST_DATE = "September 30, 2024, ".length();
  private static final int LONGEST_ADDRESS = 39;

  /** Six groups or more; or a double colon with a group of four, as in fe80::10:11:12. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![\\w/-])((\\p{XDigit}{1,4}:){5,}|\\p{XDigit}{4}:(\\p{XDigit}{1,4}:)*:(\\p{XDigit}{1,4}:)*)"
              + "\\p{XDigit}{0,4}(?!\\w)");

  private final String shape;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
  private final List<DateOrder> orders;

  Template(String shape, String description, DateOrder... otherOrders) {
    this.shape = shape;
    this.description = description;
    orders = Stream.concat(Stream.of(DateOrder.AS_SPELLED), Stream.of(otherOrders)).toList();
  }

  @Override
  public @Nullable Timestamp read(String line, int start, Endings endings) {
    Timestamp iso = this == YEAR_FIRST ? new TemplateReader(line, start, endings).readIso() : null;
    if (iso != null) {
      return iso;
    }
    boolean startsWithDigit = LineCursor.isDigit(line.charAt(start));
    boolean possible =
        switch (shape.charAt(0)) {
          // The number in a host's name is no day before syslog's month.
          case 'W' ->
              start == 0 || this != NAME_AND_SHORT_YEAR || !Label.isInName(line.charAt(start - 1));
          case 'L' -> !startsWithDigit;
          case 'T' -> startsWithDigit ? !continuesDigits(line, start) : line.charAt(start) >= 0x80;
          default -> startsWithDigit && !continuesDigits(line, start);
        };
    Timestamp time = possible ? new TemplateReader(line, start, endings).read(shape) : null;
    return time != null && this == CLOCK && isInAnAddress(line, start) ? null : time;
  }

  /** Tells whether a place is in a hardware address or an IPv6 address. */
  static boolean isInAnAddress(String line, int at) {
    int from = at;
    int to = at;
    while (from > 0 && at - from < LONGEST_ADDRESS && isHexOrColon(line.charAt(from - 1))) {
      from--;
    }
    while (to < line.length() && to - at < LONGEST_ADDRESS && isHexOrColon(line.charAt(to))) {
      to++;
    }
    return to - from > "00:00:00:".length()
        && ADDRESS.matcher(line).region(from, to).useTransparentBounds(true).find();
  }

  @Override
  public boolean isPartOfAFullerOne(Timestamp time) {
    return isAPart(time);
  }

  /** Tells whether a timestamp with no year lies in one that has a year, or has a date at least. */
  static boolean isAPart(Timestamp time) {
    if (time.hasYear() || !mayBeAPart(time)) {
      return false;
    }
    for (int at = Math.max(0, time.start - LONGEST_DATE); at <= time.start; at++) {
      Timestamp whole = anyDated(time.line, at);
      if (whole != null && whole.end > time.start && (whole.hasYear() || !time.hasDate())) {
        return true;
      }
    }
    return false;
  }

  /** A quick test, which a clock after a level or after a process's number fails. */
  private static boolean mayBeAPart(Timestamp time) {
    if (time.hasDate()) {
      return time.line.startsWith(" 20", time.end)
          || time.line.startsWith(" 19", time.end)
          || (time.start > 0 && "-/.".indexOf(time.line.charAt(time.start - 1)) >= 0);
    }
    int last = time.start - (time.line.startsWith(", ", time.start - 2) ? 3 : 2);
    int first = last;
    while (first >= 0 && LineCursor.isDigit(time.line.charAt(first))) {
      first--;
    }
    return first < last && (first >= 0 || last - first == 6 || last - first == 8);
  }

  /** Returns the timestamp with a date that starts at a place, in any of the spellings. */
  static @Nullable Timestamp anyDated(String line, int at) {
    for (int i = 0; ALL.get(i) != CLOCK && Anchor.isBoundary(line, at); i++) {
      Timestamp time = ALL.get(i).readReal(line, at, Endings.NONE);
      if (time != null) {
        return time;
      }
    }
    return null;
  }

  private static boolean isHexOrColon(char c) {
    return c == ':' || (c < 0x80 && Character.digit(c, 16) >= 0);
  }

  /** The tail of a longer date, or of a hardware address, is no timestamp of a shorter kind. */
  private boolean continuesDigits(String line, int start) {
    return shape.indexOf('Y') < 0
        && start >= 2
        && (line.startsWith("-W", start - 2)
            || (LineCursor.isDigit(line.charAt(start - 2))
                && (this == CLOCK ? ":" : "-/.").indexOf(line.charAt(start - 1)) >= 0));
  }

  @Override
  public List<DateOrder> orders() {
    return orders;
  }

  @Override
  public String describe() {
    return description;
  }
}
