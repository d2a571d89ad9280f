package io.reprise.cli.time;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells what is meant as a line's timestamp, although it cannot be read, by a log's own example.
 */
final class Lookalikes {
  /** A timestamp is sought in so many characters. */
  private static final int REACH = 48;

  /** The start of a clock, after up to five numbers and words. */
  private static final Pattern DATE_AND_CLOCK =
      Pattern.compile(
          "((?:(?:\\d{1,8}+|\\p{L}{1,12}+)[^\\p{L}\\d]{0,3}+){0,5}?)(?<![\\d:])\\d{1,3}:\\d");

  private static final Pattern CLOCK = Pattern.compile("\\d{1,3}:\\d\\d:\\d\\d");

  /** Under the key of the time, a run of digits is meant as one, unless it is a short count. */
  private static final Pattern VALUE = Pattern.compile("[^\"=]*\\d[-:/\\d]{4}");

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
  private static final Pattern SMALL_WORD = Pattern.compile("(?<!\\S)\\p{Ll}+:?(?!\\S)");
  private static final Pattern PART = Pattern.compile("(?s)(\\d+)|(\\p{L}+)|( +)|.");

  private final Timestamp own;
  private final boolean keyed;

  /** Matches the example with other words and other digits, about as many. */
  private final Pattern shape;

  Lookalikes(Timestamp own, boolean keyed) {
    this.own = own;
    this.keyed = keyed;
    StringBuilder parts = new StringBuilder();
    PART.matcher(own.line)
        .region(own.start, own.end)
        .results()
        .forEach(part -> parts.append(shapeOf(part)));
    shape = Pattern.compile(parts.toString());
  }

  private static String shapeOf(MatchResult part) {
    int length = part.group().length();
    if (part.group(1) != null) {
      return "\\d{" + Math.max(1, length - 1) + "," + (length + 1) + "}+";
    }
    if (part.group(2) != null) {
      return "\\p{L}++";
    }
    return part.group(3) != null ? " ++" : Pattern.quote(part.group());
  }

  /** Tells a line that leads up to a place as the log's own do from one that is a sentence. */
  boolean leadsUpAlike(String line, int at) {
    return at == 0
        || (smallWords(line, at) <= smallWords(own.line, own.start)
            && Label.at(line, at).compareTo(Label.at(own.line, own.start)) <= 0);
  }

  private static long smallWords(String line, int end) {
    return SMALL_WORD.matcher(line).region(0, end).results().count();
  }

  /** Tells whether something like a timestamp starts at the place of one. */
  boolean oneStartsAt(String line, int at) {
    int end = Math.min(line.length(), at + REACH);
    if (keyed) {
      return VALUE.matcher(line).region(at, end).lookingAt();
    }
    if (!leadsUpAlike(line, at)) {
      return false;
    }
    if (shape.matcher(line).region(at, line.length()).lookingAt()) {
      return !Template.isInAnAddress(line, at);
    }
    Matcher stamp = DATE_AND_CLOCK.matcher(line).region(at, end);
    if (!stamp.lookingAt() || Template.isInAnAddress(line, stamp.end(1))) {
      return false;
    }
    int clock = stamp.end(1);
    if (clock == at) {
      boolean ownStartsSo = !own.hasDate() || own.text().matches("\\d\\d?:.*");
      return ownStartsSo && CLOCK.matcher(line).region(at, end).lookingAt();
    }
    return line.charAt(clock - 1) != '.'
        && !isASentence(line, at, clock)
        && isLikeADate(stamp.group(1));
  }

  /** Tells whether words lead up to a duration, or to a whole timestamp of a known spelling. */
  private static boolean isASentence(String line, int start, int clock) {
    for (int at = start + 1; at < clock && !LineCursor.isDigit(line.charAt(start)); at++) {
      if (Template.anyDated(line, at) != null) {
        return true;
      }
    }
    return Label.at(line, clock) == Label.OTHER;
  }

  private boolean isLikeADate(String text) {
    long numbers = NUMBER.matcher(text).results().count();
    long words = WORD.matcher(text).results().count();
    if (numbers >= 3 || words > 2) {
      return words <= 1;
    }
    // A word and a number pass for a month and a day only where the log's own have names.
    return own.text().matches(".*\\p{L}{3}.*\\d:.*")
        ? numbers > 0 && words > 0
        : numbers == 2 && text.matches(".*\\d{4}.*");
  }
}
