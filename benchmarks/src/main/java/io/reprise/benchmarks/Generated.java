package io.reprise.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Texts that are made up, the same in every run. */
final class Generated {
  private static final List<String> LOG_TEMPLATES =
      List.of(
          "INFO GET /api/items/%d status=200 took=%dms",
          "INFO GET /api/users/%d/orders status=200 took=%dms",
          "INFO POST /api/carts/%d status=201 took=%dms",
          "DEBUG cache miss for key %d, loaded in %dms",
          "WARN retry of job %d, next retry in %dms",
          "ERROR timeout on connection %d: timeout after %dms");

  private Generated() {}

  static String fibonacci(int length) {
    StringBuilder word = new StringBuilder("ab");
    for (int shorter = 1; word.length() < length; ) {
      int longer = word.length();
      word.append(word.substring(0, shorter));
      shorter = longer;
    }
    return word.substring(0, length);
  }

  /** Returns a block of 1,000 bases over and over, with one base in 10,000 drawn anew. */
  static String repeatedBlock(int length) {
    Random random = new Random(1);
    int[] block = random.ints(1000, 0, 4).toArray();
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      int base = random.nextInt(10_000) == 0 ? random.nextInt(4) : block[i % block.length];
      text.append("ACGT".charAt(base));
    }
    return text.toString();
  }

  /** Returns characters drawn uniformly from 20,000 CJK ideographs. */
  static String ideographs(int length) {
    return new String(new Random(2).ints(length, 0x4e00, 0x4e00 + 20_000).toArray(), 0, length);
  }

  /** Returns the lines of a server's log, about 60 characters each; errors are the rarest. */
  static List<String> logLines(int count) {
    Random random = new Random(3);
    List<String> lines = new ArrayList<>(count);
    long millis = 0;
    for (int i = 0; i < count; i++) {
      millis += random.nextInt(160);
      int kinds = LOG_TEMPLATES.size();
      lines.add(
          String.format(
              Locale.ROOT,
              "%02d:%02d:%02d.%03d " + LOG_TEMPLATES.get(random.nextInt(1 + random.nextInt(kinds))),
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60,
              millis % 1000,
              random.nextInt(100_000),
              random.nextInt(1 << random.nextInt(13))));
    }
    return lines;
  }
}
