package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final Pattern VALUE = Pattern.compile("\\w(=|\" ?: ?)\"?(?=\\d)");

  private final TimeFormat format;
  private final Timestamp own;
  private final boolean recognised;
  private final boolean comparable;
  private final Lookalikes lookalikes;
  private final Map<Spelling, Spelling.Endings> endings = new HashMap<>();

  // The first timestamp that was read, and the first that was seen and left.
  private @Nullable String read;
  private @Nullable String left;

  /** Reads no other spelling unless the format was {@code recognised}: a user means only theirs. */
  OtherLines(TimeFormat format, boolean recognised) {
    this.format = format;
    this.recognised = recognised;
    own = format.example();
    lookalikes = new Lookalikes(own, format.key != null);
    // If the text's own timestamps follow another, that one is a prefix, as grep's file name is.
    comparable =
        format.hasOneReading()
            && Template.ALL.stream()
                .map(template -> START.find(own.line, template, Spelling.Endings.NONE))
                .allMatch(first -> first == null || first.end > own.start);
  }

  /** Returns a timestamp of another spelling, if its place and its date leave no doubt. */
  @Nullable Timestamp parse(String line) {
    if (!recognised || !hasEnoughDigits(line)) {
      return null;
    }
    Timestamp time = comparable ? dated(line, START) : null;
    time = time != null ? time : underAKey(line);
    time = time != null ? time : inTheUsualPlace(line);
    if (time != null) {
      read = read == null ? time.text() : read;
      return time;
    }
    // An hour or a day may be padded with a space.
    boolean padded = line.charAt(0) == ' ' && new LineCursor(line, 1).digitsAt(0) == 1;
    return padded ? format.parse(line.substring(1)) : null;
  }

  /** Reads the value of the log's own key, or else of another program's key for the time. */
  private @Nullable Timestamp underAKey(String line) {
    if (format.key == null || !own.hasYear()) {
      return null;
    }
    int at = format.key.anyValueIn(line);
    Matcher value = VALUE.matcher(line);
    while (at == line.length() && value.find()) {
      at = Label.at(line, value.end()) == Label.OWN ? value.end() : at;
    }
    Anchor key = at < line.length() ? Anchor.Keyed.before(line, at) : null;
    if (key == null) {
      return null;
    }
    Timestamp time = dated(line, key);
    time = time != null ? time : key.find(line, NumberSpelling.EPOCH, Spelling.Endings.NONE);
    // A time in UTC says nothing of a clock with no zone.
    if (time != null && (time.zone == null) != (own.zone == null)) {
      leave(time);
      return null;
    }
    return time;
  }

  private @Nullable Timestamp inTheUsualPlace(String line) {
    if (!comparable || format.places() == null || !own.hasDate() || format.parse(line) != null) {
      return null;
    }
    int at = format.placeIn(line);
    return at < line.length() && lookalikes.leadsUpAlike(line, at)
        ? dated(line.substring(at), START)
        : null;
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
    boolean like =
        at < line.length() && format.parse(line) == null && lookalikes.oneStartsAt(line, at);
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
