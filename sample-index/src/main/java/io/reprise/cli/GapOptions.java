package io.reprise.cli;

import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.search.Bounds;
import java.util.List;

/** Which pairs count, for the commands that work on pairs. */
final class GapOptions {
  final Argument min;
  final Argument max;
  final Argument then;

  GapOptions(Syntax syntax) {
    min = syntax.option("--min", "G", "Only pairs at least G apart.");
    max = syntax.option("--max", "G", "Only pairs at most G apart.");
    then =
        syntax.option(
            "--then", "P", "Pair PATTERN with a later P, where neither starts in between.");
  }

  Bounds bounds() {
    int least = min.length(0);
    int most = max.length(Integer.MAX_VALUE);
    if (least > most) {
      throw new InputException(
          "--min " + min.value() + " is greater than --max " + max.value() + "; swap them");
    }
    return new Bounds(least, most, Long.MAX_VALUE, false);
  }

  List<String> then() {
    return then.given() ? List.of(Patterns.normalize(then.value())) : List.of();
  }
}
