package io.reprise.cli.command;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.cli.hint.PatternHints;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.output.Scale;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command that looks for a pattern. */
abstract class PatternCommand extends QueryCommand {
  final Argument pattern =
      syntax.parameter("PATTERN", "Literal text. One that starts with - goes after --.");

  final Argument source = Sources.parameter(syntax);

  final Argument or = syntax.repeatedOption("--or", "P", "P counts as PATTERN does. It repeats.");

  final Argument words =
      syntax.shortened(
          "-w",
          syntax.flag(
              "--words", "Whole words only. A space matches any white space, line ends too."));

  final Argument iupac = syntax.flag("--iupac", "DNA: patterns are IUPAC codes, such as GGWCC.");

  final Argument bothStrands = syntax.flag("--both-strands", "DNA: reverse complements count too.");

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
    return !ofText && (iupac.given() || bothStrands.given() || circular.given());
  }

  /** Tells whether an occurrence may lie on either strand. */
  final boolean hasTwoStrands() {
    return bothStrands.given();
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
    patterns.forEach(this::checkCodes);
    Motif motif = then == null ? Motif.ofAny(patterns) : Motif.between(patterns.getFirst(), then);
    motif = iupac.given() ? motif.asIupac() : motif;
    motif = bothStrands.given() ? motif.onBothStrands() : motif;
    if (notAcross.given()) {
      String barrier = Patterns.normalize(notAcross.value());
      checkCodes(barrier);
      motif = motif.notAcross(barrier);
    }
    if (circular.given() && withEnds.given()) {
      throw new InputException(
          "--circular and --with-ends cannot be combined: a circle has no ends");
    }
    motif = withEnds.given() ? motif.withEnds() : motif;
    motif = circular.given() ? motif.onCircle() : motif;
    return words.given() ? asWords(motif) : motif;
  }

  private Motif asWords(Motif motif) {
    for (Argument dna : List.of(iupac, bothStrands, circular)) {
      if (dna.given()) {
        throw new InputException(
            "--words and " + dna.name + " cannot be combined: DNA has no words");
      }
    }
    try {
      return motif.asWords();
    } catch (IllegalArgumentException e) {
      throw new InputException("--words: " + e.getMessage(), e);
    }
  }

  private void checkCodes(String typed) {
    if ((iupac.given() || bothStrands.given()) && !Motif.isNucleotides(typed)) {
      throw new InputException(
          (iupac.given() ? iupac : bothStrands).name
              + " takes the nucleotide codes ACGTU RYSWKM BDHV N, got '"
              + typed
              + "'"
              + PatternHints.enzyme(typed).map(hint -> "; " + hint).orElse(""));
    }
  }

  /** Returns a motif's patterns as one word, for BED6. */
  static String nameOf(Motif motif) {
    return String.join(motif.isBetween() ? ".." : ",", motif.patterns());
  }
}
