package io.reprise.cli.input;

/** Brings a typed pattern to the form in which texts are indexed. */
public final class Patterns {
  private Patterns() {}

  /** Returns the pattern in NFC, with {@code \n} for each line end. */
  public static String normalize(String typed) {
    if (typed.isEmpty()) {
      throw new InputException("the pattern is empty: give at least one character");
    }
    Arguments.checkDecoded("the pattern", typed);
    return Nfc.of(typed.replace("\r\n", "\n").replace('\r', '\n'), "the pattern");
  }
}
