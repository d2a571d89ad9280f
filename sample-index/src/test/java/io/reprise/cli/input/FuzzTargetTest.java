package io.reprise.cli.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Runs the fuzzer's properties on seeded random edits of its seeds, with no fuzzer. */
public class FuzzTargetTest extends LuceneTestCase {
  public void testEverySeedIsReplayed() throws IOException {
    for (FuzzTarget target : FuzzTarget.values()) {
      assertTrue(target.name(), target.seeds().stream().filter(target::accepts).count() > 0);
    }
  }

  public void testEditsOfTheSeeds() throws IOException {
    for (FuzzTarget target : FuzzTarget.values()) {
      mutate(target);
    }
  }

  private static void mutate(FuzzTarget target) throws IOException {
    Random random = new Random(random().nextLong());
    List<byte[]> seeds = target.seeds();
    int rounds = atLeast(600);
    int accepted = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] input = seeds.get(random.nextInt(seeds.size())).clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(input.length);
        switch (random.nextInt(8)) {
          case 0 -> input = Arrays.copyOf(input, at + 1);
          case 1, 2 -> input[at] = (byte) random.nextInt(256);
          case 3, 4 -> input[at] = input[random.nextInt(input.length)];
          default -> input[at] = (byte) (input[at] ^ (1 << random.nextInt(8)));
        }
      }
      try {
        accepted += target.accepts(input) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(target + " on input " + HexFormat.of().formatHex(input), e);
      }
    }
    assertTrue(
        target + " must reach both outcomes, but got " + accepted,
        0 < accepted && accepted < rounds);
  }
}
