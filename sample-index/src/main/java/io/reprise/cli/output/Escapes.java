package io.reprise.cli.output;

import java.util.HexFormat;

/** Keeps names and text from files from being taken as commands or structure by what shows them. */
public final class Escapes {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Escapes() {}

  /** Spells out control characters, and those that reorder or break a line. */
  public static String forScreen(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      append(out, text.charAt(i), isControl(text.charAt(i)));
    }
    return out.toString();
  }

  /** Quotes an argument, so that it can be copied into a shell. */
  public static String forShell(String text) {
    if (text.matches("\\w+")) {
      return text;
    }
    // Double quotes are easier to read, but leave an exclamation mark to the shell's history.
    return text.contains("'") && !text.contains("!")
        ? '"' + text.replaceAll("[\"$`\\\\]", "\\\\$0") + '"'
        : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Appends a TSV cell, in which a backslash escapes tabs, line ends and itself. */
  static void tsv(StringBuilder out, String text, boolean screen) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      append(out, c, c == '\t' || c == '\n' || c == '\r' || c == '\\' || (screen && isControl(c)));
    }
  }

  /** Appends an RFC 4180 cell. An apostrophe keeps a spreadsheet from running it as a formula. */
  static void csv(StringBuilder out, String text, boolean screen) {
    String cell = screen ? forScreen(text) : text;
    if (!cell.isEmpty() && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0) {
      cell = "'" + cell;
    }
    boolean quoted = false;
    for (int i = 0; i < cell.length() && !quoted; i++) {
      // Where the comma is the decimal mark, spreadsheets split at semicolons.
      quoted = ",;\"\t\n\r".indexOf(cell.charAt(i)) >= 0;
    }
    out.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
  }

  /** Appends a JSON string. */
  static void json(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      append(out, c, c == '"' || c == '\\' || isControl(c));
    }
    out.append('"');
  }

  /** Returns the text of an XML element. */
  static String xml(String text) {
    return forScreen(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static void append(StringBuilder out, char c, boolean escaped) {
    if (!escaped) {
      out.append(c);
      return;
    }
    out.append('\\');
    switch (c) {
      case '\t' -> out.append('t');
      case '\n' -> out.append('n');
      case '\r' -> out.append('r');
      case '\\', '"' -> out.append(c);
      default -> out.append('u').append(HexFormat.of().toHexDigits(c));
    }
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e) // line separators, and overrides of the direction
        || (c >= 0x2066 && c <= 0x2069) // isolates of the direction
        || c >= 0xfffe; // not characters, and not allowed in XML
  }
}
