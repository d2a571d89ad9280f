package io.reprise.cli.command;

import io.reprise.PairRequest;
import io.reprise.cli.output.Format;
import picocli.CommandLine.Command;

/** The commands that list pairs. They differ in order and limit alone. */
abstract class PairsCommand extends PatternCommand {
  private static final int DEFAULT_K = 10;
  private static final String K =
      "How many pairs, over all documents together. Default: " + DEFAULT_K + ".";

  final GapOptions gaps = new GapOptions(syntax);

  final Argument context = syntax.option("--context", "N", Context.HELP);

  final Argument matches = Matches.option(syntax);

  /** Sets the order and the limit. */
  abstract PairRequest rank(PairRequest gaps);

  @Command(
      name = "closest",
      description = "List the closest pairs of consecutive occurrences.",
      footer = {
        "  reprise closest GATC genome.idx -k 5 --range 1-2,000,000",
        "  reprise closest ERROR server.log --by time --context 30"
      })
  static final class Closest extends PairsCommand {
    final Argument k = syntax.option("-k", "N", K);

    @Override
    PairRequest rank(PairRequest gaps) {
      return gaps.closest(k.integer(1, DEFAULT_K));
    }
  }

  @Command(
      name = "farthest",
      description = "List the farthest pairs of consecutive occurrences.",
      footer = {
        "  reprise farthest GAATTC genome.idx -k 3 --circular",
        "  reprise farthest heartbeat server.log --by time --with-ends",
        "  reprise farthest start app.log --then end --key 'id=\\w+' --by time"
      })
  static final class Farthest extends PairsCommand {
    final Argument k = syntax.option("-k", "N", K);

    @Override
    PairRequest rank(PairRequest gaps) {
      return gaps.farthest(k.integer(1, DEFAULT_K));
    }
  }

  @Command(
      name = "gaps",
      description = "List every pair of consecutive occurrences, closest first.",
      footer = {
        "  reprise gaps CCGG genome.idx --min 40 --max 220 --format bed",
        "  reprise gaps GAATTC genome.idx --then CCGG --count",
        "  reprise gaps TTGACA genome.idx --then TATAAT --all-partners --min 21 --max 25",
        "  reprise gaps holy bible.txt -i -w --by words --max 5"
      })
  static final class Gaps extends PairsCommand {
    @Override
    PairRequest rank(PairRequest gaps) {
      return gaps;
    }
  }

  @Override
  final Question question(Format format) {
    PairRequest request = rank(gaps.request(this));
    return new PairRows(
        request,
        gaps,
        Context.of(context, request.motif(), format),
        Matches.of(matches, hasTwoStrands(), format),
        format);
  }
}
