package io.reprise.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import io.reprise.testing.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.util.IOUtils;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/**
 * Real nodes on data folders that the released plugins wrote. Each was copied from a running node,
 * and has three segments, a deleted document, and three documents in its translog alone. They are
 * never to be written again.
 */
public class UpgradeIT {
  private final Random random = new Random(11);
  private final Expected expected = new Expected("texts", new TreeMap<>());
  private Path data;

  @Before
  public void createFolder() throws IOException {
    // The node may run as another user, who cannot reach this one's own temporary folder.
    data = share(Files.createTempDirectory(Path.of("/tmp"), "reprise-data"));
  }

  @After
  public void deleteFolder() throws IOException {
    IOUtils.rm(data);
  }

  /** One of its segments has texts that share no volume. */
  @Test
  public void aFolderOf110OpensAndMergesWithNewTexts() throws IOException {
    try (NodeProcess node = open("1.1.0")) {
      add(node);
      node.call("POST", "/texts/_forcemerge?max_num_segments=1", "");
      node.call("POST", "/texts/_refresh", "");
      duel(node, 0);
    }
  }

  @Test
  public void aFolderOf100OpensAndOutlivesAStartWithoutThePlugin() throws IOException {
    open("1.0.0").close();
    start(false).close();
    try (NodeProcess node = start(true)) {
      awaitGreen(node);
      assertEquals("reprise", setting(node, "archived.index.codec"));
      add(node);
      duel(node, 1);
      repair(node);
      assertNull(setting(node, "archived.index.codec"));
      duel(node, 0);
    }
  }

  /** Starts a node on a release's folder, and checks that all its texts answer. */
  private NodeProcess open(String release) throws IOException {
    unzip("src/test/fixtures/data-" + release + ".zip");
    NodeProcess node = start(true);
    try {
      awaitGreen(node);
      for (Object hit : Json.list(node.call("GET", "/texts/_search?size=99", ""), "hits.hits")) {
        expected.texts().put((String) Json.at(hit, "_id"), (String) Json.at(hit, "_source.seq"));
      }
      assertEquals(12, expected.texts().size());
      duel(node, 0);
      return node;
    } catch (RuntimeException | AssertionError e) {
      node.close();
      throw e;
    }
  }

  private void add(NodeProcess node) {
    String text = Texts.dna(random, 2000);
    expected.texts().put("new", text);
    node.call("PUT", "/texts/_doc/new?refresh", Json.write(Map.of("seq", text)));
  }

  /** These are the steps in the manual. */
  private static void repair(NodeProcess node) {
    node.call("POST", "/texts/_close", "");
    node.call("PUT", "/texts/_settings", "{\"index.codec\": \"reprise\", \"archived.*\": null}");
    node.call("POST", "/texts/_open?wait_for_active_shards=all", "");
    node.call("POST", "/texts/_forcemerge?max_num_segments=1", "");
    node.call("POST", "/texts/_refresh", "");
  }

  private void duel(NodeProcess node, int withoutStructure) {
    Map<?, ?> nodes = (Map<?, ?>) node.call("GET", "/_plugins/_reprise/stats", "").get("nodes");
    assertEquals(
        List.of(Map.of("texts", expected.texts().size(), "without_structure", withoutStructure)),
        nodes.values().stream().map(counts -> Json.at(counts, "indices.texts")).toList());
    for (int i = 0; i < 20; i++) {
      expected.duel(
          expected.randomRequest(random),
          random,
          json -> node.call("POST", "/texts/_search", json));
    }
  }

  private static Object setting(NodeProcess node, String name) {
    return Json.at(node.call("GET", "/texts/_settings", ""), "texts.settings." + name);
  }

  private NodeProcess start(boolean withPlugin) throws IOException {
    NodeProcess node =
        new NodeProcess(withPlugin, "-Xmx384m -XX:TieredStopAtLevel=1", "path.data=" + data);
    node.awaitReady();
    return node;
  }

  private static void awaitGreen(NodeProcess node) {
    node.call("GET", "/_cluster/health/texts?wait_for_status=green&timeout=2m", "");
  }

  private void unzip(String fixture) throws IOException {
    try (ZipFile zip = new ZipFile(fixture)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path path = data.resolve(entry.getName());
        if (entry.isDirectory()) {
          Files.createDirectory(path);
        } else {
          try (InputStream bytes = zip.getInputStream(entry)) {
            Files.copy(bytes, path);
          }
        }
        share(path);
      }
    }
  }

  private static Path share(Path path) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
  }
}
