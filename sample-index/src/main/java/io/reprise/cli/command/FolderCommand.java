package io.reprise.cli.command;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.input.Arguments;
import io.reprise.cli.output.Escapes;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.output.OutputException;
import io.reprise.cli.output.Rows;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.FileState;
import io.reprise.cli.store.IndexCorpus;
import io.reprise.cli.store.IndexFolder;
import io.reprise.cli.store.Transaction;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.PrimitiveIterator;
import picocli.CommandLine.Command;

/** The commands that look after an index that exists. */
abstract class FolderCommand extends Action {
  final Argument index = syntax.parameter("INDEX", "The index folder.");

  abstract void run(IndexFolder folder, IndexCorpus corpus, Terminal terminal) throws IOException;

  @Override
  final int run(Terminal terminal) {
    IndexFolder folder = new IndexFolder(index.value());
    try (IndexCorpus corpus = folder.open()) {
      run(folder, corpus, terminal);
      return FOUND;
    } catch (OutputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw folder.explain(e);
    }
  }

  @Command(
      name = "info",
      description =
          "List an index's documents, mark those whose files have changed, and give its size.",
      footer = {"  reprise info genome.idx", "  reprise info genome.idx --format bed"})
  static final class Describe extends FolderCommand {
    private static final List<String> COLUMNS =
        List.of("doc", "length", "kind", "case", "cutoff", "file", "state");

    final Argument format = formatOption();

    @Override
    void run(IndexFolder folder, IndexCorpus corpus, Terminal terminal) throws IOException {
      Format shown = format.choice(Format.usualFor(terminal));
      Rows rows = shown.open(terminal, COLUMNS, true);
      long characters = 0;
      int outdated = 0;
      for (PrimitiveIterator.OfInt docs = corpus.documents(); docs.hasNext(); ) {
        int doc = docs.nextInt();
        TextIndex text = corpus.text(doc);
        characters += text.length();
        FileState state = corpus.fileState(doc);
        outdated += state == FileState.CHANGED || state == FileState.MISSING ? 1 : 0;
        rows.add(
            shown == Format.BED
                ? List.of(corpus.name(doc), 0, text.length())
                : List.of(
                    corpus.name(doc),
                    text.length(),
                    corpus.isFasta(doc) ? "fasta" : "text",
                    text.options().ignoresCase() ? "ignored" : "matched",
                    text.options().cutoff() == TextOptions.LEAN_CUTOFF
                        ? "lean"
                        : text.options().cutoff(),
                    corpus.file(doc),
                    state.name().toLowerCase(Locale.ROOT)));
      }
      rows.finish();
      terminal.say(
          index.value()
              + " has "
              + Numbers.counted(corpus.size(), "document")
              + " of "
              + Numbers.counted(characters, "character")
              + " in "
              + Numbers.counted(corpus.bytes(), "byte"));
      if (outdated > 0) {
        terminal.say(
            "the files of "
                + Numbers.counted(outdated, "document")
                + " have changed or are missing: `reprise index` reads them again");
      }
    }
  }

  @Command(
      name = "check",
      description = "Test every byte of an index against its checksums.",
      footer = "  reprise check genome.idx")
  static final class Check extends FolderCommand {
    @Override
    void run(IndexFolder folder, IndexCorpus corpus, Terminal terminal) throws IOException {
      corpus.check();
      terminal.println(
          Escapes.forScreen(index.value())
              + ": ok, "
              + Numbers.counted(corpus.size(), "document")
              + " in "
              + Numbers.counted(corpus.bytes(), "byte"));
    }
  }

  @Command(
      name = "upgrade",
      description = {
        "Rewrite what an older version indexed, all or nothing.",
        "An old index works as it is. Upgraded, it is faster on short documents and smaller on long"
            + " ones, but older versions cannot open it."
      },
      footer = "  reprise upgrade genome.idx")
  static final class Upgrade extends FolderCommand {
    @Override
    void run(IndexFolder folder, IndexCorpus corpus, Terminal terminal) throws IOException {
      int segments;
      try (Progress progress = new Progress(terminal);
          Transaction transaction = new Transaction(folder, progress)) {
        segments = transaction.upgrade();
        if (segments > 0) {
          transaction.commit();
        }
      }
      terminal.say(
          index.value()
              + (segments == 0
                  ? " is up to date"
                  : " is upgraded: rewrote " + Numbers.counted(segments, "segment")));
    }
  }

  @Command(
      name = "remove",
      description = "Remove documents from an index, all or nothing.",
      footer = {"  reprise remove genome.idx chrM", "  reprise remove logs.idx logs/old.log"})
  static final class Remove extends FolderCommand {
    final Argument names =
        syntax.repeatedParameter(
            "NAME", "A document; or a file as `reprise info` shows it, for all its documents.");

    @Override
    void run(IndexFolder folder, IndexCorpus corpus, Terminal terminal) throws IOException {
      try (Transaction transaction = new Transaction(folder, built -> {})) {
        // Another writer may have committed between opening the index and taking its lock.
        IndexCorpus locked = Objects.requireNonNull(transaction.before());
        for (String typed : names.values) {
          String name = Arguments.name(typed);
          if (locked.find(name) >= 0 || !removeFile(name, locked, transaction)) {
            transaction.remove(locked.name(locked.require(name, index.value())));
          }
        }
        int left = transaction.commit();
        terminal.say(
            "removed "
                + Numbers.counted(locked.size() - left, "document")
                + "; "
                + index.value()
                + " has "
                + Numbers.counted(left, "document"));
      }
    }

    private static boolean removeFile(String file, IndexCorpus corpus, Transaction transaction)
        throws IOException {
      boolean any = false;
      for (PrimitiveIterator.OfInt docs = corpus.documents(); docs.hasNext(); ) {
        int doc = docs.nextInt();
        if (corpus.file(doc).equals(file)) {
          transaction.remove(corpus.name(doc));
          any = true;
        }
      }
      return any;
    }
  }
}
