package io.reprise.cli.time;

import org.jspecify.annotations.Nullable;

/**
 * One way to take a timestamp from a line: a spelling at an anchor, and the fraction of a second if
 * that has a field of its own.
 */
record Reading(
    Spelling spelling,
    Anchor anchor,
    Spelling.Endings endings,
    @Nullable SeparateFraction fraction) {

  Reading with(SeparateFraction other) {
    return new Reading(spelling, anchor, endings, other);
  }

  @Nullable Timestamp find(String line) {
    Timestamp time = anchor.find(line, spelling, endings);
    return time == null || fraction == null ? time : fraction.addTo(time);
  }

  /** Returns the reading that takes the next timestamp in a line, if its anchor leaves a choice. */
  @Nullable Reading next() {
    return anchor instanceof Anchor.Anywhere(int earlier) && earlier < Recognizer.MOST_PER_LINE
        ? new Reading(spelling, new Anchor.Anywhere(earlier + 1), endings, fraction)
        : null;
  }

  String describe() {
    return "(" + spelling.describe() + "), " + anchor.describe();
  }
}
