package io.reprise.opensearch.coordinator;

import io.reprise.opensearch.aggregation.InternalTopPairs;
import io.reprise.opensearch.breaker.HeapAccount;
import io.reprise.opensearch.fetch.PairsExt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.document.DocumentField;
import org.opensearch.core.common.breaker.CircuitBreakingException;
import org.opensearch.search.SearchHit;
import org.opensearch.search.SearchHits;
import org.opensearch.search.SearchPhaseResult;
import org.opensearch.search.aggregations.Aggregation;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.InternalAggregations;
import org.opensearch.search.aggregations.metrics.InternalTopHits;
import org.opensearch.search.fetch.FetchSearchResult;
import org.opensearch.search.query.QuerySearchResult;

/**
 * The pairs that a search's coordinator has received. Each shard keeps to its own limit, but there
 * may be thousands of shards, and OpenSearch charges nothing for hits.
 */
final class GatheredPairs {
  private final HeapAccount heap;
  private volatile @Nullable CircuitBreakingException refusal;

  GatheredPairs(HeapAccount heap) {
    this.heap = heap;
  }

  HeapAccount heap() {
    return heap;
  }

  /** Returns why the search must fail, if it must. */
  @Nullable CircuitBreakingException refusal() {
    return refusal;
  }

  /**
   * Charges a shard's answer, or empties it once the search is refused. To fail the shard instead
   * would only have its replicas asked, and leave its context open.
   */
  void add(SearchPhaseResult answer) {
    QuerySearchResult query = answer.queryResult();
    FetchSearchResult fetch = answer.fetchResult();
    boolean aggregated = query != null && !query.isNull() && query.hasAggs();
    List<List<Object>> lists = new ArrayList<>();
    if (fetch != null && fetch.hits() != null) {
      findPairs(fetch.hits(), lists);
    }
    if (refusal == null) {
      try {
        heap.charge(bytesOf(lists) + (aggregated ? bytesOf(query.aggregations().expand()) : 0));
        return;
      } catch (CircuitBreakingException e) {
        refusal = e;
      }
    }
    lists.forEach(List::clear);
    if (aggregated) {
      query.aggregations(InternalAggregations.EMPTY);
    }
  }

  private static void findPairs(SearchHits hits, List<List<Object>> lists) {
    for (SearchHit hit : hits) {
      DocumentField pairs = hit.field(PairsExt.NAME);
      // A field of the user's may have the same name.
      if (pairs != null && pairs.getValue() instanceof Map) {
        lists.add(pairs.getValues());
      }
      if (hit.getInnerHits() != null) {
        hit.getInnerHits().values().forEach(inner -> findPairs(inner, lists));
      }
    }
  }

  private static long bytesOf(List<List<Object>> lists) {
    return lists.stream()
        .flatMap(List::stream)
        .mapToLong(value -> value instanceof Map<?, ?> pair ? HeapAccount.bytesOf(pair) : 0)
        .sum();
  }

  private static long bytesOf(InternalAggregations aggregations) {
    LongAdder bytes = new LongAdder();
    for (Aggregation aggregation : aggregations) {
      if (aggregation instanceof InternalTopHits top) {
        List<List<Object>> lists = new ArrayList<>();
        findPairs(top.getHits(), lists);
        bytes.add(bytesOf(lists));
      } else if (aggregation instanceof InternalTopPairs top) {
        bytes.add(top.heapBytes());
      } else {
        ((InternalAggregation) aggregation).forEachBucket(bucket -> bytes.add(bytesOf(bucket)));
      }
    }
    return bytes.sum();
  }
}
