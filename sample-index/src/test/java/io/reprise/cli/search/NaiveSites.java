package io.reprise.cli.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The DNA options straight from their definitions: every pattern is tried at every position. */
record NaiveSites(Target target, Window window, String text) {
  private static final Map<Character, String> BASES =
      Map.ofEntries(
          Map.entry('A', "A"),
          Map.entry('C', "C"),
          Map.entry('G', "G"),
          Map.entry('T', "T"),
          Map.entry('U', "T"),
          Map.entry('R', "AG"),
          Map.entry('Y', "CT"),
          Map.entry('S', "CG"),
          Map.entry('W', "AT"),
          Map.entry('K', "GT"),
          Map.entry('M', "AC"),
          Map.entry('B', "CGT"),
          Map.entry('D', "AGT"),
          Map.entry('H', "ACT"),
          Map.entry('V', "ACG"),
          Map.entry('N', "ACGT"));

  private boolean isCircle() {
    return target.circular() && window.from() == 0 && window.to() == text.length();
  }

  /** Returns the length of the longest of the patterns at a position, or 0. */
  int longest(List<String> patterns, int at) {
    int longest = 0;
    for (String pattern : patterns) {
      if (occurs(pattern, at) || (target.bothStrands() && occurs(otherStrand(pattern), at))) {
        longest = Math.max(longest, pattern.length());
      }
    }
    return longest;
  }

  List<Integer> occurrences() {
    List<Integer> sites = new ArrayList<>();
    for (int at = window.from(); at < window.to(); at++) {
      if (longest(target.all(), at) > 0) {
        sites.add(at);
      }
    }
    return sites;
  }

  List<Integer> nonOverlapping() {
    boolean[] taken = new boolean[text.length()];
    List<Integer> kept = new ArrayList<>();
    for (int at : occurrences()) {
      int end = at + longest(target.patterns(), at);
      boolean free = true;
      for (int i = at; i < end; i++) {
        free &= !taken[i % taken.length];
      }
      for (int i = at; free && i < end; i++) {
        taken[i % taken.length] = true;
      }
      if (free) {
        kept.add(at);
      }
    }
    return kept;
  }

  /** Returns all pairs, by first position. */
  List<Hit> pairs() {
    List<Integer> sites = occurrences();
    List<Hit> hits = new ArrayList<>();
    for (int i = 0; i < sites.size() - (isCircle() && sites.size() > 1 ? 0 : 1); i++) {
      int first = sites.get(i);
      int second = sites.get((i + 1) % sites.size());
      if (target.then().isEmpty()
          || (longest(target.patterns(), first) > 0 && longest(target.then(), second) > 0)) {
        hits.add(
            new Hit(window.doc(), first, second, Math.floorMod(second - first, text.length())));
      }
    }
    return hits;
  }

  private boolean occurs(String pattern, int at) {
    boolean fits = pattern.length() <= (isCircle() ? text.length() : window.to() - at);
    for (int i = 0; fits && i < pattern.length(); i++) {
      fits = matches(pattern.charAt(i), text.charAt((at + i) % text.length()));
    }
    return fits;
  }

  private boolean matches(char code, char letter) {
    if (!target.iupac() && !window.text().options().ignoresCase()) {
      return code == letter;
    }
    char upper = Character.toUpperCase(letter);
    if (!target.iupac()) {
      return Character.toUpperCase(code) == upper;
    }
    String allowed = BASES.get(Character.toUpperCase(code));
    return BASES.containsKey(upper)
        && BASES.get(upper).chars().allMatch(b -> allowed.indexOf(b) >= 0);
  }

  private static String otherStrand(String pattern) {
    String from = "ACGTURYSWKMBDHVN";
    String to =
        pattern.toUpperCase(Locale.ROOT).contains("U") ? "UGCAAYRSWMKVHDBN" : "TGCAAYRSWMKVHDBN";
    from += from.toLowerCase(Locale.ROOT);
    to += to.toLowerCase(Locale.ROOT);
    StringBuilder other = new StringBuilder();
    for (int i = pattern.length() - 1; i >= 0; i--) {
      other.append(to.charAt(from.indexOf(pattern.charAt(i))));
    }
    return other.toString();
  }
}
