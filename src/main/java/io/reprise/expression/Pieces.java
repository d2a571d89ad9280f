package io.reprise.expression;

import java.util.ArrayList;
import java.util.List;

/** Some literals, of which every match contains one, and how often a text has them. */
public final class Pieces {
  /** No literal is longer than this, nor is one that was left out for having no occurrence. */
  public static final int MAX_LENGTH = TreeNeeds.MAX_LENGTH + 1;

  /** The literals. One may start with another. */
  public final List<String> literals;

  /** The sum of their counts. */
  public final long count;

  /** The pieces that the literals start. */
  final List<Need.Piece> whole;

  Pieces(List<String> literals, long count, List<Need.Piece> whole) {
    this.literals = literals;
    this.count = count;
    this.whole = whole;
  }

  static Pieces union(List<Pieces> parts) {
    List<String> literals = new ArrayList<>();
    List<Need.Piece> whole = new ArrayList<>();
    long count = 0;
    for (Pieces part : parts) {
      literals.addAll(part.literals);
      whole.addAll(part.whole);
      count += part.count;
    }
    return new Pieces(literals, count, whole);
  }

  /** Returns the length of the shortest literal. */
  int shortest() {
    int shortest = MAX_LENGTH;
    for (String literal : literals) {
      shortest = Math.min(shortest, literal.length());
    }
    return shortest;
  }
}
