package io.reprise.expression;

import io.reprise.format.CaseFolding;
import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression, which a {@link Matcher} seeks. Threads may share one. It keeps what it has
 * worked out about itself, in at most a few megabytes, so use it again for many texts.
 */
public final class Expression {
  /** How many characters an expression may have, with its repeats written out. */
  public static final int MAX_SIZE = 20_000;

  /** What {@link #maxLength} returns if a match may have any length. */
  public static final int UNBOUNDED = Node.UNBOUNDED;

  private static final int MAX_LITERALS = 16;

  /** How an expression is read. */
  public enum Option {
    /** The text is folded, so the expression is too. */
    IGNORE_CASE,
    /** A letter is a nucleotide code, and stands for every letter that it allows. */
    IUPAC,
    /** A letter must be a nucleotide code, and stands for itself. */
    BASES,
    /** The reverse complement is sought. */
    REVERSE,
    /** No word touches a match, and typed white space matches any run of it. */
    WORDS,
    /** No match crosses a line end, whatever its classes allow. */
    IN_A_LINE
  }

  private final Node tree;
  private final Extent extent;

  // Threads may race to fill these, and each then uses its own.
  private volatile @Nullable Program narrow;
  private volatile @Nullable Program wide;

  Expression(Node tree) {
    this.tree = tree;
    extent = Extent.of(tree);
  }

  /**
   * Reads an expression.
   *
   * @throws IllegalArgumentException with the cause and the place, if it is not valid or too large
   */
  public static Expression parse(String expression, Set<Option> options) {
    return new Expression(Parser.parse(expression, options));
  }

  /** Returns the fewest UTF-16 units that a match has. */
  public int minLength() {
    return extent.least();
  }

  /** Returns the code points that a match may have. */
  public IntStream codePoints() {
    return extent.chars().codePoints();
  }

  /** Tells whether a match depends on what lies beside it. */
  public boolean hasAnchors() {
    return tree.hasAnchors();
  }

  /** Returns the most UTF-16 units that a match has, or {@link #UNBOUNDED}. */
  public int maxLength() {
    return extent.most();
  }

  /**
   * Returns a few literals that have the same occurrences as this, or null. They still have if all
   * are folded.
   */
  public @Nullable List<String> literals() {
    List<String> literals = spell(tree);
    if (literals == null) {
      return null;
    }
    literals = literals.stream().distinct().toList();
    for (String inner : literals) {
      for (String outer : literals) {
        if (inner.length() < outer.length()
            && CaseFolding.fold(outer).contains(CaseFolding.fold(inner))) {
          return null;
        }
      }
    }
    return literals.isEmpty() ? null : literals;
  }

  private static @Nullable List<String> spell(Node node) {
    List<String> all = new ArrayList<>();
    if (node instanceof Node.Chars chars && chars.set().size() <= MAX_LITERALS) {
      // A literal finds half of a surrogate pair, and an expression does not.
      return chars.set().and(CharSet.SURROGATES).size() > 0
          ? null
          : chars.set().codePoints().mapToObj(Character::toString).toList();
    } else if (node instanceof Node.Choice choice) {
      for (Node branch : choice.branches()) {
        List<String> some = spell(branch);
        if (some == null || all.size() + some.size() > MAX_LITERALS) {
          return null;
        }
        all.addAll(some);
      }
      return all;
    } else if (node instanceof Node.Repeat repeat && repeat.least() == repeat.most()) {
      return spell(new Node.Sequence(Collections.nCopies(repeat.least(), repeat.body())));
    } else if (node instanceof Node.Sequence sequence) {
      all.add("");
      for (Node item : sequence.items()) {
        List<String> ends = spell(item);
        if (ends == null || all.size() * ends.size() > MAX_LITERALS) {
          return null;
        }
        all = all.stream().flatMap(start -> ends.stream().map(end -> start + end)).toList();
      }
      return all;
    }
    return null;
  }

  /**
   * Chooses the literals to seek in an index, for {@link Matcher#near}.
   *
   * @param index counts a literal in a text of {@code length} characters
   * @param placesPerLookup at how many places a match can be tried in the time of one count
   * @param most how many occurrences would cost as much as a scan
   * @return null if none are that rare
   */
  public @Nullable Pieces rarest(
      boolean wide, ToIntFunction<String> index, int length, int placesPerLookup, long most) {
    return PieceLookup.rarest(program(wide).need(), index, length, placesPerLookup, most);
  }

  /**
   * Returns the occurrences' starts, if they can be told with no {@link Matcher}; else null. Each
   * is then {@link #minLength} long.
   *
   * @param marks as for {@link Matcher#near}
   */
  public @Nullable Marks startsNear(
      Pieces pieces, Marks marks, Text text, int separator, Work work) {
    List<CharSet> form = program(text.isWide()).form();
    if (form == null) {
      return null;
    }
    int lead = Need.leadOf(pieces.whole).least();
    int last = text.length() - 1 - lead;
    Marks starts =
        (from, limit) -> {
          int mark =
              from > last ? Matcher.NONE : marks.next(from + lead, Math.min(limit, last) + lead);
          return mark == Matcher.NONE ? mark : mark - lead;
        };
    return new FormTest(starts, form, text, separator, work);
  }

  Program program(boolean forWide) {
    Program known = forWide ? wide : narrow;
    if (known == null) {
      known = new Program(tree, forWide);
      if (forWide) {
        wide = known;
      } else {
        narrow = known;
      }
    }
    return known;
  }
}
