package io.reprise.cli.input;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells FASTA from text by a file's first block. */
final class Formats {
  private static final Pattern LATE_RECORD =
      Pattern.compile("\\n>.*+\\n(?:[ACGTUNacgtun]{20}|[ACGTUN]{4,}+(?:\\n|\\z))");
  private static final Pattern FASTA_NAME =
      Pattern.compile("(?i)\\.(fa|fas|fasta|fna|faa|ffn)(\\.(gz|bgz|bz2|xz))?$");

  private Formats() {}

  /**
   * Returns {@link ReadAs#FASTA} or {@link ReadAs#TEXT}.
   *
   * @param forSequences whether the question is one about sequences
   */
  static ReadAs detect(String head, String label, boolean forSequences, Consumer<String> notices) {
    Sample sample = new Sample(head);
    if (sample.isFasta(label)) {
      return ReadAs.FASTA;
    }
    if (head.stripLeading().startsWith(">")) {
      notices.accept(
          label + " starts with '>' but holds no sequences, and is read as text: see --as");
    } else if (LATE_RECORD.matcher(head).find()) {
      if (forSequences || Sequences.isMostlyBases(head)) {
        throw new UnsupportedFileException(
            label
                + " has other lines before its first FASTA header: remove them, or start them with"
                + " ';'");
      }
      notices.accept(
          label
              + " has other lines before its first FASTA header, and is read as text, so headers"
              + " and line ends count as positions: remove those lines to search its sequences");
    } else if (Sequences.isBare(head)) {
      if (!forSequences && Sequences.isWrapped(head)) {
        notices.accept(
            label
                + " holds only bases, and is read as text, so line ends and spaces count as"
                + " positions: --as fasta reads it as one sequence");
      }
    } else if (Sequences.isMostlyBases(head)) {
      String fault = label + " has bases among other text, which would count as positions: ";
      if (forSequences) {
        throw new UnsupportedFileException(fault + "convert it to FASTA, or give --as text");
      }
      notices.accept(fault + "to search its sequences, convert it to FASTA");
    }
    return ReadAs.TEXT;
  }

  /** What the lines of a file look like, if it starts as FASTA does. */
  private static final class Sample {
    private static final String NUCLEOTIDES = "ACGTUNacgtun";
    private static final String AMBIGUOUS = "RYSWKMBDHVryswkmbdhv";

    private int headers;
    private int quoteLikeHeaders;
    private int wordyHeaders;
    private int sequenceLines;
    private int words;
    private int characters;
    private int residues;
    private int nucleotides;
    private int ambiguous;
    private int lowerCase;
    private int fullStops;
    private int gaps;

    Sample(String head) {
      for (String line : head.split("\n", -1)) {
        int start = 0;
        while (start < line.length() && FastaParser.isBlank(line.charAt(start))) {
          start++;
        }
        if (start == line.length() || FastaParser.startsComment(line.charAt(start))) {
          continue;
        }
        if (line.charAt(start) == '>') {
          addHeader(line.substring(start + 1).stripTrailing());
        } else if (headers == 0) {
          return;
        } else {
          addSequence(line);
        }
      }
    }

    private void addHeader(String header) {
      headers++;
      quoteLikeHeaders += header.startsWith(" ") || header.startsWith(">") ? 1 : 0;
      wordyHeaders += header.isEmpty() || header.contains(" ") ? 1 : 0;
    }

    private void addSequence(String line) {
      boolean inWord = false;
      for (int i = 0; i < line.length() && line.charAt(i) != ';'; i++) {
        char c = line.charAt(i);
        boolean blank = FastaParser.isBlank(c);
        if (!blank) {
          words += inWord ? 0 : 1;
          characters++;
          residues += FastaParser.isResidue(c) ? 1 : 0;
          nucleotides += NUCLEOTIDES.indexOf(c) >= 0 ? 1 : 0;
          ambiguous += AMBIGUOUS.indexOf(c) >= 0 ? 1 : 0;
          lowerCase += c >= 'a' && c <= 'z' ? 1 : 0;
          gaps += c == '-' || c == '*' || c == '~' ? 1 : 0;
          fullStops += c == '.' || c == '?' ? 1 : 0;
        }
        inWord = !blank;
      }
      sequenceLines++;
    }

    /** A few stray characters leave a file FASTA, so that the parser names their line. */
    boolean isFasta(String label) {
      if (headers == 0) {
        return false;
      }
      if (characters == 0) {
        return wordyHeaders + quoteLikeHeaders == 0 || FASTA_NAME.matcher(label).find();
      }
      if (4 * residues < 3 * characters) {
        return false;
      }
      // English is about 40% ACGTUN, and lower case.
      int letters = residues - gaps - fullStops;
      if (letters == 0) {
        return quoteLikeHeaders == 0;
      }
      if (10 * nucleotides >= 9 * letters
          || (nucleotides + ambiguous == letters && lowerCase == 0)) {
        return true;
      }
      // Protein, or an alphabet of the user's: unlike prose, it has no short words.
      if (20 * residues < 19 * characters) {
        return false;
      }
      if (characters >= 20 * words || (characters >= 8 * words && lowerCase == 0)) {
        return true;
      }
      // A short word a line: only the headers can tell.
      boolean sentences = wordyHeaders > 0 && lowerCase > 0 && fullStops > 0;
      return words == sequenceLines && quoteLikeHeaders == 0 && !sentences;
    }
  }
}
