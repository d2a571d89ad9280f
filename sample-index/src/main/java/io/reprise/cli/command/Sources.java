package io.reprise.cli.command;

import io.reprise.TextOptions;
import io.reprise.cli.input.Arguments;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.Corpus;
import io.reprise.cli.store.FileCorpus;
import io.reprise.cli.store.IndexFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a query was given as SOURCE: one index, or any number of files and folders of files. */
final class Sources {
  private final List<String> typed;

  Sources(List<String> typed) {
    this.typed = typed;
  }

  /** Adds SOURCE to a command, as its last parameter. */
  static Argument parameter(Syntax syntax) {
    return syntax.repeatedParameter(
        "SOURCE", "An index, or files and folders to read now (- is standard input).");
  }

  /** Returns what messages call the sources. */
  String label() {
    return typed.getFirst() + (typed.size() == 1 ? "" : " and " + (typed.size() - 1) + " more");
  }

  boolean hasStandardInput() {
    return typed.contains("-");
  }

  /** Returns the index, or null if there are files to read. */
  @Nullable IndexFolder index() {
    for (String source : typed) {
      if (source.equals("-")) {
        continue;
      }
      IndexFolder folder = new IndexFolder(source);
      if (folder.isMeantAsIndex()) {
        if (typed.size() > 1) {
          throw new InputException(
              source + " is an index, and so must be the only SOURCE; `reprise index` adds to it");
        }
        return folder;
      }
      // A word too many is the likely cause, and should not wait for the other files to be read.
      if (typed.size() > 1 && Files.notExists(folder.path())) {
        throw new InputException(
            "cannot read '"
                + source
                + "': no such file or folder; quote a pattern or a path that has spaces");
      }
    }
    return null;
  }

  /** Tells whether a file exists and is one of those to read, or lies in a folder of them. */
  boolean include(Path file) throws IOException {
    if (!Files.exists(file) || index() != null) {
      return false;
    }
    for (String source : typed) {
      Path path = Arguments.path(source);
      if (Files.isDirectory(path)
          ? Files.isRegularFile(file) && file.toRealPath().startsWith(path.toRealPath())
          : Files.exists(path) && Files.isSameFile(file, path)) {
        return true;
      }
    }
    return false;
  }

  /** Reads the files into the heap. */
  Corpus read(ReadOptions reading, boolean forSequences, Terminal terminal) throws IOException {
    FileCorpus corpus;
    try {
      corpus =
          new FileCorpus(
              typed,
              reading.reader(terminal.in(), terminal::say).forSequences(forSequences),
              reading.intake(TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE)));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          Heap.advice(" to hold " + label(), typed.stream().mapToLong(Heap::toHold).sum())
              + ", or query an index of "
              + (typed.size() == 1 ? "it" : "them")
              + ", which needs next to none",
          e);
    }
    if (!corpus.hasFiles()) {
      throw new InputException(label() + ": not an index, and there is no file in it to read");
    }
    return corpus;
  }
}
