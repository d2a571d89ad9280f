package io.reprise.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.junit.function.ThrowingRunnable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** What the reader made of some bytes on standard input. */
record Reading(List<InputDocument> documents, List<String> notices) {
  static final List<String> COMPRESSIONS = List.of("gzip", "bzip2", "xz");

  static Reading of(byte[] bytes) {
    return of(bytes, ReadAs.AUTO, null);
  }

  static Reading of(byte[] bytes, ReadAs as, String encoding) {
    return of(new ByteArrayInputStream(bytes), as, encoding, Limits.DEFAULT);
  }

  static Reading of(InputStream in, ReadAs as, String encoding, Limits limits) {
    Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
    try {
      new DocumentReader(as, encoding, in, reading.notices::add, limits)
          .read("-", reading.documents::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reading;
  }

  /** Returns the only document, which must not be FASTA. */
  String text() {
    assertEquals(1, documents.size());
    assertFalse(documents.getFirst().fasta());
    return documents.getFirst().text();
  }

  /** Returns each document as {@code name=text}. */
  List<String> named() {
    return documents.stream().map(document -> document.name() + "=" + document.text()).toList();
  }

  void assertOneNotice(String part) {
    assertEquals(notices.toString(), 1, notices.size());
    assertTrue(notices.getFirst(), notices.getFirst().contains(part));
  }

  static void assertRefused(ThrowingRunnable action, String... parts) {
    String message = assertThrows(InputException.class, action).getMessage();
    for (String part : parts) {
      assertTrue(message, message.contains(part));
    }
  }

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      whole.writeBytes(part);
    }
    return whole.toByteArray();
  }

  static byte[] pack(String compression, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (compression) {
          case "gzip" -> new GzipCompressorOutputStream(packed);
          case "bzip2" -> new BZip2CompressorOutputStream(packed, 1);
          default -> new XZOutputStream(packed, new LZMA2Options(0));
        }) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
