package io.reprise.cli.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a log's own timestamps stand when no key and no line's start marks them. A place is the
 * number of words before. A timestamp in an unusual place may be one that a message mentions, and
 * counts only if it falls between those of the lines around it.
 */
final class Places {
  /** Is added to the place in an indented line. */
  private static final int INDENTED = 1 << 20;

  private static final long LEAST_SLACK = 2 * Timeline.SECOND;
  private static final long MOST_SLACK = 300 * Timeline.SECOND;

  private final Timeline timeline;
  private final Steps steps;
  private final int commonest;
  private final Timestamp example;
  private final Set<Integer> usual = new HashSet<>();

  /** Whether the log's own timestamps follow a word in small letters, as those in a sentence do. */
  private final boolean afterWords;

  Places(Timeline timeline, List<Timestamp> times) {
    this.timeline = timeline;
    Map<Integer, List<Timestamp>> groups = new TreeMap<>();
    times.forEach(time -> groups.computeIfAbsent(of(time), unused -> new ArrayList<>()).add(time));
    List<Timestamp> best = times;
    long bestScore = Long.MIN_VALUE;
    for (List<Timestamp> group : groups.values()) {
      // Deadlines or durations are not the log's own, however many they are.
      long score =
          Candidate.score(group, new Steps(timeline, group))
              - (Candidate.labelOf(group) == Label.OTHER ? times.size() * 3L : 0);
      if (score > bestScore) {
        best = group;
        bestScore = score;
      }
    }
    steps = new Steps(timeline, best);
    commonest = of(best.getFirst());
    List<Timestamp> likeliest = Candidate.likeliest(best);
    afterWords = 4 * likeliest.stream().filter(Places::followsAWord).count() > likeliest.size();
    example = likeliest.getFirst();
    usual.add(commonest);
    Set<Timestamp> fitting = new HashSet<>(own(times));
    groups.forEach(
        (place, group) -> {
          long fit = group.stream().filter(fitting::contains).count();
          if (fit >= 3 && 10 * fit >= 9L * group.size()) {
            usual.add(place);
          }
        });
  }

  private static int of(Timestamp time) {
    String line = time.line;
    int place = line.charAt(0) <= ' ' && time.start > 0 ? INDENTED : 0;
    for (int at = 1; at < time.start; at++) {
      place += line.charAt(at) <= ' ' && line.charAt(at - 1) > ' ' ? 1 : 0;
    }
    return place;
  }

  /** Returns where a line's word in the commonest place starts, or the line's length. */
  int startIn(String line) {
    LineCursor in = new LineCursor(line, 0);
    if (in.spaces() && commonest < INDENTED) {
      return line.length();
    }
    for (int words = commonest % INDENTED; words > 0 && in.at < line.length(); words--) {
      while (in.at < line.length() && !in.spaces()) {
        in.at++;
      }
    }
    return in.at;
  }

  private static boolean followsAWord(Timestamp time) {
    int at = Label.nameEnd(time.line, time.start);
    int end = at;
    while (at > 0 && Character.isLowerCase(time.line.charAt(at - 1))) {
      at--;
    }
    return end - at >= 2 && (at == 0 || time.line.charAt(at - 1) <= ' ');
  }

  /** Tells whether a timestamp is its line's own, whatever the lines around it say. */
  boolean isUsual(Timestamp time) {
    return usual.contains(of(time)) && !isMentioned(time) && (afterWords || !followsAWord(time));
  }

  private boolean isMentioned(Timestamp time) {
    if (!followsAWord(time)) {
      return false;
    }
    return afterWords
        ? Label.at(time.line, time.start) == Label.OTHER
        : Label.at(time.line, time.start) != Label.OWN;
  }

  /** Tells whether an unusual timestamp is its line's own, given the nearest usual ones. */
  boolean fits(@Nullable Timestamp above, Timestamp time, @Nullable Timestamp below) {
    long slack = Math.clamp(steps.mostBack(), LEAST_SLACK, MOST_SLACK);
    long since = above == null ? 0 : steps.along(timeline, above, time);
    long until = below == null ? 0 : steps.along(timeline, time, below);
    if (since < -slack || until < -slack || isMentioned(time) || isInAnotherSentence(time)) {
      return false;
    }
    if (above == null || below == null) {
      return since + until <= (time.hasDate() ? Steps.USUAL_STEP : Timeline.DAY / 8);
    }
    // Any clock lies between two others if a day may pass.
    return since + until == steps.along(timeline, above, below);
  }

  /**
   * A log's own timestamps may stand in a sentence, such as "Started GET /a at", but in one only.
   */
  private boolean isInAnotherSentence(Timestamp time) {
    if (Anchor.Keyed.before(example.line, example.start) != null) {
      return !Label.wordBefore(time.line, time.start)
          .equals(Label.wordBefore(example.line, example.start));
    }
    return followsAWord(time)
        && !usual.contains(of(time))
        && (!afterWords
            || (Label.at(time.line, time.start) != Label.OWN
                && !time.line.regionMatches(0, example.line, 0, 3)));
  }

  /** Returns those of a sample's timestamps that are their lines' own. */
  List<Timestamp> own(List<Timestamp> times) {
    List<Timestamp> own = new ArrayList<>();
    Timestamp above = null;
    int done = 0;
    for (int i = 0; i <= times.size(); i++) {
      Timestamp below = i < times.size() ? times.get(i) : null;
      if (below == null || isUsual(below)) {
        for (Timestamp time : times.subList(done, i)) {
          if (fits(above, time, below)) {
            own.add(time);
          }
        }
        if (below != null) {
          own.add(below);
        }
        above = below;
        done = i + 1;
      }
    }
    return own;
  }
}
