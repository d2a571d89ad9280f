package io.reprise.plan;

/** A way to a pattern's occurrences. Every route gives the same answer. */
public enum Route {
  /** Read the text. */
  SCAN("scan"),

  /** Read the pattern's suffixes, and sort their positions. */
  SUFFIX_ARRAY("suffix array"),

  /** Read the pairs that are stored for a frequent pattern. */
  LISTS("stored lists");

  /** What users are told. */
  public final String label;

  Route(String label) {
    this.label = label;
  }
}
