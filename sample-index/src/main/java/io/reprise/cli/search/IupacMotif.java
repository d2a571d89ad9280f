package io.reprise.cli.search;

import io.reprise.TextIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;

/**
 * A pattern of IUPAC codes. There are three ways to find it, chosen for each text:
 *
 * <ol>
 *   <li>If the text's letters spell it in only a few ways, look each of them up.
 *   <li>If a stretch without ambiguity is rare, look that up and test the letters around it.
 *   <li>Otherwise scan the text with the shift-and automaton, 64 codes to a word.
 * </ol>
 */
final class IupacMotif implements Motif {
  private static final int MAX_SPELLINGS = 32;

  /** Testing one occurrence of an anchor costs about as much as scanning this many letters. */
  private static final int LETTERS_PER_TEST = 100;

  /** Below this many cut-offs of length, a text has no structure and every look-up is a scan. */
  private static final int SHORT_TEXT = 16;

  private static final int CHUNK = 1 << 15;
  private static final int ASCII = 128;

  private final String codes;

  /** Bit i of {@code masks[w][c]} is set if code 64 w + i allows the letter c. */
  private final long[][] masks;

  IupacMotif(String codes) {
    this.codes = codes;
    masks = new long[Math.ceilDiv(codes.length(), Long.SIZE)][ASCII];
    for (int i = 0; i < codes.length(); i++) {
      for (int l = 0; l < Bases.LETTERS.length(); l++) {
        char letter = Bases.LETTERS.charAt(l);
        if (Bases.allows(codes.charAt(i), letter)) {
          masks[i / Long.SIZE][letter] |= 1L << (i % Long.SIZE);
        }
      }
    }
  }

  @Override
  public int length() {
    return codes.length();
  }

  @Override
  public PrimitiveIterator.OfInt starts(TextIndex text, int from, int to) {
    return new Scan(text, from, to);
  }

  @Override
  public List<Motif> planFor(TextIndex text) {
    if (text.length() / SHORT_TEXT < text.options().cutoff()) {
      return List.of(this);
    }
    String alphabet = alphabet(text);
    List<String> choices = new ArrayList<>();
    long spellings = 1;
    for (int i = 0; i < codes.length(); i++) {
      StringBuilder choice = new StringBuilder();
      for (int l = 0; l < alphabet.length(); l++) {
        if (Bases.allows(codes.charAt(i), alphabet.charAt(l))) {
          choice.append(alphabet.charAt(l));
        }
      }
      choices.add(choice.toString());
      spellings = Math.min(spellings * choice.length(), MAX_SPELLINGS + 1);
    }
    return spellings <= MAX_SPELLINGS
        ? spell(choices, (int) spellings)
        : List.of(anchor(choices, text));
  }

  /** Returns the codes that a text has; one case of each, if it ignores case. */
  private static String alphabet(TextIndex text) {
    StringBuilder present = new StringBuilder();
    for (int l = 0; l < Bases.LETTERS.length(); l++) {
      char letter = Bases.LETTERS.charAt(l);
      if (!(text.options().ignoresCase() && Character.isLowerCase(letter))
          && text.countOccurrences(String.valueOf(letter), 0, text.length()) > 0) {
        present.append(letter);
      }
    }
    return present.toString();
  }

  /** Reads each number below {@code spellings} as one digit for each choice. */
  private static List<Motif> spell(List<String> choices, int spellings) {
    List<Motif> literals = new ArrayList<>();
    for (int number = 0; number < spellings; number++) {
      StringBuilder spelling = new StringBuilder(choices.size());
      int digits = number;
      for (String choice : choices) {
        spelling.append(choice.charAt(digits % choice.length()));
        digits /= choice.length();
      }
      literals.add(new Literal(spelling.toString()));
    }
    return literals;
  }

  /** Anchors on the rarest stretch that has one spelling, if that beats a scan. */
  private Motif anchor(List<String> choices, TextIndex text) {
    Motif best = this;
    int fewest = text.length() / LETTERS_PER_TEST;
    for (int start = 0, end = 0; end <= choices.size(); end++) {
      if (end == choices.size() || choices.get(end).length() > 1) {
        String stretch = String.join("", choices.subList(start, end));
        int count = stretch.isEmpty() ? fewest : text.countOccurrences(stretch, 0, text.length());
        if (count < fewest) {
          best = new Anchored(stretch, start);
          fewest = count;
        }
        start = end + 1;
      }
    }
    return best;
  }

  private boolean matches(String letters) {
    for (int i = 0; i < codes.length(); i++) {
      if (!Bases.allows(codes.charAt(i), letters.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private final class Anchored implements Motif {
    private final String anchor;
    private final int offset;

    Anchored(String anchor, int offset) {
      this.anchor = anchor;
      this.offset = offset;
    }

    @Override
    public int length() {
      return codes.length();
    }

    @Override
    public PrimitiveIterator.OfInt starts(TextIndex text, int from, int to) {
      PrimitiveIterator.OfInt anchors = text.occurrenceIterator(anchor, from, to);
      return new Lookahead() {
        @Override
        int advance() {
          while (anchors.hasNext()) {
            int start = anchors.nextInt() - offset;
            int end = start + codes.length();
            if (start >= from && end <= to && matches(text.text(start, end))) {
              return start;
            }
          }
          return END;
        }
      };
    }
  }

  private final class Scan extends Lookahead {
    private final TextIndex text;
    private final int to;

    /** Bit i of word w is set if the last 64 w + i + 1 letters match the start of the codes. */
    private final long[] state = new long[masks.length];

    private String chunk = "";
    private int chunkStart;
    private int read;

    Scan(TextIndex text, int from, int to) {
      this.text = text;
      this.chunkStart = from;
      this.to = to;
    }

    @Override
    int advance() {
      while (!(state.length == 1 ? findInOneWord() : findInManyWords())) {
        chunkStart += chunk.length();
        if (chunkStart >= to) {
          return END;
        }
        chunk = text.text(chunkStart, Math.min(to, chunkStart + CHUNK));
        read = 0;
      }
      return chunkStart + read - codes.length();
    }

    /** The usual case, with the state in a register. */
    private boolean findInOneWord() {
      long[] mask = masks[0];
      long goal = goal();
      long bits = state[0];
      int i = read;
      boolean found = false;
      while (i < chunk.length() && !found) {
        char letter = chunk.charAt(i++);
        bits = (bits << 1 | 1) & (letter < ASCII ? mask[letter] : 0);
        found = (bits & goal) != 0;
      }
      state[0] = bits;
      read = i;
      return found;
    }

    private boolean findInManyWords() {
      while (read < chunk.length()) {
        char letter = chunk.charAt(read++);
        long carry = 1;
        for (int w = 0; w < state.length; w++) {
          long bits = state[w];
          state[w] = (bits << 1 | carry) & (letter < ASCII ? masks[w][letter] : 0);
          carry = bits >>> (Long.SIZE - 1);
        }
        if ((state[state.length - 1] & goal()) != 0) {
          return true;
        }
      }
      return false;
    }

    /** Returns the last code's bit in the last word. */
    private long goal() {
      return 1L << ((codes.length() - 1) % Long.SIZE);
    }
  }
}
