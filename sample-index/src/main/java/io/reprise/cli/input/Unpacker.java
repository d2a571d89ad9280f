package io.reprise.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes with any compression taken off, which is recognised by content. */
final class Unpacker implements AutoCloseable {
  private static final int TAR_MAGIC_OFFSET = 257;
  private static final int HEAD_LENGTH = TAR_MAGIC_OFFSET + 8;
  private static final int BUFFER_LENGTH = 1 << 16;
  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\u0017rE8P\u0090)");
  private static final Pattern COMPRESSED_NAME = Pattern.compile("\\.(gz|bgz|bz2|xz)$");
  private static final byte[] BGZIP_LAST_BLOCK_SIZE = {27, 0};

  private final String label;
  private final Limits limits;
  private InputStream in;
  private @Nullable String compression;
  private boolean bgzipUnfinished;
  private long packedBytes;
  private long unpackedBytes;
  private long documents;

  /** Reads from {@code raw}, which stays the caller's to close. */
  Unpacker(InputStream raw, String label, Limits limits) {
    this.label = label;
    this.limits = limits;
    this.in = new Metered(raw, true);
    try {
      for (int layers = 0; unwrap(); layers++) {
        if (layers == Limits.COMPRESSION_LAYERS) {
          throw new InputException(
              label + " is compressed more than " + layers + " times over: unpack it first");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Reads {@code length} bytes, or fewer at the end of the file. */
  int read(byte[] buffer, int offset, int length) {
    try {
      int read = in.readNBytes(buffer, offset, length);
      if (read < length && bgzipUnfinished) {
        throw new EOFException();
      }
      return read;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Counts a document, since millions of tiny ones are a bomb too. */
  void countDocument() {
    if (++documents > limits.freeDocuments() + Limits.DOCUMENTS_PER_PACKED_BYTE * packedBytes) {
      throw bomb(InputException.grouped(documents) + " documents");
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Takes off one layer of compression, if there is one. */
  private boolean unwrap() throws IOException {
    byte[] bytes = in.readNBytes(HEAD_LENGTH);
    PushbackInputStream whole = new PushbackInputStream(in, HEAD_LENGTH);
    whole.unread(bytes);
    in = whole;
    String head = new String(bytes, ISO_8859_1);
    InputStream unpacked;
    if (head.startsWith("\u001f\u008b")) {
      compression = "gzip";
      unpacked =
          PaddedMembers.gzip(
              new BufferedInputStream(whole, BUFFER_LENGTH),
              member -> noteBgzip(member.getMetaData().getExtraField()));
    } else if (BZIP2.matcher(head).lookingAt()) {
      compression = "bzip2";
      unpacked = PaddedMembers.bzip2(new BufferedInputStream(whole));
    } else if (head.startsWith("\u00fd7zXZ\0")) {
      compression = "xz";
      unpacked =
          XZCompressorInputStream.builder()
              .setInputStream(new BufferedInputStream(whole))
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(Limits.XZ_MEMORY_KIB)
              .get();
    } else {
      refuseOtherContainers(head);
      return false;
    }
    in = new Metered(unpacked, false);
    return true;
  }

  /** A bgzip file cut between two blocks is sound gzip. Only its empty last block is missing. */
  private void noteBgzip(@Nullable ExtraField extra) {
    ExtraField.SubField size = extra == null ? null : extra.findFirstSubField("BC");
    bgzipUnfinished = size != null && !Arrays.equals(size.getPayload(), BGZIP_LAST_BLOCK_SIZE);
  }

  private void refuseOtherContainers(String head) {
    SequenceFormats.refuseBinary(head, label);
    if (head.startsWith("PK\3\4")) {
      throw new UnsupportedFileException(
          label + " is a binary file, a zip archive or an office document: unpack or export it");
    }
    if (head.startsWith("ustar\0", TAR_MAGIC_OFFSET)
        || head.startsWith("ustar  \0", TAR_MAGIC_OFFSET)) {
      throw new UnsupportedFileException(
          label + " is a binary file, a tar archive: unpack it and give the folder");
    }
    if (head.startsWith("(\u00b5/\u00fd")) {
      throw new UnsupportedFileException(
          label + " is compressed with zstd, which is not read: pipe it in from 'zstd -dc'");
    }
    if (compression == null && isStartOfMagic(head) && COMPRESSED_NAME.matcher(label).find()) {
      throw cutOff();
    }
  }

  private static boolean isStartOfMagic(String head) {
    return head.equals("\u001f")
        || "\u00fd7zXZ".startsWith(head)
        || "BZh#1AY&S".startsWith(head.replaceFirst("^BZh[1-9]", "BZh#"));
  }

  private InputException failure(IOException e) {
    if (compression == null) {
      return InputException.cannotRead(label, e);
    }
    if (e instanceof EOFException) {
      return cutOff();
    }
    if (e instanceof MemoryLimitException) {
      return new InputException(
          label
              + " needs more than "
              + (Limits.XZ_MEMORY_KIB >> 10)
              + " MiB to unpack: pipe it in from 'xz -dc'",
          e);
    }
    return new InputException(
        label
            + " is cut off or damaged ("
            + compression
            + ": "
            + InputException.reason(e)
            + "): get a whole copy",
        e);
  }

  private InputException cutOff() {
    return new InputException(
        label + " is cut off before the end of its compressed data: get a whole copy");
  }

  private InputException bomb(String amount) {
    return new InputException(
        label
            + " unpacks to "
            + amount
            + " from "
            + InputException.grouped(packedBytes)
            + " bytes, which is past the limit for compressed input: if you trust it, unpack it"
            + " first");
  }

  /** Counts the bytes of one layer, so that a bomb is seen in whichever layer it goes off. */
  private final class Metered extends FilterInputStream {
    private final boolean packed;

    Metered(InputStream source, boolean packed) {
      super(source);
      this.packed = packed;
    }

    @Override
    public int read() throws IOException {
      int value = super.read();
      count(value < 0 ? 0 : 1);
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count(Math.max(read, 0));
      return read;
    }

    /** Asking a pipe that was opened as a file can fail, and no reader here needs to know. */
    @Override
    public int available() {
      return 0;
    }

    @Override
    public void close() throws IOException {
      if (!packed) {
        super.close();
      }
    }

    private void count(int bytes) {
      if (packed) {
        packedBytes += bytes;
        return;
      }
      unpackedBytes += bytes;
      if (unpackedBytes > limits.freeBytes() + Limits.BYTES_PER_PACKED_BYTE * packedBytes) {
        throw bomb(InputException.grouped(unpackedBytes) + " bytes");
      }
    }
  }
}
