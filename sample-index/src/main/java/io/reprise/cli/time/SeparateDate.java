package io.reprise.cli.time;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The spelling of a date that stands apart from its clock, as in {@code date=2024-03-04
 * time=09:00:00}.
 *
 * @param key what stands before it, if it is {@link Side#KEYED}
 */
record SeparateDate(DateShape shape, Side side, String key) implements Spelling {
  /** Where the date is, seen from the clock. */
  enum Side {
    /** It has a key such as {@code date}. */
    KEYED,
    /** Only punctuation, a weekday or a word such as {@code at} lies between the two. */
    JUST_BEFORE,
    JUST_AFTER,
    /** Other fields lie between the two. */
    BEFORE,
    AFTER
  }

  private static final List<DateShape> SHAPES = List.of(DateShape.values());

  /** A date with no key is sought this far from its clock. */
  private static final int REACH = 80;

  /** With fewer steps than this, how a field moves says little. */
  private static final int TELLING_STEPS = 5;

  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)[^\\p{L}\\d]*((t|at|on|um|à|time|(mon|tue|wed|thu|fri|sat|sun)[a-z]*)"
              + "[^\\p{L}\\d]*){0,2}");
  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");
  private static final Pattern ITS_OWN_CLOCK = Pattern.compile("[ T_:,-]{1,2}\\d\\d?:\\d\\d");
  private static final Pattern DATE_KEY = Pattern.compile("(?i)(log|event)?_?(date|day|d|dt)\\W+");

  /**
   * Returns the ways in which most of some clocks have a date in their lines, the closest first.
   */
  static List<SeparateDate> near(List<Timestamp> clocks) {
    Map<SeparateDate, Integer> votes = new LinkedHashMap<>();
    for (Timestamp clock : clocks) {
      vote(clock, 0, clock.start, votes);
      vote(clock, clock.end, clock.line.length(), votes);
    }
    return votes.keySet().stream()
        .filter(date -> 2 * votes.getOrDefault(date, 0) >= clocks.size())
        .sorted(Comparator.comparing(SeparateDate::side))
        .toList();
  }

  private static void vote(Timestamp clock, int from, int to, Map<SeparateDate, Integer> votes) {
    for (int at = from; at < to; at++) {
      for (int i = 0; i < SHAPES.size() && Anchor.isBoundary(clock.line, at); i++) {
        DateShape shape = SHAPES.get(i);
        Timestamp date = shape.readReal(clock.line, at, Spelling.Endings.NONE);
        if (date != null && date.end <= to) {
          SeparateDate found = of(shape, date, clock);
          if (found != null) {
            votes.merge(found, 1, Integer::sum);
          }
          at = date.end - 1;
          break;
        }
      }
    }
  }

  private static @Nullable SeparateDate of(DateShape shape, Timestamp date, Timestamp clock) {
    String line = clock.line;
    boolean before = date.start < clock.start;
    String gap =
        before ? line.substring(date.end, clock.start) : line.substring(clock.end, date.start);
    int next = before ? clock.start : line.length();
    if (ITS_OWN_CLOCK.matcher(line).region(date.end, next).lookingAt()) {
      return null;
    }
    Anchor.Keyed keyed = Anchor.Keyed.before(line, date.start);
    if (keyed != null && DATE_KEY.matcher(keyed.key()).matches()) {
      return new SeparateDate(shape, Side.KEYED, keyed.key());
    }
    Label label = Label.at(line, date.start);
    if (label == Label.OTHER || gap.length() > REACH) {
      return null;
    }
    if (FILLER.matcher(gap).matches()) {
      return new SeparateDate(shape, before ? Side.JUST_BEFORE : Side.JUST_AFTER, "");
    }
    boolean telling =
        shape.unmistakable || shape == DateShape.COMPACT || shape == DateShape.ORDINAL;
    boolean twoNumbers = shape == DateShape.NO_YEAR || shape == DateShape.COMPACT_SHORT_YEAR;
    return (before ? !twoNumbers || date.start <= 1 : telling)
            && label != Label.MENTIONED
            && !CLOCK.matcher(gap).find()
        ? new SeparateDate(shape, before ? Side.BEFORE : Side.AFTER, "")
        : null;
  }

  /** Tells by how it moves whether this is a clock's date, given the clock with it and alone. */
  Verdict judge(Candidate joined, Candidate clock) {
    int steps = joined.times.size() - 1;
    int newDates = 0;
    long mostTicked = 0;
    for (int i = 1; i <= steps; i++) {
      Timestamp above = joined.times.get(i - 1);
      Timestamp below = joined.times.get(i);
      newDates += above.isOnDateOf(below) ? 0 : 1;
      mostTicked = Math.max(mostTicked, Math.abs(below.nanoOfDay - above.nanoOfDay));
    }
    boolean far = side == Side.BEFORE || side == Side.AFTER;
    if (newDates == 0) {
      // A date that stays as it is through midnight is a file's, or a build's.
      if (side == Side.AFTER || joined.steps.mostBack() > Timeline.DAY / 2) {
        return Verdict.NO;
      }
      return far && joined.steps.newestFirst != clock.steps.newestFirst
          ? Verdict.MAYBE
          : Verdict.YES;
    }
    // Dates that differ from line to line while the clock ticks on are data.
    boolean isData = steps >= TELLING_STEPS && 2 * newDates > steps && mostTicked < Timeline.HOUR;
    boolean plain = side == Side.KEYED || (shape.unmistakable && !far);
    if (joined.steps.areOrderly() ? isData && !plain : isData || !plain) {
      return Verdict.NO;
    }
    return side == Side.AFTER ? Verdict.MAYBE : Verdict.YES;
  }

  @Override
  public @Nullable Timestamp read(String line, int start, Endings endings) {
    boolean dateFirst = side == Side.JUST_BEFORE || side == Side.BEFORE;
    Timestamp first = (dateFirst ? shape : Template.CLOCK).readReal(line, start, endings);
    if (first == null) {
      return null;
    }
    Timestamp second =
        side == Side.KEYED
            ? new Anchor.Keyed(key).find(line, shape, endings)
            : next(first, dateFirst ? Template.CLOCK : shape, endings);
    if (second == null || (second.start < first.end && first.start < second.end)) {
      return null;
    }
    return dateFirst ? second.on(first) : first.on(second);
  }

  private @Nullable Timestamp next(Timestamp first, Spelling spelling, Endings endings) {
    String line = first.line;
    boolean just = side == Side.JUST_BEFORE || side == Side.JUST_AFTER;
    boolean words = false;
    for (int at = first.end; at < Math.min(line.length(), first.end + REACH); at++) {
      if (Character.isLetterOrDigit(line.charAt(at))) {
        Timestamp found = Anchor.isBoundary(line, at) ? spelling.readReal(line, at, endings) : null;
        if (found != null) {
          return !words || allowsWords(line, first.end, at, just) ? found : null;
        }
        words = true;
      }
    }
    return null;
  }

  private static boolean allowsWords(String line, int from, int to, boolean onlyFiller) {
    if (onlyFiller) {
      return FILLER.matcher(line).region(from, to).matches();
    }
    return Label.at(line, to).compareTo(Label.MENTIONED) < 0;
  }

  @Override
  public boolean isPartOfAFullerOne(Timestamp time) {
    return Template.isAPart(time);
  }

  @Override
  public List<DateOrder> orders() {
    return shape.orders();
  }

  @Override
  public String describe() {
    return shape.describe();
  }
}
