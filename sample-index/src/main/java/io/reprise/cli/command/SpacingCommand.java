package io.reprise.cli.command;

import io.reprise.DistanceHistogram;
import io.reprise.PairRequest;
import io.reprise.cli.hint.AssemblyGaps;
import io.reprise.cli.hint.Hints;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.BarChart;
import io.reprise.cli.output.Escapes;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.SvgPlot;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.Scope;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
    name = "spacing",
    description = "Count the pairs at each distance; a histogram on a terminal.",
    footer = {
      "  reprise spacing GATC genome.idx --svg gatc.svg",
      "  reprise spacing CCGG genome.idx --max 500 --format csv",
      "  reprise spacing ERROR server.log --by time"
    })
final class SpacingCommand extends PatternCommand {
  final GapOptions gaps = new GapOptions(syntax);

  final Argument svg = syntax.option("--svg", "FILE", "Also write a plot to FILE.");

  @Override
  Question question(Format format) {
    if (format.isBed() && !count.given()) {
      throw new InputException("spacing has no positions for BED; choose another --format");
    }
    PairRequest request = gaps.request(this);
    return new Spacing(
        request, gaps, format == Format.TABLE, PlotFile.of(svg, this), new AssemblyGaps(request));
  }

  private record Spacing(
      PairRequest request,
      GapOptions gaps,
      boolean drawn,
      @Nullable PlotFile plot,
      AssemblyGaps assemblyGaps)
      implements Question {

    @Override
    public List<String> columns() {
      return drawn ? List.of() : List.of("distance", "count");
    }

    @Override
    public String name() {
      return nameOf(request.motif());
    }

    @Override
    public long count(Scope scope) {
      return scope.count(request);
    }

    @Override
    public void list(Scope scope, Report report) {
      DistanceHistogram histogram = scope.histogram(request);
      if (histogram.size() > 0) {
        assemblyGaps.summarised(scope);
      }
      if (drawn) {
        Terminal terminal = report.canvas(histogram.size() > 0);
        if (scope.region() != null) {
          terminal.println(terminal.bold(Escapes.forScreen(scope.region().label())));
        }
        BarChart.draw(terminal, histogram, gaps.unit());
        return;
      }
      for (int i = 0; i < histogram.size(); i++) {
        report
            .add(gaps.unit().cell(histogram.longDistance(i)))
            .add(histogram.count(i))
            .endRow(scope);
      }
    }

    /** Plots all scopes together, before any row: the rows' reader may leave before their end. */
    @Override
    public void prepare(Iterable<Scope> scopes) {
      gaps.checkKinds(scopes);
      if (plot == null) {
        return;
      }
      DistanceHistogram.Builder sum = new DistanceHistogram.Builder();
      scopes.forEach(scope -> sum.add(scope.histogram(request)));
      String title = String.join(request.isBetween() ? " then " : " or ", request.patterns());
      plot.write(SvgPlot.spacing(title, sum.build(), gaps.unit()));
    }

    @Override
    public List<String> readings(Iterable<Scope> scopes) {
      return GapOptions.readings(request, scopes);
    }

    @Override
    public List<String> notices(Iterable<Scope> scopes) {
      return Hints.forPairsFound(request, scopes, assemblyGaps);
    }

    @Override
    public Optional<String> hint(Iterable<Scope> scopes) {
      return new Hints(request, scopes).forPairs();
    }
  }
}
