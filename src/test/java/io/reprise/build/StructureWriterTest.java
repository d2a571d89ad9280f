package io.reprise.build;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

/** What the writer promises its callers. */
public class StructureWriterTest extends LuceneTestCase {
  private static byte[] write(BytesRef value, int threads, List<Double> shares) throws IOException {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    assertEquals(
        StructureWriter.write(value, out, new BuildSettings(threads, shares::add, () -> {})),
        out.size());
    return out.toArrayCopy();
  }

  public void testThreadsChangeNoByteAndProgressRises() throws IOException {
    Random random = new Random(random().nextLong());
    String text = Texts.any(random, 150_000) + Texts.dna(random, 150_000);
    for (TextOptions options :
        List.of(TextOptions.DEFAULT, TextOptions.DEFAULT.withVolumeLength(40_000))) {
      BytesRef value = ValueWriter.encode(text, options);
      List<Double> shares = new ArrayList<>();
      assertArrayEquals(write(value, 1, new ArrayList<>()), write(value, 3, shares));
      assertEquals(shares.stream().sorted().toList(), shares);
      assertEquals(List.of(0.0, 1.0), List.of(shares.get(0), shares.get(shares.size() - 1)));
    }
  }

  public void testABuildStopsWhenItsCheckThrows() {
    BytesRef value =
        ValueWriter.encode(
            Texts.dna(random(), 400_000), TextOptions.DEFAULT.withVolumeLength(20_000));
    for (int threads = 1; threads <= 2; threads++) {
      double[] done = {0};
      BuildSettings settings =
          new BuildSettings(
              threads,
              share -> done[0] = share,
              () -> {
                if (done[0] > 0.3) {
                  throw new CancellationException();
                }
              });
      expectThrows(
          CancellationException.class,
          () -> StructureWriter.write(value, new ByteBuffersDataOutput(), settings));
      assertTrue("stopped at " + done[0], done[0] < 0.4);
    }
  }

  public void testShortTextsAndForeignBytesHaveNoStructure() throws IOException {
    BytesRef value = ValueWriter.encode("a".repeat(1000), TextOptions.DEFAULT);
    assertEquals(0, write(value, 1, new ArrayList<>()).length);
    BytesRef cut = ValueWriter.encode("a".repeat(100_000), TextOptions.DEFAULT);
    cut.length--;
    assertEquals(0, write(cut, 1, new ArrayList<>()).length);
    assertEquals(0, write(new BytesRef("a".repeat(100_000)), 1, new ArrayList<>()).length);
  }

  public void testRepetitiveTextsShareTheirLists() throws IOException {
    BytesRef value = ValueWriter.encode(Texts.fibonacci(300_000), TextOptions.DEFAULT);
    assertTrue(value.length + write(value, 1, new ArrayList<>()).length < 8 * 300_000);
  }

  public void testATextPastTheLimitIsRefusedUnread() {
    CharSequence huge = Texts.tooLong();
    String message =
        expectThrows(IllegalArgumentException.class, () -> TextIndex.of(huge)).getMessage();
    assertTrue(message, message.contains("1073741825") && message.contains("1073741824"));
  }
}
