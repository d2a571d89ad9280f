package io.reprise.cli.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the document that an unknown name most likely means. */
public final class NearMiss {
  private static final Pattern CHROMOSOME = Pattern.compile("^chr(omosome)?[_-]?");
  private static final Pattern VERSION = Pattern.compile("\\.\\d+$");
  private static final int MAX_TYPED_LENGTH = 200;
  private static final int FAR = Integer.MAX_VALUE;

  private NearMiss() {}

  /** Returns the known name that is nearest to an unknown one, the first of equals, if any is. */
  public static Optional<String> find(String unknown, Iterable<String> known) {
    String wanted = unknown.toLowerCase(Locale.ROOT);
    String wantedCore = core(wanted);
    String best = null;
    int bestRank = FAR;
    for (String name : known) {
      int rank = rank(wanted, wantedCore, name.toLowerCase(Locale.ROOT));
      if (rank < bestRank) {
        best = name;
        bestRank = rank;
      }
    }
    return Optional.ofNullable(best);
  }

  private static int rank(String wanted, String wantedCore, String name) {
    if (name.equals(wanted)) {
      return 0;
    }
    if (core(name).equals(wantedCore)) {
      return 1;
    }
    // A part of a path, of a prefixed name or of gi|9626243|ref|NC_001416.1|.
    for (String part : name.split("[|:]", -1)) {
      if (wantedCore.length() > 2 && core(part).equals(wantedCore)) {
        return 2;
      }
    }
    // One edit turns any short name into another, which makes it no hint.
    int allowed = Math.min(2, wanted.length() / 4);
    if (wanted.length() > MAX_TYPED_LENGTH || Math.abs(wanted.length() - name.length()) > allowed) {
      return FAR;
    }
    int edits = edits(wanted, name);
    return edits <= allowed ? 2 + edits : FAR;
  }

  /** Strips what differs between sources of the same sequence or spellings of the same file. */
  private static String core(String name) {
    String core = name.substring(name.lastIndexOf('/') + 1);
    core = VERSION.matcher(CHROMOSOME.matcher(core).replaceFirst("")).replaceFirst("");
    return core.equals("mt") ? "m" : core;
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int best = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, cost[i - 2][j - 2] + 1);
        }
        cost[i][j] = best;
      }
    }
    return cost[a.length()][b.length()];
  }
}
