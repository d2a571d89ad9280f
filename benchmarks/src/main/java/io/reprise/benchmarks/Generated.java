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

  private static final List<String> METHODS = List.of("GET", "POST", "PUT", "DELETE");
  private static final List<String> RESOURCES = List.of("items", "users", "carts", "orders");
  private static final List<String> USERS = List.of("alice", "bob", "carol", "dave", "erin");
  private static final List<String> EXCEPTIONS = List.of("IO", "Timeout", "IllegalState");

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

  /** Returns a web service's log, in which one request in 50 is refused and one in 200 fails. */
  static String accessLog(int length) {
    Random random = new Random(4);
    StringBuilder log = new StringBuilder();
    for (long millis = 0; log.length() < length; millis += random.nextInt(200)) {
      int luck = random.nextInt(200);
      int status = luck > 4 ? 200 : (luck > 0 ? 400 : 500) + random.nextInt(5);
      log.append(
          String.format(
              Locale.ROOT,
              "2024-03-04T%02d:%02d:%02d.%03dZ %s request=%08x ip=10.%d.%d.%d user=%s%d %s"
                  + " /api/%s/%d status=%d took=%dms%s\n",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60,
              millis % 1000,
              status == 200 ? "INFO" : status < 500 ? "WARN" : "ERROR",
              random.nextInt(),
              random.nextInt(256),
              random.nextInt(256),
              random.nextInt(256),
              skewed(USERS, random),
              random.nextInt(1000),
              skewed(METHODS, random),
              skewed(RESOURCES, random),
              random.nextInt(100_000),
              status,
              random.nextInt(1 << random.nextInt(12)),
              status < 500 ? "" : " cause=" + skewed(EXCEPTIONS, random) + "Exception"));
    }
    return log.substring(0, length);
  }

  /** Draws the earlier choices more often. */
  private static String skewed(List<String> choices, Random random) {
    return choices.get(random.nextInt(1 + random.nextInt(choices.size())));
  }

  /** Returns the lines of a server's log, about 60 characters each; errors are the rarest. */
  static List<String> logLines(int count) {
    Random random = new Random(3);
    List<String> lines = new ArrayList<>(count);
    long millis = 0;
    for (int i = 0; i < count; i++) {
      millis += random.nextInt(160);
      lines.add(
          String.format(
              Locale.ROOT,
              "%02d:%02d:%02d.%03d " + skewed(LOG_TEMPLATES, random),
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
