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

  /** What lies between a match's start and its literal's. */
  final Extent lead;

  Pieces(List<String> literals, long count, Extent lead) {
    this.literals = literals;
    this.count = count;
    this.lead = lead;
  }

  static Pieces union(List<Pieces> parts) {
    List<String> literals = new ArrayList<>();
    List<Extent> leads = new ArrayList<>();
    long count = 0;
    for (Pieces part : parts) {
      literals.addAll(part.literals);
      leads.add(part.lead);
      count += part.count;
    }
    return new Pieces(literals, count, Extent.anyOf(leads));
  }
}
