package io.reprise.cli.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters, a block at a time, with no byte-order mark and {@code \n} for each line end.
 * A byte that the encoding lacks is an error, never a replacement character.
 *
 * <p>A file that neither has a mark nor was given an encoding is read as ASCII for as long as it is
 * that. The choice between UTF-8 and Windows-1252 is made where it first matters, however far in,
 * so nothing is read twice and a pipe behaves like a file.
 */
final class Decoder {
  static final int BLOCK_LENGTH = 1 << 16;

  /** How far the user's word overrules the look of a binary file. */
  enum Trust {
    /** Not at all: no option applies to this kind of file. */
    NO_OPTION,
    /** Not at all: the file was only found in a folder. */
    NONE,
    /** If an encoding was named. */
    NAMED_ENCODING,
    /** Also if it is valid UTF-8. */
    TEXT
  }

  private final Unpacker in;
  private final String label;
  private final Trust trust;
  private final Consumer<String> notices;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_LENGTH).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BLOCK_LENGTH);
  private CharsetDecoder decoder = US_ASCII.newDecoder();
  private boolean undecided;
  private boolean endOfBytes;
  private boolean endOfChars;
  private boolean atStart = true;
  private boolean afterCarriageReturn;
  private long line = 1;
  private int length;

  /** Opens a file and decodes its first block. */
  Decoder(
      Unpacker in, String label, @Nullable Charset named, Trust trust, Consumer<String> notices) {
    this.in = in;
    this.label = label;
    this.trust = trust;
    this.notices = notices;
    refill();
    Charset charset = chooseAtStart(named);
    if (charset == null) {
      undecided = true;
    } else {
      decoder = charset.newDecoder();
    }
    advance();
  }

  /** Returns the array whose first {@link #length} characters are the current block. */
  char[] block() {
    return chars.array();
  }

  /** Returns the length of the current block, which is 0 only at the end of the file. */
  int length() {
    return length;
  }

  /** Moves to the next block. */
  void advance() {
    length = 0;
    while (length == 0 && !endOfChars) {
      chars.clear();
      decode();
      length = normalize();
    }
  }

  private @Nullable Charset chooseAtStart(@Nullable Charset named) {
    Charset marked = Encodings.marked(bytes);
    if (marked != null) {
      if (named != null && !marked.name().startsWith(named.name())) {
        notices.accept(label + " starts with the mark of " + marked + ", and is read as that");
      }
      return marked;
    }
    Charset wide = Encodings.unmarkedWide(bytes);
    if (named != null) {
      if (wide != null && wide.name().startsWith(named.name())) {
        return wide;
      }
      if (trust == Trust.NONE && !Encodings.isWide(named) && Encodings.isBinary(bytes)) {
        throw binary();
      }
      return named;
    }
    if (wide != null) {
      noteGuess("has no byte-order mark", wide);
      return wide;
    }
    if (Encodings.isBinary(bytes) && !(trust == Trust.TEXT && Encodings.isUtf8(bytes))) {
      throw binary();
    }
    return null;
  }

  private InputException binary() {
    return new UnsupportedFileException(
        label
            + " is a binary file: "
            + wayOut("if it is text after all, name it with its --encoding"));
  }

  private String wayOut(String byOption) {
    return trust == Trust.NO_OPTION ? "save it as UTF-8 text" : byOption;
  }

  private void noteGuess(String reason, Charset charset) {
    notices.accept(
        label
            + " "
            + reason
            + ", and is read as "
            + charset
            + ": if wrongly, "
            + wayOut("give --encoding"));
  }

  private void decode() {
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, endOfBytes);
      if (result.isOverflow()) {
        return;
      } else if (result.isError() && undecided) {
        decide();
      } else if (result.isError()) {
        throw undecodable("is not valid " + decoder.charset());
      } else if (endOfBytes) {
        endOfChars = decoder.flush(chars).isUnderflow();
        return;
      } else {
        refill();
      }
    }
  }

  private void decide() {
    refill();
    Charset charset = Encodings.beyondAscii(bytes, endOfBytes);
    if (charset == null) {
      throw undecodable("starts text that is neither UTF-8 nor windows-1252");
    }
    if (!charset.equals(UTF_8)) {
      noteGuess("is not UTF-8", charset);
    }
    decoder = charset.newDecoder();
    undecided = false;
  }

  private InputException undecodable(String fault) {
    normalize(); // Counts the lines before the fault.
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s line %d: byte 0x%02X %s: %s",
            label,
            line,
            bytes.get(bytes.position()),
            fault,
            wayOut("give the file's --encoding (ISO-8859-1 takes any byte)")));
  }

  private void refill() {
    if (endOfBytes) {
      return;
    }
    bytes.compact();
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    endOfBytes = read < bytes.remaining();
    bytes.position(bytes.position() + read).flip();
  }

  /** Rewrites the decoded characters in place, and returns how many are left. */
  private int normalize() {
    char[] block = chars.array();
    int end = chars.position();
    int from = 0;
    while (atStart && from < end && block[from] == '\ufeff') {
      from++;
    }
    atStart &= from == end;
    int to = 0;
    boolean afterReturn = afterCarriageReturn;
    for (; from < end; from++) {
      char c = block[from];
      if (c != '\n' && c != '\r') {
        block[to++] = c;
      } else if (c == '\r' || !afterReturn) {
        block[to++] = '\n';
        line++;
      }
      afterReturn = c == '\r';
    }
    afterCarriageReturn = afterReturn;
    return to;
  }
}
