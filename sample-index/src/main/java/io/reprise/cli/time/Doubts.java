package io.reprise.cli.time;

import io.reprise.cli.input.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks a recogniser's choice against the sample, and refuses it if the lines have a part of the
 * time that it leaves out, or a timestamp with as good a claim.
 */
final class Doubts {
  /** A stamp that no spelling reads, such as {@code 9h05}, {@code 9:05} or 14 digits. */
  private static final Pattern UNREAD_STAMP =
      Pattern.compile(
          "(?<![\\w:.])(\\d\\d?[:h]\\d\\d(?![\\d:])|(19|20)\\d\\d[01]\\d[0-3]\\d([0-2]\\d[0-5]\\d|\\b)"
              + "|(19|20)\\d\\d([-/.])\\d\\d\\6\\d\\d)");

  private static final int LINES_FOR_ADVICE = 20;

  private final Recognizer recognizer;
  private final Candidate chosen;
  private final String name;

  Doubts(Recognizer recognizer, Candidate chosen, String name) {
    this.recognizer = recognizer;
    this.chosen = chosen;
    this.name = name;
  }

  /** Returns the refusal of a sample in which nothing was recognised. */
  static InputException noTimestamps(Recognizer recognizer, List<String> lines, String name) {
    String fault = name + ": no timestamps were recognised in lines such as ";
    for (Candidate number : recognizer.doubtfulNumbers()) {
      return new InputException(
          fault
              + InputException.quote(number.example().line)
              + ": if "
              + number.example()
              + " is a time, "
              + FormatAdvice.give(FormatAdvice.of(number)));
    }
    List<String> top = lines.subList(0, Math.min(lines.size(), LINES_FOR_ADVICE));
    List<String> stamped =
        top.stream().filter(line -> !FormatAdvice.ofLine(line).isEmpty()).toList();
    // One line alone is more likely to mention a time.
    String line = (stamped.size() > 1 ? stamped : top).getFirst();
    return new InputException(
        fault + InputException.quote(line) + ": " + FormatAdvice.give(FormatAdvice.ofLine(line)));
  }

  void check() {
    if (!chosen.example().hasYear()) {
      checkWhatIsLeftOut();
    }
    checkLabel();
    checkRivals();
    checkDateOrder();
  }

  private void checkLabel() {
    Timestamp time = chosen.example();
    boolean unlabelled = chosen.label == Label.OWN;
    if (!unlabelled
        && 2 * chosen.times.stream().filter(Doubts::followsAStamp).count() > chosen.times.size()) {
      throw refusal(
          "something like a timestamp stands before '" + time + "'",
          time,
          FormatAdvice.give(FormatAdvice.ofLine(time.line.substring(0, time.start)))
              + " for that, or "
              + FormatAdvice.shown(FormatAdvice.of(chosen)));
    }
    boolean wanders =
        !chosen.steps.areOrderly()
            && (time.hasDate()
                ? chosen.label == Label.MENTIONED && chosen.steps.mostBack() > Timeline.HOUR
                : !chosen.startsLines());
    if (chosen.label == Label.OTHER || wanders) {
      throw refusal(
          "'" + time + "' does not look like the time at which its line was written",
          time,
          "if it is, " + FormatAdvice.give(FormatAdvice.of(chosen)));
    }
  }

  private static boolean followsAStamp(Timestamp time) {
    Matcher stamp = UNREAD_STAMP.matcher(time.line).region(0, time.start);
    return stamp.find() && stamp.start() <= 1;
  }

  private void checkRivals() {
    for (Candidate rival : recognizer.credible()) {
      if (rival != chosen && new Rivals(chosen, rival).areLevel()) {
        throw twoTimes(rival);
      }
    }
    for (Candidate number : recognizer.doubtfulNumbers()) {
      if (chosen.label == Label.MENTIONED && new Rivals(chosen, number).areNear()) {
        throw twoTimes(number);
      }
    }
  }

  private InputException twoTimes(Candidate rival) {
    return refusal(
        "either '" + chosen.example() + "' or '" + rival.example() + "' may be the line's time",
        chosen.example(),
        FormatAdvice.give(FormatAdvice.of(chosen))
            + " or "
            + FormatAdvice.shown(FormatAdvice.of(rival)));
  }

  /** Some spellings have one usual order. It is wrong if months or years pass and the day stays. */
  private void checkDateOrder() {
    Spelling spelling = chosen.reading.spelling();
    if (spelling != Template.ANDROID && spelling != Template.HDFS && spelling != Template.MYSQL) {
      return;
    }
    Timestamp odd = null;
    int balance = 0;
    for (int i = 1; i < chosen.times.size(); i++) {
      Timestamp above = chosen.times.get(i - 1);
      Timestamp below = chosen.times.get(i);
      if (!above.isOnDateOf(below)) {
        boolean dayStays = above.day == below.day && (!above.hasYear() || above.year != below.year);
        odd = dayStays ? below : odd;
        balance += dayStays ? 1 : -1;
      }
    }
    if (odd != null && balance > 0) {
      throw refusal(
          "it is not clear which number is the day in '" + odd + "'",
          odd,
          FormatAdvice.give(FormatAdvice.of(odd)));
    }
  }

  private void checkWhatIsLeftOut() {
    Timestamp time = chosen.example();
    List<Candidate> joined =
        time.hasDate() ? List.of() : recognizer.withDate(chosen, Verdict.MAYBE);
    if (!joined.isEmpty()) {
      throw leftOut(joined.getFirst().example(), FormatAdvice.of(joined.getFirst()));
    }
    DateLike unread = DateLike.thatMatters(chosen);
    if (unread != null) {
      throw leftOut(unread.time(), unread.patterns());
    }
  }

  private InputException leftOut(Timestamp time, List<String> patterns) {
    boolean hasDate = chosen.example().hasDate();
    String alone = FormatAdvice.shown(FormatAdvice.of(chosen));
    return refusal(
        "something like a " + (hasDate ? "year" : "date") + " stands near the time",
        time,
        FormatAdvice.give(patterns) + " to read it, or " + alone + " to leave it out");
  }

  private InputException refusal(String fault, Timestamp time, String advice) {
    return refusal(name, fault, time.line, advice);
  }

  /** Returns the error for a doubt, which shows a line and the way out. */
  static InputException refusal(String name, String fault, String line, String advice) {
    return new InputException(
        name + ": " + fault + ", in the line " + InputException.quote(line) + ": " + advice);
  }

  /** Returns what a user should know of a reading that is not refused, or null. */
  static @Nullable String caveat(Candidate chosen) {
    boolean wraps = false;
    for (int i = 0; i < chosen.times.size(); i++) {
      long hour = chosen.times.get(i).nanoOfDay / Timeline.HOUR;
      if (hour == 0 || hour > 12) {
        return null;
      }
      wraps |= i > 0 && hour == 1 && chosen.times.get(i - 1).nanoOfDay / Timeline.HOUR == 12;
    }
    return wraps ? "1 o'clock follows 12 with no AM or PM, and is taken to be at night" : null;
  }
}
