package io.reprise.heavypath;

/** Where the search for a pattern leaves the frequent top of the suffix tree. */
public sealed interface Locus {
  /**
   * The pattern's pairs are the segments over one depth of a path, {@code shift} characters on.
   *
   * @param segmentTree the offset of the path's segment tree
   * @param length how many nodes the path has
   * @param depth the pattern's node among them
   * @param shift how far the pattern's occurrences lie after that node's
   * @param most how many occurrences the path's apex has; its other nodes have at least half
   * @param near some ranks among which the pattern's suffixes lie
   */
  record Frequent(long segmentTree, int length, int depth, int shift, int most, Rare near)
      implements Locus {}

  /**
   * The pattern is rare. Its occurrences, if any, have ranks from start to end, excluded.
   *
   * @param matched how many of the pattern's first characters all those suffixes start with
   */
  record Rare(int start, int end, int matched) implements Locus {}
}
