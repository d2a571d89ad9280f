package io.reprise.cli;

import io.reprise.cli.output.Format;
import io.reprise.cli.search.Bounds;
import io.reprise.cli.search.Finder;
import io.reprise.cli.search.Hit;
import io.reprise.cli.search.PairSearch;
import io.reprise.cli.search.Scope;
import io.reprise.cli.search.Target;
import io.reprise.cli.search.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The commands that list pairs. They differ in order and limit alone. */
abstract class PairsCommand extends PatternCommand {
  private static final int DEFAULT_K = 10;
  private static final String K =
      "How many pairs, over all documents together. Default: " + DEFAULT_K + ".";

  final GapOptions gaps = new GapOptions(syntax);

  final Argument context = syntax.option("--context", "N", Context.HELP);

  /** Sets the order and the limit. */
  abstract Bounds rank(Bounds gaps);

  @Command(
      name = "closest",
      description = "List the closest pairs of consecutive occurrences.",
      footer = {
        "  reprise closest GATC genome.idx -k 5 --range 1-2,000,000",
        "  reprise closest ERROR server.log --context 30"
      })
  static final class Closest extends PairsCommand {
    final Argument k = syntax.option("-k", "N", K);

    @Override
    Bounds rank(Bounds gaps) {
      return gaps.limitedTo(k.number(1, DEFAULT_K), false);
    }
  }

  @Command(
      name = "farthest",
      description = "List the farthest pairs of consecutive occurrences.",
      footer = {
        "  reprise farthest GAATTC genome.idx -k 3 --circular",
        "  reprise farthest heartbeat server.log --lines 100-200"
      })
  static final class Farthest extends PairsCommand {
    final Argument k = syntax.option("-k", "N", K);

    @Override
    Bounds rank(Bounds gaps) {
      return gaps.limitedTo(k.number(1, DEFAULT_K), true);
    }
  }

  @Command(
      name = "gaps",
      description = "List every pair of consecutive occurrences, closest first.",
      footer = {
        "  reprise gaps CCGG genome.idx --min 40 --max 220 --format bed",
        "  reprise gaps GAATTC genome.idx --then CCGG --count"
      })
  static final class Gaps extends PairsCommand {
    @Override
    Bounds rank(Bounds gaps) {
      return gaps;
    }
  }

  @Override
  final Question question(Format format) {
    Target target = target(gaps.then());
    Finder finder = new Finder(target);
    return new Pairs(
        target,
        finder,
        new PairSearch(finder),
        rank(gaps.bounds()),
        Context.of(context, finder, format),
        format == Format.BED);
  }

  private record Pairs(
      Target target,
      Finder finder,
      PairSearch search,
      Bounds bounds,
      @Nullable Context context,
      boolean bed)
      implements Question {
    @Override
    public List<String> columns() {
      List<String> columns = new ArrayList<>(bed ? Report.BED : List.of("doc", "first", "second"));
      columns.add("distance");
      if (context != null) {
        columns.addAll(List.of("first_line", "second_line", "first_context", "second_context"));
      }
      return columns;
    }

    @Override
    public long count(Scope scope) {
      return search.count(scope.narrowedTo(finder.narrowing()), bounds);
    }

    @Override
    public void list(Scope scope, Report report) {
      search.list(scope.narrowedTo(finder.narrowing()), bounds, hit -> row(hit, scope, report));
    }

    private void row(Hit hit, Scope scope, Report report) {
      report.add(scope.corpus().name(hit.doc()));
      if (bed) {
        // Across a circle's origin the end runs on past the sequence's, as BED cannot wrap.
        int length = finder.lengthAt(scope.window(hit.doc()), hit.second(), true);
        report.add(hit.first()).add(hit.first() + hit.distance() + length);
      } else {
        report.add(hit.first() + 1).add(hit.second() + 1);
      }
      report.add(hit.distance());
      if (context != null) {
        Window window = scope.window(hit.doc());
        report
            .add(context.line(scope, window, hit.first()))
            .add(context.line(scope, window, hit.second()))
            .add(context.text(window, hit.first(), false))
            .add(context.text(window, hit.second(), true));
      }
      report.endRow(scope);
    }

    @Override
    public Optional<String> hint(Iterable<Scope> scopes) {
      return new Hints(target, scopes).forPairs(bounds);
    }
  }
}
