package io.reprise.cli.input;

import java.text.Normalizer;

/** Composes accents, so that a letter is the same characters however it was saved. */
final class Nfc {
  /** The JDK takes quadratic time to order a run of marks. Real scripts stack fewer than 30. */
  static final int MAX_MARKS = 1000;

  private static final char FIRST_MARK = '\u0300';

  private Nfc() {}

  /** Returns a text in NFC. {@code what} names it in a refusal. */
  static String of(String text, String what) {
    int i = 0;
    while (i < text.length() && text.charAt(i) < FIRST_MARK) {
      i++;
    }
    if (i == text.length()) {
      return text;
    }
    int marks = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      marks = c >= FIRST_MARK && isMark(c) ? marks + 1 : 0;
      if (marks > MAX_MARKS) {
        throw new InputException(
            what + " has more than " + MAX_MARKS + " combining marks in a row: remove them");
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
