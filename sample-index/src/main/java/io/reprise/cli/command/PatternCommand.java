package io.reprise.cli.command;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.cli.hint.PatternHints;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.output.Scale;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.Corpus;
import io.reprise.cli.store.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command that looks for a pattern. */
abstract class PatternCommand extends QueryCommand {
  final Argument pattern =
      syntax.parameter(
          "PATTERN", "Literal text, unless -E is given. One that starts with - goes after --.");

  final Argument source = Sources.parameter(syntax);

  final Argument or = syntax.repeatedOption("--or", "P", "P counts as PATTERN does. It repeats.");

  final Argument regex =
      syntax.shortened(
          "-E",
          syntax.flag("--regex", "Patterns are regular expressions, such as 'status=5\\d\\d'."));

  final Argument words =
      syntax.shortened(
          "-w",
          syntax.flag(
              "--words", "Whole words only. A space matches any white space, line ends too."));

  final Argument iupac = syntax.flag("--iupac", "DNA: patterns are IUPAC codes, such as GGWCC.");

  final Argument bothStrands = syntax.flag("--both-strands", "DNA: reverse complements count too.");

  final Argument stranded =
      syntax.flag("--stranded", "DNA: search each of the --regions on its own strand.");

  final Argument circular = syntax.flag("--circular", "DNA: a sequence's end joins its start.");

  final Argument notAcross =
      syntax.option(
          "--not-across", "P", "Drop the pairs with P between them, such as N in a genome.");

  final Argument withEnds =
      syntax.flag(
          "--with-ends",
          "Pair the start and the end of the range too, as if they were occurrences.");

  @Override
  final boolean hasStrands() {
    return true;
  }

  @Override
  final Sources sources() {
    return new Sources(source.values);
  }

  @Override
  final boolean needsSequences() {
    // Lines and times are those of a text, whatever it holds.
    Argument by = syntax.options.get("--by");
    boolean ofText = where.lines.given() || (by != null && by.choice(Scale.CHARS) != Scale.CHARS);
    return !ofText && (iupac.given() || hasTwoStrands() || circular.given());
  }

  @Override
  final Iterable<Scope> scopes(Corpus corpus, Terminal terminal) {
    return where.scopes(corpus, sources().label(), stranded, terminal);
  }

  /** Tells whether an occurrence may lie on either strand. */
  final boolean hasTwoStrands() {
    return bothStrands.given() || stranded.given();
  }

  /** Returns what to look for, given the pattern of {@code --then} if there is one. */
  final Motif motif(@Nullable String then) {
    if (then != null && or.given()) {
      throw new InputException("--then and --or cannot be combined; run a query for each pattern");
    }
    if (or.values.size() >= PairRequest.MAX_PATTERNS) {
      throw new InputException(
          "a query takes "
              + PairRequest.MAX_PATTERNS
              + " patterns at most, got "
              + (or.values.size() + 1));
    }
    List<String> patterns = new ArrayList<>();
    if (pattern.value().isEmpty()) {
      throw new InputException(
          "the pattern is empty: give at least one character; " + PatternHints.EVERY_LINE);
    }
    patterns.add(Patterns.normalize(pattern.value()));
    for (String other : or.values) {
      patterns.add(Patterns.normalize(other));
    }
    if (then != null) {
      patterns.add(then);
    }
    String barrier = notAcross.given() ? Patterns.normalize(notAcross.value()) : null;
    checkCombination();
    if (!regex.given()) {
      Stream.concat(patterns.stream(), Stream.ofNullable(barrier)).forEach(this::checkCodes);
    }
    Motif motif = then == null ? Motif.ofAny(patterns) : Motif.between(patterns.getFirst(), then);
    motif = with(regex, motif, Motif::asRegex);
    motif = with(iupac, motif, Motif::asIupac);
    motif = with(bothStrands, motif, Motif::onBothStrands);
    motif = with(words, motif, Motif::asWords);
    motif = with(notAcross, motif, bare -> bare.notAcross(Objects.requireNonNull(barrier)));
    motif = with(withEnds, motif, Motif::withEnds);
    motif = with(circular, motif, Motif::onCircle);
    with(stranded, motif, Motif::onReverseStrand); // Only to be refused now, not at some row.
    return motif;
  }

  /** Changes a motif if an option was given. The library's refusal then names that option. */
  static Motif with(Argument option, Motif motif, UnaryOperator<Motif> change) {
    try {
      return option.given() ? change.apply(motif) : motif;
    } catch (IllegalArgumentException e) {
      boolean anyLine = motif.patterns().stream().anyMatch(PatternHints::meansAnyLine);
      throw new InputException(
          option.name
              + ": "
              + e.getMessage()
              + (anyLine && !motif.isRegex() ? "; " + PatternHints.EVERY_LINE : ""),
          e);
    }
  }

  private void checkCombination() {
    Argument.refuseBoth(circular, withEnds, "a circle has no ends");
    for (Argument dna : List.of(iupac, bothStrands, stranded, circular)) {
      Argument.refuseBoth(words, dna, "DNA has no words");
    }
    Argument.refuseBoth(stranded, bothStrands, "a region whose strand is . is searched on both");
    if (stranded.given() && !where.regions.given()) {
      throw new InputException(
          "--stranded follows the strands of a BED file; give one with --regions");
    }
  }

  private void checkCodes(String typed) {
    for (Argument dna : List.of(iupac, bothStrands, stranded)) {
      if (dna.given() && !Motif.isNucleotides(typed)) {
        String otherwise =
            PatternHints.looksLikeAnExpression(typed) ? "; for a regular expression, add -E" : "";
        throw new InputException(
            dna.name
                + " takes the nucleotide codes ACGTU RYSWKM BDHV N, got '"
                + typed
                + "'"
                + PatternHints.enzyme(typed).map(hint -> "; " + hint).orElse(otherwise));
      }
    }
  }

  /** Returns a motif's patterns as one word, for BED6. */
  static String nameOf(Motif motif) {
    return String.join(motif.isBetween() ? ".." : ",", motif.patterns());
  }
}
