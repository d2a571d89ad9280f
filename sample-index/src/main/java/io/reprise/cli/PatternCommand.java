package io.reprise.cli;

import io.reprise.PairRequest;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.search.Bases;
import io.reprise.cli.search.Target;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that looks for a pattern. */
abstract class PatternCommand extends QueryCommand {
  @Parameters(
      index = "0",
      paramLabel = "PATTERN",
      description = "Literal text. One that starts with - goes after --.")
  String pattern = "";

  @Parameters(index = "1", paramLabel = "SOURCE", description = SOURCE)
  String source = "";

  @Option(names = "--or", paramLabel = "P", description = "P counts as PATTERN does. It repeats.")
  List<String> or = new ArrayList<>();

  @Option(names = "--iupac", description = "DNA: patterns are IUPAC codes, such as GGWCC.")
  boolean iupac;

  @Option(names = "--both-strands", description = "DNA: reverse complements count too.")
  boolean bothStrands;

  @Option(names = "--circular", description = "DNA: a sequence's end joins its start.")
  boolean circular;

  @Override
  final String source() {
    return source;
  }

  /** Returns what to look for, given the pattern of {@code --then} if there is one. */
  final Target target(List<String> then) {
    if (!then.isEmpty() && !or.isEmpty()) {
      throw new InputException("--then and --or cannot be combined; run a query for each pattern");
    }
    if (or.size() >= PairRequest.MAX_PATTERNS) {
      throw new InputException(
          "a query takes "
              + PairRequest.MAX_PATTERNS
              + " patterns at most, got "
              + (or.size() + 1));
    }
    List<String> patterns = new ArrayList<>();
    patterns.add(Patterns.normalize(pattern));
    for (String other : or) {
      patterns.add(Patterns.normalize(other));
    }
    Target target = new Target(patterns, then, iupac, bothStrands, circular);
    for (String typed : target.all()) {
      if ((iupac || bothStrands) && !Bases.areCodes(typed)) {
        throw new InputException(
            (iupac ? "--iupac" : "--both-strands")
                + " takes the nucleotide codes ACGTU RYSWKM BDHV N, got '"
                + typed
                + "'");
      }
    }
    return target;
  }
}
