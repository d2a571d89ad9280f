package io.reprise.opensearch;

import static org.opensearch.test.hamcrest.OpenSearchAssertions.assertAcked;
import static org.opensearch.test.hamcrest.OpenSearchAssertions.assertNoFailures;

import io.reprise.PairRequest;
import io.reprise.opensearch.stats.StatsAction;
import io.reprise.opensearch.stats.TextCounts;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressCodecs;
import org.opensearch.action.bulk.BulkRequestBuilder;
import org.opensearch.action.index.IndexResponse;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchType;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.xcontent.XContentType;
import org.opensearch.core.common.Strings;
import org.opensearch.core.xcontent.MediaTypeRegistry;
import org.opensearch.index.IndexService;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.mapper.MapperParsingException;
import org.opensearch.index.shard.IndexShard;
import org.opensearch.indices.IndicesService;
import org.opensearch.plugins.Plugin;
import org.opensearch.test.InternalTestCluster;
import org.opensearch.test.OpenSearchIntegTestCase;
import org.opensearch.test.OpenSearchIntegTestCase.ClusterScope;
import org.opensearch.test.OpenSearchIntegTestCase.Scope;

/** Clusters duel the oracle through everything that can happen to an index. */
@SuppressCodecs("*")
@ClusterScope(scope = Scope.TEST, numDataNodes = 0, numClientNodes = 0)
public class ClusterDuelTest extends OpenSearchIntegTestCase {
  private static final String INDEX = "texts";

  private final SortedMap<String, String> texts = new TreeMap<>();

  @Override
  protected Collection<Class<? extends Plugin>> nodePlugins() {
    return List.of(ReprisePlugin.class);
  }

  public void testLifeCycle() throws Exception {
    internalCluster().startNodes(3);
    create(
        Settings.builder()
            .put("index.number_of_shards", between(3, 5))
            .put("index.replication.type", "DOCUMENT")
            .put("index.search.concurrent_segment_search.mode", randomFrom("all", "none"))
            .put("index.unassigned.node_left.delayed_timeout", 0));
    for (int round = 0; round < 3; round++) {
      write(atLeast(20));
    }
    duel(INDEX);

    write(atLeast(30));
    for (String id : randomSubsetOf(texts.size() / 4, texts.keySet())) {
      if (randomBoolean()) {
        client().prepareDelete(INDEX, id).get();
        texts.remove(id);
      } else {
        client().prepareUpdate(INDEX, id).setDoc("note", "only another field changes").get();
      }
    }
    refresh(INDEX);
    duel(INDEX);

    assertNoFailures(client().admin().indices().prepareForceMerge().setMaxNumSegments(1).get());
    refresh(INDEX);
    duel(INDEX);

    write(10);
    internalCluster().stopRandomDataNode();
    ensureStableCluster(2);
    duel(INDEX);

    write(10);
    internalCluster().rollingRestart(new InternalTestCluster.RestartCallback());
    duel(INDEX);

    write(10);
    internalCluster().fullRestart();
    duel(INDEX);

    snapshotAndRestoreAs("restored");
    duel("restored");
  }

  public void testSegmentReplicationOfASortedIndex() throws Exception {
    internalCluster().startNodes(2);
    create(
        Settings.builder()
            .put("index.number_of_shards", 2)
            .put("index.replication.type", "SEGMENT")
            .put("index.sort.field", "rank"));
    ensureGreen(INDEX);
    write(atLeast(20));
    write(atLeast(20));
    waitForReplication(INDEX);
    duel(INDEX);
  }

  /** The replica has too little heap to build what the primary took, and must not fail. */
  public void testReplicaWithLessHeap() throws Exception {
    String large = internalCluster().startNode();
    create(Settings.builder().put("index.number_of_shards", 1));
    String small = internalCluster().startNode(Settings.builder().put("reprise.build_heap", "1mb"));
    ensureGreen(INDEX);
    String text = Texts.dna(random(), 100_000);
    texts.put("big", text);
    IndexResponse response = client().prepareIndex(INDEX).setId("big").setSource("seq", text).get();
    assertEquals(2, response.getShardInfo().getSuccessful());
    refresh(INDEX);
    Expected expected = new Expected(INDEX, texts);
    for (String node : List.of(large, small)) {
      expected.duel(
          PairRequest.of("GAT").closest(20),
          random(),
          json ->
              Searches.run(
                  client(), Searches.request(INDEX, json).preference("_only_nodes:" + node)));
    }

    for (TextCounts node :
        client().execute(StatsAction.TYPE, new StatsAction.Request()).get().getNodes()) {
      Map<String, Object> counts = Json.read(Strings.toString(MediaTypeRegistry.JSON, node));
      assertEquals(1, counts.get("texts"));
      assertEquals(counts.get("name").equals(small) ? 1 : 0, counts.get("without_structure"));
    }
    String explained =
        "{\"explain\": true, \"_source\": false, \"query\": {\"consecutive_occurrence\": {\"seq\":"
            + " \"GAT\"}}}";
    Object scanned =
        Searches.run(
            client(), Searches.request(INDEX, explained).preference("_only_nodes:" + small));
    assertTrue(scanned.toString(), scanned.toString().contains("for want of heap"));

    client()
        .admin()
        .indices()
        .prepareUpdateSettings(INDEX)
        .setSettings(
            Settings.builder()
                .put("index.number_of_replicas", 0)
                .put("index.routing.allocation.require._name", small))
        .get();
    assertBusy(() -> assertEquals(Set.of(small), internalCluster().nodesInclude(INDEX)));
    ensureGreen(INDEX);
    Exception refusal =
        expectThrows(
            MapperParsingException.class,
            () -> client().prepareIndex(INDEX).setSource("seq", text).get());
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("[reprise.build_heap] is 1mb"));
  }

  private void create(Settings.Builder settings) {
    settings.put("index.routing.rebalance.enable", "none");
    assertAcked(
        client()
            .admin()
            .indices()
            .prepareCreate(INDEX)
            .setSettings(settings.put("index.codec", "reprise").put("index.number_of_replicas", 1))
            .setMapping(
                "seq", "type=reprise,cutoff=" + randomFrom(1, 4, 16), "rank", "type=integer"));
  }

  /** Adds and replaces documents, some of them without a text. */
  private void write(int documents) {
    BulkRequestBuilder bulk = client().prepareBulk();
    for (int i = 0; i < documents; i++) {
      String id = Integer.toString(between(0, 80));
      Map<String, Object> source = Map.of("note", "no text");
      texts.remove(id);
      if (between(0, 9) > 0) {
        String text = Texts.any(random(), between(0, 1 << between(3, 12)));
        texts.put(id, text);
        source = Map.of("seq", text, "rank", randomInt());
      }
      // Of the content types only JSON carries an unpaired surrogate.
      bulk.add(client().prepareIndex(INDEX).setId(id).setSource(source, XContentType.JSON));
    }
    assertNoFailures(bulk.get());
    refresh(INDEX);
  }

  private void snapshotAndRestoreAs(String copy) {
    var cluster = client().admin().cluster();
    assertAcked(
        cluster
            .preparePutRepository("repository")
            .setType("fs")
            .setSettings(Settings.builder().put("location", randomRepoPath())));
    cluster.prepareCreateSnapshot("repository", "snapshot").setWaitForCompletion(true).get();
    assertAcked(client().admin().indices().prepareDelete(INDEX));
    cluster
        .prepareRestoreSnapshot("repository", "snapshot")
        .setRenamePattern(INDEX)
        .setRenameReplacement(copy)
        .setWaitForCompletion(true)
        .get();
  }

  private void duel(String index) throws IOException {
    ensureGreen(index);
    assertEveryCopyHasOurFormat();
    Expected expected = new Expected(index, texts);
    for (int i = atLeast(15); i > 0; i--) {
      expected.duel(
          expected.randomRequest(random()),
          random(),
          json -> {
            SearchRequest request = Searches.request(index, json);
            request.searchType(randomFrom(SearchType.CURRENTLY_SUPPORTED));
            request.setBatchedReduceSize(between(2, 6));
            return Searches.run(client(), request);
          });
    }
  }

  /** A scan of the stock format would win the duels too. */
  private static void assertEveryCopyHasOurFormat() throws IOException {
    int segments = 0;
    for (IndicesService node : internalCluster().getDataNodeInstances(IndicesService.class)) {
      for (IndexService index : node) {
        for (IndexShard shard : index) {
          try (Engine.Searcher searcher = shard.acquireSearcher("test")) {
            for (LeafReaderContext leaf : searcher.getLeafContexts()) {
              if (leaf.reader().getBinaryDocValues("seq") != null) {
                assertTrue(SegmentFormats.isOurs(leaf.reader(), "seq"));
                segments++;
              }
            }
          }
        }
      }
    }
    assertTrue(segments > 0);
  }
}
