package io.reprise;

import io.reprise.digest.Barrier;
import io.reprise.digest.Digestion;
import io.reprise.digest.Protocol;
import io.reprise.digest.Protocol.Selection;
import io.reprise.text.StoredText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * A restriction digest: which enzymes cut, and which of the fragments to report.
 *
 * <pre>{@code
 * Digest both = Digest.of(List.of(Enzyme.of("EcoRI"), Enzyme.of("MspI")));
 * long loci = both.withMixedEnds().lengths(300, 500).count(index, 0, index.length());
 * }</pre>
 *
 * <p>Fragments tile a text, ends included, so one that nothing cuts is one fragment. Sites are
 * matched as by {@link Motif#asIupac}. A line is cut only where the cuts of both strands lie inside
 * it. Instances are immutable.
 */
public final class Digest {
  private final List<Enzyme> enzymes;
  private final Protocol protocol;

  private Digest(List<Enzyme> enzymes, Protocol protocol) {
    this.enzymes = enzymes;
    this.protocol = protocol;
  }

  /** Cuts with all of some enzymes. One that is given twice counts once. */
  public static Digest of(List<Enzyme> enzymes) {
    List<Enzyme> distinct = List.copyOf(new LinkedHashSet<>(enzymes));
    if (distinct.isEmpty()) {
      throw new IllegalArgumentException("a digest needs an enzyme, got none");
    }
    List<Protocol.Cutter> cutters = new ArrayList<>();
    for (Enzyme enzyme : distinct) {
      enzyme.cleavages.forEach(way -> cutters.add(new Protocol.Cutter(List.of(enzyme), way)));
    }
    return new Digest(
        distinct,
        new Protocol(cutters, false, false, new Selection(false, 0, Integer.MAX_VALUE, null)));
  }

  /**
   * Joins a text's end to its start, so that one cut gives one fragment. A range that is not the
   * whole text stays a line, unless the digest is {@link #overlapping}.
   */
  public Digest onCircle() {
    return with(true, protocol.overlapping(), protocol.selection());
  }

  /**
   * Cuts the whole text, and takes a range to mean the fragments that overlap it. They keep their
   * true lengths and ends, which is what a selection by size or by ends needs.
   */
  public Digest overlapping() {
    return with(protocol.circular(), true, protocol.selection());
  }

  /**
   * Keeps the fragments that were cut at both ends, and not by the same enzymes, as ddRAD does.
   *
   * @throws IllegalArgumentException if there is only one enzyme
   */
  public Digest withMixedEnds() {
    if (enzymes.size() < 2) {
      throw new IllegalArgumentException("mixed ends need two enzymes, got " + enzymes.get(0));
    }
    Selection old = protocol.selection();
    return keeping(new Selection(true, old.min(), old.max(), old.barrier()));
  }

  /** Keeps the fragments of {@code min} to {@code max} bases, both included. */
  public Digest lengths(int min, int max) {
    PairRequest.checkBounds("size selection", min, max);
    Selection old = protocol.selection();
    return keeping(new Selection(old.mixedEnds(), min, max, old.barrier()));
  }

  /**
   * Drops the fragments that hold a pattern of IUPAC codes, on either strand. One that is all N
   * means the letter, and so an assembly's gaps. It replaces the pattern of an earlier call.
   *
   * @throws IllegalArgumentException if it is empty, or is not of codes
   */
  public Digest notAcross(String pattern) {
    Selection old = protocol.selection();
    return keeping(new Selection(old.mixedEnds(), old.min(), old.max(), Barrier.of(pattern)));
  }

  private Digest keeping(Selection selection) {
    return with(protocol.circular(), protocol.overlapping(), selection);
  }

  private Digest with(boolean circular, boolean overlapping, Selection selection) {
    return new Digest(enzymes, new Protocol(protocol.cutters(), circular, overlapping, selection));
  }

  /** Returns the enzymes, in the order given. */
  public List<Enzyme> enzymes() {
    return enzymes;
  }

  /**
   * Returns the fragments of a range lazily, by their starts, in a bounded heap. The range is
   * digested as a sequence of its own, unless the digest is {@link #overlapping}, and is clipped if
   * it runs past the text's end.
   */
  public Iterator<Fragment> fragments(TextIndex text, int from, int to) {
    return digestion(text, from, to).fragments();
  }

  /** Returns how many fragments {@link #fragments} would give. */
  public long count(TextIndex text, int from, int to) {
    return digestion(text, from, to).count();
  }

  /** Returns how many of those fragments have each length. */
  public DistanceHistogram histogram(TextIndex text, int from, int to) {
    return digestion(text, from, to).histogram();
  }

  private Digestion digestion(TextIndex text, int from, int to) {
    PairRequest.checkBounds("range", from, to);
    StoredText.checkOneValue(text, from, to, "a digest");
    return new Digestion(
        protocol, text, Math.min(from, text.length()), Math.min(to, text.length()));
  }

  /** Returns the calls that make this digest, such as {@code of([EcoRI]).onCircle()}. */
  @Override
  public String toString() {
    Selection kept = protocol.selection();
    Barrier barrier = kept.barrier();
    boolean sized = kept.min() > 0 || kept.max() < Integer.MAX_VALUE;
    return "of("
        + enzymes
        + ")"
        + (protocol.circular() ? ".onCircle()" : "")
        + (protocol.overlapping() ? ".overlapping()" : "")
        + (kept.mixedEnds() ? ".withMixedEnds()" : "")
        + (sized ? ".lengths(" + kept.min() + ", " + kept.max() + ")" : "")
        + (barrier == null ? "" : ".notAcross(" + barrier.codes() + ")");
  }
}
