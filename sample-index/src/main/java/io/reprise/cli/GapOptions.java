package io.reprise.cli;

import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Patterns;
import io.reprise.cli.search.Bounds;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which pairs count, for the commands that work on pairs. */
final class GapOptions {
  @Option(names = "--min", paramLabel = "G", description = "Only pairs at least G apart.")
  @Nullable String min;

  @Option(names = "--max", paramLabel = "G", description = "Only pairs at most G apart.")
  @Nullable String max;

  @Option(
      names = "--then",
      paramLabel = "P",
      description = "Pair PATTERN with a later P, where neither starts in between.")
  @Nullable String then;

  Bounds bounds() {
    int least = min == null ? 0 : Values.length("--min", min);
    int most = max == null ? Integer.MAX_VALUE : Values.length("--max", max);
    if (least > most) {
      throw new InputException("--min " + min + " is greater than --max " + max + "; swap them");
    }
    return new Bounds(least, most, Long.MAX_VALUE, false);
  }

  List<String> then() {
    return then == null ? List.of() : List.of(Patterns.normalize(then));
  }
}
