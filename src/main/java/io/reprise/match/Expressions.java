package io.reprise.match;

import io.reprise.Strand;
import io.reprise.expression.Expression;
import io.reprise.expression.Expression.Option;
import io.reprise.match.Alternatives.Reading;
import io.reprise.motif.Bases;
import io.reprise.motif.Phrase;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some expressions, each of which has its own occurrences on each strand, as literals have. Those
 * that are only literals are sought as such, and all together.
 */
record Expressions(List<Sought> parts) implements Sought {
  /** Each expression reads the text for itself, and keeps a table of up to a few megabytes. */
  private static final int MOST = 64;

  private static final String SPECIAL = "\\.[|()?*+{^$";

  /**
   * Reads expressions.
   *
   * @param strand the strands that are wanted
   * @param ofBases whether the letters must be nucleotide codes, whichever strand is wanted
   * @param onCircle whether they must be fit for a circle
   */
  static Sought read(
      List<String> typed, Strand strand, Reading reading, boolean ofBases, boolean onCircle) {
    List<String> literals = new ArrayList<>();
    List<Sought> parts = new ArrayList<>();
    int count = 0;
    for (String pattern : new LinkedHashSet<>(typed)) {
      List<String> some = literalsOf(pattern, reading, ofBases);
      if (some != null) {
        literals.addAll(some);
        continue;
      } else if (++count > MOST) {
        throw new IllegalArgumentException(
            "at most " + MOST + " patterns may be more than literals; join some with |");
      }
      for (Strand one : List.of(Strand.FORWARD, Strand.REVERSE)) {
        if (strand == one || strand == Strand.BOTH) {
          Regex regex = new Regex(pattern, options(reading, ofBases, one));
          parts.add(onCircle ? fitForACircle(regex, pattern) : regex);
        }
      }
    }
    if (!literals.isEmpty()) {
      parts.add(Alternatives.on(strand, literals, reading));
    }
    return parts.size() == 1 ? parts.get(0) : new Expressions(List.copyOf(parts));
  }

  private static Set<Option> options(Reading reading, boolean ofBases, Strand strand) {
    Set<Option> options = EnumSet.noneOf(Option.class);
    options.addAll(reading == Reading.CODES ? Set.of(Option.IUPAC) : Set.of());
    options.addAll(reading == Reading.WORDS ? Set.of(Option.WORDS) : Set.of());
    options.addAll(ofBases ? Set.of(Option.BASES) : Set.of());
    options.addAll(strand == Strand.REVERSE ? Set.of(Option.REVERSE) : Set.of());
    return options;
  }

  /** Returns the literals that have an expression's occurrences when so read, or null. */
  private static @Nullable List<String> literalsOf(
      String pattern, Reading reading, boolean ofBases) {
    boolean plain = isPlain(pattern);
    List<String> literals =
        plain ? List.of(pattern) : Expression.parse(pattern, Set.of()).literals();
    if (literals == null) {
      return null;
    }
    for (String literal : literals) {
      // Codes may match inside each other, and in a phrase an escaped space would match any run.
      if ((ofBases && !Bases.areCodes(literal))
          || (reading == Reading.CODES && literal.length() != literals.get(0).length())
          || (reading == Reading.WORDS && !plain && literal.chars().anyMatch(Phrase::isSpace))) {
        return null;
      }
    }
    return literals;
  }

  /** Tells whether a pattern is a literal as it stands. It may then be of any length. */
  private static boolean isPlain(String pattern) {
    return pattern
        .codePoints()
        .noneMatch(c -> SPECIAL.indexOf(c) >= 0 || Character.getType(c) == Character.SURROGATE);
  }

  /** Returns the characters that a match of an expression may have. */
  static IntStream lettersOf(String pattern) {
    return isPlain(pattern)
        ? pattern.codePoints()
        : Expression.parse(pattern, Set.of()).codePoints();
  }

  private static Regex fitForACircle(Regex regex, String pattern) {
    Expression expression = regex.expression(false);
    if (expression.hasAnchors() || expression.maxLength() == Expression.UNBOUNDED) {
      throw new IllegalArgumentException(
          "a circle has no ends, so '"
              + CompiledMotif.shortened(pattern)
              + (expression.hasAnchors()
                  ? "' cannot have ^, $ or \\b there"
                  : "' needs a greatest length there: write {m,n} for *, + and {m,}"));
    }
    return regex;
  }

  @Override
  public Occurrences find(Finder finder) {
    return Union.of(parts.stream().map(finder::find).toList());
  }

  @Override
  public int shortest() {
    return parts.stream().mapToInt(Sought::shortest).min().orElseThrow();
  }

  @Override
  public int longest() {
    return parts.stream().mapToInt(Sought::longest).max().orElseThrow();
  }

  @Override
  public List<Sought> inOrderOfEnds() {
    return parts.stream().<Sought>flatMap(part -> part.inOrderOfEnds().stream()).toList();
  }
}
