package io.reprise.expression;

import io.reprise.expression.Expression.Option;
import io.reprise.format.CaseFolding;
import io.reprise.motif.Bases;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns the characters that were typed into those of the text that they stand for. */
final class Spelling {
  private static final CharSet CODES = CharSet.of(Bases.LETTERS.chars());

  private final Set<Option> options;
  private final boolean rna;

  /** Waits with its table until a class is folded. */
  private static final class Folded {
    static final CharSet MOVED = CharSet.where(0, 0x20000, c -> CaseFolding.foldCodePoint(c) != c);
    static final CharSet UNMOVED = MOVED.complement();
  }

  Spelling(String expression, Set<Option> options) {
    this.options = options;
    rna = expression.indexOf('U') >= 0 || expression.indexOf('u') >= 0;
  }

  /**
   * Tells whether a character may be typed by itself. Where bases are meant, a letter is a code.
   */
  boolean allows(int codePoint) {
    return !isOfBases() || !Character.isLetter(codePoint) || CODES.contains(codePoint);
  }

  private boolean isOfBases() {
    return options.contains(Option.IUPAC)
        || options.contains(Option.BASES)
        || options.contains(Option.REVERSE);
  }

  /** Reads characters that were typed one by one, or as a range. */
  CharSet typed(CharSet set) {
    if (!isOfBases()) {
      return folded(set);
    }
    CharSet letters = CharSet.of(set.and(CODES).codePoints().flatMap(this::lettersOf));
    return folded(set.and(CODES.complement()).or(letters));
  }

  private IntStream lettersOf(int typed) {
    String code = Character.toString(typed);
    if (options.contains(Option.REVERSE)) {
      code = Bases.reverseComplement(code);
      code = rna ? code.replace('T', 'U').replace('t', 'u') : code;
    }
    return (options.contains(Option.IUPAC) ? Bases.choices(code, Bases.LETTERS).get(0) : code)
        .chars();
  }

  /** Returns what a set's members are in a folded text, if case is ignored. */
  CharSet folded(CharSet set) {
    if (!options.contains(Option.IGNORE_CASE)) {
      return set;
    } else if (set.size() == 1) {
      return CharSet.of(CaseFolding.foldCodePoint(set.first()));
    }
    return set.and(Folded.UNMOVED)
        .or(CharSet.of(set.and(Folded.MOVED).codePoints().map(CaseFolding::foldCodePoint)));
  }
}
