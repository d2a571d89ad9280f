package io.reprise.cli.input;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts a file into FASTA records. It holds one record, and never a whole line of sequence. */
final class FastaParser {
  private enum State {
    LINE_START,
    HEADER,
    COMMENT,
    SEQUENCE
  }

  private final InputFile file;
  private final DocumentSink sink;
  private final Consumer<String> notices;
  private final TextBuffer header;
  private final TextBuffer sequence;
  private State state = State.LINE_START;
  private long line = 1;
  private long headerLine;
  private @Nullable String name;

  FastaParser(InputFile file, Limits limits, DocumentSink sink, Consumer<String> notices) {
    this.file = file;
    this.sink = sink;
    this.notices = notices;
    this.header =
        new TextBuffer(
            Limits.LINE_LENGTH, limits.heapBytes(), () -> place() + ": the header", "shorten it");
    this.sequence =
        new TextBuffer(
            limits.documentLength(),
            limits.heapBytes(),
            () -> file.label() + " line " + headerLine + ": the record",
            "split it, as 'seqkit sliding' does");
  }

  /** Letters, a stop, an unknown residue, and the gaps of an alignment. */
  static boolean isResidue(int c) {
    return (char) ((c | 0x20) - 'a') < 26
        || c == '*'
        || c == '-'
        || c == '.'
        || c == '~'
        || c == '?';
  }

  /** Spaces of every kind, and what joined or DOS files leave: a byte-order mark, Ctrl-Z. */
  static boolean isBlank(int c) {
    if (c > ' ' && c < 0x7f) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0xfeff
        || c == 0x200b
        || c == 0x1a;
  }

  static boolean startsComment(int c) {
    return c == ';' || c == '#';
  }

  void parse(Decoder in) throws IOException {
    for (; in.length() > 0; in.advance()) {
      parse(in.block(), in.length());
    }
    if (state == State.HEADER) {
      startRecord();
    }
    endRecord();
  }

  /** Moves the block's residues to its front as it goes, to append them in one piece. */
  private void parse(char[] block, int length) throws IOException {
    int kept = 0;
    int i = 0;
    while (i < length) {
      char c = block[i];
      if (c == '\n') {
        if (state == State.HEADER) {
          startRecord();
        }
        state = State.LINE_START;
        line++;
        i++;
      } else if (state == State.HEADER || state == State.COMMENT) {
        int start = i;
        while (i < length && block[i] != '\n') {
          i++;
        }
        if (state == State.HEADER) {
          header.append(block, start, i);
        }
      } else if (isResidue(c) && name != null) {
        state = State.SEQUENCE;
        do {
          block[kept++] = block[i++];
        } while (i < length && isResidue(block[i]));
      } else if (c == '>' && state == State.LINE_START) {
        sequence.append(block, 0, kept);
        kept = 0;
        endRecord();
        state = State.HEADER;
        i++;
      } else if (c == ';' || (state == State.LINE_START && startsComment(c))) {
        state = State.COMMENT;
      } else if (isBlank(c)) {
        i++;
      } else {
        throw unexpected(Character.codePointAt(block, i, length));
      }
    }
    sequence.append(block, 0, kept);
  }

  private void startRecord() {
    String text = header.take();
    int start = 0;
    while (start < text.length() && isBlank(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length() && !isBlank(text.charAt(end))) {
      end++;
    }
    headerLine = line;
    name = text.substring(start, end);
    if (name.isEmpty()) {
      name = file.name() + ":" + line;
      notices.accept(place() + ": the record has no identifier, and is named " + name);
    }
  }

  private void endRecord() throws IOException {
    if (name != null) {
      sink.document(new InputDocument(name, sequence.take(), true, file, headerLine));
    }
  }

  private InputException unexpected(int c) {
    if (name == null) {
      return new InputException(place() + ": FASTA starts with a '>' header: add one");
    }
    if (c == '>') {
      return new InputException(
          place() + ": '>' inside a sequence: if files were joined here, add a line end before it");
    }
    String shown =
        c > ' ' && c < 0x7f ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
    return new InputException(
        place() + ": " + shown + " cannot be in a sequence: remove it, or write N in its place");
  }

  private String place() {
    return file.label() + " line " + line;
  }
}
