package io.reprise.opensearch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.Before;
import org.opensearch.ExceptionsHelper;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.index.IndexModule;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.plugins.Plugin;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/**
 * A search stops in the middle of one long document. No clock is involved: the stop comes at a poll
 * that OpenSearch's own few polls of a one-document shard never reach.
 */
public class CancellationTest extends NodeTestCase {
  private static final int STOP_AT_POLL = 60;

  /** No pair has this distance, so the whole text must be read. */
  private static final String FRUITLESS = "'pattern': 'a', 'min_gap': 3, 'max_gap': 3";

  private static final String SPACING = "{'reprise_spacing': {'field': 'seq', " + FRUITLESS + "}}";

  private static final List<String> SEARCHES =
      List.of(
          "'query': " + clause("seq", FRUITLESS),
          "'aggs': {'a': {'reprise_top_pairs': {'field': 'seq', " + FRUITLESS + "}}}",
          "'aggs': {'a': " + SPACING + "}",
          "'aggs': {'tags': {'terms': {'field': 'tag', 'collect_mode': 'breadth_first'},"
              + " 'aggs': {'a': "
              + SPACING
              + "}}}");

  private static volatile Consumer<SearchContext> stop;
  private static volatile boolean inFetch;

  /** Calls {@link #stop} from that poll on. */
  public static class Tripwire extends Plugin {
    @Override
    public void onIndexModule(IndexModule index) {
      index.addSearchOperationListener(
          new SearchOperationListener() {
            @Override
            public void onPreQueryPhase(SearchContext context) {
              if (!inFetch) {
                arm(context);
              }
            }

            @Override
            public void onPreFetchPhase(SearchContext context) {
              if (inFetch) {
                arm(context);
              }
            }
          });
    }

    private static void arm(SearchContext context) {
      AtomicInteger polls = new AtomicInteger();
      context
          .searcher()
          .addQueryCancellation(
              () -> {
                if (polls.incrementAndGet() >= STOP_AT_POLL) {
                  stop.accept(context);
                }
              });
    }
  }

  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(ReprisePlugin.class, Tripwire.class);
  }

  @Before
  public void indexOneLongText() {
    inFetch = false;
    create(
        INDEX,
        withCodec().put("index.number_of_shards", 2),
        "'seq': {'type': 'reprise', 'cutoff': 2147483647}, 'tag': {'type': 'keyword'}");
    put("1", "{'tag': 'x', 'seq': '" + "ab".repeat(1_000_000) + "'}");
  }

  public void testTimeout() {
    stop =
        context -> {
          throw new TimeExceededException();
        };
    assertEquals(false, search("{'timeout': '1h', '_source': false}").get("timed_out"));
    for (String keys : SEARCHES) {
      Map<String, Object> response = search("{'timeout': '1h', 'size': 0, " + keys + "}");
      assertEquals(keys, true, response.get("timed_out"));
    }
  }

  public void testCancellationOfTheQueryPhase() {
    SEARCHES.forEach(keys -> assertCancelled("{'size': 0, " + keys + "}"));
  }

  public void testCancellationOfTheFetchPhase() {
    inFetch = true;
    assertCancelled(withPairs(clause("seq", "'pattern': 'a', 'order': 'farthest'")));
  }

  private void assertCancelled(String body) {
    AtomicInteger pollsAfterCancelling = new AtomicInteger();
    stop =
        context -> {
          if (pollsAfterCancelling.getAndIncrement() == 0) {
            context.getTask().cancel("by the test");
          }
        };
    Exception failure =
        expectThrows(
            Exception.class,
            () ->
                client()
                    .search(Searches.request(INDEX, json(body)).allowPartialSearchResults(false))
                    .actionGet());
    assertNotNull(body, ExceptionsHelper.unwrap(failure, TaskCancelledException.class));
    assertTrue(body, pollsAfterCancelling.get() < 5);
  }
}
