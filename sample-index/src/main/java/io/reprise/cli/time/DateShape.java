package io.reprise.cli.time;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The spellings of a date with no time of day, in the order in which they are tried. {@link
 * TemplateReader} defines the letters of their shapes.
 */
enum DateShape implements Spelling {
  YEAR_FIRST("Y+M+D", true),
  IDEOGRAPHS("Y年M月D日", true),
  YEAR_MONTH_NAME("Y~N~D", true),
  DAY_MONTH_NAME("WD~N~Y", true),
  MONTH_NAME_DAY("WN~D~Y", true),
  YEAR_LAST("M^D^Y", true, DateOrder.DAY_FIRST),
  ORDINAL("Y=j", false),
  COMPACT("Ymd", false),
  COMPACT_YEAR_LAST("mdY", false, DateOrder.DAY_FIRST),
  NAME_AND_SHORT_YEAR("WA~N~d", true, DateOrder.DAY_MONTH_YEAR),
  NAME_FIRST_SHORT_YEAR("WN~D~y", true),
  SHORT_YEAR("A^M^d", false, DateOrder.DAY_MONTH_YEAR, DateOrder.MONTH_DAY_YEAR),
  IDEOGRAPHS_NO_YEAR("M月D日", true),
  NAME_FIRST_NO_YEAR("WN~D", false),
  NAME_LAST_NO_YEAR("WD~N", false),
  NO_YEAR("m^d", false, DateOrder.DAY_FIRST),
  COMPACT_SHORT_YEAR("ymd", false, DateOrder.DAY_MONTH_YEAR, DateOrder.MONTH_DAY_YEAR);

  /** Whether nothing but a date looks like this. The others may be versions, counts or sizes. */
  final boolean unmistakable;

  private final String shape;

  @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
  private final List<DateOrder> orders;

  DateShape(String shape, boolean unmistakable, DateOrder... otherOrders) {
    this.shape = shape;
    this.unmistakable = unmistakable;
    orders = Stream.concat(Stream.of(DateOrder.AS_SPELLED), Stream.of(otherOrders)).toList();
  }

  @Override
  public @Nullable Timestamp read(String line, int start, Endings endings) {
    char first = line.charAt(start);
    if (!LineCursor.isDigit(first) && !(shape.charAt(0) == 'W' && LineCursor.isWordLetter(first))) {
      return null;
    }
    Timestamp date = new TemplateReader(line, start, endings).read(shape);
    // More numbers on either side make it an address or a version.
    return date == null
            || (!unmistakable && (joins(line, start - 1, -1) || joins(line, date.end, 1)))
        ? null
        : date;
  }

  private static boolean joins(String line, int at, int step) {
    return at + step >= 0
        && at + step < line.length()
        && (line.charAt(at) == '.' || line.charAt(at) == '/')
        && LineCursor.isDigit(line.charAt(at + step));
  }

  @Override
  public List<DateOrder> orders() {
    return orders;
  }

  @Override
  public String describe() {
    return "a date and a clock";
  }
}
