package io.reprise.opensearch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.After;
import org.opensearch.ExceptionsHelper;
import org.opensearch.OpenSearchException;
import org.opensearch.action.bulk.BulkRequestBuilder;
import org.opensearch.action.search.MultiSearchRequest;
import org.opensearch.action.search.MultiSearchResponse;
import org.opensearch.action.search.SearchPhaseExecutionException;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchResponse;
import org.opensearch.action.support.WriteRequest.RefreshPolicy;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.indices.breaker.CircuitBreakerService;
import org.opensearch.core.rest.RestStatus;

/** The plugin neither breaks other searches nor takes a node's heap. */
public class GuestTest extends NodeTestCase {
  private static final String TAGGED = SEQ + ", 'tag': {'type': 'keyword'}";
  private static final String ALL_PAIRS = clause("seq", "'pattern': 'a', 'k': 10000");
  private static final String TOP_HITS =
      "'size': 0, 'aggs': {'tags': {'terms': {'field': 'tag', 'size': 99}, 'aggs': {'top':"
          + " {'top_hits': {'_source': false}}}}}";

  @Override
  protected Settings nodeSettings() {
    // That is some 2,000 pairs.
    return Settings.builder()
        .put("breaker.reprise.limit", "1mb")
        .put("search.max_buckets", 50)
        .build();
  }

  @After
  public void everyChargeIsGivenBack() throws Exception {
    CircuitBreaker breaker = getInstanceFromNode(CircuitBreakerService.class).getBreaker("reprise");
    assertBusy(() -> assertEquals(0, breaker.getUsed()));
  }

  private void index(int shards, int documents, int pairsEach) {
    create(INDEX, withCodec().put("index.number_of_shards", shards), TAGGED);
    BulkRequestBuilder bulk = client().prepareBulk().setRefreshPolicy(RefreshPolicy.IMMEDIATE);
    for (int id = 0; id < documents; id++) {
      bulk.add(
          client()
              .prepareIndex(INDEX)
              .setId("d" + id)
              .setSource("seq", "a".repeat(pairsEach + 1), "tag", "t" + id));
    }
    assertFalse(bulk.get().hasFailures());
  }

  /** Asks one shard at a time, so that only the coordinator ever holds the pairs of all. */
  private static SearchRequest inTurns(String body) {
    SearchRequest request = Searches.request(INDEX, json(body));
    request.setMaxConcurrentShardRequests(1);
    return request.allowPartialSearchResults(false).requestCache(false);
  }

  private void assertTrips(SearchRequest request) {
    Exception failure = expectThrows(Exception.class, () -> client().search(request).actionGet());
    assertEquals(
        failure.toString(), RestStatus.TOO_MANY_REQUESTS, ExceptionsHelper.status(failure));
  }

  public void testTheCapOnPairsHoldsAcrossBuckets() {
    index(1, 5, 10);
    String body = withPairs(ALL_PAIRS + ", " + TOP_HITS);
    set("index.reprise.max_fetched_pairs", 49);
    assertBadRequest("more than 49 pairs", () -> search(body));
    set("index.reprise.max_fetched_pairs", 50);
    assertEquals(5, Json.list(search(body), "aggregations.tags.buckets").size());
  }

  public void testTheCapOnPairsHoldsAcrossInnerHits() {
    create("'parts': {'type': 'nested', 'properties': {" + SEQ + "}}");
    put("1", "{'parts': [{'seq': 'aaa'}]}");
    put("2", "{'parts': [{'seq': 'aaa'}]}");
    set("index.reprise.max_fetched_pairs", 3);
    String nested =
        "{'nested': {'path': 'parts', 'inner_hits': {}, 'query': "
            + clause("parts.seq", "'pattern': 'a'")
            + "}}";
    assertBadRequest("more than 3 pairs", () -> search(withPairs(nested)));
  }

  public void testAShardChargesItsPairs() {
    index(1, 3, 1000);
    assertTrips(inTurns(withPairs(ALL_PAIRS)));
    assertTrips(inTurns(withPairs(ALL_PAIRS + ", " + TOP_HITS)));
    assertEquals(1, ids(search(withPairs(ALL_PAIRS + ", 'size': 1"))).size());
  }

  public void testTheCoordinatorChargesThePairsOfAllShards() {
    index(8, 40, 100);
    assertTrips(inTurns(withPairs(ALL_PAIRS + ", 'size': 40")));
    assertTrips(inTurns(withPairs(ALL_PAIRS + ", " + TOP_HITS)));
    assertTrips(
        inTurns(
            "{'size': 0, 'aggs': {'a': {'reprise_top_pairs': {'field': 'seq', 'pattern': 'a', 'k':"
                + " 10000}}}}"));

    String fits = withPairs(ALL_PAIRS + ", 'size': 8");
    assertEquals(8, ids(search(fits)).size());
    MultiSearchRequest many = new MultiSearchRequest().maxConcurrentSearchRequests(1);
    for (int i = 0; i < 4; i++) {
      many.add(inTurns(fits));
    }
    MultiSearchResponse.Item[] answers = client().multiSearch(many).actionGet().getResponses();
    assertFalse(answers[0].isFailure());
    assertTrue(answers[3].isFailure());
  }

  public void testAShardChargesTheTopPairsOfAllBuckets() {
    index(1, 8, 1000);
    String body =
        TOP_HITS.replace(
            "'top_hits': {'_source': false}",
            "'reprise_top_pairs': {'field': 'seq', 'pattern': 'a', 'k': 1000}");
    var failure = expectThrows(SearchPhaseExecutionException.class, () -> search("{" + body + "}"));
    assertEquals(RestStatus.TOO_MANY_REQUESTS, failure.shardFailures()[0].status());
  }

  public void testARefusedSearchAsksNoMoreShards() {
    index(8, 80, 100);
    assertTrips(inTurns(withPairs(ALL_PAIRS + ", " + TOP_HITS)));
    var stats = client().admin().indices().prepareStats(INDEX).get().getTotal().getSearch();
    assertTrue(stats.getTotal().getQueryCount() < 8);
  }

  public void testAScrollHasItsLimitsForEachPage() {
    index(2, 40, 100);
    SearchResponse page =
        client().search(inTurns(withPairs(ALL_PAIRS + ", 'size': 5")).scroll("1m")).actionGet();
    for (int i = 0; i < 7; i++) {
      page = client().prepareSearchScroll(page.getScrollId()).setScroll("1m").get();
      assertEquals(100, page.getHits().getAt(4).field("reprise_pairs").getValues().size());
    }
    client().prepareClearScroll().addScrollId(page.getScrollId()).get();
  }

  public void testLongClausesGetShortLabels() {
    index(1, 1, 1);
    String keys = "'pattern': 'a', 'or': '" + "b".repeat(5000);
    String both =
        "{'bool': {'should': ["
            + clause("seq", keys + "'")
            + ", "
            + clause("seq", keys + "c'")
            + "]}}";
    List<Object> labels =
        Json.each(search(withPairs(both)), "hits.hits.0.fields.reprise_pairs", "query");
    assertEquals(2, Set.copyOf(labels).size());
    labels.forEach(label -> assertTrue(label.toString().length() <= 100));
  }

  public void testQueriesOverManyFieldsDoNotFailOnOurs() {
    create("'doc': {'properties': {" + SEQ + ", 'title': {'type': 'text'}}}");
    put("1", "{'doc': {'seq': 'x', 'title': 'quick fox'}}");
    put("2", "{'doc': {'seq': 'a quick fox', 'title': 'x'}}");
    List<String> queries = new ArrayList<>();
    for (String fields : List.of("'fields': ['doc.*']", "'fields': ['*']")) {
      for (String type :
          List.of("best_fields", "cross_fields", "phrase", "phrase_prefix", "bool_prefix")) {
        queries.add(
            "'multi_match': {'query': 'quick fox', 'type': '" + type + "', " + fields + "}");
      }
      for (String text : List.of("fox", "fo*", "fax~1", "\\\"quick fox\\\"")) {
        queries.add("'query_string': {'query': '" + text + "', " + fields + "}");
        queries.add("'simple_query_string': {'query': '" + text + "', " + fields + "}");
      }
      queries.add("'query_string': {'query': '[f TO g] AND /f.x/ AND f?x', " + fields + "}");
    }
    for (String query : queries) {
      String body =
          "{'query': {" + query + "}, 'highlight': {'fields': {'*': {}}}, 'fields': ['*']}";
      assertEquals(query, List.of("1"), ids(search(body)));
    }
  }

  public void testSpacingOrdersBucketsAndOnlyThoseReturnedCount() {
    create(INDEX, withCodec().put("index.number_of_shards", 2), TAGGED);
    // Each text has 30 distances, or a few more, and no two tags have the same number of pairs.
    for (int tag = 0; tag < 5; tag++) {
      StringBuilder text = new StringBuilder("a");
      for (int gap = 0; gap < 30 + tag; gap++) {
        text.append(".".repeat(gap)).append('a');
      }
      put("d" + tag, "{'tag': 't" + tag + "', 'seq': '" + text + "'}");
    }
    String body =
        "{'size': 0, 'aggs': {'tags': {'terms': {'field': 'tag', KEYS}, 'aggs': {'s':"
            + " {'reprise_spacing': {'field': 'seq', 'pattern': 'a'}}}}}}";
    Map.of("desc", "t4", "asc", "t0")
        .forEach(
            (order, first) -> {
              Object response =
                  search(body.replace("KEYS", "'size': 1, 'order': {'s.count': '" + order + "'}"));
              assertEquals(List.of(first), Json.each(response, "aggregations.tags.buckets", "key"));
            });
    Exception refusal =
        expectThrows(
            IllegalArgumentException.class, () -> search(body.replace("KEYS", "'size': 2")));
    String rootCause = OpenSearchException.guessRootCauses(refusal)[0].getMessage();
    assertTrue(rootCause, rootCause.contains("[search.max_buckets]"));
  }

  /** OpenSearch fetches a group's inner hits by a search of their own, without the ext. */
  public void testCollapsedHitsHavePairsAndTheirInnerHitsDoNot() {
    index(1, 1, 1);
    Object hit =
        Json.at(
            search(
                withPairs(
                    ALL_PAIRS + ", 'collapse': {'field': 'tag', 'inner_hits': {'name': 'group'}}")),
            "hits.hits.0");
    assertEquals(Json.pairs(0, 1), Json.at(hit, "fields.reprise_pairs"));
    assertFalse(((Map<?, ?>) Json.at(hit, "inner_hits.group.hits.hits.0")).containsKey("fields"));
  }

  public void testSnippets() {
    create(SEQ);
    put("1", "{'seq': 'so <b>ab</b> and, much later, ab & more'}");
    String body =
        "{'query': " + clause("seq", "'pattern': 'ab'") + ", 'ext': {'reprise_snippets': %s}}";
    assertEquals(
        List.of(
            Json.with(
                Json.pairs(6, 30).get(0),
                "snippet",
                "…&lt;b&gt;<em>ab</em>&lt;/b…r, <em>ab</em> &amp; …")),
        Json.at(search(body.replace("%s", "{'context': 3}")), "hits.hits.0.fields.reprise_pairs"));
    for (String bad :
        List.of(
            "true", "{'context': -1}", "{'context': 10001}", "{'context': {}}", "{'size': 3}")) {
      assertBadRequest("of 0 to 10000 characters", () -> search(body.replace("%s", bad)));
    }
  }
}
