package io.reprise.opensearch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A seeded log of a web shop: a few templates, with identifiers, names and numbers in them. */
final class LogLines {
  private static final List<String> THINGS =
      List.of("orders", "users", "carts", "invoices", "products", "reviews", "sessions", "stock");
  private static final List<String> FAULTS =
      List.of("connection reset by peer", "read timed out", "deadlock detected", "pool exhausted");
  private static final int USERS = 5000;

  private final Random random = new Random(20);
  private Instant now = Instant.parse("2024-03-04T00:00:00.001Z");

  static List<String> of(long characters) {
    LogLines log = new LogLines();
    List<String> lines = new ArrayList<>();
    for (long total = 0; total < characters; total += lines.getLast().length()) {
      lines.add(log.next());
    }
    return lines;
  }

  private String next() {
    now = now.plusMillis(random.nextInt(400));
    int kind = random.nextInt(100);
    String event;
    if (kind < 60) {
      event =
          String.format(
              Locale.ROOT,
              "INFO %s /api/v2/%s/%d from 10.%d.%d.%d status=%d",
              oneOf(List.of("GET", "GET", "GET", "POST", "PUT")),
              oneOf(THINGS),
              random.nextInt(100_000),
              random.nextInt(4),
              random.nextInt(256),
              random.nextInt(256),
              oneOf(kind < 54 ? List.of(200) : List.of(302, 404, 404, 500, 503)));
    } else if (kind < 85) {
      event =
          String.format(
              Locale.ROOT,
              "DEBUG cache %s for %s:%d",
              oneOf(List.of("hit", "miss")),
              oneOf(THINGS),
              random.nextInt(100_000));
    } else if (kind < 96) {
      event =
          String.format(
              Locale.ROOT,
              "WARN slow query on table %s returned %d rows",
              oneOf(THINGS),
              random.nextInt(5000));
    } else {
      event =
          String.format(
              Locale.ROOT,
              "ERROR call to %s-%d.internal failed: %s",
              oneOf(THINGS),
              random.nextInt(12),
              oneOf(FAULTS));
    }
    return String.format(
        Locale.ROOT,
        "%s req=%016x user=%s %s took %dms",
        now,
        random.nextLong(),
        user(random.nextInt(USERS)),
        event,
        1 + random.nextInt(2000));
  }

  private static String user(int number) {
    StringBuilder name = new StringBuilder();
    for (int left = number + USERS; left > 0; left /= 20) {
      name.append("bdfgklmnrs".charAt(left % 10)).append("ao".charAt(left / 10 % 2));
    }
    return name.toString();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
