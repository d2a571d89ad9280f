package io.reprise.opensearch;

import io.reprise.PairRequest;
import io.reprise.testing.Texts;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.opensearch.common.settings.Settings;

/** The query, the fetch phase and the aggregations among OpenSearch's other features. */
public class SearchTest extends NodeTestCase {
  private static final String PAIRS = "hits.hits.0.fields.reprise_pairs";
  private static final String AB = clause("seq", "'pattern': 'ab'");

  public void testFigureOneOfThePaper() {
    create(SEQ);
    put("1", "{'seq': 'ccabaababababaccababa'}");
    String figure = clause("seq", "'pattern': 'aba', 'from': 2, 'to': 20, 'k': 4");
    assertEquals(Json.pairs(5, 7, 7, 9, 9, 11, 2, 5), Json.at(search(withPairs(figure)), PAIRS));
    assertNull(Json.at(search("{'query': " + figure + "}"), "hits.hits.0.fields"));
  }

  public void testDefaultsAndShortForm() {
    create(SEQ);
    put("1", "{'seq': '" + "ab".repeat(30) + "'}");
    Map<String, Object> response = search(withPairs("{'consecutive_occurrence': {'seq': 'ab'}}"));
    assertEquals(10, Json.list(response, PAIRS).size());
    String pastTheEnd = clause("seq", "'pattern': 'ab', 'from': '55', 'to': 3000000000");
    assertEquals(Json.pairs(56, 58), Json.at(search(withPairs(pastTheEnd)), PAIRS));
  }

  public void testNotAcrossAndWithEnds() {
    create(SEQ);
    put("1", "{'seq': 'TCGAANNNNNNNNAACGAAAACGT'}");
    String farthest = "'pattern': 'CG', 'order': 'farthest', ";
    String barred = withPairs(clause("seq", farthest + "'not_across': 'N', 'k': 1"));
    assertEquals(Json.pairs(15, 21), Json.at(search(barred), PAIRS));
    String both = withPairs(clause("seq", farthest + "'not_across': 'N', 'with_ends': true"));
    assertEquals(Json.pairs(15, 21, 21, 24, 0, 1), Json.at(search(both), PAIRS));
    String absent = withPairs(clause("seq", "'pattern': 'GGG', 'with_ends': true"));
    assertEquals(Json.pairs(0, 24), Json.at(search(absent), PAIRS));
  }

  public void testWholeWordsAndRulers() {
    create(SEQ);
    put("1", "{'seq': 'holy, holy\\nunholy and\\n\\nholy'}");
    String keys = "'pattern': 'holy', 'words': true, 'by': ";
    Map<String, Object> words = search(withPairs(clause("seq", keys + "'words'")));
    assertEquals(List.of(1, 3), Json.each(words, PAIRS, "distance"));
    assertEquals(List.of(6, 23), Json.each(words, PAIRS, "second"));
    assertEquals(0.5, Json.at(words, "hits.hits.0._score"));
    String body = "{'field': 'seq', " + keys + "'lines'}}";
    Map<String, Object> lines =
        search(
            "{'aggs': {'top': {'reprise_top_pairs': "
                + body
                + ", 'all': {'reprise_spacing': "
                + body
                + "}}");
    assertEquals(List.of(0, 3), Json.each(lines, "aggregations.top.pairs", "distance"));
    assertEquals(List.of(0, 3), Json.each(lines, "aggregations.all.distances", "distance"));
  }

  /** Checks that the hit and the top pairs show the same pairs, and that spacing counts them. */
  private void assertPairs(String keys, String expected) {
    String aggregation = "{'field': 'seq', " + keys;
    Map<String, Object> response =
        search(
            withPairs(
                clause("seq", keys + ", 'matches': true")
                    + ", 'aggs': {'top': {'reprise_top_pairs': "
                    + aggregation
                    + ", 'matches': true}},"
                    + " 'all': {'reprise_spacing': "
                    + aggregation
                    + "}}}"));
    List<?> pairs = Json.list(response, PAIRS);
    assertEquals(
        expected, pairs.stream().map(pair -> ((Map<?, ?>) pair).values()).toList().toString());
    List<?> top = Json.list(response, "aggregations.top.pairs");
    top.forEach(pair -> ((Map<?, ?>) pair).keySet().removeAll(List.of("_index", "_id")));
    assertEquals(pairs, top);
    assertEquals(pairs.size(), Json.at(response, "aggregations.all.count"));
    for (String ext :
        List.of(
            "'reprise_pairs': {'matches': true}",
            "'reprise_pairs': {'matches': true}, 'reprise_snippets': {}")) {
      List<?> again =
          Json.list(search("{'query': " + clause("seq", keys) + ", 'ext': {" + ext + "}}"), PAIRS);
      again.forEach(
          pair ->
              assertEquals(ext.contains("snippets"), ((Map<?, ?>) pair).remove("snippet") != null));
      assertEquals(pairs, again);
    }
  }

  public void testExpressionsPartnersAndKeys() {
    create(SEQ);
    put("1", "{'seq': 'start 1 s=500\\nstart 2 s=200\\nend 1 s=503\\nend 2 s=5'}");
    assertPairs("'pattern': 's=5[0-9]+', 'regex': true", "[[8, 34, 26, s=500, s=503]]");
    String request = "'pattern': 'start', 'then': 'end', ";
    assertPairs(request + "'by': 'lines'", "[[14, 28, 1, start, end]]");
    assertPairs(
        request + "'key': ' [0-9] '", "[[14, 40, 26, start, end], [0, 28, 28, start, end]]");
    assertPairs(
        request + "'all_partners': true, 'max_gap': 27",
        "[[14, 28, 14, start, end], [14, 40, 26, start, end]]");
  }

  public void testMatchesOnStrandsAndCircles() {
    create(SEQ);
    put("1", "{'seq': 'AGGTCAGGGGTGACCT'}");
    assertPairs("'pattern': 'AGGTCA', 'both_strands': true", "[[0, 10, 10, AGGTCA, TGACCT, +, -]]");
    assertPairs(
        "'pattern': 'YTA', 'or': 'GGGG', 'iupac': true, 'circular': true",
        "[[6, 14, 8, GGGG, CTA], [14, 6, 8, CTA, GGGG]]");
    assertPairs("'pattern': 'RG{2}T', 'regex': true, 'iupac': true", "[[0, 7, 7, AGGT, GGGT]]");
  }

  public void testAPairSaysWhichValueItIsIn() {
    create(SEQ);
    put("1", "{'seq': ['ab.a', 'b.ab', '', 'ab..ab', 'abab']}");
    assertPairs("'pattern': 'ab'", "[[4, 0, 2, 2, ab, ab], [3, 0, 4, 4, ab, ab]]");
    assertPairs("'pattern': 'ab', 'to': 4", "[[4, 0, 2, 2, ab, ab]]");
    assertPairs(
        "'pattern': '.', 'with_ends': true, 'max_gap': 1",
        "[[1, 0, 1, 1, , .], [3, 2, 3, 1, ., .]]");
    assertEquals(
        Json.with(Json.pairs(0, 2).get(0), "value", 4),
        Json.at(search(withPairs(AB)), PAIRS + ".0"));
  }

  public void testPositionsCountUtf16Units() {
    create(SEQ);
    put("1", "{'seq': '😀a\\ud83d$😀'}");
    String whole = withPairs(clause("seq", "'pattern': '😀'"));
    assertEquals(Json.pairs(0, 5), Json.at(search(whole), PAIRS));
    String half = withPairs(clause("seq", "'pattern': '\\ud83d'"));
    assertEquals(Json.pairs(3, 5, 0, 3), Json.at(search(half), PAIRS));
  }

  public void testBoostNameAndExplain() {
    create(SEQ);
    put("far", "{'seq': 'ab....ab'}");
    put("near", "{'seq': 'ab.ab'}");
    Map<String, Object> plain = search("{'query': " + AB + "}");
    assertEquals(List.of("near", "far"), ids(plain));
    String boosted = clause("seq", "'pattern': 'ab', 'boost': 4, '_name': 'site'");
    Object hit = Json.at(search("{'explain': true, 'query': " + boosted + "}"), "hits.hits.0");
    double score = (Double) Json.at(hit, "_score");
    assertEquals(4 * (Double) Json.at(plain, "hits.hits.0._score"), score, 1e-6);
    assertEquals(score, (Double) Json.at(hit, "_explanation.value"), 1e-6);
    assertEquals(List.of("site"), Json.at(hit, "matched_queries"));
    assertTrue(hit.toString(), Json.at(hit, "_explanation").toString().contains("distance"));
  }

  public void testInsideCompoundQueries() {
    create(SEQ + ", 'tag': {'type': 'keyword'}");
    put("1", "{'seq': 'ab.ab', 'tag': 'x'}");
    put("2", "{'seq': 'ab.ab cc', 'tag': 'x'}");
    put("3", "{'seq': 'ab.ab', 'tag': 'y'}");
    String bool =
        "{'bool': {'filter': [{'term': {'tag': 'x'}}, "
            + AB
            + "], 'must_not': "
            + clause("seq", "'pattern': 'c'")
            + "}}";
    for (String query :
        List.of(
            bool,
            "{'constant_score': {'filter': " + bool + "}}",
            "{'function_score': {'weight': 2, 'query': " + bool + "}}",
            "{'dis_max': {'queries': [" + bool + "]}}",
            "{'match_all': {}}, 'post_filter': " + bool,
            bool + ", 'profile': true")) {
      Map<String, Object> response = search(withPairs(query));
      assertEquals(query, List.of("1"), ids(response));
      assertEquals(query, Json.pairs(0, 3), Json.at(response, PAIRS));
    }
  }

  public void testSeveralClausesLabelTheirPairs() {
    create(SEQ);
    put("1", "{'seq': 'ab.ab cc'}");
    String named = clause("seq", "'pattern': 'c', '_name': 'double c', 'boost': 2");
    String absent = clause("seq", "'pattern': 'z'");
    Map<String, Object> response =
        search(withPairs("{'bool': {'should': [" + AB + "," + named + "," + absent + "]}}"));
    assertEquals(
        List.of(
            Json.with(Json.pairs(6, 7).get(0), "query", "double c"),
            Json.with(Json.pairs(0, 3).get(0), "query", "seq:of(\"ab\").closest(10)")),
        Json.at(response, PAIRS));
  }

  public void testNested() {
    create("'parts': {'type': 'nested', 'properties': {" + SEQ + "}}, 'other': {'type': 'nested'}");
    put("1", "{'parts': [{'seq': 'ab'}, {'seq': 'ab'}]}");
    put("2", "{'other': [{'n': 1}], 'parts': [{'seq': 'ab..ab'}, {}, {'seq': '.abab'}]}");
    Map<String, Object> response =
        search(
            withPairs(
                "{'nested': {'path': 'parts', 'inner_hits': {}, 'query': "
                    + clause("parts.seq", "'pattern': 'ab'")
                    + "}}, 'aggs': {'parts': {'nested': {'path': 'parts'}, 'aggs': {'top':"
                    + " {'reprise_top_pairs': {'field': 'parts.seq', 'pattern': 'ab'}}}}}"));
    assertEquals(List.of("2"), ids(response));
    String inner = "hits.hits.0.inner_hits.parts.hits.hits";
    assertEquals(List.of(2, 0), Json.each(response, inner, "_nested.offset"));
    assertEquals(
        List.of(Json.pairs(1, 3), Json.pairs(0, 4)),
        Json.each(response, inner, "fields.reprise_pairs"));
    String top = "aggregations.parts.top.pairs";
    assertEquals(List.of("2", "2"), Json.each(response, top, "_id"));
    assertEquals(List.of(2, 0), Json.each(response, top, "_nested.offset"));
    assertEquals(List.of(2, 4), Json.each(response, top, "distance"));
  }

  public void testAggregationsInsideBuckets() {
    create(
        INDEX, withCodec().put("index.number_of_shards", 2), SEQ + ", 'tag': {'type': 'keyword'}");
    Map<String, SortedMap<String, String>> textsByTag = new TreeMap<>();
    for (int id = 0; id < 20; id++) {
      String text = Texts.dna(random(), between(0, 300));
      List<String> tags = randomSubsetOf(2, "x", "y", "z");
      client().prepareIndex(INDEX).setId("d" + id).setSource("seq", text, "tag", tags).get();
      for (String tag : tags) {
        textsByTag.computeIfAbsent(tag, unused -> new TreeMap<>()).put("d" + id, text);
      }
    }
    client().admin().indices().prepareRefresh().get();
    PairRequest request = PairRequest.of("AC").closest(15);
    for (String mode : List.of("depth_first", "breadth_first")) {
      Map<String, Object> response =
          search(
              "{'aggs': {'tags': {'terms': {'field': 'tag', 'collect_mode': '"
                  + mode
                  + "'}, 'aggs': "
                  + Json.write(Expected.aggregations("seq", request, 5))
                  + "}}}");
      List<?> buckets = Json.list(response, "aggregations.tags.buckets");
      assertEquals(textsByTag.size(), buckets.size());
      for (Object bucket : buckets) {
        new Expected(INDEX, textsByTag.get((String) Json.at(bucket, "key")))
            .checkAggregations(request, 5, bucket);
      }
    }
  }

  public void testTopHitsCarryTheirPairs() {
    create(SEQ);
    put("1", "{'seq': 'ab.ab'}");
    Map<String, Object> response = search(withPairs(AB + ", 'aggs': {'a': {'top_hits': {}}}"));
    assertEquals(Json.pairs(0, 3), Json.at(response, "aggregations.a." + PAIRS));
  }

  public void testSeveralIndexes() {
    create("b", withCodec(), SEQ);
    create("a", withCodec(), SEQ);
    create("plain", Settings.builder(), "");
    put("a", "2", "{'seq': 'abab'}");
    put("b", "1", "{'seq': 'abab'}");
    put("plain", "3", "{'other': 'abab'}");
    String keys = "'pattern': 'ab', 'ignore_unmapped': true";
    Map<String, Object> response =
        search(
            "a,b,plain",
            "{'query': "
                + clause("seq", keys)
                + ", 'aggs': {'top': {'reprise_top_pairs': {'field': 'seq', "
                + keys
                + "}}, 'spacing': {'reprise_spacing': {'field': 'seq', "
                + keys
                + "}}}}");
    assertEquals(2, ids(response).size());
    assertEquals(List.of("a", "b"), Json.each(response, "aggregations.top.pairs", "_index"));
    assertEquals(2, Json.at(response, "aggregations.spacing.count"));
  }
}
