package io.reprise.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.reprise.testing.Texts;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Test;

/** The zip, and a node that {@code run-node} starts with it. */
public class RealNodeIT {
  private static final String VERSION = System.getProperty("reprise.version");

  @Test
  public void zipHoldsOnlyOurOwn() throws IOException {
    try (ZipFile zip = new ZipFile("target/reprise-opensearch-" + VERSION + ".zip")) {
      assertEquals(
          List.of(
              "LICENSE.txt",
              "NOTICE.txt",
              "plugin-descriptor.properties",
              "reprise-core-" + VERSION + ".jar",
              "reprise-lucene-" + VERSION + ".jar",
              "reprise-opensearch-" + VERSION + ".jar"),
          zip.stream().map(ZipEntry::getName).sorted().toList());
    }
  }

  @Test
  public void badPortIsRefused() throws Exception {
    Process process = new ProcessBuilder("./run-node", "http").redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(2, process.waitFor());
    assertTrue(output, output.startsWith("run-node: PORT must be 1 to 65535, got 'http'"));
  }

  @Test
  public void overHttp() throws IOException {
    Path home;
    try (NodeProcess node = new NodeProcess("-Xmx384m -XX:TieredStopAtLevel=1")) {
      node.awaitReady();
      Object info =
          ((Map<?, ?>) node.call("GET", "/_nodes", "").get("nodes")).values().iterator().next();
      home = Path.of((String) Json.at(info, "settings.path.home"));
      assertTrue(Files.exists(home.resolve("plugins/reprise/plugin-descriptor.properties")));
      assertTrue(Json.each(info, "plugins", "name").contains("reprise"));
      for (String protocol : List.of("http", "transport")) {
        List<?> addresses = Json.list(info, protocol + ".bound_address");
        assertEquals(1, addresses.size());
        assertTrue(addresses.get(0).toString().startsWith("127.0.0.1:"));
      }
      node.call(
          "PUT",
          "/texts",
          """
          {"settings": {"index.codec": "reprise", "number_of_shards": 2, "number_of_replicas": 0},
           "mappings": {"properties": {"seq": {"type": "reprise", "cutoff": 8}}}}\
          """);
      refusals(node);
      duel(node);
      Map<?, ?> counts = (Map<?, ?>) node.call("GET", "/_plugins/_reprise/stats", "").get("nodes");
      assertEquals(
          Map.of("texts", 12, "without_structure", 0),
          Json.at(counts.values().iterator().next(), "indices.texts"));
      warnings(node);
    }
    assertFalse(Files.exists(home));
  }

  private static void refusals(NodeProcess node) {
    assertBadRequest(
        "reprise.build_heap",
        node.send("PUT", "/texts/_doc/big", Json.write(Map.of("seq", "N".repeat(12_000_000)))));
    assertBadRequest("got an object", node.send("POST", "/texts/_doc", "{\"seq\": {\"a\": 1}}"));
    Map.of("\"k\": 10001", "index.reprise.max_k", "\"min_gap\": -2", "must not be negative")
        .forEach(
            (key, reason) ->
                assertBadRequest(
                    reason,
                    node.send(
                        "POST",
                        "/texts/_search",
                        "{\"query\": {\"consecutive_occurrence\": {\"seq\": {\"pattern\": \"a\", "
                            + key
                            + "}}}}")));
  }

  /** Each way in which the field comes under another codec. */
  private static void warnings(NodeProcess node) {
    String template =
        "{\"dynamic_templates\": [{\"t\": {\"match\": \"seq\", \"mapping\": {\"type\":"
            + " \"reprise\"}}}]}";
    assertWarns("a", node.send("PUT", "/a", "{\"mappings\": " + template + "}"));
    assertWarns("a", node.send("POST", "/a/_doc", "{\"seq\": \"abab\"}"));
    assertWarns("a", node.send("PUT", "/a/_mapping", template));
    node.call("PUT", "/texts/_block/write", "");
    String clone = "{\"settings\": {\"codec\": \"%s\"}}";
    assertWarns("b", node.send("POST", "/texts/_clone/b", clone.replace("%s", "best_compression")));
    HttpResponse<String> kept =
        node.send("POST", "/texts/_clone/c", clone.replace("%s", "reprise_best_compression"));
    assertEquals(kept.body(), 200, kept.statusCode());
    assertEquals(List.of(), kept.headers().allValues("Warning"));
    node.call("POST", "/c/_close", "");
    assertWarns("c", node.send("PUT", "/c/_settings", "{\"index.codec\": \"lz4\"}"));
  }

  private static void assertWarns(String index, HttpResponse<String> response) {
    assertTrue(response.body(), response.statusCode() < 300);
    String warnings = response.headers().allValues("Warning").toString();
    assertTrue(warnings, warnings.contains("index [" + index + "] does not have the codec"));
  }

  private static void assertBadRequest(String reason, HttpResponse<String> response) {
    assertEquals(response.body(), 400, response.statusCode());
    assertTrue(response.body(), response.body().contains(reason));
  }

  private static void duel(NodeProcess node) {
    Random random = new Random(7);
    Expected expected = new Expected("texts", new TreeMap<>());
    for (int id = 0; id < 12; id++) {
      String text = Texts.over(random, id % 2 == 0 ? "ACGT" : "AAAж\0\"", 1 << id);
      expected.texts().put("d" + id, text);
      node.call("PUT", "/texts/_doc/d" + id, Json.write(Map.of("seq", text)));
    }
    // Opening the index again finds our format by its name, through the plugin's class loader.
    node.call("POST", "/texts/_close", "");
    node.call("POST", "/texts/_open?wait_for_active_shards=all", "");
    assertEquals("green", node.call("GET", "/_cluster/health", "").get("status"));
    for (int i = 0; i < 30; i++) {
      expected.duel(
          expected.randomRequest(random),
          random,
          json -> node.call("POST", "/texts/_search", json));
    }
  }
}
