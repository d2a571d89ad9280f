package io.reprise.cli.search;

/** The IUPAC nucleotide codes. Each stands for a set of bases, held as four bits. */
public final class Bases {
  /** The code of each set, where A is 1, C is 2, G is 4 and T is 8. */
  private static final String CODES = "?ACMGRSVTWYHKDBN";

  /** Every letter that is a code. U is another spelling of T. */
  static final String LETTERS = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";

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

  /** Tells whether a pattern has a code that stands for several bases. */
  public static boolean isAmbiguous(String pattern) {
    return pattern.chars().anyMatch(c -> Integer.bitCount(setOf((char) c)) > 1);
  }

  /** Tells whether every base that a letter of the text may be is one that a code allows. */
  static boolean allows(char code, char letter) {
    int set = setOf(letter);
    return set != 0 && (set & ~setOf(code)) == 0;
  }

  /** Returns a pattern of codes as the other strand reads it. It keeps its case, and RNA its U. */
  static String reverseComplement(String pattern) {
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

  private static int setOf(char letter) {
    return letter < SETS.length ? SETS[letter] : 0;
  }
}
