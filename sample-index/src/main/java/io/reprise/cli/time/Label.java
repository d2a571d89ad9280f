package io.reprise.cli.time;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the key or the word before a timestamp says of it. The constants go from the likeliest to be
 * the time at which the line was written to the least likely.
 */
enum Label {
  /** It has a key such as {@code ts}, or no key and no sentence comes before it. */
  OWN,
  /** Its key names some time, as {@code start_time} does. */
  SOME_TIME,
  /** It has another key, or stands in a sentence or in a key's value. */
  MENTIONED,
  /** It is said to be a deadline, a birthday or a length of time. */
  OTHER;

  private static final Pattern OWN_KEY =
      Pattern.compile(
          "t|ts|when|audit|logged(at)?"
              + "|(log|event|asc|iso|utc|local|unix|epoch|real)?"
              + "(time|date|datetime|(time)?stamp|epoch)(utc|local|iso\\d*|[mun]s|millis|seconds?)?"
              + "|realtimetimestamp");
  private static final Pattern TIME_KEY =
      Pattern.compile("at|created|\\w*(time|stamp|date|epoch|_at|_ts|edat)\\w*");
  private static final Pattern OTHER_WORD =
      Pattern.compile(
          "due\\w*|\\w*(expir|deadline|birth|elapsed|duration|uptime|latency)\\w*"
              + "|exp|dob|born|eta|took|until|(valid|not)(until|to|from|after|before)"
              + "|next(run|at|time|date)?\\w{0,4}|scheduled(for|at)?|remaining|timeout");
  private static final Pattern LASTING = Pattern.compile("(in|for|after) \\d\\d?:\\d");
  private static final Set<String> PREPOSITIONS =
      Set.of(
          "at", "on", "in", "of", "to", "by", "for", "from", "since", "after", "before", "was",
          "is");

  /** Returns the label of what starts at a place in a line. */
  static Label at(String line, int start) {
    int end = nameEnd(line, start);
    int begin = nameStart(line, end);
    String name = line.substring(begin, end).toLowerCase(Locale.ROOT);
    String bare = name.replace("_", "").replace("@", "");
    if (OTHER_WORD.matcher(bare).matches()) {
      return OTHER;
    }
    if (Anchor.Keyed.before(line, start) != null) {
      return OWN_KEY.matcher(bare).matches()
          ? OWN
          : TIME_KEY.matcher(name).matches() ? SOME_TIME : MENTIONED;
    }
    if (PREPOSITIONS.contains(name)) {
      boolean lasts = LASTING.matcher(line).region(begin, line.length()).lookingAt();
      return lasts || OTHER_WORD.matcher(wordBefore(line, begin)).matches() ? OTHER : MENTIONED;
    }
    boolean inAValue = line.lastIndexOf('=', start) > 0 || line.lastIndexOf("\":", start) > 0;
    return inAValue || (isSmall(line.substring(begin, end)) && isSmall(wordBefore(line, begin)))
        ? MENTIONED
        : OWN;
  }

  private static boolean isSmall(String word) {
    return word.length() > 1 && word.chars().allMatch(Character::isLowerCase);
  }

  /** Returns the key or the word before a place, as it is written; or nothing. */
  static String wordBefore(String line, int start) {
    int end = nameEnd(line, start);
    return line.substring(nameStart(line, end), end);
  }

  static int nameEnd(String line, int start) {
    int end = start;
    while (end > 0 && "\"' :=(".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  static int nameStart(String line, int end) {
    int start = end;
    while (start > 0 && isInName(line.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  static boolean isInName(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '@';
  }
}
