package io.reprise.expression;

import java.util.ArrayList;
import java.util.List;

/** Some literals, of which every match contains one, and how often a text has them. */
public final class Literals {
  /** The literals. One may start with another. */
  public final List<String> strings;

  /** The sum of their counts. */
  public final long count;

  /** What lies between a match's start and its literal's. */
  final Extent lead;

  Literals(List<String> strings, long count, Extent lead) {
    this.strings = strings;
    this.count = count;
    this.lead = lead;
  }

  static Literals union(List<Literals> parts) {
    List<String> strings = new ArrayList<>();
    List<Extent> leads = new ArrayList<>();
    long count = 0;
    for (Literals part : parts) {
      if (part.count > 0) {
        strings.addAll(part.strings);
        leads.add(part.lead);
        count += part.count;
      }
    }
    return new Literals(strings, count, Extent.anyOf(leads));
  }
}
