package io.reprise.cli.input;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.build.BuildSettings;
import io.reprise.build.StructureWriter;
import io.reprise.build.ValueWriter;
import io.reprise.succinct.Bytes;
import io.reprise.testing.Texts;
import io.reprise.text.StoredText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * Opens any bytes as a stored text and asks every kind of query. Damage may give wrong answers,
 * since only a checksum can tell, but no hang, no huge allocation and no stray exception.
 *
 * <p>An input is the value's length in two bytes, the value, then the structure.
 */
final class StoredTextFuzzing {
  static final List<String> PATTERNS = List.of("a", "ab", "aab", "abaab", "ж");

  private StoredTextFuzzing() {}

  static List<byte[]> seeds() throws IOException {
    Random random = new Random(1);
    TextOptions full = TextOptions.DEFAULT.withCutoff(1);
    return List.of(
        store("ababaababab", full),
        store("abAB", TextOptions.DEFAULT.withIgnoreCase(true)),
        store(Texts.fibonacci(200), full),
        store(Texts.fibonacci(200), full.withVolumeLength(60)),
        store("a".repeat(150) + "b" + "a".repeat(40), full),
        store(Texts.over(random, "abAЖж", 120), full.withIgnoreCase(true)),
        store(Texts.over(random, "aab", 700), TextOptions.DEFAULT.withCutoff(30)));
  }

  private static byte[] store(String text, TextOptions options) throws IOException {
    BytesRef value = ValueWriter.encode(text, options);
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeShort((short) value.length);
    out.writeBytes(value.bytes, value.offset, value.length);
    StructureWriter.write(value, out, BuildSettings.PLAIN);
    return out.toArrayCopy();
  }

  static void query(byte[] input) {
    if (input.length < Short.BYTES) {
      return;
    }
    Bytes bytes = bytes(input);
    int valueLength = bytes.byteAt(0) | bytes.byteAt(1) << Byte.SIZE;
    int structureLength = Math.max(0, input.length - Short.BYTES - valueLength);
    ask(StoredText.open(bytes, Short.BYTES, valueLength, structureLength));
  }

  static Bytes bytes(byte[] input) {
    return Bytes.of(new BytesRef(input), cause -> new CorruptIndexException(cause, "input"));
  }

  static void ask(TextIndex index) {
    int length = index.length();
    index.options();
    index.text(0, length);
    List<PairRequest> requests = new ArrayList<>();
    for (String pattern : PATTERNS) {
      requests.add(PairRequest.of(pattern));
      index.occurrences(pattern, 1, length + 1);
      index.countOccurrences(pattern, 0, length);
      index.nonOverlapping(pattern, length / 4, length);
    }
    requests.add(PairRequest.between("ab", "aa"));
    requests.add(PairRequest.ofAny(List.of("aa", "bab")));
    for (PairRequest request : requests) {
      index.pairs(request.closest(3));
      index.pairs(request.in(length / 8, length - length / 8).farthest(3));
      index.iterator(request.gap(2, 5)).forEachRemaining(pair -> {});
      index.count(request.gap(2, 9));
      index.histogram(request);
    }
  }

  static boolean isRefusal(RuntimeException e) {
    return (e instanceof UncheckedIOException && e.getCause() instanceof CorruptIndexException)
        || (e instanceof IllegalArgumentException
            && String.valueOf(e.getMessage()).contains("not written by Reprise"));
  }
}
