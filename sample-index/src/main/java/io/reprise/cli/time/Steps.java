package io.reprise.cli.time;

import java.util.List;

/**
 * How a sample's timestamps move from each to the next, in the direction that most of them take.
 */
final class Steps {
  /** Threads overtake each other by up to a second, and a log is seldom silent for a month. */
  private static final long USUAL_STEP_BACK = Timeline.SECOND;

  static final long USUAL_STEP = 30 * Timeline.DAY;

  private static final long MOST_OF_A_YEAR = 330 * Timeline.DAY;

  /** The steps back must be this many times as many as the others in a log that runs backwards. */
  private static final int NEWEST_FIRST_LEAD = 4;

  final boolean newestFirst;
  private int forwards;
  private int backwards;
  private int jumps;
  private boolean changes;
  private long mostBack;

  Steps(Timeline timeline, List<Timestamp> times) {
    newestFirst = runsBackwards(timeline, times);
    for (int i = 1; i < times.size(); i++) {
      long step = along(timeline, times.get(i - 1), times.get(i));
      forwards += step > 0 ? 1 : 0;
      backwards += step < -USUAL_STEP_BACK ? 1 : 0;
      jumps += step < -USUAL_STEP_BACK || step > USUAL_STEP ? 1 : 0;
      changes |= step != 0;
      mostBack = Math.max(mostBack, -step);
    }
  }

  private static boolean runsBackwards(Timeline timeline, List<Timestamp> times) {
    int up = 0;
    int down = 0;
    int plainlyDown = 0;
    for (int i = 1; i < times.size(); i++) {
      long step = timeline.guessBetween(times.get(i - 1), times.get(i));
      long reverse = timeline.guessBetween(times.get(i), times.get(i - 1));
      // With no date both ways lead round the clock, and the shorter is the likelier.
      boolean falls = step < 0 || (reverse > 0 && reverse < step);
      down += falls ? 1 : 0;
      up += !falls && step > 0 ? 1 : 0;
      plainlyDown += step < -USUAL_STEP_BACK || (falls && step > MOST_OF_A_YEAR) ? 1 : 0;
    }
    boolean enough = down >= 3 || plainlyDown > 0;
    return enough && down >= NEWEST_FIRST_LEAD * up;
  }

  /** Returns the likely nanoseconds from a line's timestamp to a later line's, along the log. */
  long along(Timeline timeline, Timestamp above, Timestamp below) {
    return newestFirst ? timeline.guessBetween(below, above) : timeline.guessBetween(above, below);
  }

  boolean changes() {
    return changes;
  }

  /**
   * Tells whether they mostly move one way, as the time of writing does and a birthday does not.
   */
  boolean areOrderly() {
    return 3 * Math.min(forwards, backwards) <= forwards + backwards;
  }

  /** Counts the steps back, and those of over a month. */
  int jumps() {
    return jumps;
  }

  /** Returns the nanoseconds of the longest step back. */
  long mostBack() {
    return mostBack;
  }
}
