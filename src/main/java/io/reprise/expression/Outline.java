package io.reprise.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the values that a pattern matches have in common.
 *
 * @param stages what each of them contains
 * @param atStart whether the first stage starts the value
 * @param atEnd whether the last stage ends it
 * @param exact whether the values are just those that have the stages in turn, with no overlap
 */
public record Outline(List<Stage> stages, boolean atStart, boolean atEnd, boolean exact) {
  /** Says nothing. */
  static final Outline NONE = new Outline(List.of(), false, false, false);

  /** Returns what the values have in common once they are folded. */
  Outline folded() {
    return new Outline(
        stages.stream().map(Stage::folded).toList(), atStart, atEnd, exact && stages.isEmpty());
  }

  /** Returns the one stage if a value matches just when it contains that, else null. */
  public @Nullable Stage onlyStage() {
    boolean alone = exact && !atStart && !atEnd && stages.size() == 1;
    return alone && !stages.get(0).mayBeEmpty() ? stages.get(0) : null;
  }

  /** Tells whether a value matches just when it starts with one stage, ends with it, or is it. */
  public boolean isOneEdge() {
    return exact && stages.size() == 1 && (atStart || atEnd);
  }

  /** Tells whether a stage can lie only at the value's start. */
  public boolean starts(int stage) {
    return atStart && stage == 0;
  }

  /** Tells whether a stage can lie only at the value's end. */
  public boolean ends(int stage) {
    return atEnd && stage == stages.size() - 1;
  }
}
