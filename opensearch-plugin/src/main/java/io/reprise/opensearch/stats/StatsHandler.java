package io.reprise.opensearch.stats;

import java.util.List;
import org.opensearch.rest.BaseRestHandler;
import org.opensearch.rest.RestRequest;
import org.opensearch.rest.action.RestActions;
import org.opensearch.transport.client.node.NodeClient;

/** Serves {@link StatsAction} over HTTP. */
public final class StatsHandler extends BaseRestHandler {
  @Override
  public String getName() {
    return "reprise_stats";
  }

  @Override
  public List<Route> routes() {
    return List.of(new Route(RestRequest.Method.GET, "/_plugins/_reprise/stats"));
  }

  @Override
  protected RestChannelConsumer prepareRequest(RestRequest request, NodeClient client) {
    return channel ->
        client.execute(
            StatsAction.TYPE,
            new StatsAction.Request(),
            new RestActions.NodesResponseRestListener<>(channel));
  }
}
