package io.reprise.text;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.build.BuildSettings;
import io.reprise.build.StructureWriter;
import io.reprise.build.ValueWriter;
import io.reprise.succinct.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

/** Numbers that overflow are what random flips rarely produce, so each place gets them in turn. */
public class DamageTest extends LuceneTestCase {
  private static final int[] EXTREMES = {
    -1, Integer.MIN_VALUE, Integer.MIN_VALUE + 99, Integer.MAX_VALUE, 1 << 30, -(1 << 30)
  };

  public void testAnExtremeNumberAnywhereIsAnsweredOrReported() throws IOException {
    damage(TextOptions.DEFAULT.withCutoff(1));
    damage(TextOptions.DEFAULT.withCutoff(1).withVolumeLength(12));
  }

  private static void damage(TextOptions options) throws IOException {
    BytesRef value = ValueWriter.encode("aaaaaaaabжabaabжabaabab", options);
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeBytes(value.bytes, value.offset, value.length);
    long structureLength = StructureWriter.write(value, out, BuildSettings.PLAIN);
    int reported = 0;
    for (int at = value.length; at + Integer.BYTES <= out.size(); at++) {
      for (int extreme : EXTREMES) {
        ByteBuffer bytes = ByteBuffer.wrap(out.toArrayCopy()).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffersDataInput in = new ByteBuffersDataInput(List.of(bytes.putInt(at, extreme)));

        for (String pattern : List.of("a", "aaaa", "ab", "жab", "baabж", "bb")) {
          try {
            TextIndex index =
                StoredText.open(new Bytes(in, IOException::new), 0, value.length, structureLength);
            index.pairs(PairRequest.of(pattern).farthest(3));
            index.histogram(PairRequest.of(pattern));
            index.occurrences(pattern, 1, 99);
          } catch (UncheckedIOException damage) {
            reported++;
          }
        }
      }
    }
    assertTrue(reported + " reports", reported > 100);
  }
}
