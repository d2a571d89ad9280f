package io.reprise.opensearch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opensearch.OpenSearchException;
import org.opensearch.action.bulk.BulkRequestBuilder;
import org.opensearch.action.support.WriteRequest.RefreshPolicy;
import org.opensearch.common.xcontent.XContentType;

/** The stock queries give on our field the documents that they give on a keyword field. */
public class KeywordDuelTest extends NodeTestCase {
  private static final List<String> LETTERS =
      List.of(
          "a", "a", "b", "A", "B", "1", "7", " ", "\n", "*", "?", "\\", ".", "é", "É", "😀", "\0");

  /** Each is mapped with the parameters of the keyword field {@code k}. */
  private static final List<String> OURS = List.of("shared", "lean", "alone", "folded", "k.sub");

  private final List<String> values = new ArrayList<>();

  private static String text(int longest) {
    return repeat(between(0, longest), () -> randomFrom(LETTERS));
  }

  private static String repeat(int times, Supplier<String> part) {
    return Stream.generate(part).limit(times).collect(Collectors.joining());
  }

  private @Nullable String value() {
    if (between(0, 19) == 0) {
      return null;
    }
    values.add(text(randomFrom(2, 6, 40)));
    return values.getLast();
  }

  private void write(int documents) {
    BulkRequestBuilder bulk = client().prepareBulk().setRefreshPolicy(RefreshPolicy.IMMEDIATE);
    for (int i = 0; i < documents; i++) {
      Object value =
          randomBoolean() ? value() : Stream.generate(this::value).limit(between(0, 4)).toList();
      Map<String, Object> source = new HashMap<>();
      for (String field : List.of("k", "shared", "lean", "alone", "folded")) {
        source.put(field, value);
      }
      bulk.add(
          client()
              .prepareIndex(INDEX)
              .setId("d" + between(0, 199))
              .setSource(source, XContentType.JSON));
    }
    assertFalse(bulk.get().hasFailures());
  }

  /** Returns a value of the index, or one near it, with some of its code points changed. */
  private String near(Function<String, String> plain, Supplier<String> special) {
    StringBuilder pattern = new StringBuilder();
    int[] codePoints = randomFrom(values).codePoints().toArray();
    for (int i = 0; i < codePoints.length; i++) {
      if (between(0, 3) == 0) {
        pattern.append(special.get());
        i += randomFrom(0, 0, 1, 40);
      } else {
        pattern.append(plain.apply(Character.toString(codePoints[i])));
      }
    }
    return pattern.toString();
  }

  private static String escaped(String letter) {
    return "*?\\. \n".contains(letter) ? "\\" + letter : letter;
  }

  private String wildcard() {
    return randomFrom("", "*")
        + near(KeywordDuelTest::escaped, () -> randomFrom("*", "*", "?", "*?"))
        + randomFrom("", "*", "*", "\\");
  }

  private String regexp() {
    String body =
        near(
            KeywordDuelTest::escaped,
            () ->
                randomFrom(
                    ".*", ".", "@", "<1-9>", "[ab]+", "[^a]*", "(a|b1|😀)", "a?", "\\d", ".{0,3}"));
    return randomFrom("", ".*") + body + randomFrom("", ".*", ".*&.*b.*", "|a");
  }

  private String prefix() {
    String value = randomFrom(values);
    int codePoints = between(0, Math.min(4, value.codePointCount(0, value.length())));
    return value.substring(0, value.offsetByCodePoints(0, codePoints));
  }

  /** Returns a query for any field. */
  private Function<String, Object> query() {
    boolean anyCase = randomBoolean();
    String value = randomBoolean() ? randomFrom(values) : text(2);
    String type = randomFrom("term", "prefix", "wildcard", "wildcard", "regexp", "regexp", "other");
    if (!type.equals("other")) {
      String pattern =
          switch (type) {
            case "prefix" -> prefix();
            case "wildcard" -> wildcard();
            case "regexp" -> regexp();
            default -> value;
          };
      return field ->
          Map.of(type, Map.of(field, Map.of("value", pattern, "case_insensitive", anyCase)));
    }
    List<String> some = randomSubsetOf(randomFrom(0, 2, 90), values);
    String prefix = prefix();
    String syntax = randomFrom(wildcard() + "*", "/" + regexp() + "/", "a*", "*", "\"a b\"", "ab");
    return randomFrom(
        List.<Function<String, Object>>of(
            field -> Map.of("terms", Map.of(field, some)),
            field -> Map.of("exists", Map.of("field", field)),
            field -> Map.of("match", Map.of(field, value)),
            field -> Map.of("match_phrase", Map.of(field, value)),
            field -> Map.of("match_bool_prefix", Map.of(field, prefix)),
            field -> Map.of("query_string", Map.of("query", field + ":" + syntax)),
            field ->
                Map.of(
                    "query_string",
                    Map.of("query", "NOT " + field + ":" + syntax, "analyze_wildcard", true)),
            field ->
                Map.of(
                    "simple_query_string", Map.of("query", "a* | b", "fields", List.of(field)))));
  }

  /** Returns the scores by identifier, or the status of the refusal. */
  private Object answer(Object query) {
    String body = Json.write(Map.of("query", query, "size", 200, "_source", false));
    try {
      Map<Object, Object> scores = new TreeMap<>();
      for (Object hit :
          Json.list(Searches.run(client(), Searches.request(INDEX, body)), "hits.hits")) {
        scores.put(Json.at(hit, "_id"), Json.at(hit, "_score"));
      }
      return scores;
    } catch (OpenSearchException e) {
      return e.status();
    }
  }

  public void testDuel() {
    String both = "'null_value': 'ab', 'ignore_above': 35";
    String ours = "{'type': 'reprise', " + both;
    create(
        ("'k': {'type': 'keyword', "
                + both
                + ", 'fields': {'sub': OURS}}},"
                + " 'shared': OURS, 'cutoff': 4}, 'lean': OURS, 'cutoff': 'lean'},"
                + " 'alone': OURS, 'sharing': false}, 'folded': OURS, 'ignore_case': true}")
            .replace("OURS", ours));
    for (int documents : List.of(200, 40, 5)) {
      write(documents);
    }
    int withHits = 0;
    int rounds = atLeast(300);
    for (int i = 0; i < rounds; i++) {
      if (i == rounds / 2) {
        client().admin().indices().prepareForceMerge(INDEX).setMaxNumSegments(1).get();
        client().admin().indices().prepareRefresh(INDEX).get();
      }
      Function<String, Object> query = query();
      Object expected = answer(query.apply("k"));
      withHits += expected instanceof Map<?, ?> hits && !hits.isEmpty() ? 1 : 0;
      for (String field : randomSubsetOf(2, OURS)) {
        assertEquals(query.apply(field).toString(), expected, answer(query.apply(field)));
      }
    }
    assertTrue("queries with hits: " + withHits, withHits > rounds / 3);
  }
}
