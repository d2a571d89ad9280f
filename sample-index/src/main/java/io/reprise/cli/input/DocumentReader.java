package io.reprise.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the documents of files, folders and standard input, one at a time.
 *
 * <p>A refusal can follow documents of the same file, as when an archive is cut off, so a caller
 * commits nothing until all is read. One reader serves one run, and reads no file twice.
 */
public final class DocumentReader {
  private static final Pattern COMMIT_FILE = Pattern.compile("segments_[0-9a-z]+");

  private final ReadAs as;
  private final @Nullable Charset encoding;
  private final InputStream stdin;
  private final Consumer<String> notices;
  private final Limits limits;
  private final Set<String> seen = new HashSet<>();
  private @Nullable Path skipped;
  private boolean stripAnsi;
  private boolean forSequences;

  /**
   * Creates a reader.
   *
   * @param encoding the name of the encoding of files that have no mark, or null to tell it
   * @param notices takes one line for each guess and each skipped file
   */
  public DocumentReader(
      ReadAs as, @Nullable String encoding, InputStream stdin, Consumer<String> notices) {
    this(as, encoding, stdin, notices, Limits.DEFAULT);
  }

  DocumentReader(
      ReadAs as,
      @Nullable String encoding,
      InputStream stdin,
      Consumer<String> notices,
      Limits limits) {
    this.as = as;
    this.encoding = encoding == null ? null : Encodings.named(encoding);
    this.stdin = stdin;
    this.notices = notices;
    this.limits = limits;
  }

  /** Keeps this reader out of a folder, such as the index being written, and returns it. */
  public DocumentReader skipping(Path folder) {
    skipped = folder;
    return this;
  }

  /** Says whether colour codes are dropped, and returns this reader. */
  public DocumentReader strippingAnsi(boolean strip) {
    stripAnsi = strip;
    return this;
  }

  /** Says whether the question is one about sequences, and returns this reader. */
  public DocumentReader forSequences(boolean sequences) {
    forSequences = sequences;
    return this;
  }

  /** Tells whether {@link #read} would take an argument as a folder. */
  public static boolean isFolder(String argument) {
    return !argument.equals(InputFile.STANDARD_INPUT.name())
        && Files.isDirectory(Arguments.path(argument));
  }

  /**
   * Reads a file, a folder or, for {@code -}, standard input.
   *
   * @throws InputException if it cannot be read
   * @throws IOException if the sink throws it
   */
  public void read(String argument, DocumentSink sink) throws IOException {
    if (argument.equals(InputFile.STANDARD_INPUT.name())) {
      if (isNew(InputFile.STANDARD_INPUT)) {
        parse(stdin, InputFile.STANDARD_INPUT, false, sink);
      }
      return;
    }
    Path path = Arguments.path(argument);
    if (!Files.isDirectory(path)) {
      readFile(path, argument, false, sink);
    } else if (isSkipped(path) || isIndex(list(path, argument))) {
      throw new InputException(argument + " is an index: give the files that it was made from");
    } else {
      readFolder(path, argument, sink);
    }
  }

  private void readFolder(Path folder, String name, DocumentSink sink) throws IOException {
    if (isSkipped(folder) || !isNew(InputFile.of(folder, name))) {
      return;
    }
    List<Path> entries = list(folder, name);
    if (isIndex(entries)) {
      notices.accept("skipped: " + name + " is an index");
      return;
    }
    for (Path entry : entries) {
      String entryName = name + (name.endsWith("/") ? "" : "/") + entry.getFileName();
      if (entry.getFileName().toString().startsWith(".")) {
        notices.accept("skipped: " + entryName + " is hidden: name it to have it read");
      } else if (Files.isDirectory(entry)) {
        readFolder(entry, entryName, sink);
      } else if (Files.isRegularFile(entry)) {
        readEntry(entry, entryName, sink);
      } else if (Files.exists(entry) || Files.isSymbolicLink(entry)) {
        notices.accept("skipped: " + entryName + " is a broken link, a pipe or a device");
      } else {
        readEntry(entry, entryName, sink); // Fails, with the system's reason.
      }
    }
  }

  private void readEntry(Path path, String name, DocumentSink sink) throws IOException {
    if (name.indexOf(Arguments.REPLACEMENT) >= 0) {
      notices.accept(name + " has bytes in its name that the locale's encoding lacks");
    }
    try {
      readFile(path, name, true, sink);
    } catch (UnsupportedFileException e) {
      notices.accept("skipped: " + e.getMessage());
      // If it is also named outright, that must be refused or read, not passed over as a repeat.
      seen.remove(InputFile.of(path, name).key());
    }
  }

  private void readFile(Path path, String name, boolean inFolder, DocumentSink sink)
      throws IOException {
    InputFile file = InputFile.of(path, name);
    if (isNew(file)) {
      try (InputStream in = open(path, name)) {
        parse(in, file, inFolder, sink);
      }
    }
  }

  private void parse(InputStream raw, InputFile file, boolean inFolder, DocumentSink sink)
      throws IOException {
    String label = file.label();
    try (Unpacker bytes = new Unpacker(raw, label, limits)) {
      Decoder in = new Decoder(bytes, label, encoding, trust(inFolder), stripAnsi, notices);
      String head = new String(in.block(), 0, in.length()).replace('\r', '\n');
      ReadAs format = format(head, label);
      sink.file(file, format == ReadAs.FASTA);
      DocumentSink counted =
          document -> {
            bytes.countDocument();
            sink.document(document);
          };
      switch (format) {
        case FASTA -> {
          in.endLinesAtEveryReturn();
          if (Sequences.isBare(head)) {
            parseBases(in, file, counted);
          } else {
            new FastaParser(file, limits, counted, notices).parse(in);
          }
        }
        case LINES -> parseLines(in, file, counted);
        case TEXT, AUTO -> parseText(in, file, counted);
      }
    }
  }

  private Decoder.Trust trust(boolean inFolder) {
    if (inFolder) {
      return Decoder.Trust.NONE;
    }
    return as == ReadAs.TEXT ? Decoder.Trust.TEXT : Decoder.Trust.NAMED_ENCODING;
  }

  private ReadAs format(String head, String label) {
    if (as == ReadAs.TEXT || as == ReadAs.LINES) {
      return as;
    }
    SequenceFormats.refuseText(head, label);
    return as == ReadAs.AUTO ? Formats.detect(head, label, forSequences, notices) : as;
  }

  private void parseText(Decoder in, InputFile file, DocumentSink sink) throws IOException {
    String text = readWhole(in, file);
    if (as == ReadAs.AUTO) {
      SequenceFormats.refuseAnnotated(text, file.label());
    }
    sink.document(new InputDocument(file.name(), text, false, file, 1));
  }

  /** Reads bases with no header as one record, which is named as a text would be. */
  private void parseBases(Decoder in, InputFile file, DocumentSink sink) throws IOException {
    String bases = Sequences.bases(readWhole(in, file));
    if (bases == null) {
      throw new InputException(
          file.label()
              + " starts with bases and has other text later: add a '>' header above them");
    }
    sink.document(new InputDocument(file.name(), bases, true, file, 1));
  }

  private String readWhole(Decoder in, InputFile file) {
    TextBuffer text =
        new TextBuffer(
            limits.documentLength(),
            limits.heapBytes(),
            file::label,
            "split it, or read it --as lines");
    for (; in.length() > 0; in.advance()) {
      text.append(in.block(), 0, in.length());
    }
    // In a file with LF ends, a lone CR redraws a progress bar, and ends no line.
    return in.lacksLineFeeds() ? text.take().replace('\r', '\n') : text.take();
  }

  private void parseLines(Decoder in, InputFile file, DocumentSink sink) throws IOException {
    LineReader lines = LineReader.ofText(in, file.label(), limits);
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isEmpty()) {
        long number = lines.number();
        sink.document(new InputDocument(file.name() + ":" + number, line, false, file, number));
      }
    }
  }

  private boolean isNew(InputFile file) {
    boolean added = seen.add(file.key());
    if (!added) {
      notices.accept("skipped: " + file.label() + " was already read");
    }
    return added;
  }

  private boolean isSkipped(Path folder) {
    try {
      return skipped != null && Files.isSameFile(folder, skipped);
    } catch (IOException e) {
      return false; // The index does not exist yet.
    }
  }

  private static boolean isIndex(List<Path> entries) {
    return entries.stream().anyMatch(e -> COMMIT_FILE.matcher(e.getFileName().toString()).matches())
        && entries.stream().anyMatch(e -> e.endsWith("write.lock") || e.toString().endsWith(".si"));
  }

  private static List<Path> list(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (UncheckedIOException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw InputException.cannotRead(name, e);
    }
  }

  static InputStream open(Path path, String name) {
    try {
      return Files.newInputStream(path);
    } catch (IOException e) {
      throw InputException.cannotRead(name, e);
    }
  }
}
