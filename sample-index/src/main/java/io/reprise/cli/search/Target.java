package io.reprise.cli.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a query looks for.
 *
 * @param patterns an occurrence of any of these opens a pair
 * @param then what closes a pair; if empty, the patterns do
 * @param iupac whether the patterns are IUPAC codes
 * @param bothStrands whether each pattern also stands for its reverse complement
 * @param circular whether a whole document's end joins its start
 */
public record Target(
    List<String> patterns,
    List<String> then,
    boolean iupac,
    boolean bothStrands,
    boolean circular) {

  /** Returns every pattern that was typed. */
  public List<String> all() {
    List<String> all = new ArrayList<>(patterns);
    all.addAll(then);
    return all;
  }

  /** Returns a target of the same patterns, with more of the DNA options turned on. */
  public Target plus(boolean iupac, boolean bothStrands, boolean circular) {
    return new Target(
        patterns,
        then,
        this.iupac || iupac,
        this.bothStrands || bothStrands,
        this.circular || circular);
  }

  /** Returns a description for a title. */
  public String describe() {
    return String.join(" or ", patterns) + (then.isEmpty() ? "" : " then " + then.getFirst());
  }

  List<Motif> motifs(List<String> typed) {
    Set<String> spelled = new LinkedHashSet<>(typed);
    if (bothStrands) {
      for (String pattern : typed) {
        spelled.add(Bases.reverseComplement(pattern));
      }
    }
    List<Motif> motifs = new ArrayList<>();
    for (String pattern : spelled) {
      motifs.add(iupac ? new IupacMotif(pattern) : new Motif.Literal(pattern));
    }
    return motifs;
  }
}
