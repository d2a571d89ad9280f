package io.reprise.motif;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The IUPAC nucleotide codes. Each stands for a set of bases, held as four bits. */
public final class Bases {
  /** The code of each set, where A is 1, C is 2, G is 4 and T is 8. */
  private static final String CODES = "?ACMGRSVTWYHKDBN";

  /** Every letter that is a code. U is another spelling of T. */
  public static final String LETTERS = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";

  private static final byte[] SETS = new byte[128];

  static {
    for (int i = 0; i < LETTERS.length(); i++) {
      char letter = LETTERS.charAt(i);
      char upper = Character.toUpperCase(letter);
      SETS[letter] = (byte) CODES.indexOf(upper == 'U' ? 'T' : upper);
    }
  }

  private Bases() {}

  /** Tells whether a pattern is made of codes alone, in either case. */
  public static boolean areCodes(String pattern) {
    return pattern.chars().allMatch(c -> setOf((char) c) != 0);
  }

  /** Tells whether every base that a letter of the text may be is one that a code allows. */
  public static boolean allows(char code, char letter) {
    int set = setOf(letter);
    return set != 0 && (set & ~setOf(code)) == 0;
  }

  /** Returns a pattern of codes as the other strand reads it. It keeps its case, and RNA its U. */
  public static String reverseComplement(String pattern) {
    boolean rna = pattern.indexOf('U') >= 0 || pattern.indexOf('u') >= 0;
    StringBuilder other = new StringBuilder(pattern.length());
    for (int i = pattern.length() - 1; i >= 0; i--) {
      char letter = pattern.charAt(i);
      // The bits lie in the order A, C, G, T, so mirroring them swaps each base with its partner.
      char code = CODES.charAt(Integer.reverse(setOf(letter)) >>> 28);
      char spelled = rna && code == 'T' ? 'U' : code;
      other.append(Character.isLowerCase(letter) ? Character.toLowerCase(spelled) : spelled);
    }
    return other.toString();
  }

  /** Returns the letters of an alphabet that each code of a pattern allows. */
  public static List<String> choices(String codes, String alphabet) {
    List<String> choices = new ArrayList<>();
    for (int i = 0; i < codes.length(); i++) {
      StringBuilder choice = new StringBuilder();
      for (int letter = 0; letter < alphabet.length(); letter++) {
        if (allows(codes.charAt(i), alphabet.charAt(letter))) {
          choice.append(alphabet.charAt(letter));
        }
      }
      choices.add(choice.toString());
    }
    return choices;
  }

  /**
   * Returns every way to take one letter of each choice, or null if there are over {@code most}.
   */
  public static @Nullable List<String> spellings(List<String> choices, int most) {
    long count = 1;
    for (String choice : choices) {
      count = Math.min(count * choice.length(), most + 1L);
    }
    if (count > most) {
      return null;
    }
    List<String> spellings = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      StringBuilder spelling = new StringBuilder(choices.size());
      int digits = number; // One digit for each choice, in the base of its length.
      for (String choice : choices) {
        spelling.append(choice.charAt(digits % choice.length()));
        digits /= choice.length();
      }
      spellings.add(spelling.toString());
    }
    return spellings;
  }

  /**
   * Returns the start and the end of the stretch of codes that is rarest in random bases, among
   * those with a bounded length and number of spellings.
   */
  public static int[] mostTelling(String codes, int mostSpellings, int longest) {
    int[] best = {0, 0};
    double bestOdds = 1;
    double spellings = 1;
    for (int start = 0, end = 1; end <= codes.length(); end++) {
      spellings *= Integer.bitCount(setOf(codes.charAt(end - 1)));
      while (spellings > mostSpellings || end - start > longest) {
        spellings /= Integer.bitCount(setOf(codes.charAt(start++)));
      }
      double odds = Math.scalb(1 / spellings, 2 * (end - start));
      // A whole pattern needs no test, so it wins a tie.
      if (odds > bestOdds || (odds == bestOdds && end - start == codes.length())) {
        best = new int[] {start, end};
        bestOdds = odds;
      }
    }
    return best;
  }

  private static int setOf(char letter) {
    return letter < SETS.length ? SETS[letter] : 0;
  }
}
