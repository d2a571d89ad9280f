package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the lines that lack a timestamp of their text's own spelling. Most continue the line
 * before. But two programs may share a log, and one may change its spelling between two rotations,
 * so such a line may still say its time, in a way that can be read or in one that cannot.
 */
final class OtherLines {
  private static final int LEAST_DIGITS = 4;
  private static final Anchor START = new Anchor.LineStart();
  private static final Anchor ANYWHERE = new Anchor.Anywhere(0);
  private static final Pattern CLOCK = Pattern.compile(":\\d\\d:\\d\\d");

  /** The start of a clock, after up to five numbers and words. */
  private static final Pattern STAMP_LIKE =
      Pattern.compile(
          "((?:(?:\\d{1,8}+|\\p{L}{1,12}+)[^\\p{L}\\d]{0,3}+){0,5}?)(?<![\\d:])\\d{1,3}:\\d");

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern SMALL_WORD = Pattern.compile("(?<!\\S)\\p{Ll}+:?(?!\\S)");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");

  private final TimeFormat format;
  private final Timestamp own;
  private final boolean recognised;
  private final boolean comparable;
  private final Pattern ownShape;
  private final Map<Spelling, Spelling.Endings> endings = new HashMap<>();

  // The first timestamp that was read, and the first that was seen and left.
  private @Nullable String read;
  private @Nullable String left;

  /** Reads no other spelling unless the format was {@code recognised}: a user means only theirs. */
  OtherLines(TimeFormat format, boolean recognised) {
    this.format = format;
    this.recognised = recognised;
    own = format.example();
    ownShape = shapeOf(own.line.substring(own.start, own.end));
    // If the text's own timestamps follow another, that one is a prefix, as grep's file name is.
    comparable =
        format.hasOneReading()
            && Template.ALL.stream()
                .map(template -> START.find(own.line, template, Spelling.Endings.NONE))
                .allMatch(first -> first == null || first.end > own.start);
  }

  /** Returns what matches a text with other words and other digits, about as many. */
  private static Pattern shapeOf(String text) {
    StringBuilder shape = new StringBuilder();
    Matcher part = Pattern.compile("(?s)(\\d+)|(\\p{L}+)|( +)|.").matcher(text);
    while (part.find()) {
      int length = part.group().length();
      if (part.group(1) != null) {
        shape
            .append("\\d{")
            .append(Math.max(1, length - 1))
            .append(',')
            .append(length + 1)
            .append("}+");
      } else {
        shape.append(
            part.group(2) != null
                ? "\\p{L}++"
                : part.group(3) != null ? " ++" : Pattern.quote(part.group()));
      }
    }
    return Pattern.compile(shape.toString());
  }

  /** Returns a timestamp of another spelling, if its place and its date leave no doubt. */
  @Nullable Timestamp parse(String line) {
    if (!recognised || !hasEnoughDigits(line)) {
      return null;
    }
    Timestamp time = comparable ? dated(line, START) : null;
    Anchor.Keyed usual = format.key;
    if (time == null && usual != null && own.hasYear()) {
      Anchor keyed =
          Objects.requireNonNullElse(Anchor.Keyed.before(line, usual.anyValueIn(line)), usual);
      time = dated(line, keyed);
      time = time != null ? time : keyed.find(line, NumberSpelling.EPOCH, Spelling.Endings.NONE);
      // A number counts in UTC, which says nothing of a clock with no zone.
      time = time != null && (time.zone == null) == (own.zone == null) ? time : null;
    }
    int at = time == null && comparable && format.places() != null ? format.placeIn(line) : 0;
    if (at > 0
        && at < line.length()
        && own.hasDate()
        && startsLikeItsOwn(line, at)
        && format.parse(line) == null) {
      time = dated(line.substring(at), START);
    }
    if (time != null) {
      read = read == null ? time.text() : read;
    } else if (line.charAt(0) == ' ' && line.length() > 2 && !LineCursor.isDigit(line.charAt(2))) {
      // An hour or a day may be padded with a space.
      time = LineCursor.isDigit(line.charAt(1)) ? format.parse(line.substring(1)) : null;
    }
    return time;
  }

  /** A quick test that every timestamp passes, and that most lines of a stack trace fail. */
  private static boolean hasEnoughDigits(String line) {
    int digits = 0;
    for (int at = 0; at < line.length(); at++) {
      digits += LineCursor.isDigit(line.charAt(at)) ? 1 : 0;
    }
    return digits >= LEAST_DIGITS;
  }

  private @Nullable Timestamp dated(String line, Anchor anchor) {
    for (Template template : Template.ALL) {
      Timestamp bare = anchor.find(line, template, Spelling.Endings.NONE);
      if (bare != null) {
        if (!bare.hasDate() || template.orders().size() > 1) {
          return null;
        }
        Spelling.Endings its =
            endings.computeIfAbsent(
                template, unused -> Candidate.readingOf(template, anchor, List.of(line)).endings());
        return anchor.find(line, template, its);
      }
    }
    return null;
  }

  /**
   * Tells whether a line that was not read has something like a timestamp in the place of one, so
   * that it must not pass for a part of the line before. Where the user named the spelling it may,
   * and the notice shows it, as it shows a timestamp in any other place.
   */
  boolean isUnreadable(String line) {
    if (!hasEnoughDigits(line)) {
      return false;
    }
    int at = format.placeIn(line);
    // A timestamp that was read and then left is a message's.
    boolean like = at < line.length() && format.parse(line) == null && isLikeAStamp(line, at);
    if (like && recognised) {
      return true;
    }
    if (left == null && like) {
      left = line.substring(at, Math.min(line.length(), at + own.end - own.start));
    } else if (left == null && recognised && CLOCK.matcher(line).find()) {
      for (int i = 0; left == null && i < Template.ALL.size(); i++) {
        leave(ANYWHERE.find(line, Template.ALL.get(i), Spelling.Endings.NONE));
      }
    }
    return false;
  }

  /** Tells a line that starts as the log's own do from one that starts with a sentence. */
  private boolean startsLikeItsOwn(String line, int at) {
    return at == 0
        || (smallWords(line, at) <= smallWords(own.line, own.start)
            && Label.at(line, at).compareTo(Label.at(own.line, own.start)) <= 0);
  }

  private static long smallWords(String line, int end) {
    return SMALL_WORD.matcher(line).region(0, end).results().count();
  }

  private boolean isLikeAStamp(String line, int at) {
    if (format.key != null) {
      // Whatever has digits under the key of the time is meant as one, but for a count of seconds.
      return line.substring(at, Math.min(line.length(), at + 40))
          .matches("[^\"=]*\\d[-:/\\d]{4}.*");
    }
    if (!startsLikeItsOwn(line, at)) {
      return false;
    }
    if (ownShape.matcher(line).region(at, line.length()).lookingAt()) {
      return !Template.isInAnAddress(line, at);
    }
    Matcher stamp = STAMP_LIKE.matcher(line).region(at, Math.min(line.length(), at + 48));
    if (!stamp.lookingAt() || Template.isInAnAddress(line, stamp.end(1))) {
      return false;
    }
    for (int i = at + 1; i < stamp.end(1); i++) {
      if (!LineCursor.isDigit(line.charAt(at)) && Template.anyDated(line, i) != null) {
        return false; // The words before it are a message's.
      }
    }
    String date = stamp.group(1);
    long numbers = NUMBER.matcher(date).results().count();
    long words = WORD.matcher(date).results().count();
    if (date.isEmpty()) {
      boolean clockFirst = !own.hasDate() || own.text().matches("\\d\\d?:.*");
      return clockFirst && CLOCK.matcher(line).region(at, Math.min(line.length(), at + 10)).find();
    }
    boolean named = own.text().matches(".*\\p{L}{3}.*\\d:.*");
    return Label.at(line, stamp.end(1)) != Label.OTHER
        && line.charAt(stamp.end(1) - 1) != '.'
        && (numbers >= 3
            ? words <= 1
            : named
                ? numbers >= 1 && words >= 1 && words <= 2 && numbers + words <= 4
                : numbers == 2 && date.matches(".*\\d{4}.*") && words <= 2);
  }

  /** Notes a timestamp that is taken for a message's. */
  void leave(@Nullable Timestamp time) {
    left = left == null && time != null ? time.text() : left;
  }

  /** Returns the error for an unreadable line whose time is needed. */
  InputException refusal(String line, String name) {
    List<String> its = FormatAdvice.ofLine(line.substring(format.placeIn(line)));
    String others = FormatAdvice.shown(format.patterns());
    return Doubts.refusal(
        name,
        "a timestamp cannot be read as '" + own + "' is",
        line,
        (its.isEmpty()
                ? "mend it, or give --time-format "
                : FormatAdvice.give(its) + " to read only such lines, or ")
            + others
            + " to give it the time of the line before");
  }

  /** Returns what to add to the description of the text's own spelling; most often nothing. */
  String describe() {
    return (read == null ? "" : "; those like '" + read + "' are read too")
        + (left == null ? "" : "; those like '" + left + "' are not read");
  }

  /** Returns what two texts share if their descriptions say the same but for the examples. */
  String kind() {
    return (read != null) + " " + (left != null);
  }
}
