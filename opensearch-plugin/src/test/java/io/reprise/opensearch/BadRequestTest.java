package io.reprise.opensearch;

import java.util.List;
import java.util.Map;
import org.opensearch.common.settings.Settings;

/** Each bad search gets a 400 that names its cause. */
public class BadRequestTest extends NodeTestCase {
  @Override
  protected Settings nodeSettings() {
    return Settings.builder().put("search.max_buckets", 3).build();
  }

  private static String query(String field, String keys) {
    return "{'query': " + clause(field, keys) + "}";
  }

  private static String aggregation(String type, String field, String keys) {
    return "{'aggs': {'a': {'" + type + "': {'field': '" + field + "', " + keys + "}}}}";
  }

  /** Returns the query and both aggregations. */
  private static List<String> everyForm(String field, String keys) {
    return List.of(
        query(field, keys),
        aggregation("reprise_top_pairs", field, keys),
        aggregation("reprise_spacing", field, keys));
  }

  private void assertRefused(String reason, String body) {
    assertBadRequest(reason, () -> search(body));
  }

  public void testSharedKeys() {
    Map.ofEntries(
            Map.entry("'from': 1", "needs a [pattern]"),
            Map.entry("'pattern': ''", "must not be empty"),
            Map.entry("'pattern': null", "[pattern] must be a string, got null"),
            Map.entry("'pattern': ['a', 'b']", "got an array (see [or])"),
            Map.entry("'pattern': 'a', 'then': ''", "must not be empty"),
            Map.entry("'pattern': 'a', 'or': ['b', 7]", "[or] must be a string, got [7]"),
            Map.entry("'pattern': 'a', 'or': 'b', 'then': 'c'", "[then] or [or], not both"),
            Map.entry("'pattern': 'a', 'not_across': ''", "must not be empty"),
            Map.entry("'pattern': 'a', 'not_across': ['b']", "[not_across] must be a string"),
            Map.entry("'pattern': 'a', 'with_ends': true, 'circular': true", "has no ends"),
            Map.entry("'pattern': 'a', 'by': 'time'", "[chars], [lines] or [words], got [time]"),
            Map.entry("'pattern': 'a', 'by': 'lines', 'circular': true", "only characters"),
            Map.entry("'pattern': 'a', 'words': true, 'iupac': true", "DNA has no words"),
            Map.entry("'pattern': 'a', 'from': 9, 'to': 3", "9 is greater than 3"),
            Map.entry("'pattern': 'a', 'from': -1", "must not be negative, got -1"),
            Map.entry("'pattern': 'a', 'from': 4294967297", "got [4294967297]"),
            Map.entry("'pattern': 'a', 'to': -4294967295", "got [-4294967295]"),
            Map.entry("'pattern': 'a', 'min_gap': 8, 'max_gap': 2", "the gap is reversed"),
            Map.entry("'pattern': 'a', 'max_gap': 1.9", "[max_gap] must be a whole number"),
            Map.entry("'pattern': 'a', 'min_gap': {}", "got an object"),
            Map.entry("'pattern': 'a', 'ignore_unmapped': 1", "[false] or [true]"),
            Map.entry("'pattern': 'a(b', 'regex': true", "a(b"),
            Map.entry("'pattern': 'a*', 'regex': true", "empty"),
            Map.entry("'pattern': 'a', 'then': 'b+?', 'regex': true", "lazy"),
            Map.entry("'pattern': 'a', 'or': '(b)\\\\1', 'regex': true", "backreference"),
            Map.entry("'pattern': 'a', 'not_across': '(?=b)c', 'regex': true", "lookahead"),
            Map.entry("'pattern': '((a{999}){999}){999}', 'regex': true", "large"),
            Map.entry("'pattern': 'a', 'key': 'id=['", "id=["),
            Map.entry("'pattern': 'a', 'key': 'b', 'circular': true", "circle"),
            Map.entry(
                "'pattern': 'a', 'all_partners': true, 'max_gap': 9",
                "needs [then] and a [max_gap]"),
            Map.entry(
                "'pattern': 'a', 'then': 'b', 'all_partners': true",
                "needs [then] and a [max_gap]"),
            Map.entry("'pattern': 'a', 'maxgap': 2", "does not take [maxgap]"))
        .forEach(
            (keys, reason) -> everyForm("seq", keys).forEach(body -> assertRefused(reason, body)));
  }

  public void testOwnKeys() {
    assertRefused("k must be at least 1, got 0", query("seq", "'pattern': 'a', 'k': 0"));
    assertRefused("got [nearest]", query("seq", "'pattern': 'a', 'order': 'nearest'"));
    assertRefused("[boost] must be", query("seq", "'pattern': 'a', 'boost': -1"));
    assertRefused("[boost] must be", query("seq", "'pattern': 'a', 'boost': 'high'"));
    assertRefused("takes one field", "{'query': {'consecutive_occurrence': {}}}");
    assertRefused("got [a] and [b]", "{'query': {'consecutive_occurrence': {'a': 'x', 'b': 'y'}}}");
    assertRefused(
        "must be an object with at most [matches]", "{'ext': {'reprise_pairs': {'k': 3}}}");
    assertRefused("must be an object with at most [matches]", "{'ext': {'reprise_pairs': true}}");
    assertRefused("needs a [field]", "{'aggs': {'a': {'reprise_spacing': {'pattern': 'a'}}}}");
    assertRefused("does not take [k]", aggregation("reprise_spacing", "seq", "'k': 3"));
    assertRefused(
        "does not take [matches]", aggregation("reprise_spacing", "seq", "'matches': true"));
    assertRefused("[interval] must be", aggregation("reprise_spacing", "seq", "'interval': 0"));
    assertRefused(
        "takes no sub-aggregations",
        "{'aggs': {'a': {'reprise_spacing': {'field': 'seq', 'pattern': 'a'},"
            + " 'aggs': {'b': {'max': {'field': 'n'}}}}}}");
  }

  public void testWrongField() {
    create(SEQ + ", 'title': {'type': 'text'}");
    put("1", "{'seq': 'abab', 'title': 'abab'}");
    everyForm("title", "'pattern': 'a'").forEach(body -> assertRefused("of type [text]", body));
    everyForm("sqe", "'pattern': 'a'").forEach(body -> assertRefused("[sqe] is not mapped", body));
  }

  public void testCapOnK() {
    create(SEQ);
    put("1", "{'seq': 'abab'}");
    assertEquals(List.of("1"), ids(search(query("seq", "'pattern': 'a', 'k': 10000"))));
    List<String> overTheCap = everyForm("seq", "'pattern': 'a', 'k': 10001").subList(0, 2);
    for (String body : overTheCap) {
      assertRefused("[k] is 10001, over the limit of 10000", body);
    }
    set("index.reprise.max_k", 10_001);
    overTheCap.forEach(body -> assertEquals(List.of("1"), ids(search(body))));
  }

  public void testCapOnFetchedPairs() {
    create(SEQ);
    put("1", "{'seq': 'aaa'}");
    put("2", "{'seq': 'aaa'}");
    String body = withPairs(clause("seq", "'pattern': 'a'"));
    set("index.reprise.max_fetched_pairs", 4);
    assertEquals(2, ids(search(body)).size());
    set("index.reprise.max_fetched_pairs", 3);
    assertRefused("more than 3 pairs", body);
  }

  public void testCapOnDistances() {
    create(SEQ);
    put("1", "{'seq': 'aa.a..a...a'}");
    assertRefused("[search.max_buckets]", aggregation("reprise_spacing", "seq", "'pattern': 'a'"));
    String wider = aggregation("reprise_spacing", "seq", "'pattern': 'a', 'interval': 2");
    assertEquals(List.of(1, 2, 1), Json.each(search(wider), "aggregations.a.distances", "count"));
  }
}
