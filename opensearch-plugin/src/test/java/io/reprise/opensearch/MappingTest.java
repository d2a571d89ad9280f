package io.reprise.opensearch;

import static org.opensearch.test.hamcrest.OpenSearchAssertions.assertAcked;

import io.reprise.TextOptions;
import io.reprise.lucene.StoredTexts;
import io.reprise.opensearch.mapper.ShardCodec;
import io.reprise.opensearch.stats.StatsAction;
import io.reprise.opensearch.stats.TextCounts;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.opensearch.action.admin.indices.template.delete.DeleteComponentTemplateAction;
import org.opensearch.action.admin.indices.template.put.PutComponentTemplateAction;
import org.opensearch.cluster.metadata.ComponentTemplate;
import org.opensearch.cluster.metadata.Template;
import org.opensearch.common.compress.CompressedXContent;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.xcontent.XContentType;
import org.opensearch.core.common.Strings;
import org.opensearch.core.xcontent.MediaTypeRegistry;
import org.opensearch.index.IndexService;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.shard.IndexShard;
import org.opensearch.indices.IndicesService;

/** The field type: its parameters, and the indexes and documents that it refuses. */
public class MappingTest extends NodeTestCase {
  private static final String PAIRS_OF_AB = withPairs(clause("seq", "'pattern': 'ab'"));

  @Override
  protected Settings nodeSettings() {
    return Settings.builder().put("reprise.build_heap", "64mb").build();
  }

  public void testIndexWithoutTheCodecIsRefused() {
    String fix = "\"index.codec\": \"reprise\"";
    assertBadRequest(fix, () -> create(INDEX, Settings.builder(), SEQ));
    create(INDEX, Settings.builder().put("index.codec", "best_compression"), "");
    assertBadRequest(fix, () -> putMapping(SEQ));
  }

  /** A node that starts without the plugin takes the codec away too. */
  public void testAnIndexThatLostItsCodecOpensAndCanBeRepaired() throws IOException {
    create(SEQ);
    put("1", "{'seq': 'abab'}");
    reopenWith("lz4");
    assertWarnedOfScans(INDEX);
    put("2", "{'seq': 'ab.ab'}");
    putMapping(SEQ + ", 'tag': {'type': 'keyword'}");
    assertBadRequest(
        "[a.b] of type [reprise] needs its codec",
        () -> putMapping("'a': {'type': 'text', 'fields': {'b': {'type': 'reprise'}}}"));
    assertEquals(List.of("1", "2"), ids(search(PAIRS_OF_AB)));
    assertEquals(Map.of("texts", 2, "without_structure", 1), counts(INDEX));

    reopenWith("reprise");
    client().admin().indices().prepareForceMerge(INDEX).setMaxNumSegments(1).get();
    client().admin().indices().prepareRefresh(INDEX).get();
    assertEquals(Map.of("texts", 2, "without_structure", 0), counts(INDEX));
    assertEquals(List.of("1", "2"), ids(search(PAIRS_OF_AB)));
  }

  public void testACopyUnderAnotherCodecIsGreen() {
    create(INDEX, withCodec().put("index.number_of_shards", 2), SEQ);
    put("1", "{'seq': 'abab'}");
    Settings other =
        Settings.builder()
            .put("index.codec", "best_compression")
            .put("index.number_of_replicas", 0)
            .build();
    var indices = client().admin().indices();
    assertAcked(
        indices.prepareUpdateSettings(INDEX).setSettings(Map.of("index.blocks.write", true)));
    assertAcked(
        indices
            .prepareResizeIndex(INDEX, "shrunk")
            .setSettings(Settings.builder().put(other).put("index.number_of_shards", 1).build()));

    assertWarnedOfScans("shrunk");
    var cluster = client().admin().cluster();
    assertAcked(
        cluster.preparePutRepository("r").setType("fs").setSettings(Map.of("location", "r")));
    cluster.prepareCreateSnapshot("r", "s").setIndices(INDEX).setWaitForCompletion(true).get();
    cluster
        .prepareRestoreSnapshot("r", "s")
        .setRenamePattern(INDEX)
        .setRenameReplacement("restored")
        .setIndexSettings(other)
        .setWaitForCompletion(true)
        .get();
    assertAcked(cluster.prepareDeleteRepository("r"));

    for (String copy : List.of("shrunk", "restored")) {
      ensureGreen(copy);
      assertEquals(List.of("1"), ids(search(copy, PAIRS_OF_AB)));
    }
  }

  public void testAComponentTemplateMayHoldTheMappingAlone() throws IOException {
    Template mapping =
        new Template(null, new CompressedXContent(json("{'properties': {" + SEQ + "}}")), null);
    var request =
        new PutComponentTemplateAction.Request("part")
            .componentTemplate(new ComponentTemplate(mapping, null, null));
    assertAcked(client().execute(PutComponentTemplateAction.INSTANCE, request).actionGet());
    assertAcked(
        client()
            .execute(
                DeleteComponentTemplateAction.INSTANCE,
                new DeleteComponentTemplateAction.Request("part"))
            .actionGet());
  }

  public void testStoredFieldsCanBeCompressed() throws IOException {
    create(INDEX, Settings.builder().put("index.codec", "reprise_best_compression"), SEQ);
    put("1", "{'seq': 'abab'}");
    assertEquals(List.of("1"), ids(search(PAIRS_OF_AB)));
    try (Engine.Searcher searcher = shard(INDEX).acquireSearcher("test")) {
      LeafReader segment = searcher.getLeafContexts().get(0).reader();
      assertTrue(SegmentFormats.isOurs(segment, "seq"));
      assertEquals(
          "BEST_COMPRESSION",
          Lucene.segmentReader(segment)
              .getSegmentInfo()
              .info
              .getAttribute(Lucene90StoredFieldsFormat.MODE_KEY));
    }
  }

  public void testStarTreeIndexIsRefused() {
    Settings.Builder starTree =
        withCodec().put("index.composite_index", true).put("index.append_only.enabled", true);
    assertBadRequest("star-tree", () -> create(INDEX, starTree, SEQ));
  }

  public void testBadParameters() {
    Map.of(
            "'cutoff': 0", "[cutoff] of 1 to 2147483647, got 0",
            "'cutoff': 1.5", "got 1.5",
            "'cutoff': 'small'", "takes [compact], [lean] or",
            "'ignore_above': -1", "[ignore_above] of 0 to",
            "'max_length': -3", "got -3",
            "'max_length': 1073741825", "[max_length] of 1 to 1073741824, got 1073741825",
            "'ignore_case': 'perhaps'", "perhaps",
            "'analyzer': 'standard'", "unknown parameter [analyzer]")
        .forEach(
            (parameter, reason) ->
                assertBadRequest(
                    reason, () -> create("'seq': {'type': 'reprise', " + parameter + "}")));
  }

  public void testParametersReachTheStoredText() throws IOException {
    create("");
    putMapping("'seq': {'type': 'reprise', 'ignore_case': true, 'cutoff': 7}");
    put("1", "{'seq': 'Жук жук'}");
    Map<String, Object> response = search(withPairs(clause("seq", "'pattern': 'жУк'")));
    assertEquals(Json.pairs(0, 4), Json.at(response, "hits.hits.0.fields.reprise_pairs"));
    try (Engine.Searcher searcher = shard(INDEX).acquireSearcher("test")) {
      assertTrue(SegmentFormats.isOurs(searcher.getLeafContexts().get(0).reader(), "seq"));
      assertEquals(
          // Twice this is the longest shared volume that this node's 64mb can build.
          TextOptions.DEFAULT.withIgnoreCase(true).withCutoff(7).withVolumeLength(5 << 15),
          StoredTexts.get(searcher.getIndexReader(), "seq", 0).options());
    }
    putMapping("'seq': {'type': 'reprise', 'ignore_case': true, 'cutoff': 9}");
    assertBadRequest("[ignore_case]", () -> putMapping("'seq': {'type': 'reprise'}"));
  }

  public void testEveryWayToSeveralValues() {
    create(
        INDEX,
        withCodec().put("index.mapping.ignore_malformed", true),
        SEQ
            + ", 'part': {'properties': {"
            + SEQ
            + "}}, 'title': {'type': 'keyword', 'copy_to': 'seq'}");
    put("array", "{'seq': ['x', ['y', null]]}");
    put("objects", "{'part': [{'seq': 'x'}, {'seq': 'y'}]}");
    put("copied", "{'seq': 'x', 'title': 'y'}");
    String both =
        "{'sort': '_doc', 'query': {'query_string': {'query': 'x AND y', 'fields': ['F']}}}";
    assertEquals(List.of("array", "copied"), ids(search(both.replace("F", "seq"))));
    assertEquals(List.of("objects"), ids(search(both.replace("F", "part.seq"))));
    assertBadRequest("got an object", () -> put("1", "{'seq': {'a': 'b'}}"));
  }

  /**
   * The library refuses these while Lucene is adding the document, which must not fail the shard.
   */
  public void testValuesThatLeaveNoCharacterToStandBetweenThem() {
    create(SEQ);
    String every =
        IntStream.range(0, 1 << 16)
            .mapToObj(unit -> String.format(Locale.ROOT, "\\u%04x", unit))
            .collect(Collectors.joining());
    assertBadRequest("65,536", () -> put("1", "{'seq': ['a', '" + every + "']}"));
    put("2", "{'seq': 'abab" + every + "'}");
    assertEquals(List.of("2"), ids(search(PAIRS_OF_AB)));
  }

  public void testCutoffsByName() throws IOException {
    create(
        "'seq': {'type': 'reprise', 'cutoff': 'lean'}, 'other': {'type': 'reprise', 'cutoff':"
            + " 'compact'}");
    put("1", "{'seq': 'abab', 'other': 'abab'}");
    try (Engine.Searcher searcher = shard(INDEX).acquireSearcher("test")) {
      IndexReader reader = searcher.getIndexReader();
      assertEquals(TextOptions.LEAN_CUTOFF, StoredTexts.get(reader, "seq", 0).options().cutoff());
      assertEquals(
          TextOptions.COMPACT_CUTOFF, StoredTexts.get(reader, "other", 0).options().cutoff());
    }
    Object mapping =
        client()
            .admin()
            .indices()
            .prepareGetMappings(INDEX)
            .get()
            .getMappings()
            .get(INDEX)
            .sourceAsMap();
    assertEquals("lean", Json.at(mapping, "properties.seq.cutoff"));
    assertEquals(List.of("1"), ids(search(PAIRS_OF_AB)));
  }

  public void testNestedObjectsThatAreIncludedAroundThem() {
    for (String include : List.of("include_in_root", "include_in_parent")) {
      create(
          include,
          withCodec(),
          "'parts': {'type': 'nested', '" + include + "': true, 'properties': {" + SEQ + "}}");
      put(include, "1", "{'parts': [{'seq': ['abab', 'c']}, {}]}");
      assertEquals(
          List.of("1"), ids(search(include, withPairs(clause("parts.seq", "'pattern': 'ab'")))));
      assertBadRequest(
          "[" + include + "] copies several into one",
          () -> put(include, "2", "{'parts': [{'seq': 'a'}, {'seq': 'b'}]}"));
    }
  }

  public void testEmptyTextExistsAndNullDoesNot() {
    create(SEQ);
    client().prepareIndex(INDEX).setId("empty").setSource("seq", "").get();
    client().prepareIndex(INDEX).setId("number").setSource("seq", 1212).get();
    put("none", "{'seq': []}");
    put("nulls", "{'seq': [null]}");
    put("null", "{'seq': null}");
    assertEquals(
        2,
        Json.at(search("{'size': 0, 'query': {'exists': {'field': 'seq'}}}"), "hits.total.value"));
    assertEquals(List.of("number"), ids(search(withPairs(clause("seq", "'pattern': '12'")))));
  }

  public void testMultiFieldsAndAliases() {
    create(
        "'line': {'type': 'text', 'fields': {'pairs': {'type': 'reprise'}}},"
            + "'seq': {'type': 'alias', 'path': 'line.pairs'},"
            + "'code': {'type': 'reprise', 'fields': {'whole': {'type': 'keyword'}}}");
    put("1", "{'line': 'ab cd ab', 'code': 'xy'}");
    assertEquals(
        Json.pairs(0, 6), Json.at(search(PAIRS_OF_AB), "hits.hits.0.fields.reprise_pairs"));
    assertEquals(List.of("1"), ids(search("{'query': {'term': {'code.whole': 'xy'}}}")));
    assertEquals(List.of("1"), ids(search("{'query': {'query_string': {'query': 'cd'}}}")));
    assertEquals("xy", Json.at(search("{'fields': ['code']}"), "hits.hits.0.fields.code.0"));
  }

  public void testMaxLength() {
    create("'seq': {'type': 'reprise', 'max_length': 4}");
    put("1", "{'seq': 'abab'}");
    assertBadRequest(
        "got 5 characters, over its [max_length] of 4", () -> put("2", "{'seq': 'ababa'}"));
    putMapping("'seq': {'type': 'reprise', 'max_length': 5}");
    put("2", "{'seq': 'ababa'}");
    assertEquals(2, ids(search(PAIRS_OF_AB)).size());
  }

  /** A recovery parses the translog's documents again, under the mapping as it is by then. */
  public void testALoweredMaxLengthSparesWhatIsReplayed() throws Exception {
    create(SEQ);
    put("1", "{'seq': 'abab'}");
    putMapping("'seq': {'type': 'reprise', 'max_length': 3}");
    IndexShard before = shard(INDEX);
    before.failShard("to make it recover", null);
    assertBusy(
        () -> {
          IndexService index =
              getInstanceFromNode(IndicesService.class).indexService(resolveIndex(INDEX));
          IndexShard now = index == null ? null : index.getShardOrNull(0);
          assertTrue(now != null && !now.equals(before) && now.routingEntry().started());
        });
    ensureGreen(INDEX);
    assertEquals(1, shard(INDEX).recoveryState().getTranslog().recoveredOperations());
    assertEquals(List.of("1"), ids(search(PAIRS_OF_AB)));
    assertBadRequest("[max_length]", () -> put("2", "{'seq': 'abab'}"));
  }

  public void testTextTooLargeForTheHeap() throws IOException {
    create("'seq': {'type': 'reprise'}");
    String message =
        assertBadRequest(
            "[reprise.build_heap] is 64mb",
            () -> put("1", "{'seq': '" + "ab".repeat(1 << 21) + "'}"));
    assertTrue("the text is not echoed", message.length() < 1_000);

    Matcher limit = Pattern.compile("enough for (\\d+) characters").matcher(message);
    assertTrue(message, limit.find());
    String longest = "abab" + "c".repeat(Integer.parseInt(limit.group(1)) - 4);
    assertBadRequest("split the text", () -> put("1", "{'seq': '" + longest + "c'}"));
    put("1", "{'seq': '" + longest + "'}");
    assertEquals(Map.of("texts", 1, "without_structure", 0), counts(INDEX));
    assertEquals(List.of("1"), ids(search(PAIRS_OF_AB)));
  }

  public void testOtherFieldsAndIndexesAreUntouched() throws IOException {
    String others = "'tag': {'type': 'keyword'}, 'blob': {'type': 'binary', 'doc_values': true}";
    create("plain", Settings.builder(), others);
    create(others + ", " + SEQ);
    put("plain", "1", "{'tag': 'x', 'blob': 'AAEC'}");
    put("1", "{'tag': 'x', 'blob': 'AAEC', 'seq': 'abab'}");
    for (String index : List.of("plain", INDEX)) {
      try (Engine.Searcher searcher = shard(index).acquireSearcher("test")) {
        LeafReader segment = searcher.getLeafContexts().get(0).reader();
        assertFalse(SegmentFormats.isOurs(segment, "tag"));
        assertFalse(SegmentFormats.isOurs(segment, "blob"));
        Codec codec = Lucene.segmentReader(segment).getSegmentInfo().info.getCodec();
        assertEquals(new Lucene104Codec().getName(), codec.getName());
        assertEquals(index.equals(INDEX), codec instanceof ShardCodec);
      }
      assertEquals(List.of("1"), ids(search(index, "{'query': {'term': {'tag': 'x'}}}")));
    }
  }

  private void assertWarnedOfScans(String index) {
    assertWarnings(
        "index ["
            + index
            + "] does not have the codec that fields of type [reprise] need, so searches will scan"
            + " the texts that it writes or merges: give it the setting [index.codec] of [reprise]"
            + " or [reprise_best_compression], which an existing index takes while it is closed");
  }

  private void reopenWith(String codec) {
    var indices = client().admin().indices();
    assertAcked(indices.prepareClose(INDEX));
    assertAcked(indices.prepareUpdateSettings(INDEX).setSettings(Map.of("index.codec", codec)));
    assertAcked(indices.prepareOpen(INDEX));
    ensureGreen(INDEX);
  }

  private Object counts(String index) {
    TextCounts node =
        client().execute(StatsAction.TYPE, new StatsAction.Request()).actionGet().getNodes().get(0);
    return Json.at(Json.read(Strings.toString(MediaTypeRegistry.JSON, node)), "indices." + index);
  }

  private void putMapping(String properties) {
    assertAcked(
        client()
            .admin()
            .indices()
            .preparePutMapping(INDEX)
            .setSource(json("{'properties': {" + properties + "}}"), XContentType.JSON));
  }

  private IndexShard shard(String index) {
    return getInstanceFromNode(IndicesService.class)
        .indexServiceSafe(resolveIndex(index))
        .getShard(0);
  }
}
