package io.reprise.expression;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads an {@link Outline} straight from a wildcard. An {@link Outliner} would find one in its
 * automaton, but takes as long as a whole search for a rare piece.
 */
final class Wildcards {
  private Wildcards() {}

  /** Reads a pattern as Lucene does: a backslash escapes, unless it comes last. */
  static Outline outline(String pattern) {
    List<Stage> stages = new ArrayList<>();
    List<CharSet> form = new ArrayList<>();
    boolean atEnd = true;
    for (Source in = new Source(pattern); in.peek() != Source.END; ) {
      int c = in.next();
      atEnd = c != '*';
      if (c == '*' && !form.isEmpty()) {
        stages.add(new Stage(List.of(form)));
        form = new ArrayList<>();
      } else if (c == '?') {
        form.add(CharSet.ALL);
      } else if (c != '*') {
        boolean escapes = c == '\\' && in.peek() != Source.END;
        form.add(Outliner.asStored(CharSet.of(escapes ? in.next() : c)));
      }
    }
    if (atEnd) {
      stages.add(new Stage(List.of(form)));
    }
    return new Outline(stages, !pattern.startsWith("*"), atEnd, true);
  }
}
