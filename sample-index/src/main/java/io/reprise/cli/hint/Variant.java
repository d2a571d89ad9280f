package io.reprise.cli.hint;

import io.reprise.Motif;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A motif taken apart, so that it can be put together with an option more or less. */
final class Variant {
  List<String> patterns;
  boolean between;
  boolean regex;
  boolean iupac;
  boolean bothStrands;
  boolean words;
  boolean ends;
  boolean circle;
  boolean allPartners;
  @Nullable String barrier;
  @Nullable String key;

  private Variant(Motif motif) {
    patterns = motif.patterns();
    between = motif.isBetween();
    regex = motif.isRegex();
    iupac = motif.isIupac();
    bothStrands = motif.isOnBothStrands();
    words = motif.isWords();
    ends = motif.isWithEnds();
    circle = motif.isOnCircle();
    allPartners = motif.isWithAllPartners();
    barrier = motif.barrier();
    key = motif.key();
  }

  /** Tells whether a changed motif passes a test. One that the library refuses does not. */
  static boolean passes(Motif motif, Consumer<Variant> change, Predicate<Motif> test) {
    Variant variant = new Variant(motif);
    change.accept(variant);
    Motif changed;
    try {
      changed = variant.build();
    } catch (IllegalArgumentException meaningless) {
      return false;
    }
    return test.test(changed);
  }

  /** Seeks one pattern's occurrences, and leaves out all that concerns pairs. */
  void keepOnly(String pattern) {
    patterns = List.of(pattern);
    between = false;
    ends = false;
    allPartners = false;
    barrier = null;
    key = null;
  }

  private Motif build() {
    Motif motif = between ? Motif.between(patterns.get(0), patterns.get(1)) : Motif.ofAny(patterns);
    motif = regex ? motif.asRegex() : motif;
    motif = iupac ? motif.asIupac() : motif;
    motif = bothStrands ? motif.onBothStrands() : motif;
    motif = words ? motif.asWords() : motif;
    motif = barrier == null ? motif : motif.notAcross(barrier);
    motif = ends ? motif.withEnds() : motif;
    motif = allPartners ? motif.withAllPartners() : motif;
    motif = key == null ? motif : motif.keyedBy(key);
    return circle ? motif.onCircle() : motif;
  }
}
