package io.reprise.cli.input;

import io.reprise.Motif;
import io.reprise.TextIndex;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what kind of sequence a text is, if any. */
public final class Sequences {
  private static final int SAMPLE = 100;
  private static final int BLOCK = 1 << 12;

  /** So many of ACGTUN in a row are no word of any language. */
  private static final int RUN = 10;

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

  /**
   * Tells whether a text is nucleotide codes throughout, so that its positions are those of bases.
   */
  public static boolean isUnbrokenDna(TextIndex text) {
    return everyBlock(text, Motif::isNucleotides);
  }

  /** Tells whether a text is unbroken DNA that a pattern in upper case matches, as in FASTA. */
  public static boolean isLikeARecord(TextIndex text) {
    boolean anyCase = text.options().ignoresCase();
    return everyBlock(
        text, block -> block.chars().allMatch(c -> isCode(c) && (anyCase || c < 'a')));
  }

  private static boolean everyBlock(TextIndex text, Predicate<String> test) {
    for (int at = 0; at < text.length(); at += BLOCK) {
      if (!test.test(text.text(at, at + BLOCK))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the bases of a text that {@linkplain #isBare has nothing else}, or null. */
  public static @Nullable String bases(TextIndex text) {
    // Any other text shows that in its first block, and is never brought onto the heap.
    return everyBlock(text, Sequences::mayBeBare) ? bases(text.text(0, text.length())) : null;
  }

  static @Nullable String bases(String text) {
    if (!isBare(text)) {
      return null;
    }
    StringBuilder bases = new StringBuilder(text.length());
    text.chars().filter(Sequences::isCode).forEach(c -> bases.append((char) c));
    return bases.toString();
  }

  /**
   * Tells whether a text is bases with no header: in lines of any width, in groups, and numbered at
   * a line's start or end as GenBank and EMBL number them.
   */
  static boolean isBare(String text) {
    long codes = 0;
    long plain = 0;
    int groups = 0;
    boolean spaced = false;
    int group = 0;
    int groupBefore = Integer.MAX_VALUE;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isCode(c)) {
        codes++;
        plain += isPlain(c) ? 1 : 0;
        groups += group == 0 ? 1 : 0;
        // A shorter word in front is a name, as in a table of sequences.
        if (++group > groupBefore) {
          return false;
        }
      } else if (isDigit(c) ? !isNumbering(text, i, codes) : !FastaParser.isBlank(c)) {
        return false;
      } else {
        spaced |= c != '\n';
        groupBefore = c == '\n' ? Integer.MAX_VALUE : group > 0 ? group : groupBefore;
        group = 0;
      }
    }
    // Many words, such as "bad", are made of codes.
    return groups == 1 || (groups > 1 && (spaced ? 10 * plain >= 9 * codes : 2 * plain >= codes));
  }

  /** Tells whether a digit is part of a number that counts the bases before it. */
  private static boolean isNumbering(String text, int at, long before) {
    if (at > 0 && isDigit(text.charAt(at - 1))) {
      return true; // The number was checked at its first digit.
    }
    // The first block of a file may end inside the number.
    return Stream.of(before, before + 1)
        .map(String::valueOf)
        .anyMatch(
            count -> {
              int end = at + count.length();
              return end >= text.length()
                  ? count.startsWith(text.substring(at))
                  : text.startsWith(count, at) && FastaParser.isBlank(text.charAt(end));
            });
  }

  private static boolean mayBeBare(String block) {
    return block.chars().allMatch(c -> isCode(c) || isDigit(c) || FastaParser.isBlank(c));
  }

  /** Tells whether bare bases have anything before or between them, and are too many for words. */
  static boolean isWrapped(String bare) {
    String inner = bare.stripTrailing();
    return !Motif.isNucleotides(inner) && inner.chars().filter(Sequences::isPlain).count() >= RUN;
  }

  /** Tells whether half of a text lies in long runs of bases. */
  static boolean isMostlyBases(String text) {
    int inRuns = 0;
    int kinds = 0;
    for (int i = 0, run = 0; i < text.length(); i++) {
      run = isPlain(text.charAt(i)) ? run + 1 : 0;
      inRuns += run == RUN ? RUN : run > RUN ? 1 : 0;
      kinds |= run >= RUN ? 1 << (text.charAt(i) & 0x1f) : 0;
    }
    // One letter repeated is padding, or a test of something else.
    return 2 * inRuns > text.length() && Integer.bitCount(kinds) > 2;
  }

  private static boolean isPlain(int c) {
    return "ACGTUNacgtun".indexOf(c) >= 0;
  }

  private static boolean isCode(int c) {
    return isPlain(c) || "RYSWKMBDHVryswkmbdhv".indexOf(c) >= 0;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
