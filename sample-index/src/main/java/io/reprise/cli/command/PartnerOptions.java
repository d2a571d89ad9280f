package io.reprise.cli.command;

import io.reprise.Motif;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.output.Scale;

/** Which occurrences are paired with which, if not each with its neighbour. */
final class PartnerOptions {
  private final Argument then;
  private final Argument allPartners;
  private final Argument key;

  PartnerOptions(Syntax syntax) {
    then =
        syntax.option(
            "--then", "P", "Pair PATTERN with a later P, where neither starts in between.");
    allPartners =
        syntax.flag(
            "--all-partners",
            "With --then and --max: pair with every P in reach, whatever lies between.");
    key =
        syntax.option(
            "--key",
            "REGEX",
            "Pair only occurrences whose lines have the same first match of REGEX.");
  }

  /** Returns the motif of a command with its pairing, given the options of its distances. */
  Motif motif(PatternCommand command, GapOptions gaps) {
    if (allPartners.given() && !then.given()) {
      throw new InputException(
          "--all-partners pairs PATTERN with the pattern of --then; for one pattern, give it there"
              + " too");
    }
    if (allPartners.given() && !gaps.max.given()) {
      throw new InputException("--all-partners needs --max, to say how far a partner may be");
    }
    Argument.refuseBoth(key, command.stranded, "a key is found on a line of text");
    if (command.stranded.given() && gaps.unit() != Scale.CHARS) {
      throw new InputException(
          "--by "
              + gaps.by.value()
              + " and --stranded cannot be combined: DNA is measured in characters");
    }
    Motif motif = command.motif(then.given() ? Patterns.normalize(then.value()) : null);
    motif = PatternCommand.with(allPartners, motif, Motif::withAllPartners);
    return PatternCommand.with(key, motif, bare -> bare.keyedBy(Patterns.normalize(key.value())));
  }
}
