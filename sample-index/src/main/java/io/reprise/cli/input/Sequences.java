package io.reprise.cli.input;

import io.reprise.Motif;
import io.reprise.TextIndex;

/** Tells what kind of sequence a text is, if any. */
public final class Sequences {
  private static final int SAMPLE = 100;
  private static final int BLOCK = 1 << 12;

  private Sequences() {}

  /** Tells whether a text starts with nucleotides, in lines of any width. */
  public static boolean looksLikeDna(TextIndex text) {
    return Motif.isNucleotides(text.text(0, SAMPLE).replace("\n", ""));
  }

  /** A third of a protein is letters that are no nucleotide codes. */
  public static boolean looksLikeProtein(TextIndex text) {
    String start = text.text(0, SAMPLE);
    return 10 * start.chars().filter(c -> "EFILPQefilpq".indexOf(c) >= 0).count() > start.length();
  }

  /** Tells whether a text is nucleotides throughout, so that its positions are those of bases. */
  public static boolean isBareDna(TextIndex text) {
    for (int at = 0; at < text.length(); at += BLOCK) {
      if (!Motif.isNucleotides(text.text(at, at + BLOCK))) {
        return false;
      }
    }
    return true;
  }
}
