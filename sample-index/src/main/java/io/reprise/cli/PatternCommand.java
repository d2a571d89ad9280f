package io.reprise.cli;

import io.reprise.PairRequest;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.search.Bases;
import io.reprise.cli.search.Target;
import java.util.ArrayList;
import java.util.List;

/** A command that looks for a pattern. */
abstract class PatternCommand extends QueryCommand {
  final Argument pattern =
      syntax.parameter("PATTERN", "Literal text. One that starts with - goes after --.");

  final Argument source = syntax.parameter("SOURCE", SOURCE);

  final Argument or = syntax.repeatedOption("--or", "P", "P counts as PATTERN does. It repeats.");

  final Argument iupac = syntax.flag("--iupac", "DNA: patterns are IUPAC codes, such as GGWCC.");

  final Argument bothStrands = syntax.flag("--both-strands", "DNA: reverse complements count too.");

  final Argument circular = syntax.flag("--circular", "DNA: a sequence's end joins its start.");

  @Override
  final String source() {
    return source.value();
  }

  /** Returns what to look for, given the pattern of {@code --then} if there is one. */
  final Target target(List<String> then) {
    if (!then.isEmpty() && or.given()) {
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
    patterns.add(Patterns.normalize(pattern.value()));
    for (String other : or.values) {
      patterns.add(Patterns.normalize(other));
    }
    Target target =
        new Target(patterns, then, iupac.given(), bothStrands.given(), circular.given());
    for (String typed : target.all()) {
      if ((iupac.given() || bothStrands.given()) && !Bases.areCodes(typed)) {
        throw new InputException(
            (iupac.given() ? iupac : bothStrands).name
                + " takes the nucleotide codes ACGTU RYSWKM BDHV N, got '"
                + typed
                + "'");
      }
    }
    return target;
  }
}
