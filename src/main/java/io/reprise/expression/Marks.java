package io.reprise.expression;

/** Positions of a text, which are asked for in ascending order. */
public interface Marks {
  /** Returns the first position at or after one, or {@link Matcher#NONE}. */
  int next(int from);
}
