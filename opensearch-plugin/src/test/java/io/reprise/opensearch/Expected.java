package io.reprise.opensearch;

import static org.junit.Assert.assertEquals;

import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The oracle's answers for an index whose field {@code seq} holds these texts, by identifier. */
record Expected(String index, SortedMap<String, String> texts) {
  /** Returns a request that suits one of the texts, within the default cap on k. */
  PairRequest randomRequest(Random random) {
    List<String> all = List.copyOf(texts.values());
    String text = all.get(random.nextInt(all.size()));
    PairRequest request =
        Motif.isNucleotides(text)
            ? MotifOracle.anyRequest(random, text)
            : Texts.request(random, text);
    int k = Math.min(request.limit(), 2_000);
    return request.isFarthest() ? request.farthest(k) : request.closest(k);
  }

  /** Asks for the hits with their pairs and for both aggregations, and checks all three. */
  void duel(PairRequest request, Random random, Function<String, Map<String, Object>> search) {
    int interval = random.nextBoolean() ? 1 : 1 + random.nextInt(50);
    Map<String, Object> query = Map.of("consecutive_occurrence", Map.of("seq", Json.body(request)));
    Map<String, Object> aggregations = aggregations("seq", request, interval);
    if (random.nextBoolean()) {
      aggregations = Map.of("all", Map.of("global", Map.of(), "aggs", aggregations));
    }
    Map<String, Object> response =
        search.apply(
            Json.write(
                Map.of(
                    "size",
                    texts.size(),
                    "_source",
                    false,
                    "query",
                    query,
                    "ext",
                    Map.of("reprise_pairs", Map.of()),
                    "aggs",
                    aggregations)));
    checkHits(request, response);
    Object results =
        Json.at(response, aggregations.containsKey("all") ? "aggregations.all" : "aggregations");
    checkAggregations(request, interval, results);
  }

  static Map<String, Object> aggregations(String field, PairRequest request, int interval) {
    Map<String, Object> spacing = Json.with(Json.selection(request), "interval", interval);
    return Map.of(
        "top", Map.of("reprise_top_pairs", Json.with(Json.body(request), "field", field)),
        "spacing", Map.of("reprise_spacing", Json.with(spacing, "field", field)));
  }

  private void checkHits(PairRequest request, Map<String, Object> response) {
    Map<Object, Object> expected = new TreeMap<>();
    texts.forEach(
        (id, text) -> {
          List<MeasuredPair> pairs = new MotifOracle(text, false, request).pairs();
          if (!pairs.isEmpty()) {
            expected.put(id, pairs.stream().map(Json::pair).toList());
          }
        });
    Map<Object, Object> actual = new TreeMap<>();
    List<Integer> best = new ArrayList<>();
    for (Object hit : Json.list(response, "hits.hits")) {
      actual.put(Json.at(hit, "_id"), Json.at(hit, "fields.reprise_pairs"));
      best.add((Integer) Json.at(hit, "fields.reprise_pairs.0.distance"));
    }
    assertEquals(request.toString(), expected, actual);
    assertEquals(request.toString(), best.stream().sorted(byRank(request)).toList(), best);
  }

  void checkAggregations(PairRequest request, int interval, Object results) {
    List<Map<String, Object>> pairs = new ArrayList<>();
    SortedMap<Integer, Integer> bins = new TreeMap<>();
    texts.forEach(
        (id, text) -> {
          for (MeasuredPair pair :
              new MotifOracle(text, false, request.closest(Integer.MAX_VALUE)).pairs()) {
            bins.merge((int) pair.distance() / interval * interval, 1, Integer::sum);
          }
          for (MeasuredPair pair : new MotifOracle(text, false, request).pairs()) {
            pairs.add(Json.with(Json.with(Json.pair(pair), "_index", index), "_id", id));
          }
        });
    pairs.sort(Comparator.comparing(pair -> (Integer) pair.get("distance"), byRank(request)));
    assertEquals(
        request.toString(),
        pairs.stream().limit(request.limit()).toList(),
        Json.at(results, "top.pairs"));
    assertEquals(
        request.toString(),
        Map.of(
            "count",
            bins.values().stream().mapToInt(Integer::intValue).sum(),
            "distances",
            bins.entrySet().stream()
                .map(bin -> Map.of("distance", bin.getKey(), "count", bin.getValue()))
                .toList()),
        Json.at(results, "spacing"));
  }

  static Comparator<Integer> byRank(PairRequest request) {
    return request.isFarthest() ? Comparator.reverseOrder() : Comparator.naturalOrder();
  }
}
