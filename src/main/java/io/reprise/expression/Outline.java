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

  /** Returns some literals if a value matches just when it contains one of them, else null. */
  public @Nullable List<String> onlyLiterals() {
    Stage only = exact && !atStart && !atEnd && stages.size() == 1 ? stages.get(0) : null;
    return only == null
            || !only.expressions.isEmpty()
            || only.literals.isEmpty()
            || only.mayBeEmpty()
        ? null
        : only.literals.stream().flatMap(List::stream).toList();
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
