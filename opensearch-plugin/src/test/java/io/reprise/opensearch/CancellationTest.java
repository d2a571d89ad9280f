package io.reprise.opensearch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.lucene.index.LeafReaderContext;
import org.junit.Before;
import org.opensearch.ExceptionsHelper;
import org.opensearch.OpenSearchException;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.index.IndexModule;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/**
 * A search stops in the middle of one long document. No clock is involved: the stop comes at a poll
 * that OpenSearch's own few polls of a small shard never reach.
 */
public class CancellationTest extends NodeTestCase {
  private static final int STOP_AT_POLL = 60;

  /** No pair has this distance, so the whole text must be read. */
  private static final String FRUITLESS = "'pattern': 'a', 'min_gap': 3, 'max_gap': 3";

  private static final String QUERY = clause("seq", FRUITLESS);
  private static final String SPACING = "{'reprise_spacing': {'field': 'seq', " + FRUITLESS + "}}";
  private static final String TOP = "{'reprise_top_pairs': {'field': 'seq', " + FRUITLESS + "}}";
  private static final String COMPOSITE =
      "'composite': {'sources': [{'t': {'terms': {'field': 'tag'}}}]}";

  /** Each runs an automaton over the whole text, and finds nothing. */
  private static final List<String> AUTOMATA =
      List.of(
          clause("seq", "'pattern': '[a-b]+[^a-b]', 'regex': true"),
          clause("seq", "'pattern': 'ab', 'to': 9, 'key': '[a-b]+[^a-b]'"),
          "{'regexp': {'seq': '.*[a-b][^a-b].*'}}",
          "{'wildcard': {'seq': '*a?b*'}}");

  /** Every bucket aggregation of OpenSearch's core, but for those that need nested objects. */
  private static final List<String> PARENTS =
      List.of(
          COMPOSITE,
          "'terms': {'field': 'tag', 'collect_mode': 'depth_first'}",
          "'terms': {'field': 'tag', 'collect_mode': 'breadth_first'}",
          "'multi_terms': {'terms': [{'field': 'tag'}, {'field': 'n'}], 'collect_mode':"
              + " 'breadth_first'}",
          "'rare_terms': {'field': 'tag'}",
          "'significant_terms': {'field': 'tag', 'min_doc_count': 1}",
          "'sampler': {}",
          "'diversified_sampler': {'field': 'n'}",
          "'histogram': {'field': 'n', 'interval': 1}",
          "'variable_width_histogram': {'field': 'n'}",
          "'date_histogram': {'field': 'day', 'calendar_interval': 'day'}",
          "'auto_date_histogram': {'field': 'day'}",
          "'range': {'field': 'n', 'ranges': [{'from': 0}]}",
          "'date_range': {'field': 'day', 'ranges': [{'from': '2020-01-01'}]}",
          "'ip_range': {'field': 'ip', 'ranges': [{'from': '10.0.0.0'}]}",
          "'geo_distance': {'field': 'at', 'origin': '0,0', 'ranges': [{'from': 0}]}",
          "'missing': {'field': 'absent'}",
          "'filter': {'match_all': {}}",
          "'filters': {'filters': [{'match_all': {}}]}",
          "'adjacency_matrix': {'filters': {'all': {'match_all': {}}}}",
          "'global': {}");

  /** Every way in which an aggregation runs the library. */
  private static final List<String> CHILDREN =
      List.of(
          SPACING,
          TOP,
          "{'filter': " + QUERY + "}",
          "{'filter': {'bool': {'must_not': " + QUERY + "}}}",
          "{'filters': {'filters': [" + QUERY + "], 'other_bucket': true}}",
          "{'adjacency_matrix': {'filters': {'q': " + QUERY + "}}}");

  private static volatile Consumer<SearchContext> stop;
  private static volatile int stopAtPoll;
  private static volatile boolean inFetch;
  private static volatile boolean hitWasFinished;
  private static volatile SearchContext fetching;
  private static final AtomicInteger stoppedPolls = new AtomicInteger();

  /** Cancels after OpenSearch's own check before a hit. */
  public static class FetchTripwire extends Plugin implements SearchPlugin {
    @Override
    public List<FetchSubPhase> getFetchSubPhases(FetchPhaseConstructionContext construction) {
      FetchSubPhaseProcessor cancelling =
          new FetchSubPhaseProcessor() {
            @Override
            public void setNextReader(LeafReaderContext leaf) {
              fetching.getTask().cancel("by the test");
            }

            @Override
            public void process(FetchSubPhase.HitContext hit) {
              hitWasFinished = true; // This sub-phase comes after the plugin's.
            }
          };
      return List.of(context -> inFetch ? cancelling : null);
    }
  }

  /** Calls {@link #stop} from that poll on, until the query phase ends. */
  public static class Tripwire extends Plugin {
    @Override
    public void onIndexModule(IndexModule index) {
      index.addSearchOperationListener(
          new SearchOperationListener() {
            private Runnable armed;

            @Override
            public void onPreQueryPhase(SearchContext context) {
              AtomicInteger polls = new AtomicInteger();
              stoppedPolls.set(0);
              armed =
                  () -> {
                    if (!inFetch && polls.incrementAndGet() >= stopAtPoll) {
                      stoppedPolls.incrementAndGet();
                      stop.accept(context);
                    }
                  };
              context.searcher().addQueryCancellation(armed);
            }

            @Override
            public void onQueryPhase(SearchContext context, long nanos) {
              context.searcher().removeQueryCancellation(armed);
            }

            @Override
            public void onPreFetchPhase(SearchContext context) {
              fetching = context;
            }
          });
    }
  }

  /** Listeners and fetch sub-phases run in this order. */
  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(Tripwire.class, ReprisePlugin.class, FetchTripwire.class);
  }

  /** Makes the node read its clock at every poll, so that a real timeout comes at once. */
  @Override
  protected Settings nodeSettings() {
    return Settings.builder().put("thread_pool.estimated_time_interval", 0).build();
  }

  @Before
  public void indexOneLongText() {
    stopAtPoll = STOP_AT_POLL;
    stop =
        context -> {
          throw new TimeExceededException();
        };
    inFetch = false;
    hitWasFinished = false;
    String seq = "'seq': {'type': 'reprise', 'cutoff': 2147483647}";
    create(
        INDEX,
        withCodec().put("index.requests.cache.enable", false),
        seq
            + ", 'tag': {'type': 'keyword'}, 'n': {'type': 'integer'}, 'day': {'type': 'date'},"
            + " 'ip': {'type': 'ip'}, 'at': {'type': 'geo_point'}, 'absent': {'type': 'keyword'}");
    put(
        "1",
        "{'tag': 'x', 'n': 1, 'day': '2024-03-04', 'ip': '10.0.0.1', 'at': '1,1', 'seq': '"
            + "ab".repeat(1_000_000)
            + "'}");
  }

  private static String under(String parent, String child) {
    return "'aggs': {'p': {" + parent + ", 'aggs': {'c': " + child + "}}}";
  }

  private static List<String> searches() {
    List<String> searches = new ArrayList<>(List.of("'query': " + QUERY));
    for (String query : AUTOMATA) {
      searches.add("'query': " + query);
      searches.add(under(COMPOSITE, "{'filter': " + query + "}"));
    }
    searches.add(
        "'aggs': {'c': {'significant_terms': {'field': 'tag', 'background_filter': {'bool':"
            + " {'must_not': "
            + QUERY
            + "}}}}}");
    for (String child : CHILDREN) {
      searches.add("'aggs': {'c': " + child + "}");
      PARENTS.forEach(parent -> searches.add(under(parent, child)));
    }
    return searches;
  }

  private Map<String, Object> assertTimesOut(String keys) {
    try {
      Map<String, Object> response = search("{'timeout': '1h', '_source': false, " + keys + "}");
      assertEquals(keys, true, response.get("timed_out"));
      assertTrue(keys, stoppedPolls.get() < 20);
      return response;
    } catch (OpenSearchException e) {
      throw new AssertionError(keys + " at poll " + stopAtPoll, e);
    }
  }

  public void testTimeout() {
    assertEquals(false, search("{'timeout': '1h', '_source': false}").get("timed_out"));
    for (String mode : List.of("none", "all")) {
      set("index.search.concurrent_segment_search.mode", mode);
      searches().forEach(this::assertTimesOut);
    }
  }

  /** The first polls are OpenSearch's own, some of them in its reader and outside its catches. */
  public void testTimeoutAtEveryEarlyPoll() {
    String found = clause("seq", "'pattern': 'ab', 'to': 9");
    String top = "{'top_hits': {'_source': false, 'explain': true}}";
    for (int poll = 1; poll < 14; poll++) {
      stopAtPoll = poll;
      assertTimesOut("'query': " + QUERY);
      assertTimesOut("'query': {'bool': {'must_not': " + QUERY + "}}");
      assertTimesOut("'post_filter': " + QUERY);
      for (String child : CHILDREN) {
        assertTimesOut("'aggs': {'c': " + child + "}");
        assertTimesOut(under("'sampler': {}", child));
      }
      String fetched =
          "'ext': {'reprise_pairs': {}}, 'aggs': {'a': " + SPACING + ", 'b': " + top + "}";
      assertTimesOut(
          "'size': 0, 'query': {'bool': {'should': [{'match_all': {}}, "
              + found
              + "]}}, "
              + fetched);
    }
  }

  public void testAReplayThatTimesOutCountsNothingThatDoesNotMatch() {
    put("1", "{'tag': 'x', 'seq': '" + "ab".repeat(1_000_000) + ".a'}");
    for (String parent : List.of(COMPOSITE, "'sampler': {}", PARENTS.get(2))) {
      Object result =
          Json.at(
              assertTimesOut(under(parent, "{'filter': {'bool': {'must_not': " + QUERY + "}}}")),
              "aggregations.p");
      assertNotNull(result);
      assertFalse(result.toString(), result.toString().contains("c={doc_count=1"));
    }
  }

  public void testAReplayThatScoresTheMainQueryAgain() {
    put("2", "{'tag': 'x', 'seq': 'a..a'}");
    put("3", "{'tag': 'x', 'seq': 'a..a" + "ab".repeat(1_000_000) + "'}");
    client().prepareDelete(INDEX, "1").get();
    client().admin().indices().prepareRefresh().get();
    for (String query :
        List.of(QUERY, "{'bool': {'must': {'match_all': {}}, 'filter': " + QUERY + "}}")) {
      for (String parent : List.of(COMPOSITE, PARENTS.get(2))) {
        assertTimesOut(
            "'size': 0, 'query': "
                + query
                + ", 'aggs': {'a': "
                + SPACING
                + ", 'p': {"
                + parent
                + ", 'aggs': {'c': {'top_hits': {'_source': false}}}}}");
      }
    }
  }

  public void testNestedObjects() {
    create(
        "parts",
        withCodec(),
        "'parts': {'type': 'nested', 'properties': {'seq': {'type': 'reprise', 'cutoff':"
            + " 2147483647}}}");
    put("parts", "1", "{'parts': [{'seq': 'a..a'}, {'seq': '" + "ab".repeat(1_000_000) + "'}]}");
    for (String child : CHILDREN) {
      String inner = child.replace("'seq'", "'parts.seq'");
      String body =
          "{'timeout': '1h', 'size': 0, " + under("'nested': {'path': 'parts'}", inner) + "}";
      assertEquals(body, true, search("parts", body).get("timed_out"));
    }
  }

  /** OpenSearch has put its own timeout away by then, so this one must be real. */
  public void testTimeoutInARescorerAndUnderGlobal() {
    stop =
        context -> {
          long end = context.getRelativeTimeInMillis(false) + context.timeout().millis();
          while (stoppedPolls.get() == 1 && context.getRelativeTimeInMillis(false) <= end) {
            LockSupport.parkNanos(10_000_000);
          }
        };
    for (String keys :
        List.of(
            "'rescore': {'query': {'rescore_query': " + QUERY + "}}",
            under("'global': {}", TOP),
            under("'global': {}", "{'filter': " + QUERY + "}"))) {
      String body = "{'timeout': '100ms', '_source': false, " + keys + "}";
      assertEquals(keys, true, search(body).get("timed_out"));
      assertTrue(keys, stoppedPolls.get() < 20);
      Exception failure = failure(body);
      assertTrue(keys, ExceptionsHelper.stackTrace(failure).contains("Time exceeded"));
    }
  }

  public void testCancellationOfTheQueryPhase() {
    stop = context -> context.getTask().cancel("by the test");
    List<String> searches = searches();
    searches.add("'rescore': {'query': {'rescore_query': " + QUERY + "}}");
    for (String keys : searches) {
      Exception failure = failure("{'_source': false, " + keys + "}");
      assertNotNull(keys, ExceptionsHelper.unwrap(failure, TaskCancelledException.class));
      assertTrue(keys, stoppedPolls.get() < 5);
    }
  }

  public void testCancellationOfTheFetchPhase() {
    inFetch = true;
    Exception failure = failure(withPairs(clause("seq", "'pattern': 'a', 'order': 'farthest'")));
    assertNotNull(ExceptionsHelper.unwrap(failure, TaskCancelledException.class));
    assertFalse(hitWasFinished);
  }

  private Exception failure(String body) {
    SearchRequest request = Searches.request(INDEX, json(body)).allowPartialSearchResults(false);
    return expectThrows(Exception.class, body, () -> client().search(request).actionGet());
  }
}
