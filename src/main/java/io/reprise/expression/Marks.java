package io.reprise.expression;

/** Some positions of a text. They are most often asked for in ascending order. */
public interface Marks {
  /** Returns the first from a position up to a limit, or {@link Matcher#NONE}. */
  int next(int from, int limit);
}
