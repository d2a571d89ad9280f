package io.reprise.cli;

import io.reprise.cli.output.Format;
import io.reprise.cli.search.Finder;
import io.reprise.cli.search.Scope;
import io.reprise.cli.search.Target;
import io.reprise.cli.search.Window;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
    name = "locate",
    description = "List the occurrences, in text order.",
    footer = {
      "  reprise locate GGWCC genome.idx --iupac --format bed",
      "  reprise locate AA genome.idx --non-overlapping --count"
    })
final class LocateCommand extends PatternCommand {
  final Argument apart =
      syntax.flag("--non-overlapping", "Leftmost first, skip those that overlap the one before.");

  final Argument context = syntax.option("--context", "N", Context.HELP);

  @Override
  Question question(Format format) {
    Target target = target(List.of());
    Finder finder = new Finder(target);
    return new Occurrences(
        target, finder, apart.given(), Context.of(context, finder, format), format == Format.BED);
  }

  private record Occurrences(
      Target target, Finder finder, boolean apart, @Nullable Context context, boolean bed)
      implements Question {
    @Override
    public List<String> columns() {
      if (context != null) {
        return List.of("doc", "position", "line", "context");
      }
      return bed ? Report.BED : List.of("doc", "position");
    }

    @Override
    public long count(Scope scope) {
      long count = 0;
      for (Window window : scope) {
        count += finder.countOccurrences(window, apart);
      }
      return count;
    }

    @Override
    public void list(Scope scope, Report report) {
      for (Window window : scope) {
        PrimitiveIterator.OfInt sites =
            apart ? finder.nonOverlapping(window) : finder.occurrences(window);
        while (sites.hasNext()) {
          int site = sites.nextInt();
          report.add(scope.corpus().name(window.doc()));
          if (bed) {
            report.add(site).add(site + finder.lengthAt(window, site, false));
          } else {
            report.add(site + 1);
          }
          if (context != null) {
            report.add(context.line(scope, window, site)).add(context.text(window, site, false));
          }
          report.endRow(scope);
        }
      }
    }

    @Override
    public Optional<String> hint(Iterable<Scope> scopes) {
      return new Hints(target, scopes).forOccurrences();
    }
  }
}
