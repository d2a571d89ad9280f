package io.reprise.cli.command;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.input.DocumentReader;
import io.reprise.cli.input.DocumentSink;
import io.reprise.cli.input.InputDocument;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.InputFile;
import io.reprise.cli.input.TextHeap;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.IndexFolder;
import io.reprise.cli.store.Indexer;
import io.reprise.cli.store.Intake;
import io.reprise.cli.store.Transaction;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "index",
    description = {
      "Add files or folders to an index, all or nothing.",
      "A text file is one document, and so is each FASTA record. Indexing a file again replaces"
          + " its documents."
    },
    footer = {
      "  reprise index genome.idx genome.fa.gz",
      "  reprise index logs.idx logs/ --ignore-case --prune",
      "  journalctl | reprise index journal.idx - --as lines"
    })
final class IndexCommand extends Action {
  private static final TextOptions COMPACT =
      TextOptions.DEFAULT.withCutoff(TextOptions.COMPACT_CUTOFF).withSharing(false);
  private static final TextOptions LEAN = TextOptions.DEFAULT.withCutoff(TextOptions.LEAN_CUTOFF);

  final Argument index = syntax.parameter("INDEX", "An index, or a new or empty folder.");

  final Argument files =
      syntax.repeatedParameter(
          "FILE", "Text or FASTA, plain or compressed; a folder; - for standard input.");

  final ReadOptions reading = new ReadOptions(syntax);

  final Argument compact =
      syntax.flag("--compact", "Take less space, and speed up only the very frequent patterns.");

  final Argument lean =
      syntax.flag(
          "--lean",
          "Store only the text and its suffix array: the least that finds any pattern fast.");

  final Argument prune =
      syntax.flag("--prune", "Also remove the documents of files that have left these folders.");

  /** The file that is being read, and the longest document so far: what a heap has to hold. */
  private String current = "";

  private int longest;

  @Override
  int run(Terminal terminal) {
    if (prune.given() && files.values.stream().noneMatch(DocumentReader::isFolder)) {
      throw new InputException(
          "--prune needs a folder among the files; `reprise remove` removes a file's documents");
    }
    Argument.refuseBoth(compact, lean, "choose one");
    IndexFolder folder = new IndexFolder(index.value());
    Indexer.Summary summary;
    try {
      summary = update(folder, terminal);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw Heap.ranOut(e) ? outOfMemory(e) : folder.explain(e);
    }
    terminal.say(describe(index.value(), summary));
    if (summary.stale() > 0) {
      terminal.say(
          index.value()
              + " still has "
              + Numbers.counted(summary.stale(), "document")
              + " of files that are gone: --prune removes them");
    }
    return FOUND;
  }

  static String describe(String index, Indexer.Summary summary) {
    return "indexed "
        + Numbers.counted(summary.added(), "document")
        + " of "
        + Numbers.counted(summary.characters(), "character")
        + (summary.replaced() > 0 ? ", in place of " + Numbers.grouped(summary.replaced()) : "")
        + (summary.pruned() > 0 ? "; pruned " + Numbers.counted(summary.pruned(), "document") : "")
        + "; "
        + index
        + " has "
        + Numbers.counted(summary.total(), "document");
  }

  private Indexer.Summary update(IndexFolder folder, Terminal terminal) throws IOException {
    Intake intake =
        reading.intake(compact.given() ? COMPACT : lean.given() ? LEAN : TextOptions.DEFAULT);
    try (Progress progress = new Progress(terminal)) {
      DocumentReader reader = reading.reader(terminal.in(), progress::say);
      try (Transaction transaction = new Transaction(folder, progress)) {
        Indexer indexer = new Indexer(transaction, intake, files.values, progress);
        if (prune.given()) {
          indexer.prune();
        }
        reader.skipping(folder.path());
        for (String file : files.values) {
          current = file;
          reader.read(file, watched(indexer));
        }
        return indexer.finish();
      }
    }
  }

  private DocumentSink watched(Indexer indexer) {
    return new DocumentSink() {
      @Override
      public void file(InputFile file, boolean fasta) throws IOException {
        current = file.name();
        indexer.file(file, fasta);
      }

      @Override
      public void document(InputDocument document) throws IOException {
        longest = Math.max(longest, document.text().length());
        indexer.document(document);
      }
    };
  }

  private InputException outOfMemory(Throwable cause) {
    // If the documents seen so far do not explain it, the one that was being read does.
    boolean explained = TextHeap.toIndex(longest) > Runtime.getRuntime().maxMemory();
    long length = explained ? longest : Math.min(Heap.charactersIn(current), TextIndex.MAX_LENGTH);
    return new InputException(
        Heap.advice(
                " to index " + current + ", and nothing was changed",
                TextHeap.toIndex((int) length))
            + " (a genome or prose uses far less of it)",
        cause);
  }
}
