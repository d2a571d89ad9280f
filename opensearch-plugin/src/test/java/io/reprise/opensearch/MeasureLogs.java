package io.reprise.opensearch;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/** What {@code measure logs} runs: our field beside OpenSearch's own, on one real node. */
final class MeasureLogs {
  private static final long CHARACTERS = 50_000_000;
  private static final int WARM_UP_LINES = 20_000;
  private static final int WARM_UP_ROUNDS = 40;
  private static final int TIMED_ROUNDS = 7;

  private record Field(String index, String codec, String mapping) {}

  /** The last is in no search. It shows what the source and the identifiers take in all of them. */
  private static final List<Field> FIELDS =
      List.of(
          new Field("reprise", "reprise", "{\"type\": \"reprise\"}"),
          new Field("lean", "reprise", "{\"type\": \"reprise\", \"cutoff\": \"lean\"}"),
          new Field("wildcard", "default", "{\"type\": \"wildcard\"}"),
          new Field("keyword", "default", "{\"type\": \"keyword\"}"),
          new Field("none", "default", "{\"type\": \"object\", \"enabled\": false}"));

  private static final List<Field> SEARCHED = FIELDS.subList(0, FIELDS.size() - 1);

  /** A kind of query, and how to make its pattern from a line of the log. */
  private record Shape(String label, String type, boolean anyCase, UnaryOperator<String> pattern) {
    Shape(String label, String type, UnaryOperator<String> pattern) {
      this(label, type, false, pattern);
    }
  }

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("`*ID*`", "wildcard", line -> "*" + id(line) + "*"),
          new Shape("`*user=NAME *`", "wildcard", line -> "*user=" + user(line) + " *"),
          new Shape("`*timed out*`", "wildcard", line -> "*timed out*"),
          new Shape("`*status=200*`", "wildcard", line -> "*status=200*"),
          new Shape("`*TIMED OUT*`, any case", "wildcard", true, line -> "*TIMED OUT*"),
          new Shape("`*NAME*ERROR*`", "wildcard", line -> "*" + user(line) + "*ERROR*"),
          new Shape("`*status=5?3*`", "wildcard", line -> "*status=5?3*"),
          new Shape("`*took Nms`", "wildcard", line -> "*" + line.substring(line.indexOf("took "))),
          new Shape("`.*(deadlock\\|exhausted).*`", "regexp", line -> ".*(deadlock|exhausted).*"),
          new Shape("`.*orders-[0-9]+.*`", "regexp", line -> ".*orders-[0-9]+.*"),
          new Shape("`prefix`: a minute", "prefix", line -> line.substring(0, 16)),
          new Shape("`term`: a line", "term", line -> line));

  private final NodeProcess node;
  private final Random random = new Random(21);

  private MeasureLogs(NodeProcess node) {
    this.node = node;
  }

  public static void main(String[] args) throws IOException {
    List<String> lines = LogLines.of(CHARACTERS);
    try (NodeProcess node = new NodeProcess("-Xms2g")) {
      node.awaitReady();
      MeasureLogs measure = new MeasureLogs(node);
      measure.warmUp(lines.subList(0, WARM_UP_LINES));
      System.out.printf(Locale.ROOT, "%,d lines%n%n", lines.size());
      measure.indexing(lines);
      measure.searching(lines);
    }
  }

  private static String id(String line) {
    int start = line.indexOf("req=") + "req=".length();
    return line.substring(start + 3, start + 13);
  }

  private static String user(String line) {
    int start = line.indexOf("user=") + "user=".length();
    return line.substring(start, line.indexOf(' ', start));
  }

  private void warmUp(List<String> lines) {
    FIELDS.forEach(field -> index(field, lines));
    SHAPES.forEach(shape -> row(shape, lines, WARM_UP_ROUNDS));
    FIELDS.forEach(field -> node.call("DELETE", "/" + field.index, ""));
  }

  private void index(Field field, List<String> lines) {
    node.call(
        "PUT",
        "/" + field.index,
        String.format(
            Locale.ROOT,
            """
            {"settings": {"number_of_shards": 1, %s, "index.codec": "%s"},
             "mappings": {"properties": {"seq": %s}}}\
            """,
            Measure.SETTINGS,
            field.codec,
            field.mapping));
    Measure.load(node, field.index, lines);
  }

  private void indexing(List<String> lines) {
    System.out.println("| field | bytes a character | indexing, s |\n|---|--:|--:|");
    for (Field field : FIELDS) {
      long start = node.cpuNanos();
      index(field, lines);
      double seconds = (node.cpuNanos() - start) / 1e9;
      double bytes = Measure.bytes(node, field.index) / CHARACTERS;
      System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f |%n", field.index, bytes, seconds);
    }
  }

  private void searching(List<String> lines) {
    System.out.println("\n| query | hits | reprise | lean | wildcard | keyword |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    SHAPES.forEach(shape -> System.out.println(row(shape, lines, TIMED_ROUNDS)));
  }

  /** Asks each field in turn, and fails unless they all count the same. */
  private String row(Shape shape, List<String> lines, int rounds) {
    long[] hits = new long[rounds];
    long[][] nanos = new long[SEARCHED.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      String pattern = shape.pattern.apply(lines.get(random.nextInt(lines.size())));
      Object keys = Map.of("value", pattern, "case_insensitive", shape.anyCase);
      String body = Json.write(Measure.count(Map.of(shape.type, Map.of("seq", keys))));
      for (int i = 0; i < SEARCHED.size(); i++) {
        long start = node.cpuNanos();
        Object response = node.call("POST", "/" + SEARCHED.get(i).index + "/_search", body);
        nanos[i][round] = node.cpuNanos() - start;
        int total = (Integer) Json.at(response, "hits.total.value");
        if (i > 0 && total != hits[round]) {
          throw new IllegalStateException(SEARCHED.get(i).index + " disagrees on " + body);
        }
        hits[round] = total;
      }
    }
    StringBuilder row =
        new StringBuilder(String.format(Locale.ROOT, "| %s | %,d |", shape.label, median(hits)));
    for (long[] times : nanos) {
      row.append(String.format(Locale.ROOT, " %.1f |", median(times) / 1e6));
    }
    return row.toString();
  }

  private static long median(long[] numbers) {
    Arrays.sort(numbers);
    return numbers[numbers.length / 2];
  }
}
