package io.reprise.cli.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads whole numbers in the spellings that have only one meaning. */
public final class WholeNumbers {
  private static final int MAX_CHARACTERS = 1000;
  private static final BigInteger MAX_POSITION = BigInteger.valueOf(Integer.MAX_VALUE);
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,_'\u2019\u00a0\u202f])\\d{3}(\\1\\d{3})*");

  // pandas writes 100.0 and R writes 1e+05, both exactly. A spreadsheet's 1.23E+08 is rounded, and
  // 1.000 is a thousand in much of the world.
  private static final Pattern EXACT_FLOAT =
      Pattern.compile("\\d+\\.00?|\\d(\\.\\d+)?e\\+?\\d\\d?");

  private static final Pattern SPREADSHEET_FLOAT = Pattern.compile("\\d(\\.\\d+)?E\\+?\\d\\d?");

  private WholeNumbers() {}

  /** Returns a whole number that has no sign, or null if the text is not one. */
  public static @Nullable BigInteger parse(String text) {
    if (text.isEmpty() || text.length() > MAX_CHARACTERS) {
      return null;
    }
    if (isDigits(text)) {
      return text.length() < 19 ? BigInteger.valueOf(Long.parseLong(text)) : new BigInteger(text);
    }
    if (GROUPED.matcher(text).matches()) {
      return new BigInteger(text.replaceAll("\\D", ""));
    }
    if (EXACT_FLOAT.matcher(text).matches()) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      return value.scale() <= 0 ? value.toBigInteger() : null;
    }
    if (SPREADSHEET_FLOAT.matcher(text).matches()) {
      // Nothing was rounded away if the digits reach the units.
      BigDecimal value = new BigDecimal(text);
      return value.scale() >= 0 && value.stripTrailingZeros().scale() <= 0
          ? value.toBigInteger()
          : null;
    }
    return null;
  }

  /** Narrows a position. No text reaches the largest int, so nothing beyond it is lost. */
  static int clamp(BigInteger position) {
    return position.min(MAX_POSITION).intValueExact();
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
