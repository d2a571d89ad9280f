package io.reprise.cli.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reading, and how it fares on a sample of lines. */
final class Candidate {
  /** This many timestamps tell what stands before them all. */
  private static final int LABELS_SEEN = 24;

  private static final Pattern WHOLE_SECONDS = Pattern.compile(".*(:\\d\\d|\\.\\d\\d\\.\\d\\d)");

  final Reading reading;
  final Timeline timeline;
  final Steps steps;
  final Label label;

  /** Where its timestamps stand, if its anchor does not say. */
  final @Nullable Places places;

  /** The timestamps of the lines that have one. There is one at least. */
  final List<Timestamp> times;

  private Candidate(
      Reading reading, Timeline timeline, @Nullable Places places, List<Timestamp> times) {
    this.reading = reading;
    this.timeline = timeline;
    this.places = places;
    this.times = times;
    steps = new Steps(timeline, times);
    label = labelOf(times);
  }

  /**
   * Tries a reading on some lines, and returns null if it finds nothing.
   *
   * @param name what messages call the text
   */
  static @Nullable Candidate of(Reading reading, List<String> lines, String name) {
    List<Timestamp> times = new ArrayList<>();
    for (String line : lines) {
      Timestamp time = reading.find(line);
      if (time != null) {
        times.add(time);
      }
    }
    if (times.isEmpty()) {
      return null;
    }
    Timeline timeline = Timeline.of(name, reading.spelling().orders(), times);
    if (!(reading.anchor() instanceof Anchor.Anywhere)) {
      return new Candidate(reading, timeline, null, times);
    }
    Places places = new Places(timeline, times);
    List<Timestamp> own = places.own(times);
    if (own.isEmpty()) {
      return new Candidate(reading, timeline, null, times);
    }
    return new Candidate(reading, Timeline.of(name, reading.spelling().orders(), own), places, own);
  }

  /** Returns the reading of a spelling at an anchor, with the endings that some lines show. */
  static Reading readingOf(Spelling spelling, Anchor anchor, List<String> lines) {
    boolean otherFraction = false;
    boolean spacedZone = false;
    if (spelling instanceof Template) {
      otherFraction =
          hasOtherFractions(likeliest(readAll(spelling, anchor, Spelling.Endings.NONE, lines)));
      List<Timestamp> zoned =
          likeliest(readAll(spelling, anchor, new Spelling.Endings(otherFraction, true), lines));
      spacedZone = 2 * zoned.stream().filter(time -> time.zone != null).count() > zoned.size();
    }
    return new Reading(spelling, anchor, new Spelling.Endings(otherFraction, spacedZone), null);
  }

  private static List<Timestamp> readAll(
      Spelling spelling, Anchor anchor, Spelling.Endings endings, List<String> lines) {
    List<Timestamp> found = new ArrayList<>();
    for (String line : lines) {
      Timestamp time = anchor.find(line, spelling, endings);
      if (time != null) {
        found.add(time);
      }
    }
    return found;
  }

  /**
   * Tells log4j's {@code 01,123 INFO} from a table's {@code 01,200,GET}. A fraction has the same
   * width on nearly every line, and either a message after it, or sometimes a leading zero.
   */
  private static boolean hasOtherFractions(List<Timestamp> bare) {
    int[] byWidth = new int[LineCursor.NANO_DIGITS + 1];
    int columns = 0;
    boolean padded = false;
    for (Timestamp time : bare) {
      LineCursor rest = new LineCursor(time.line, time.end);
      char mark = rest.peek(0);
      int width = rest.digitsAt(1);
      if ((mark == ',' || mark == ':')
          && width % 3 == 0
          && width > 0
          && width < byWidth.length
          && WHOLE_SECONDS.matcher(time.text()).matches()) {
        byWidth[width]++;
        char next = rest.peek(1 + width);
        columns += next == mark || next == '\n' ? 1 : 0;
        padded |= rest.peek(1) == '0';
      }
    }
    int alike = Arrays.stream(byWidth).max().orElseThrow();
    return 2 * alike > bare.size() && (padded || 2 * columns < alike);
  }

  /** Returns some timestamps without those that a message mentions, unless nearly all are such. */
  static List<Timestamp> likeliest(List<Timestamp> times) {
    List<Timestamp> own =
        times.stream().filter(time -> Label.at(time.line, time.start) == Label.OWN).toList();
    return 5 * own.size() > times.size() ? own : times;
  }

  /** Returns the middle one of some timestamps' labels. */
  static Label labelOf(List<Timestamp> times) {
    List<Label> labels = new ArrayList<>();
    for (int i = 0; i < times.size(); i += 1 + times.size() / LABELS_SEEN) {
      Timestamp time = times.get(i);
      boolean other = Label.at(time.line, time.gapEnd) == Label.OTHER;
      labels.add(other ? Label.OTHER : Label.at(time.line, time.start));
    }
    labels.sort(null);
    return labels.get((labels.size() - 1) / 2);
  }

  /**
   * Counts the lines, less two for each jump, so that a time from a message counts against them.
   */
  static int score(List<Timestamp> times, Steps steps) {
    // In a log that is very sparse, jumps are the rule and tell nothing.
    return times.size()
        - 2 * (2 * steps.jumps() >= times.size() && steps.areOrderly() ? 0 : steps.jumps());
  }

  int score() {
    return score(times, steps);
  }

  Timestamp example() {
    return times.getFirst();
  }

  boolean isNumber() {
    return reading.spelling().isNumber();
  }

  boolean startsLines() {
    return reading.anchor() instanceof Anchor.LineStart;
  }

  /** Tells whether there is more to a number than its digits: a place, a key or a fraction. */
  boolean isCredible() {
    if (!isNumber()) {
      return true;
    }
    return switch (reading.anchor()) {
      case Anchor.LineStart start -> steps.areOrderly();
      case Anchor.Keyed keyed -> label == Label.OWN || label == Label.SOME_TIME;
      case Anchor.Anywhere anywhere -> steps.areOrderly() && example().text().contains(".");
    };
  }
}
