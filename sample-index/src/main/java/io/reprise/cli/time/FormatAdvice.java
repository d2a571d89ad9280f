package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the values of {@code --time-format} that would read a timestamp, and tries each on it. */
final class FormatAdvice {
  /** Stands in a timestamp's text for the other fields between its date and its clock. */
  private static final String ELSE = "\0";

  private static final String CLOCK =
      "(?<!\\d)(\\d\\d?)([:h])(\\d\\d)(?:([:m])(\\d\\d)(?:([.,:])(\\d{1,9}))?)?(\\h?[AaPp](?:[Mm]\\b|\\.\\h?[Mm]\\.))?(Z\\b|"
          + " ?[+-]\\d\\d:?\\d\\d\\b)?(?!\\d)";
  private static final String DOTTED_CLOCK =
      "(?<![\\d.-])(\\d\\d)([.-])(\\d\\d)(\\2)(\\d\\d)(?:([.,])(\\d{1,9}))?()()$";
  private static final String MONTH = "(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
  private static final String PART = "(?:\\d{1,8}|" + MONTH + ")";
  private static final String GAP = "(?:[^\\p{L}\\d]|\\p{Lo}){1,3}";

  private static final Pattern CLOCKS = Pattern.compile(CLOCK);
  private static final Pattern DOTTED_CLOCKS = Pattern.compile(DOTTED_CLOCK);
  private static final Pattern WEEK = Pattern.compile("\\d-?W\\d\\d");
  private static final Pattern TOKEN = Pattern.compile("(?s)\\d+|[A-Za-z]+|.");

  /** What may be a timestamp in a line, the likeliest first. */
  private static final List<Pattern> STAMPS =
      List.of(
          Pattern.compile(
              "\\b(?:" + PART + "(?:" + GAP + "|T)){2,3}\\d\\d([.-])\\d\\d\\1\\d\\d([.,]\\d+)?"),
          Pattern.compile("\\b(?:" + PART + "(?:" + GAP + "|T)){0,3}" + CLOCK),
          Pattern.compile("\\b(19|20)\\d{10}(\\d\\d(\\d{3})?)?\\b"),
          Pattern.compile(
              "\\b" + PART + "([-/. ])" + PART + ",?\\1\\d{2,4}\\b|\\b(19|20)\\d{6}\\b"));

  private FormatAdvice() {}

  /** Returns the words that ask for one of some patterns, or for any if none is known. */
  static String give(List<String> patterns) {
    return "give --time-format " + shown(patterns);
  }

  /** Returns some patterns as they are typed in a shell. */
  static String shown(List<String> patterns) {
    return patterns.isEmpty()
        ? "with a pattern such as 'dd.MM.yyyy HH:mm:ss'"
        : patterns.stream().map(Escapes::forShell).collect(Collectors.joining(" or "));
  }

  /** Returns the patterns for a candidate, with its key if it has one. */
  static List<String> of(Candidate candidate) {
    Timestamp time = candidate.example();
    Anchor.Keyed keyed = Anchor.Keyed.before(time.line, time.start);
    String key = keyed == null ? "" : literal(keyed.key());
    if (candidate.isNumber()) {
      return List.of(key + NumberSpelling.EPOCH_PATTERN);
    }
    return of(time).stream().map(pattern -> merged(key, pattern)).toList();
  }

  static List<String> of(Timestamp time) {
    if (time.gapEnd - time.gapStart <= 1) {
      return ofText(time.line.substring(time.start, time.end));
    }
    String gap = time.line.substring(time.gapStart, time.gapEnd);
    return ofText(
        time.line.substring(time.start, time.gapStart)
            + (gap.chars().anyMatch(Character::isLetterOrDigit) ? ELSE : gap)
            + time.line.substring(time.gapEnd, time.end));
  }

  /** Returns the patterns for the first thing in a line that looks like a timestamp. */
  static List<String> ofLine(String line) {
    String head = line.substring(0, Math.min(line.length(), 200));
    for (Pattern stamp : STAMPS) {
      Matcher found = stamp.matcher(head);
      List<String> patterns = found.find() ? ofText(found.group()) : List.of();
      if (!patterns.isEmpty()) {
        return patterns;
      }
    }
    return List.of();
  }

  /** Returns a pattern for each order in which the numbers of a timestamp's text make a date. */
  private static List<String> ofText(String text) {
    if (WEEK.matcher(text).find()) {
      return List.of(); // Its number would pass for a month, and English weeks are not ISO's.
    }
    Matcher clock = CLOCKS.matcher(text);
    boolean hasClock = clock.find();
    if (!hasClock) {
      clock = DOTTED_CLOCKS.matcher(text);
      hasClock = clock.find() && clock.start() > 0;
    }
    String before = hasClock ? text.substring(0, clock.start()) : text;
    String after = hasClock ? text.substring(clock.end()) : "";
    List<String> patterns = new ArrayList<>();
    for (String order : List.of("dMy", "Mdy", "yMd")) {
      StringBuilder left = new StringBuilder(lettersFor(before + " " + after, order));
      String pattern =
          merged(merged(date(before, left), hasClock ? clock(clock) : ""), date(after, left));
      pattern = pattern.replaceFirst("(?:[上下]午|午[前後]|오[전후])( ?)H+", "a$1h");
      if (!patterns.contains(pattern) && reads(pattern, text)) {
        patterns.add(pattern);
      }
    }
    return patterns;
  }

  /** Returns the letters that are left for a date's short numbers, in an order. */
  private static String lettersFor(String date, String order) {
    List<String> tokens = TOKEN.matcher(date).results().map(MatchResult::group).toList();
    List<String> numbers =
        tokens.stream().filter(each -> LineCursor.isDigit(each.charAt(0))).toList();
    boolean named = tokens.stream().anyMatch(each -> Names.month(each, 0, each.length()) > 0);
    String letters = !numbers.isEmpty() && numbers.getFirst().length() == 4 ? "yMd" : order;
    if (numbers.stream().anyMatch(each -> each.length() >= 6)) {
      return order;
    }
    if (numbers.stream().filter(each -> each.length() <= 2).count() < (named ? 2 : 3)) {
      letters = letters.replace("y", "");
    }
    return named ? letters.replace("M", "") : letters;
  }

  private static String date(String text, StringBuilder letters) {
    String pattern = "";
    for (MatchResult match : TOKEN.matcher(text).results().toList()) {
      String token = match.group();
      int length = token.length();
      String part;
      if (LineCursor.isDigit(token.charAt(0))) {
        part = number(length, letters);
      } else if (Names.month(token, 0, length) > 0) {
        part = length > 3 ? "MMMM" : "MMM";
      } else if (Names.weekday(token, 0, length) > 0) {
        part = length > 3 ? "EEEE" : "EEE";
      } else {
        part = token.equals(ELSE) ? "*" : Zone.named(token).isFamiliar() ? "z" : literal(token);
      }
      pattern = merged(pattern, part);
    }
    // A day that is padded with a space has one or two before it.
    return pattern.replace("MMM  d", "MMM ppd");
  }

  private static String number(int digits, StringBuilder letters) {
    if (digits == 3 || digits == 4) {
      return digits == 3 ? "DDD" : "yyyy";
    }
    if (digits == 7 || digits > 8) {
      return digits == 7 ? "yyyyDDD" : "yyyyMMddHHmmssSSS".substring(0, Math.min(digits, 17));
    }
    if (letters.isEmpty()) {
      return digits == 6 ? "HHmmss" : "?";
    }
    int taken = digits <= 2 ? 1 : letters.length();
    String part = letters.substring(0, taken);
    letters.delete(0, taken);
    return digits <= 2
        ? part.replace("y", "yy")
        : part.replace("y", digits == 8 ? "yyyy" : "yy").replace("M", "MM").replace("d", "dd");
  }

  private static String clock(Matcher parts) {
    String half = parts.group(8) == null ? "" : parts.group(8);
    String zone = parts.group(9) == null ? "" : parts.group(9);
    String pattern = !half.isEmpty() ? "h" : parts.group(1).matches("0.") ? "HH" : "H";
    pattern += literal(parts.group(2)) + "mm";
    if (parts.group(5) != null) {
      pattern += literal(parts.group(4)) + "ss";
    }
    if (parts.group(7) != null) {
      pattern += parts.group(6) + "S".repeat(parts.group(7).length());
    }
    pattern += half.isEmpty() ? "" : half.replaceFirst("[AaPp].*", "a");
    String offset = zone.matches(".*\\d{4}") ? "XX" : "XXX";
    return pattern + (zone.isEmpty() ? "" : zone.startsWith(" ") ? " " + offset : offset);
  }

  static String literal(String text) {
    return text.matches("(?s).*[A-Za-z\\[\\]{}#*'].*") ? "'" + text.replace("'", "''") + "'" : text;
  }

  /** Two quoted parts in a row would have a quote between them. */
  private static String merged(String left, String right) {
    return left.endsWith("'") && right.startsWith("'")
        ? left.substring(0, left.length() - 1) + right.substring(1)
        : left + right;
  }

  private static boolean reads(String pattern, String text) {
    try {
      Timestamp time = new PatternSpelling(pattern).read(text, 0, Spelling.Endings.NONE);
      return time != null && time.end == text.length();
    } catch (InputException unusable) {
      return false;
    }
  }
}
