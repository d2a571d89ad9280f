package io.reprise.cli.hint;

import io.reprise.Enzyme;
import io.reprise.Motif;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Sequences;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Explains a pattern that is likely meant as something else: codes, an enzyme or an expression. */
public final class PatternHints {
  /** How to ask about any two lines. */
  public static final String EVERY_LINE = "-E '^.' occurs once in every line that is not empty";

  /** What people type for any line at all. */
  private static final List<String> ANY_LINE =
      List.of("", "^", "$", "\\n", "\\r\\n", "^.", "^.*", ".*", "^.*$", "*");

  /** Each suspect pattern costs a search of the sample, so only this many are tried. */
  private static final int SUSPECTS = 16;

  /** Compiled only for a query that may need a hint. */
  private static final class Looks {
    /** What may be codes, an enzyme or a cut site: neither plain bases nor a gap. */
    static final Pattern NOT_BASES = Pattern.compile("(?i)(?![ACGT]+$|N+$)[A-Z0-9^()/-]+");

    static final Pattern EXPRESSION =
        Pattern.compile(
            "^\\^.|.\\$$|[\\w.)\\]][*+?]|\\\\[^\\s]|[^\\s|]\\|[^\\s|]"
                + "|\\[[^\\[\\]]+]|\\{\\d+(,\\d*)?}");
  }

  private PatternHints() {}

  /** Tells whether a pattern was likely typed to mean any line. */
  public static boolean meansAnyLine(String pattern) {
    return ANY_LINE.contains(pattern);
  }

  /** Tells whether a pattern has what only an expression is likely to have. */
  public static boolean looksLikeAnExpression(String pattern) {
    return Looks.EXPRESSION.matcher(pattern).find();
  }

  /** Explains a pattern that is an enzyme's name, or a site with its cut. */
  public static Optional<String> enzyme(String pattern) {
    try {
      return Optional.of(
          "patterns are literal; for the fragments of an enzyme, use `reprise digest -e '"
              + Enzyme.of(pattern).name()
              + "'`");
    } catch (IllegalArgumentException noEnzyme) {
      return Optional.empty();
    }
  }

  /** Explains a motif that found nothing, by the look of its patterns. */
  static Optional<String> forNothing(Motif motif, Sample sample) {
    return motif.patterns().stream()
        .limit(SUSPECTS)
        .flatMap(pattern -> forAbsent(pattern, motif, sample).stream())
        .findFirst();
  }

  private static Optional<String> forAbsent(String pattern, Motif motif, Sample sample) {
    if (occursAlone(pattern, motif, variant -> {}, sample.windows)) {
      return Optional.empty();
    }
    if (motif.isRegex()) {
      // Signs are no bases, and so have no other strand.
      return !sample.isStranded()
              && occursAlone(pattern, motif, variant -> variant.regex = false, sample.windows)
          ? Optional.of(
              InputException.quote(pattern)
                  + " occurs as literal text; drop -E, or put \\ before its signs")
          : Optional.empty();
    }
    if (meansAnyLine(pattern)) {
      return Optional.of("patterns are literal text; " + EVERY_LINE);
    }
    Optional<String> enzyme = sample.sequences.isEmpty() ? Optional.empty() : enzyme(pattern);
    return enzyme.or(
        () -> Optional.of(addRegex(pattern)).filter(hint -> looksLikeAnExpression(pattern)));
  }

  private static String addRegex(String pattern) {
    return InputException.quote(pattern)
        + " is taken as literal text; add -E to read it as a regular expression";
  }

  /**
   * Points out a pattern that is likely misread. Beside others, or with the ends, it leaves an
   * answer that looks right.
   */
  public static Optional<String> forUnusedPatterns(Motif motif, Iterable<Scope> scopes) {
    List<String> typed =
        Stream.concat(motif.patterns().stream(), Stream.ofNullable(motif.barrier())).toList();
    if (motif.isIupac() || (typed.size() == 1 && !motif.isWithEnds())) {
      return Optional.empty();
    }
    List<String> suspects =
        typed.stream()
            .filter(
                p ->
                    Looks.NOT_BASES.matcher(p).matches()
                        || looksLikeAnExpression(p)
                        || meansAnyLine(p))
            .limit(SUSPECTS)
            .toList();
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    Sample sample = new Sample(scopes);
    List<Window> dna =
        sample.sequences.stream()
            .filter(window -> !Sequences.looksLikeProtein(window.text()))
            .toList();
    for (String pattern : suspects) {
      if (!occursAlone(pattern, motif, variant -> {}, dna)
          && occursAlone(pattern, motif, variant -> variant.iupac = true, dna)) {
        return Optional.of(
            "'" + pattern + "' is taken literally; add --iupac to read its codes as sets of bases");
      }
      Optional<String> hint = forAbsent(pattern, motif, sample);
      if (hint.isPresent()) {
        return hint;
      }
    }
    return Optional.empty();
  }

  /** Tells whether one pattern occurs, when it is read as a motif's are but for a change. */
  static boolean occursAlone(
      String pattern, Motif motif, Consumer<Variant> change, List<Window> windows) {
    return Variant.passes(
        motif,
        change.andThen(variant -> variant.keepOnly(pattern)),
        alone -> Sample.occurs(alone, windows));
  }
}
