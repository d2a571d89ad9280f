package io.reprise.opensearch;

import java.util.List;
import java.util.Map;
import org.opensearch.ExceptionsHelper;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.rest.RestStatus;

/** The field in the place of a keyword or wildcard field: what the duel with one does not show. */
public class SubstringFieldTest extends NodeTestCase {
  private static final String M = "'m': {'type': 'reprise'}";

  @Override
  protected Settings nodeSettings() {
    return Settings.builder().put("search.allow_expensive_queries", false).build();
  }

  private List<Object> found(String query) {
    return ids(search("{'query': " + query + ", 'sort': '_doc'}"));
  }

  private static String wildcard(String pattern) {
    return "{'wildcard': {'m': '" + pattern + "'}}";
  }

  private Object highlights(String query, String options) {
    String body = "{'query': " + query + ", 'highlight': {'fields': {'m': {" + options + "}}}}";
    return Json.at(search(body), "hits.hits.0.highlight.m");
  }

  public void testQueriesAreNotExpensiveAndValuesHaveAnyLength() {
    create(M);
    String longer = "x".repeat(40_000);
    put("1", "{'m': 'GET /index.php " + longer + "'}");
    put("2", "{'m': ['foo', '" + longer + "']}");
    for (String query :
        List.of(
            wildcard("*php*"),
            "{'prefix': {'m': {'value': 'get', 'case_insensitive': true}}}",
            "{'regexp': {'m': '.*p.p.*'}}",
            "{'query_string': {'query': 'm:*php*'}}",
            "{'query_string': {'query': '*php*'}}",
            "{'query_string': {'query': 'NOT m:*foo*'}}",
            "{'match_phrase_prefix': {'m': 'GET /i'}}")) {
      assertEquals(query, List.of("1"), found(query));
    }
    assertEquals(List.of("2"), found("{'term': {'m': '" + longer + "'}}"));
    assertEquals(List.of(), found(wildcard("foo*x")));
  }

  public void testWhatNeedsAKeywordSaysSo() {
    create(M);
    put("1", "{'m': 'abc'}");
    for (String keys :
        List.of(
            "'query': {'fuzzy': {'m': 'abd'}}",
            "'query': {'match': {'m': {'query': 'abd', 'fuzziness': 1}}}",
            "'query': {'range': {'m': {'gte': 'a'}}}",
            "'query': {'query_string': {'query': 'abd~1', 'default_field': 'm'}}",
            "'sort': 'm'",
            "'docvalue_fields': ['m']",
            "'aggs': {'a': {'terms': {'field': 'm'}}}",
            "'aggs': {'a': {'cardinality': {'field': 'm'}}}")) {
      assertBadRequest("add a [keyword] sub-field", () -> search("{" + keys + "}"));
    }
    // Over all fields OpenSearch is lenient, and would take a refusal for "no match".
    assertEquals(List.of("1"), found("{'query_string': {'query': 'm:[a TO b] AND m:abd~1'}}"));
    assertEquals(List.of(), found("{'query_string': {'query': 'm:[b TO c] OR m:axx~1'}}"));
  }

  public void testNoRequestGivesA500() {
    create(M);
    put("1", "{'m': 'abc'}");
    for (String keys :
        List.of(
            "'query': {'regexp': {'m': '(a'}}",
            "'query': {'regexp': {'m': '.*a.{30}'}}",
            "'query': " + wildcard("*a" + "?".repeat(30)),
            "'query': {'wildcard': {'m': {'value': '*a"
                + "?".repeat(30)
                + "', 'case_insensitive': true}}}",
            "'query': {'span_multi': {'match': " + wildcard("a*") + "}}",
            "'query': {'span_multi': {'match': {'prefix': {'m': 'a'}}}}",
            "'query': {'intervals': {'m': {'match': {'query': 'abc'}}}}",
            "'query': {'match_phrase': {'m': {'query': 'a b', 'analyzer': 'standard'}}}",
            "'query': {'match_phrase_prefix': {'m': {'query': 'a b', 'analyzer': 'standard'}}}",
            "'query': {'span_term': {'m': 'abc'}}",
            "'query': {'more_like_this': {'fields': ['m'], 'like': 'abc'}}",
            "'query': {'function_score': {'field_value_factor': {'field': 'm'}}}",
            "'collapse': {'field': 'm'}",
            "'fields': [{'field': 'm', 'format': 'x'}]",
            "'suggest': {'s': {'text': 'abd', 'term': {'field': 'm', 'suggest_mode': 'always'}}}",
            "'suggest': {'s': {'text': 'abd', 'phrase': {'field': 'm'}}}",
            "'aggs': {'a': {'significant_text': {'field': 'm', 'min_doc_count': 1}}}",
            "'aggs': {'a': {'composite': {'sources': [{'m': {'terms': {'field': 'm'}}}]}}}",
            "'explain': true, 'profile': true, 'query': " + wildcard("*b*"),
            "'query': " + wildcard("*b*") + ", 'highlight': {'fields': {'m': {'type': 'fvh'}}}")) {
      try {
        assertEquals(keys, false, search("{" + keys + "}").get("timed_out"));
      } catch (RuntimeException e) {
        assertEquals(
            keys + ": " + ExceptionsHelper.stackTrace(e),
            RestStatus.BAD_REQUEST,
            ExceptionsHelper.status(e));
      }
    }
  }

  public void testHighlighting() {
    create(M + ", 'title': {'type': 'text'}");
    put("1", "{'m': ['héllo 🙂 wörld', 'other', '<llo>rld'], 'title': 'quick fox'}");
    List<String> marked = List.of("hé<em>llo</em> 🙂 wö<em>rld</em>", "<<em>llo</em>><em>rld</em>");
    String query = wildcard("*llo*rld");
    for (String options :
        List.of("", "'type': 'plain'", "'fragment_size': 3", "'number_of_fragments': 0")) {
      assertEquals(options, marked, highlights(query, options));
    }
    assertEquals(marked.subList(0, 1), highlights(query, "'number_of_fragments': 1"));
    assertEquals(List.of("<em>other</em>"), highlights("{'term': {'m': 'other'}}", ""));
    assertEquals(
        List.of("<em>oth</em>er"),
        highlights("{'prefix': {'m': {'value': 'OTH', 'case_insensitive': true}}}", ""));
    assertEquals(
        List.of("o[the]r"),
        highlights(
            query,
            "'highlight_query': " + wildcard("*the?") + ", 'pre_tags': ['['], 'post_tags': [']']"));
    assertEquals(List.of("héllo "), highlights("{'match_all': {}}", "'no_match_size': 7"));
    assertNull(highlights("{'bool': {'must_not': " + wildcard("*z*") + "}}", ""));

    for (String type : List.of("unified", "plain")) {
      String both = "{'bool': {'must': [" + wildcard("<*") + ", {'match': {'title': 'fox'}}]}}";
      assertEquals(
          Map.of("m", List.of("<em>&lt;</em>llo&gt;rld"), "title", List.of("quick <em>fox</em>")),
          Json.at(
              search(
                  "{'query': "
                      + both
                      + ", 'highlight': {'type': '"
                      + type
                      + "', 'encoder': 'html', 'fields': {'*': {}}}}"),
              "hits.hits.0.highlight"));
    }
  }

  public void testALongValueIsHighlightedInFragments() {
    create(INDEX, withCodec().put("index.highlight.max_analyzed_offset", 20), M);
    String filler = "🙂".repeat(600);
    put("1", "{'m': '" + filler + "ab" + filler + "ab.ab" + filler + "'}");
    String first = "🙂🙂<em>ab</em>🙂";
    String second = "🙂🙂<em>ab</em>.<em>ab</em>";
    String pairs = clause("m", "'pattern': 'ab'");
    assertEquals(List.of(first, second), highlights(pairs, "'fragment_size': 8"));
    assertEquals(List.of(second, first), highlights(pairs, "'fragment_size': 8, 'order': 'score'"));
    assertEquals(
        List.of("🙂".repeat(5) + "<em>ab</em>" + "🙂".repeat(4)),
        highlights(wildcard("*ab*"), "'number_of_fragments': 0"));
  }

  public void testFieldsShowsWhatWasIndexed() {
    create("'m': {'type': 'reprise', 'null_value': 'none', 'ignore_above': 4}");
    put("1", "{'m': ['abc', 'too long']}");
    put("2", "{'m': null}");
    assertEquals(
        List.of(List.of("abc"), List.of("none")),
        Json.each(search("{'fields': ['m'], 'sort': '_doc'}"), "hits.hits", "fields.m"));
  }
}
