package io.reprise.cli.command;

import io.reprise.ClosedSubstrings;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Format;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "closed",
    description = {
      "List the closed substrings: those whose border occurs nowhere inside.",
      "A row gives a pair of positions, and the lengths of the patterns that it is a pair of."
    },
    footer = {
      "  reprise closed genome.idx --range 1-200 --maximal",
      "  reprise closed genome.idx --count"
    })
final class ClosedCommand extends QueryCommand {
  final Argument source = Sources.parameter(syntax);

  final Argument maximal =
      syntax.flag(
          "--maximal", "Only those that one more character, on either side, makes not closed.");

  @Override
  Sources sources() {
    return new Sources(source.values);
  }

  @Override
  Question question(Format format) {
    return new Closed(maximal.given(), format == Format.BED);
  }

  private record Closed(boolean maximal, boolean bed) implements Question {
    @Override
    public List<String> columns() {
      return maximal || bed
          ? List.of("doc", "start", "end")
          : List.of("doc", "first", "second", "min_border", "max_border");
    }

    @Override
    public long count(Scope scope) {
      long count = 0;
      for (Window window : scope) {
        ClosedSubstrings closed = compute(scope, window);
        count += maximal ? closed.maximal().count() : closed.count();
      }
      return count;
    }

    @Override
    public void list(Scope scope, Report report) {
      for (Window window : scope) {
        String name = scope.corpus().name(window.doc());
        ClosedSubstrings closed = compute(scope, window);
        if (maximal) {
          closed
              .maximal()
              .forEachOrdered(
                  span ->
                      report
                          .add(name)
                          .add(span.start() + (bed ? 0 : 1))
                          .add(span.end())
                          .endRow(scope));
        } else {
          closed.paths().forEachOrdered(path -> add(path, report.add(name)).endRow(scope));
        }
      }
    }

    private Report add(ClosedSubstrings.Path path, Report row) {
      return bed
          ? row.add(path.first()).add(path.second() + path.maxBorder())
          : row.add(path.first() + 1)
              .add(path.second() + 1)
              .add(path.minBorder())
              .add(path.maxBorder());
    }

    private static ClosedSubstrings compute(Scope scope, Window window) {
      try {
        return window.text().closedSubstrings(window.from(), window.to());
      } catch (IllegalArgumentException tooLarge) {
        throw new InputException(
            scope.corpus().name(window.doc())
                + ": "
                + tooLarge.getMessage()
                + " (with JAVA_OPTS, or --range)",
            tooLarge);
      }
    }
  }
}
