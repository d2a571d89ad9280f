package io.reprise.cli.time;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;

/** Two candidates, compared on the lines in which both find a timestamp. */
final class Rivals {
  /** Two fields that give one time may have been filled in this far apart. */
  private static final long SAME_TIME = 2 * Timeline.SECOND;

  /** Zones differ by multiples of this. */
  private static final long QUARTER_HOUR = 900 * Timeline.SECOND;

  private final Candidate one;
  private final Candidate other;
  private final List<Timestamp> ones = new ArrayList<>();
  private final List<Timestamp> others = new ArrayList<>();

  Rivals(Candidate one, Candidate other) {
    this.one = one;
    this.other = other;
    IdentityHashMap<String, Timestamp> byLine = new IdentityHashMap<>();
    one.times.forEach(time -> byLine.put(time.line, time));
    for (Timestamp time : other.times) {
      Timestamp rival = byLine.get(time.line);
      if (rival != null) {
        ones.add(rival);
        others.add(time);
      }
    }
  }

  /** Tells whether something holds of the two in most of the other's lines. */
  private boolean mostly(BiPredicate<Timestamp, Timestamp> test) {
    return 5 * count(test) >= 4 * other.times.size();
  }

  private int count(BiPredicate<Timestamp, Timestamp> test) {
    int count = 0;
    for (int i = 0; i < ones.size(); i++) {
      count += test.test(ones.get(i), others.get(i)) ? 1 : 0;
    }
    return count;
  }

  private boolean standApart() {
    return mostly((a, b) -> a.end <= b.start || b.end <= a.start);
  }

  /** Tells whether they are one time, written twice, maybe in two zones. */
  private boolean agree() {
    return mostly(
        (a, b) -> {
          boolean dated = a.hasDate() && b.hasDate();
          long apart = dated ? one.timeline.guessBetween(a, b) : b.nanoOfDay - a.nanoOfDay;
          long rest = dated ? Math.floorMod(apart + SAME_TIME, QUARTER_HOUR) - SAME_TIME : apart;
          return Math.abs(apart) < Timeline.DAY && Math.abs(rest) <= SAME_TIME;
        });
  }

  /** Tells whether the one has the other as a part of it, in half of the other's lines at least. */
  boolean oneHoldsTheOther() {
    return 2 * count((a, b) -> a.start <= b.start && a.end >= b.end) >= other.times.size();
  }

  /** Tells whether they take the same date and time from the lines. */
  boolean readAlike() {
    return mostly(
        (a, b) -> a.isOnDateOf(b) && a.nanoOfDay == b.nanoOfDay && Objects.equals(a.zone, b.zone));
  }

  /** Tells whether the one is the lines' own timestamp rather than the other. */
  boolean oneWins() {
    if (!standApart()) {
      // Of "4 Mar 24 09:00:00", the tail is a timestamp too.
      return mostly(
              (a, b) -> a.start <= b.start && a.end >= b.end && a.end - a.start > b.end - b.start)
          && one.example().hasYear()
          && one.times.size() >= other.times.size()
          && one.steps.areOrderly()
          && 2 * one.steps.jumps() <= one.times.size();
    }
    if (agree()) {
      return fullness(one) > fullness(other) && one.steps.changes();
    }
    int lead = rank(other).compareTo(rank(one));
    if (lead > 0 && rank(other).compareTo(Label.MENTIONED) >= 0) {
      return true;
    }
    boolean sound =
        (one.steps.changes() || lead > 0) && (one.steps.areOrderly() || !other.steps.areOrderly());
    boolean mayBeAnId = one.isNumber() && !(one.reading.anchor() instanceof Anchor.Keyed);
    return sound && (lead > 0 || (lead == 0 && !mayBeAnId && mostly((a, b) -> a.start < b.start)));
  }

  /** Tells whether nothing shows which of the two is the lines' own, although it matters. */
  boolean areLevel() {
    if (!standApart() || agree() || !other.steps.changes() || !other.steps.areOrderly()) {
      return false;
    }
    if (one.label == Label.MENTIONED && other.label == Label.MENTIONED) {
      return Anchor.Keyed.before(one.example().line, one.example().start) != null;
    }
    // A number that is years from the date beside it is an identifier.
    return other.isNumber() && other.startsLines() && areNear();
  }

  /** Tells whether the other is an orderly, different time within a year of the one. */
  boolean areNear() {
    return one.example().hasYear()
        && other.steps.changes()
        && other.steps.areOrderly()
        && !agree()
        && mostly((a, b) -> Math.abs(one.timeline.guessBetween(a, b)) < 365 * Timeline.DAY);
  }

  /** A clock alone under a key is as often a duration. */
  private static Label rank(Candidate candidate) {
    Timestamp example = candidate.example();
    boolean keyedClock =
        !example.hasDate() && Anchor.Keyed.before(example.line, example.start) != null;
    return keyedClock && candidate.label == Label.OWN ? Label.SOME_TIME : candidate.label;
  }

  private static int fullness(Candidate candidate) {
    return !candidate.example().hasDate() ? 0 : candidate.isNumber() ? 1 : 2;
  }
}
