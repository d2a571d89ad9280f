package io.reprise.cli.store;

import io.reprise.TextOptions;
import io.reprise.cli.input.InputDocument;
import io.reprise.cli.input.InputException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;

/** Gives the documents of one run their names and options, alike for an index and for a file. */
public final class Intake {
  private final TextOptions options;
  private final boolean prefixNames;
  private final BytesRefHash names = new BytesRefHash();
  private final List<String> files = new ArrayList<>();
  private long[] lines = new long[0];

  /**
   * Starts a run.
   *
   * @param prefixNames whether a FASTA record's name starts with its file's
   */
  public Intake(TextOptions options, boolean prefixNames) {
    this.options = options;
    this.prefixNames = prefixNames;
  }

  TextOptions optionsFor(InputDocument document) {
    return document.fasta() ? options.withIgnoreCase(true) : options;
  }

  /** Returns a document's name, which no other of this run may have. */
  String claimName(InputDocument document) {
    String name = document.name();
    if (prefixNames && document.fasta()) {
      name = document.file().name() + ":" + name;
      if (names.find(encode(name, document)) >= 0) {
        name += ":" + document.line();
      }
    }
    int id = names.add(encode(name, document));
    if (id < 0) {
      throw clash(name, files.get(-id - 1) + " line " + lines[-id - 1], document);
    }
    files.add(document.file().name());
    lines = ArrayUtil.grow(lines, id + 1);
    lines[id] = document.line();
    return name;
  }

  static InputException clash(String name, String earlier, InputDocument later) {
    String wayOut =
        later.fasta()
            ? "--prefix-names puts the file's name before each record's"
            : "give the file by a longer path (for FASTA records there is --prefix-names)";
    return new InputException(
        "the name '"
            + name
            + "' is claimed by "
            + earlier
            + " and by "
            + later.place()
            + "; "
            + wayOut);
  }

  private static BytesRef encode(String name, InputDocument document) {
    BytesRef bytes = new BytesRef(name);
    // Half of what Lucene takes as a term, so that a name also fits into an origin.
    int limit = IndexWriter.MAX_TERM_LENGTH / 2;
    if (bytes.length > limit) {
      throw new InputException(
          document.place() + ": a name of " + bytes.length + " bytes; shorten it to " + limit);
    }
    return bytes;
  }
}
