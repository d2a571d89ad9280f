package io.reprise.cli.time;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one timestamp by the shape of a {@link Template}, whose letters are:
 *
 * <pre>
 * Y y   a year of four digits; of two       -   one of - / . or a space, the same each time
 * A     one digit or two, maybe a year      = / a hyphen; a slash
 * M m   a month of one digit or two; of two _   what stands between a date and a time
 * D d   a day, likewise                     L   glog's letter for the level
 * N     a month's name                      W   a weekday's, if there is one
 * T     9:05:01, a fraction, PM, a zone     S   the same, or 09:05, or 09.05.01
 * t     090501, a fraction, a zone          U   9:5:1:7, the last part in milliseconds
 * Z     a zone, if there is one, by any name     j   a day of the year, of three digits
 * ^ +   as -, with a space after it or not; + also takes : _ or a space
 * ~     what stands between a month's name and a number, as in "4th of March, 2024"
 * 年月日  these, or Korean's
 * </pre>
 */
final class TemplateReader extends LineCursor {
  private static final List<String> ORDINALS = List.of("st", "nd", "rd", "th", "er");
  private static final Pattern DOTTED_HALF = Pattern.compile("(?i)[ap]\\.\\h?m\\b\\.?");

  /** Four digits outside these are a count, or stand for no time at all, as 0001 and 9999 do. */
  private static final int FIRST_YEAR = 1900;

  private static final int LAST_YEAR = 2199;

  private static final int NEAR = 16;

  private static final int ISO_LENGTH = "2024-03-04 09:05:01".length();

  private final int start;
  private final Spelling.Endings endings;
  private char separator;
  private int year = Timestamp.ABSENT;
  private int month = Timestamp.ABSENT;
  private int day = Timestamp.ABSENT;
  private long nanoOfDay;
  private @Nullable Zone zone;

  /** A word in the month's place that is not English. It is looked up if all the rest is read. */
  private int wordStart;

  private int wordEnd;

  TemplateReader(String line, int start, Spelling.Endings endings) {
    super(line, start);
    this.start = start;
    this.endings = endings;
  }

  @Nullable Timestamp read(String shape) {
    for (int i = 0; i < shape.length(); i++) {
      if (!part(shape.charAt(i), shape)) {
        return null;
      }
    }
    return finish();
  }

  /**
   * Reads {@code 2024-03-04 09:05:01} at its fixed places, sooner than by its shape. Returns null
   * for anything else, which the shape may still read.
   */
  @Nullable Timestamp readIso() {
    if (start + ISO_LENGTH > line.length()
        || peek(4) != '-'
        || peek(7) != '-'
        || (peek(10) != 'T' && peek(10) != ' ')
        || peek(13) != ':'
        || peek(16) != ':'
        || peek(ISO_LENGTH) == ':') {
      return null;
    }
    year = 100 * twoDigits(0) + twoDigits(2);
    month = twoDigits(5);
    day = twoDigits(8);
    int hour = twoDigits(11);
    if (year < FIRST_YEAR
        || year > LAST_YEAR
        || (month | day) < 0
        || !set(hour, twoDigits(14), twoDigits(17))) {
      return null;
    }
    at += ISO_LENGTH;
    return decimals() && halfOfDay(hour) && zone(false) ? finish() : null;
  }

  /** Returns a number so far below 0 that no year comes of it, unless both are digits. */
  private int twoDigits(int ahead) {
    char tens = line.charAt(at + ahead);
    char units = line.charAt(at + ahead + 1);
    return isDigit(tens) && isDigit(units) ? 10 * (tens - '0') + units - '0' : Short.MIN_VALUE;
  }

  private @Nullable Timestamp finish() {
    if (wordEnd > 0 && !isDigit(peek(0)) && (year >= FIRST_YEAR || isNearAClock())) {
      month = Names.foreignMonth(line.substring(wordStart, wordEnd));
    }
    return isDigit(peek(0)) || (wordEnd > 0 && month == 0)
        ? null
        : new Timestamp(line, start, at, year, month, day, nanoOfDay, zone);
  }

  /** Any word before a number could be a month, and looking the first one up is slow. */
  private boolean isNearAClock() {
    int colon = line.indexOf(':', Math.max(0, start - NEAR), Math.min(line.length(), at + NEAR));
    return (colon > 0 && isDigit(line.charAt(colon - 1)))
        || Anchor.Keyed.before(line, start) != null;
  }

  private boolean part(char letter, String shape) {
    return switch (letter) {
      case 'Y' -> (year = number(4, 4)) >= FIRST_YEAR && year <= LAST_YEAR;
      case 'y', 'A' -> (year = number(letter == 'y' ? 2 : 1, 2)) != NO_NUMBER;
      case 'M', 'm' -> (month = number(letter == 'm' ? 2 : 1, 2)) != NO_NUMBER;
      case 'D', 'd' -> (day = number(letter == 'd' ? 2 : 1, 2)) != NO_NUMBER;
      case 'j' -> dayOfYear();
      case 'N' -> monthName(shape.indexOf('-') < 0);
      case 'W' -> !weekday() || (skip(',') ? spaces() : spaces() || skip('-'));
      case 'L' -> skip('I') || skip('W') || skip('E') || skip('F');
      case '-' -> shape.indexOf('N') >= 0 ? spacedSeparator("-/. ") : dateSeparator("-/.");
      case '^' -> spacedSeparator("-/.");
      case '+' -> spacedSeparator("-/.:_ ");
      case '~' -> besideAName();
      case '年' -> unit("年년");
      case '月' -> unit("月월");
      case '日' -> skip('日') || skip('일');
      case '=' -> skip('-');
      case '/' -> skip('/');
      case ' ' -> spaces();
      case '_' -> betweenDateAndTime();
      case 'T', 'S' -> clock(letter == 'S');
      case 't' -> set(number(2, 2), number(2, 2), number(2, 2)) && decimals() && zone(false);
      case 'U' -> unpaddedClock();
      case 'Z' -> zone != null || zone(true);
      default -> throw new IllegalArgumentException("no shape has the letter " + letter);
    };
  }

  private boolean dayOfYear() {
    int number = number(3, 3);
    if (number < 1 || number > Year.of(year).length()) {
      return false;
    }
    LocalDate date = LocalDate.ofYearDay(year, number);
    month = date.getMonthValue();
    day = date.getDayOfMonth();
    return true;
  }

  private int wordLength() {
    int length = 0;
    while (isWordLetter(peek(length))) {
      length++;
    }
    return length;
  }

  private boolean weekday() {
    int length = wordLength();
    boolean found = Names.weekday(line, at, length) > 0;
    at += found ? length : 0;
    return found;
  }

  private boolean monthName(boolean mayEndInADot) {
    int length = wordLength();
    if (length == 0) {
      month = number(1, 2);
      return month != NO_NUMBER && (skip('月') || skip('월'));
    }
    month = Names.month(line, at, length);
    if (month == 0 && length >= 3) {
      wordStart = at;
      wordEnd = at + length;
    }
    at += length;
    at += peek(0) == '.' && (mayEndInADot || (separator != '.' && !isDigit(peek(1)))) ? 1 : 0;
    return month > 0 || wordEnd > 0;
  }

  private boolean besideAName() {
    if (isLetter(peek(1)) && !isLetter(peek(2)) && ORDINALS.contains("" + peek(0) + peek(1))) {
      at += 2;
    }
    for (int marks = 0; marks < 3 && "-/._,' ".indexOf(peek(0)) >= 0; marks++) {
      at++;
    }
    at += line.startsWith("of ", at) || line.startsWith("de ", at) ? 3 : 0;
    return true;
  }

  private boolean dateSeparator(String allowed) {
    if (separator == 0 && allowed.indexOf(peek(0)) >= 0) {
      separator = peek(0);
    }
    return separator != 0 && skip(separator);
  }

  private boolean spacedSeparator(String allowed) {
    boolean found = dateSeparator(allowed);
    at += found && (separator == '.' || separator == ' ') && peek(0) == ' ' ? 1 : 0;
    return found;
  }

  /** Passes one of some characters, and any spaces after it. */
  private boolean unit(String any) {
    if (any.indexOf(peek(0)) < 0) {
      return false;
    }
    at++;
    spaces();
    return true;
  }

  private boolean pass(Pattern pattern) {
    Matcher match = pattern.matcher(line).region(at, line.length());
    boolean found = match.lookingAt();
    at = found ? match.end() : at;
    return found;
  }

  private boolean betweenDateAndTime() {
    if (skip(',') || skip(';')) {
      spaces();
      return true;
    }
    at += line.startsWith("::", at) ? 1 : 0;
    return spaces() || skip('T') || skip('_') || skip('-') || skip(':');
  }

  /** A {@code loose} clock follows a full date, which leaves no doubt that it is one. */
  private boolean clock(boolean loose) {
    int half = leadingHalf();
    int hour = number(1, 2);
    if (hour != NO_NUMBER && unit("时時시")) {
      int minute = number(1, 2);
      return unit("分분")
          && set(hour, minute, number(1, 2))
          && decimals()
          && (skip('秒') || skip('초'))
          && (half < 0 || inHalf(half % 2 == 1, hour));
    }
    char mark = loose && (peek(0) == '.' || peek(0) == '-') ? peek(0) : ':';
    if (hour == NO_NUMBER || !skip(mark)) {
      return false;
    }
    boolean plain = loose && mark == ':' && year >= FIRST_YEAR;
    int minute = number(plain && peek(1) == ':' ? 1 : 2, 2);
    boolean hasSeconds = peek(0) == mark && isDigit(peek(1));
    if (!hasSeconds && !plain) {
      return false;
    }
    at += hasSeconds ? 1 : 0;
    // One digit at the line's end is rather the first of two that are being written.
    if (!set(hour, minute, hasSeconds ? number(plain && peek(1) != '\n' ? 1 : 2, 2) : 0)) {
      return false;
    }
    // More pairs of digits make it a hardware address.
    if (peek(0) == ':' && digitsAt(1) == 2 && peek(3) == ':') {
      return false;
    }
    return (!hasSeconds || decimals())
        && (half < 0 ? halfOfDay(hour) : inHalf(half % 2 == 1, hour))
        && zone(false);
  }

  private boolean unpaddedClock() {
    int hour = number(1, 2);
    int minute = skip(':') ? number(1, 2) : NO_NUMBER;
    int second = skip(':') ? number(1, 2) : NO_NUMBER;
    int millis = skip(':') ? number(1, 3) : NO_NUMBER;
    if (millis == NO_NUMBER || !set(hour, minute, second)) {
      return false;
    }
    nanoOfDay += millis * 1_000_000L;
    return true;
  }

  private boolean set(int hour, int minute, int second) {
    nanoOfDay = ((hour * 60L + minute) * 60 + second) * NANOS_PER_SECOND;
    // The sixtieth second is a leap second, and some clocks call the hour after midnight 24.
    return (hour | minute | second) >= 0 && hour <= 24 && minute < 60 && second <= 60;
  }

  private boolean decimals() {
    char mark = peek(0);
    if (isDigit(peek(1))
        && (mark == '.' || (endings.otherFraction() && (mark == ',' || mark == ':')))) {
      at++;
      nanoOfDay += fraction();
    }
    return true;
  }

  private boolean halfOfDay(int hour) {
    int before = at;
    spaces();
    char half = (char) (peek(0) | 0x20);
    boolean possible = (half == 'a' || half == 'p') && hour >= 1 && hour <= 12;
    boolean sameCase = peek(1) == peek(0) + 'M' - (half == 'a' ? 'A' : 'P');
    if (possible && sameCase && !isLetter(peek(2))) {
      at += 2;
    } else if (!possible || peek(1) != '.' || !pass(DOTTED_HALF)) {
      at = before;
      return true;
    }
    return inHalf(half == 'p', hour);
  }

  /** Chinese, Japanese and Korean name the half of the day first. Returns its index, or -1. */
  private int leadingHalf() {
    int half = peek(0) < 0x80 ? -1 : PatternSpelling.HALVES.indexOf("" + peek(0) + peek(1));
    if (half >= 0) {
      at += 2;
      spaces();
    }
    return half;
  }

  private boolean inHalf(boolean afternoon, int hour) {
    nanoOfDay += hour > 12 ? 0 : ((afternoon ? 12 : 0) - (hour == 12 ? 12 : 0)) * Timeline.HOUR;
    return true;
  }

  /** Reads a zone if there is one. Where it is {@code expected}, any word in capitals will do. */
  private boolean zone(boolean expected) {
    int before = at;
    if (peek(0) == 'Z' && !isLetter(peek(1))) {
      at++;
      zone = Zone.UTC;
      return true;
    }
    if (!skip(' ') || expected || endings.spacedZone()) {
      char close = !endings.spacedZone() ? 0 : skip('(') ? ')' : skip('[') ? ']' : 0;
      zone = isLetter(peek(0)) ? namedZone(expected) : offset(2);
      zone = close == 0 || skip(close) ? zone : null;
    }
    at = zone == null ? before : at;
    return true;
  }

  private @Nullable Zone namedZone(boolean expected) {
    int first = at;
    while (peek(0) >= 'A' && peek(0) <= 'Z') {
      at++;
    }
    int last = at;
    if (last - first < 3 || last - first > 5 || isLetter(peek(0)) || isDigit(peek(0))) {
      return null;
    }
    Zone named = Zone.named(line.substring(first, last));
    Zone offset = named.seconds() == 0 ? offset(1) : null; // As in GMT+1.
    if (offset != null) {
      return offset;
    }
    at = last;
    return expected || named.isFamiliar() ? named : null;
  }

  private @Nullable Zone offset(int leastDigits) {
    int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
    int hours = sign == 0 ? NO_NUMBER : number(leastDigits, 2);
    if (hours == NO_NUMBER || hours > 18) {
      return null;
    }
    at += peek(0) == ':' && isDigit(peek(1)) ? 1 : 0;
    int minutes = isDigit(peek(0)) ? number(2, 2) : 0;
    boolean ends = !isDigit(peek(0)) && !isLetter(peek(0));
    return ends && minutes >= 0 && minutes < 60 && minutes % 15 == 0
        ? Zone.of(sign * (hours * 60 + minutes) * 60)
        : null;
  }
}
