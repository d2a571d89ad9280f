package io.reprise.cli.time;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spellings that are one number. */
enum NumberSpelling implements Spelling {
  /** Seconds from 1970, maybe with a fraction, or milli-, micro- or nanoseconds; 2001 to 2065. */
  EPOCH("counted from 1970") {
    @Override
    public @Nullable Timestamp read(String line, int start, Endings endings) {
      LineCursor in = new LineCursor(line, start);
      int digits = in.peek(0) == '1' || in.peek(0) == '2' ? in.digitsAt(0) : 0;
      if (digits < 10 || digits > 19 || digits % 3 != 1 || isPartOfAWord(line, start)) {
        return null;
      }
      long seconds = in.number(1, 1) * 1_000_000_000L + in.number(9, 9);
      if (digits == 10 && in.peek(0) == '.' && LineCursor.isDigit(in.peek(1))) {
        in.at++;
      }
      int nanos = in.fraction();
      return LineCursor.isLetter(in.peek(0)) ? null : at(seconds, nanos, start, in);
    }
  },

  /** The kernel's {@code [ 12.345678]}. */
  UPTIME("counted from the boot") {
    @Override
    public @Nullable Timestamp read(String line, int start, Endings endings) {
      LineCursor in = new LineCursor(line, start);
      int seconds = in.number(1, 9);
      if (seconds == LineCursor.NO_NUMBER
          || !in.skip('.')
          || in.digitsAt(0) != 6
          || in.peek(6) != ']') {
        return null;
      }
      int before = start - 1;
      while (before > 0 && line.charAt(before) == ' ') {
        before--;
      }
      return line.startsWith("[", before) ? at(seconds, in.fraction(), start, in) : null;
    }
  };

  /**
   * The word for {@link #EPOCH} in {@code --time-format}, as a {@code DateTimeFormatter} has none.
   */
  static final String EPOCH_PATTERN = "epoch";

  private static final int SECONDS_PER_DAY = 86_400;
  private static final List<DateOrder> ORDERS = List.of(DateOrder.AS_SPELLED);

  private final String description;

  NumberSpelling(String description) {
    this.description = description;
  }

  private static boolean isPartOfAWord(String line, int start) {
    char before = start == 0 ? ' ' : line.charAt(start - 1);
    return LineCursor.isLetter(before) || before == '_' || before == '.' || before == '-';
  }

  private static Timestamp at(long seconds, int nanos, int start, LineCursor in) {
    LocalDate date = LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY);
    long nanoOfDay = seconds % SECONDS_PER_DAY * LineCursor.NANOS_PER_SECOND + nanos;
    return new Timestamp(
        in.line,
        start,
        in.at,
        date.getYear(),
        date.getMonthValue(),
        date.getDayOfMonth(),
        nanoOfDay,
        Zone.UTC);
  }

  @Override
  public List<DateOrder> orders() {
    return ORDERS;
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public boolean isNumber() {
    return true;
  }
}
