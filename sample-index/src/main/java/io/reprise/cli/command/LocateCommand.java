package io.reprise.cli.command;

import io.reprise.Motif;
import io.reprise.Occurrence;
import io.reprise.PairRequest;
import io.reprise.cli.hint.Hints;
import io.reprise.cli.hint.PatternHints;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.Widths;
import io.reprise.cli.store.Lines;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
    name = "locate",
    description = "List the occurrences, in text order.",
    footer = {
      "  reprise locate GGWCC genome.idx --iupac --format bed",
      "  reprise locate AA genome.idx --non-overlapping --count",
      "  reprise locate -E 'status=5\\d\\d' access.log --matches"
    })
final class LocateCommand extends PatternCommand {
  final Argument apart =
      syntax.flag("--non-overlapping", "Leftmost first, skip those that overlap the one before.");

  final Argument context = syntax.option("--context", "N", Context.HELP);

  final Argument matches = Matches.option(syntax);

  @Override
  Question question(Format format) {
    for (Argument option : List.of(notAcross, withEnds)) {
      if (option.given()) {
        throw new InputException(
            option.name
                + " chooses pairs, and locate lists occurrences; `reprise gaps` lists pairs");
      }
    }
    Motif motif = motif(null);
    return new Sites(
        motif,
        apart.given(),
        Context.of(context, motif, format),
        Matches.of(matches, hasTwoStrands(), format),
        format,
        new Lines());
  }

  private record Sites(
      Motif motif,
      boolean apart,
      @Nullable Context context,
      Matches matches,
      Format format,
      Lines lines)
      implements Question {
    @Override
    public List<String> columns() {
      if (format.isBed()) {
        return format == Format.BED ? Report.BED : Report.BED6;
      }
      List<String> columns = new ArrayList<>(List.of("doc", "position"));
      if (context != null) {
        columns.addAll(List.of("line", "context"));
      }
      columns.addAll(matches.columns(""));
      return columns;
    }

    @Override
    public String name() {
      return nameOf(motif);
    }

    @Override
    public long count(Scope scope) {
      long count = 0;
      for (Window window : scope) {
        if (apart) {
          for (PrimitiveIterator.OfInt sites = sites(window); sites.hasNext(); sites.nextInt()) {
            count++;
          }
        } else {
          count += window.text().countOccurrences(window.orient(motif), window.from(), window.to());
        }
      }
      return count;
    }

    @Override
    public void list(Scope scope, Report report) {
      String name = name();
      for (Window window : scope) {
        PrimitiveIterator.OfInt sites = sites(window);
        int room = context != null && sites.hasNext() ? room(scope, window, report) : 0;
        while (sites.hasNext()) {
          int site = sites.nextInt();
          if (format == Format.BED6) {
            Occurrence found = at(window, site);
            report.bed6(scope, window, site, site + found.length(), name, 0, found.strand());
            continue;
          }
          report.add(scope.corpus().name(window.doc()));
          if (format == Format.BED) {
            report.add(site).add(site + at(window, site).length());
          } else {
            report.add(site + 1);
          }
          if (context != null) {
            report
                .add(lines.inFile(scope.corpus(), window, site))
                .add(context.cell(window, at(window, site), room));
          }
          if (matches.areShown()) {
            matches.add(report, window, List.of(at(window, site)));
          }
          report.endRow(scope);
        }
      }
    }

    /**
     * Returns the columns that the other cells leave of a screen. Anywhere else there is no end.
     */
    private int room(Scope scope, Window window, Report report) {
      if (format != Format.TABLE || !report.isOnScreen()) {
        return Integer.MAX_VALUE;
      }
      int digits =
          Long.toString(scope.corpus().line(window.doc()) + window.text().length()).length();
      int name = Math.max("doc".length(), Widths.of(scope.corpus().name(window.doc())));
      int numbers = Math.max("position".length(), digits) + Math.max("line".length(), digits);
      return report.width() - name - numbers - 3 * "  ".length();
    }

    private PrimitiveIterator.OfInt sites(Window window) {
      return apart
          ? window.text().nonOverlappingIterator(window.orient(motif), window.from(), window.to())
          : window.text().occurrenceIterator(window.orient(motif), window.from(), window.to());
    }

    private Occurrence at(Window window, int site) {
      return Objects.requireNonNull(
          window.text().occurrenceAt(window.orient(motif), window.from(), window.to(), site));
    }

    @Override
    public List<String> notices(Iterable<Scope> scopes) {
      return PatternHints.forUnusedPatterns(motif, scopes).stream().toList();
    }

    @Override
    public Optional<String> hint(Iterable<Scope> scopes) {
      return new Hints(PairRequest.of(motif), scopes).forOccurrences();
    }
  }
}
