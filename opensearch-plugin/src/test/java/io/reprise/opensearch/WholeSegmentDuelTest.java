package io.reprise.opensearch;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.opensearch.action.bulk.BulkRequestBuilder;
import org.opensearch.action.support.WriteRequest.RefreshPolicy;

/** The aggregations where they search segments by themselves, among many ties. */
public class WholeSegmentDuelTest extends NodeTestCase {
  private final Expected expected = new Expected(INDEX, new TreeMap<>());

  /** Identifiers are stored as digits, as Base64 or as UTF-8, and each sorts in its own way. */
  private static String identifier() {
    String alphabet = randomFrom("0123456789", "Aaz09-_", "a.\uff5e\u0436");
    return Texts.over(random(), alphabet, between(1, 5)) + randomFrom("", "", "", "\ud83d\ude00");
  }

  private void write(int documents) {
    BulkRequestBuilder bulk = client().prepareBulk().setRefreshPolicy(RefreshPolicy.IMMEDIATE);
    for (int i = 0; i < documents; i++) {
      String id = identifier();
      String text = Texts.over(random(), "ab.", between(0, 60));
      expected.texts().put(id, text);
      bulk.add(client().prepareIndex(INDEX).setId(id).setSource("seq", text));
    }
    for (String id : randomSubsetOf(documents / 10, expected.texts().keySet())) {
      expected.texts().remove(id);
      bulk.add(client().prepareDelete(INDEX, id));
    }
    assertFalse(bulk.get().hasFailures());
  }

  private Object aggregate(PairRequest request, Map<String, Object> keys) {
    Map<String, Object> body = Json.with(keys, "aggs", Expected.aggregations("seq", request, 1));
    return Searches.run(client(), Searches.request(INDEX, Json.write(body))).get("aggregations");
  }

  private static Map<String, Object> query(PairRequest request) {
    return Map.of("query", Map.of("consecutive_occurrence", Map.of("seq", Json.body(request))));
  }

  public void testDuel() {
    create(INDEX, withCodec().put("index.number_of_shards", 2), SEQ);
    for (int documents : List.of(400, 100, 20)) {
      write(documents);
    }
    for (int i = 0; i < 100; i++) {
      PairRequest request =
          i % 2 == 0
              ? expected.randomRequest(random())
              : PairRequest.of(Texts.over(random(), "ab.", between(1, 3))).gap(between(0, 3), 9);
      int k = between(1, 1 << between(0, 9));
      request = randomBoolean() ? request.farthest(k) : request.closest(k);
      Map<String, Object> keys = randomBoolean() ? Map.of() : query(request.closest(3));
      expected.checkAggregations(request, 1, aggregate(request, Json.with(keys, "size", i % 3)));
    }
  }

  /** Each value answers as a text of its own would, also when its patterns are expressions. */
  public void testSeveralValues() {
    create(INDEX, withCodec().put("index.number_of_shards", 2), SEQ);
    Map<String, List<String>> documents = new TreeMap<>();
    BulkRequestBuilder bulk = client().prepareBulk().setRefreshPolicy(RefreshPolicy.IMMEDIATE);
    for (int id = 0; id < 40; id++) {
      List<String> values =
          Stream.generate(() -> Texts.over(random(), "ACGT", between(0, 40)))
              .limit(between(1, 4))
              .toList();
      documents.put("d" + id, values);
      bulk.add(client().prepareIndex(INDEX).setId("d" + id).setSource("seq", values));
    }
    assertFalse(bulk.get().hasFailures());
    for (int i = atLeast(100); i > 0; i--) {
      PairRequest any = MotifOracle.anyRequest(random(), randomFrom(documents.values()).getFirst());
      int k = between(1, 1 << between(0, 9));
      PairRequest request = any.isFarthest() ? any.farthest(k) : any.closest(k);
      Map<String, Object> keys = Json.with(Json.body(request), "regex", randomBoolean());
      Map<String, Object> body =
          Map.of(
              "size", 99,
              "query", Map.of("consecutive_occurrence", Map.of("seq", keys)),
              "ext", Map.of("reprise_pairs", Map.of()),
              "aggs", Map.of("top", Map.of("reprise_top_pairs", Json.with(keys, "field", "seq"))));
      Object response = Searches.run(client(), Searches.request(INDEX, Json.write(body)));
      Map<Object, Object> hits = new TreeMap<>();
      for (Object hit : Json.list(response, "hits.hits")) {
        hits.put(Json.at(hit, "_id"), Json.at(hit, "fields.reprise_pairs"));
      }
      List<Map<String, Object>> all = new ArrayList<>();
      documents.forEach(
          (id, values) -> {
            List<Map<String, Object>> pairs = best(pairsOf(values, request), request);
            assertEquals(keys + " in " + values, pairs, hits.getOrDefault(id, List.of()));
            pairs.forEach(pair -> all.add(Json.with(Json.with(pair, "_index", INDEX), "_id", id)));
          });
      assertEquals(
          keys.toString(), best(all, request), Json.at(response, "aggregations.top.pairs"));
    }
  }

  private static List<Map<String, Object>> pairsOf(List<String> values, PairRequest request) {
    List<Map<String, Object>> pairs = new ArrayList<>();
    for (int value = 0; value < values.size(); value++) {
      for (MeasuredPair pair : new MotifOracle(values.get(value), false, request).pairs()) {
        pairs.add(values.size() > 1 ? Json.with(Json.pair(pair), "value", value) : Json.pair(pair));
      }
    }
    return pairs;
  }

  private static List<Map<String, Object>> best(
      List<Map<String, Object>> pairs, PairRequest request) {
    return pairs.stream()
        .sorted(
            Comparator.comparing(pair -> (Integer) pair.get("distance"), Expected.byRank(request)))
        .limit(request.limit())
        .toList();
  }

  public void testDocumentsThatTheSearchDropsAreNotCounted() {
    create(SEQ);
    put("1", "{'seq': 'a...a'}");
    put("2", "{'seq': 'aa'}");
    client().admin().indices().prepareForceMerge(INDEX).setMaxNumSegments(1).get();
    client().admin().indices().prepareRefresh(INDEX).get();
    PairRequest request = PairRequest.of("a").closest(10);
    for (Map<String, Object> keys :
        List.of(
            Json.with(query(request), "min_score", 0.5),
            query(request.gap(0, 2)),
            Map.<String, Object>of("terminate_after", 1))) {
      assertEquals(keys.toString(), 1, Json.at(aggregate(request, keys), "spacing.count"));
    }
  }
}
