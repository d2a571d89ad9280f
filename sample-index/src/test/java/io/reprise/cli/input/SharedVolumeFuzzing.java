package io.reprise.cli.input;

import static org.junit.Assert.assertEquals;

import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.build.BuildSettings;
import io.reprise.build.SharedVolumeWriter;
import io.reprise.build.ValueWriter;
import io.reprise.format.SharedVolume;
import io.reprise.format.TextValue;
import io.reprise.geometry.Tally;
import io.reprise.route.StoredText;
import io.reprise.route.TextCursor;
import io.reprise.route.VolumeContents;
import io.reprise.route.VolumePairs;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * Opens any bytes as a shared volume, and asks it and its texts every kind of query, under the
 * rules of {@link StoredTextFuzzing}. An input is the number of texts in one byte, then the volume.
 */
final class SharedVolumeFuzzing {
  private SharedVolumeFuzzing() {}

  static List<byte[]> seeds() throws IOException {
    Random random = new Random(1);
    return List.of(
        store(List.of("ababa", "", "abaab", "bab"), 1),
        store(List.of("abab", "aa"), TextOptions.NO_STRUCTURE),
        store(List.of("a".repeat(90), Texts.fibonacci(150), "a".repeat(60)), 1),
        store(Stream.generate(() -> Texts.over(random, "aab", 30)).limit(30).toList(), 20));
  }

  private static byte[] store(List<String> texts, int cutoff) throws IOException {
    TextOptions options = TextOptions.DEFAULT.withCutoff(cutoff);
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeByte((byte) texts.size());
    long characters = texts.stream().mapToLong(text -> text.length() + 1).sum();
    try (SharedVolumeWriter writer =
        new SharedVolumeWriter(
            out,
            options,
            false,
            characters,
            BuildSettings.PLAIN,
            written -> assertEquals(texts.size(), written))) {
      for (String text : texts) {
        BytesRef value = ValueWriter.encode(text, options);
        Bytes bytes = Bytes.of(value, IOException::new);
        writer.add(Objects.requireNonNull(TextValue.parse(bytes, 0, value.length)));
      }
      writer.finish();
    }
    return out.toArrayCopy();
  }

  static void query(byte[] input) {
    // The number of texts comes from a file whose checksum is tested on opening, and is never 0.
    if (input.length == 0 || input[0] <= 0) {
      return;
    }
    int size = input[0];
    SharedVolume volume = new SharedVolume(StoredTextFuzzing.bytes(input), 1, input.length, size);
    for (String pattern : StoredTextFuzzing.PATTERNS) {
      walk(VolumeContents.exactly(volume, pattern, Work.NONE), size, () -> {});
      walk(VolumeContents.atLeast(volume, List.of(List.of(pattern)), Work.NONE), size, () -> {});
      PairRequest all = PairRequest.of(pattern);
      for (PairRequest request :
          List.of(all.closest(3), all.in(1, 40).farthest(3), all.gap(2, 5))) {
        Supplier<VolumePairs> open = () -> new VolumePairs(volume, pattern, request, Work.NONE);
        VolumePairs cursor = open.get();
        walk(cursor, size, () -> cursor.readText(3, null));
        open.get().list(0, size, null, request, (ordinal, pair) -> true);
        open.get().list(size / 2, size, ordinal -> ordinal % 2 == 0, request, (o, pair) -> true);
        open.get().tally(0, size, null, new Tally(true));
        open.get().tally(0, size, ordinal -> ordinal > 0, new Tally(true));
      }
    }
    StoredTextFuzzing.ask(StoredText.open(volume, size / 2));
  }

  private static void walk(TextCursor cursor, int size, Runnable visit) {
    for (int next = 0; next < size; next++) {
      int found = cursor.next(next);
      // The caller reports a cursor that goes back or beyond as damage.
      if (found < next || found >= size) {
        return;
      }
      visit.run();
      next = found;
    }
  }
}
