package io.reprise.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An expression's occurrences by their definition: {@code java.util.regex} tries every stretch. */
public final class ExpressionOracle {
  private static final String WORD = "[\\p{L}\\p{Nd}\\p{M}_]";
  private static final String SPACE = "[\\t-\\r\\x85\\p{Z}]";

  // Java looks behind by code points only if the pattern has a supplementary character.
  private static final String WORD_BEFORE = "(?<=" + WORD + "|\uD801\uDC00)";
  private static final String NO_WORD_BEFORE = "(?<!" + WORD + "|\uD801\uDC00)";
  private static final String WORD_AFTER = "(?=" + WORD + ")";
  private static final String NO_WORD_AFTER = "(?!" + WORD + ")";

  private static final String CODES = "ACGTRYSWKMBDHVN";
  private static final List<String> ALLOWED =
      List.of(
          "A",
          "C",
          "G",
          "TU",
          "AGR",
          "CTUY",
          "CGS",
          "ATUW",
          "GTUK",
          "ACM",
          "CGTUYSKB",
          "AGTURWKD",
          "ACTUYWMH",
          "ACGRSMV",
          CODES + "U");

  /** The stretch of one match. */
  public record Span(int start, int end) {}

  private final Pattern pattern;

  /** Reads an expression, which may not have a POSIX class. */
  public ExpressionOracle(String expression, boolean ignoreCase, boolean iupac, boolean words) {
    String java = translate(expression, iupac, words);
    pattern =
        Pattern.compile(
            words ? NO_WORD_BEFORE + "(?:" + java + ")" + NO_WORD_AFTER : java,
            Pattern.UNIX_LINES
                | (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0));
  }

  /** Reads an expression with no option. */
  public ExpressionOracle(String expression) {
    this(expression, false, false, false);
  }

  /** Returns the matches that lie inside no other, in text order. */
  public List<Span> occurrences(String text) {
    Matcher matcher = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    List<Span> spans = new ArrayList<>();
    int reached = 0;
    for (int start = 0; start < text.length(); start++) {
      if (splitsAPair(text, start) || !matcher.region(start, text.length()).lookingAt()) {
        continue;
      }
      for (int end = text.length(); end > Math.max(start, reached); end--) {
        if (!splitsAPair(text, end) && matcher.region(start, end).matches()) {
          spans.add(new Span(start, end));
          reached = end;
        }
      }
    }
    return spans;
  }

  private static boolean splitsAPair(String text, int at) {
    return at > 0
        && at < text.length()
        && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }

  /** Spells out what Java would read in its own way. */
  private static String translate(String expression, boolean iupac, boolean words) {
    StringBuilder java = new StringBuilder();
    boolean inBrackets = false;
    for (int i = 0; i < expression.length(); i++) {
      char c = expression.charAt(i);
      int code = CODES.indexOf(Character.toUpperCase(c == 'U' || c == 'u' ? 'T' : c));
      if (c == '\\') {
        java.append(escape(expression.charAt(++i)));
      } else if (iupac && code >= 0) {
        java.append("[" + ALLOWED.get(code) + ALLOWED.get(code).toLowerCase(Locale.ROOT) + "]");
      } else if (inBrackets || c == '[') {
        inBrackets = c != ']';
        java.append(c);
      } else if (words && Character.isWhitespace(c)) {
        boolean more = expression.substring(i + 1).matches("(?s)\\s([^?*+{].*)?");
        java.append(more ? "" : "(?:" + SPACE + "+)");
      } else {
        java.append(c == '^' ? "(?<![^\\n])" : c == '$' ? "(?![^\\n])" : String.valueOf(c));
      }
    }
    return java.toString();
  }

  private static String escape(char letter) {
    return switch (letter) {
      case 'w' -> WORD;
      case 'W' -> "[^" + WORD + "]";
      case 's' -> SPACE;
      case 'S' -> "[^" + SPACE + "]";
      case 'b' -> "(?:" + WORD_BEFORE + NO_WORD_AFTER + "|" + NO_WORD_BEFORE + WORD_AFTER + ")";
      case 'B' -> "(?:" + WORD_BEFORE + WORD_AFTER + "|" + NO_WORD_BEFORE + NO_WORD_AFTER + ")";
      default -> "\\" + letter;
    };
  }
}
