package io.reprise.opensearch.coordinator;

import io.reprise.opensearch.aggregation.PairAggregationBuilder;
import io.reprise.opensearch.breaker.HeapAccount;
import io.reprise.opensearch.fetch.PairsExt;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.search.MultiSearchRequest;
import org.opensearch.action.search.SearchPhaseExecutionException;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchScrollRequest;
import org.opensearch.action.search.SearchTransportService;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.action.support.ActionFilterChain;
import org.opensearch.action.support.ActionRequestMetadata;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.tasks.TaskId;
import org.opensearch.core.transport.TransportResponse;
import org.opensearch.search.SearchPhaseResult;
import org.opensearch.search.aggregations.AggregationBuilder;
import org.opensearch.search.builder.SearchSourceBuilder;
import org.opensearch.tasks.Task;
import org.opensearch.transport.Transport;
import org.opensearch.transport.TransportException;
import org.opensearch.transport.TransportInterceptor;
import org.opensearch.transport.TransportRequest;
import org.opensearch.transport.TransportRequestOptions;
import org.opensearch.transport.TransportResponseHandler;
import org.opensearch.transport.stream.StreamTransportResponse;

/**
 * Follows the searches that this node coordinates, so that their pairs are charged as the shards
 * answer and until the client has them. Searches that cannot return pairs pass untouched.
 */
public final class Coordination implements ActionFilter, TransportInterceptor {
  private final Supplier<CircuitBreaker> breaker;
  private final Supplier<String> localNode;
  private final Map<Long, GatheredPairs> byTask = new ConcurrentHashMap<>();

  public Coordination(Supplier<CircuitBreaker> breaker, Supplier<String> localNode) {
    this.breaker = breaker;
    this.localNode = localNode;
  }

  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }

  @Override
  public <Q extends ActionRequest, R extends ActionResponse> void apply(
      Task task,
      String action,
      Q request,
      ActionRequestMetadata<Q, R> metadata,
      ActionListener<R> listener,
      ActionFilterChain<Q, R> chain) {
    if (!mayReturnPairs(request)) {
      chain.proceed(task, action, request, listener);
      return;
    }
    if (request instanceof SearchRequest search) {
      PairsExt.prepareToSend(search.source());
    }
    // The responses of a multi-search are all held until the last has come.
    GatheredPairs parent = parentOf(task.getParentTaskId());
    GatheredPairs pairs =
        new GatheredPairs(parent == null ? new HeapAccount(breaker.get()) : parent.heap());
    byTask.put(task.getId(), pairs);
    ActionListener<R> checked =
        new ActionListener<>() {
          @Override
          public void onResponse(R response) {
            Exception refusal = pairs.refusal();
            if (refusal == null) {
              listener.onResponse(response);
            } else {
              listener.onFailure(refusal);
            }
          }

          @Override
          public void onFailure(Exception e) {
            listener.onFailure(Objects.requireNonNullElse(pairs.refusal(), withRootCause(e)));
          }
        };
    Runnable release =
        () -> {
          byTask.remove(task.getId());
          if (parent == null) {
            pairs.heap().close();
          }
        };
    chain.proceed(task, action, request, ActionListener.runAfter(checked, release));
  }

  /** A parent on another node may have the number of one of our tasks. */
  private @Nullable GatheredPairs parentOf(TaskId parent) {
    return parent.getNodeId().equals(localNode.get()) ? byTask.get(parent.getId()) : null;
  }

  /** OpenSearch lists only the shards' failures as root causes, and a reduction has none. */
  private static Exception withRootCause(Exception e) {
    return e instanceof SearchPhaseExecutionException phase
            && phase.shardFailures().length == 0
            && phase.getCause() instanceof IllegalArgumentException cause
        ? cause
        : e;
  }

  private static boolean mayReturnPairs(ActionRequest request) {
    if (request instanceof MultiSearchRequest many) {
      return many.requests().stream().anyMatch(Coordination::mayReturnPairs);
    }
    if (request instanceof SearchRequest search && search.source() != null) {
      SearchSourceBuilder source = search.source();
      return source.ext().stream().anyMatch(PairsExt.class::isInstance)
          || (source.aggregations() != null
              && hasOurs(source.aggregations().getAggregatorFactories()));
    }
    return request instanceof SearchScrollRequest; // It does not say what it continues.
  }

  private static boolean hasOurs(Collection<AggregationBuilder> aggregations) {
    return aggregations.stream()
        .anyMatch(
            each -> each instanceof PairAggregationBuilder || hasOurs(each.getSubAggregations()));
  }

  @Override
  public AsyncSender interceptSender(AsyncSender sender) {
    return new AsyncSender() {
      @Override
      public <T extends TransportResponse> void sendRequest(
          Transport.Connection connection,
          String action,
          TransportRequest request,
          TransportRequestOptions options,
          TransportResponseHandler<T> handler) {
        GatheredPairs pairs = byTask.isEmpty() ? null : parentOf(request.getParentTask());
        Exception refusal = pairs == null ? null : pairs.refusal();
        if (refusal != null && action.equals(SearchTransportService.QUERY_ACTION_NAME)) {
          // The shards that have not been asked yet would only fill the heap with garbage.
          handler.handleException(new TransportException(refusal));
          return;
        }
        sender.sendRequest(
            connection,
            action,
            request,
            options,
            pairs == null ? handler : new Charging<>(handler, pairs));
      }
    };
  }

  private record Charging<T extends TransportResponse>(
      TransportResponseHandler<T> next, GatheredPairs pairs)
      implements TransportResponseHandler<T> {
    @Override
    public void handleResponse(T response) {
      if (response instanceof SearchPhaseResult answer) {
        pairs.add(answer);
      }
      next.handleResponse(response);
    }

    @Override
    public T read(StreamInput in) throws IOException {
      return next.read(in);
    }

    @Override
    public void handleStreamResponse(StreamTransportResponse<T> response) {
      next.handleStreamResponse(response);
    }

    @Override
    public void handleException(TransportException e) {
      next.handleException(e);
    }

    @Override
    public void handleRejection(Exception e) {
      next.handleRejection(e);
    }

    @Override
    public boolean skipsDeserialization() {
      return next.skipsDeserialization();
    }

    @Override
    public String executor() {
      return next.executor();
    }
  }
}
