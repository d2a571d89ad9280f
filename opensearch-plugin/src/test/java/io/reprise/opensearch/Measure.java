package io.reprise.opensearch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.lucene.util.IOUtils;

/** What the {@code measure} script runs: real nodes over HTTP, with one client. */
final class Measure {
  private static final int BULK_CHARACTERS = 4_000_000;
  private static final long NANOS_PER_ROW = 8_000_000_000L;
  private static final long WARM_UP_NANOS_PER_CELL = 1_500_000_000L;

  /** Some documents, and the patterns that are sought twice within a distance in them. */
  private record Corpus(String name, List<String> texts, int maxGap, List<String> patterns) {}

  static final String SETTINGS =
      """
      "number_of_replicas": 0, "refresh_interval": -1,
      "index.queries.cache.enabled": false, "index.requests.cache.enable": false\
      """;
  private static final String OURS =
      """
      {"settings": {"number_of_shards": 3, %s, "index.codec": "reprise"},
       "mappings": {"properties": {"seq": {"type": "reprise", "ignore_case": true}}}}\
      """;
  private static final String GRAMS =
      """
      {"settings": {"number_of_shards": 3, %s, "analysis": {
         "tokenizer": {"grams": {"type": "ngram", "min_gram": 3, "max_gram": 3}},
         "analyzer": {"grams": {"tokenizer": "grams", "filter": ["lowercase"]}}}},
       "mappings": {"properties": {"seq": {"type": "text", "analyzer": "grams"}}}}\
      """;

  private final NodeProcess node;
  private final List<String> indexingRows = new ArrayList<>();
  private final List<String> searchRows = new ArrayList<>();

  private Measure(NodeProcess node) {
    this.node = node;
  }

  /** Takes the folder of the corpora, and a number of nodes. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    List<String> sites = List.of("GATC", "GAATTC");
    List<Corpus> corpora =
        List.of(
            new Corpus("contigs", records(folder.resolve("contigs.fa.gz")), 220, sites),
            new Corpus(
                "verses",
                Files.readAllLines(folder.resolve("bible.txt")),
                40,
                List.of("the", "lord", "israel")),
            new Corpus("*E. coli*", records(folder.resolve("NC_008253.fna.gz")), 220, sites));
    List<NodeProcess> cluster = new ArrayList<>();
    try {
      start(Integer.parseInt(args[1]), cluster);
      Measure measure = new Measure(cluster.get(0));
      corpora.forEach(measure::run);
      measure.print();
    } finally {
      IOUtils.close(cluster.reversed());
    }
  }

  private void print() {
    System.out.println(
        "| text | documents | characters | M characters/s | trigrams | bytes a character | trigrams"
            + " |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    indexingRows.forEach(System.out::println);
    System.out.println(
        "\n| text | pattern | hits | ranked | `intervals` | count | `intervals`"
            + " | top pairs | spacing |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|--:|");
    searchRows.forEach(System.out::println);
  }

  private static void start(int nodes, List<NodeProcess> cluster) throws IOException {
    int seed = NodeProcess.freePort();
    for (int i = 0; i < nodes; i++) {
      cluster.add(
          new NodeProcess(
              "-Xms2g",
              "node.name=n" + i,
              "transport.port=" + (i == 0 ? seed : 0),
              "discovery.seed_hosts=127.0.0.1:" + seed,
              "cluster.initial_cluster_manager_nodes=n0"));
    }
    cluster.forEach(NodeProcess::awaitReady);
    cluster.get(0).call("GET", "/_cluster/health?timeout=2m&wait_for_nodes=" + nodes, "");
  }

  private static List<String> records(Path fasta) throws IOException {
    List<StringBuilder> records = new ArrayList<>();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(fasta)), US_ASCII))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.startsWith(">")) {
          records.getLast().append(line.strip());
        } else {
          records.add(new StringBuilder());
        }
      }
    }
    return records.stream().map(StringBuilder::toString).toList();
  }

  private void run(Corpus corpus) {
    List<String> texts = corpus.texts();
    long characters = texts.stream().mapToLong(String::length).sum();
    double ours = index("ours", OURS, texts);
    double grams = index("grams", GRAMS, texts);
    indexingRows.add(
        String.format(
            Locale.ROOT,
            "| %s | %,d | %,d | %.1f | %.1f | %.1f | %.1f |",
            corpus.name(),
            texts.size(),
            characters,
            characters / ours / 1e6,
            characters / grams / 1e6,
            bytes(node, "ours") / characters,
            bytes(node, "grams") / characters));
    corpus.patterns().forEach(pattern -> search(corpus.name(), pattern, corpus.maxGap()));
    node.call("DELETE", "/ours,grams", "");
  }

  /** Indexes a sample to warm the nodes, then all. Returns the seconds until all is committed. */
  private double index(String index, String definition, List<String> texts) {
    String create = String.format(Locale.ROOT, definition, SETTINGS);
    node.call("PUT", "/" + index, create);
    load(
        node,
        index,
        texts.stream().limit(200).map(t -> t.substring(0, Math.min(t.length(), 1 << 19))).toList());
    node.call("DELETE", "/" + index, "");
    node.call("PUT", "/" + index + "?wait_for_active_shards=all", create);
    long start = System.nanoTime();
    load(node, index, texts);
    return (System.nanoTime() - start) / 1e9;
  }

  static void load(NodeProcess node, String index, List<String> texts) {
    StringBuilder bulk = new StringBuilder();
    for (int id = 0; id < texts.size(); id++) {
      bulk.append(Json.write(Map.of("index", Map.of("_id", "r" + id)))).append('\n');
      bulk.append(Json.write(Map.of("seq", texts.get(id)))).append('\n');
      if (bulk.length() >= BULK_CHARACTERS || id == texts.size() - 1) {
        Map<String, Object> response = node.call("POST", "/" + index + "/_bulk", bulk.toString());
        if (response.get("errors").equals(true)) {
          throw new IllegalStateException(Json.each(response, "items", "index.error").toString());
        }
        bulk.setLength(0);
      }
    }
    node.call("POST", "/" + index + "/_flush", "");
    node.call("POST", "/" + index + "/_refresh", "");
  }

  /** Merges first, so that neither the size nor the searches catch a merge half done. */
  static double bytes(NodeProcess node, String index) {
    node.call("POST", "/" + index + "/_forcemerge?max_num_segments=1", "");
    node.call("POST", "/" + index + "/_refresh", "");
    Object segments = node.call("GET", "/" + index + "/_segments", "");
    double bytes = 0;
    for (Object shard : ((Map<?, ?>) Json.at(segments, "indices." + index + ".shards")).values()) {
      for (Object segment : ((Map<?, ?>) Json.at(shard, "0.segments")).values()) {
        if (Json.at(segment, "search").equals(true)) {
          bytes += ((Number) Json.at(segment, "size_in_bytes")).doubleValue();
        }
      }
    }
    return bytes;
  }

  private void search(String name, String pattern, int maxGap) {
    Map<String, Object> request = Map.of("pattern", pattern, "max_gap", maxGap);
    Map<String, Object> ours = Map.of("consecutive_occurrence", Map.of("seq", request));
    Object once = Map.of("match", Map.of("query", pattern, "ordered", true, "max_gaps", 0));
    // An occurrence has a position for each trigram. Between two equal intervals at a distance d,
    // Lucene 10.5 counts d + 3 * positions - 4 gaps. The totals below check that.
    int gaps = maxGap + 3 * (pattern.length() - 2) - 4;
    Object twice = Map.of("ordered", true, "max_gaps", gaps, "intervals", List.of(once, once));
    Map<String, Object> intervals = Map.of("intervals", Map.of("seq", Map.of("all_of", twice)));

    Object hits = total("ours", ours);
    if (!hits.equals(total("grams", intervals))) {
      throw new IllegalStateException("the two queries disagree on " + pattern + " in " + name);
    }
    Map<String, Object> withPairs =
        Json.with(ranked(ours), "ext", Map.of("reprise_pairs", Map.of()));
    List<Cell> cells =
        List.of(
            new Cell("ours", withPairs),
            new Cell("grams", ranked(intervals)),
            new Cell("ours", count(ours)),
            new Cell("grams", count(intervals)),
            new Cell("ours", aggregation("reprise_top_pairs", request)),
            new Cell("ours", aggregation("reprise_spacing", request)));
    cells.forEach(cell -> cell.warmUp(node));
    // In turns, so that whatever else the machine does slows all cells alike.
    long end = System.nanoTime() + NANOS_PER_ROW;
    for (int round = 0; round < 20 || System.nanoTime() - end < 0; round++) {
      cells.forEach(cell -> cell.time(node));
    }
    StringBuilder row =
        new StringBuilder(
            String.format(Locale.ROOT, "| %s | %s | %,d |", name, pattern, (Integer) hits));
    cells.forEach(cell -> row.append(String.format(Locale.ROOT, " %.1f |", cell.millis())));
    searchRows.add(row.toString());
  }

  private static Map<String, Object> ranked(Object query) {
    return Map.of("query", query, "_source", false, "track_total_hits", true);
  }

  static Map<String, Object> count(Object query) {
    return Json.with(ranked(query), "size", 0);
  }

  private static Map<String, Object> aggregation(String type, Map<String, Object> request) {
    return Map.of("size", 0, "aggs", Map.of("a", Map.of(type, Json.with(request, "field", "seq"))));
  }

  private Object total(String index, Object query) {
    String path = "/" + index + "/_search";
    return Json.at(node.call("POST", path, Json.write(count(query))), "hits.total.value");
  }

  /** One search, and the times that it took. */
  private static final class Cell {
    private final String path;
    private final String body;
    private final List<Long> nanos = new ArrayList<>();

    Cell(String index, Map<String, Object> search) {
      path = "/" + index + "/_search?allow_partial_search_results=false";
      body = Json.write(search);
    }

    /** The turns alone are as few as the slowest cell allows, too few for the JIT. */
    void warmUp(NodeProcess node) {
      long end = System.nanoTime() + WARM_UP_NANOS_PER_CELL;
      while (System.nanoTime() - end < 0) {
        node.call("POST", path, body);
      }
    }

    void time(NodeProcess node) {
      long start = System.nanoTime();
      node.call("POST", path, body);
      nanos.add(System.nanoTime() - start);
    }

    /** Returns the median of the later, warm half. */
    double millis() {
      List<Long> warm = nanos.stream().skip(nanos.size() / 2).sorted().toList();
      return warm.get(warm.size() / 2) / 1e6;
    }
  }
}
