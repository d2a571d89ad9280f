package io.reprise.motif;

import java.util.List;

/**
 * Finds many patterns in one pass. It reads backwards, because an automaton knows of a match at the
 * last character that it reads, and pairs are made of first characters. Threads may share one.
 */
public interface Matcher {
  /** Takes occurrences, from the last to the first. */
  interface Sink {
    /** Takes a position at which a pattern starts, and the length of the longest that does. */
    void accept(int start, int length);
  }

  /** Returns the matcher of some literals, or of some patterns of IUPAC codes. */
  static Matcher of(List<String> patterns, boolean codes) {
    return codes ? CodeMatcher.of(patterns) : new LiteralMatcher(patterns);
  }

  /** Reports the occurrences that lie wholly inside an array, whose contents it may change. */
  void find(char[] chars, Sink sink);
}
