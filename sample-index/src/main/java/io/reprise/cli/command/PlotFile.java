package io.reprise.cli.command;

import io.reprise.cli.input.Arguments;
import io.reprise.cli.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that {@code --svg} names. */
record PlotFile(Path path) {
  /** Returns the file that was asked for, if any, unless the command reads it. */
  static @Nullable PlotFile of(Argument svg, QueryCommand command) {
    if (!svg.given()) {
      return null;
    }
    PlotFile plot = new PlotFile(Arguments.path(svg.value()));
    try {
      if (command.sources().include(plot.path)
          || new Sources(command.where.regions.values).include(plot.path)) {
        throw new InputException("--svg would overwrite " + plot.path + "; name another file");
      }
    } catch (IOException e) {
      throw plot.unwritable(e);
    }
    return plot;
  }

  void write(String svg) {
    try {
      Files.writeString(path, svg);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private InputException unwritable(IOException e) {
    return new InputException("cannot write " + path + ": " + InputException.reason(e), e);
  }
}
