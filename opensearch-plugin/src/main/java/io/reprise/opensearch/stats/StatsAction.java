package io.reprise.opensearch.stats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.opensearch.action.ActionType;
import org.opensearch.action.FailedNodeException;
import org.opensearch.action.support.ActionFilters;
import org.opensearch.action.support.nodes.BaseNodesRequest;
import org.opensearch.action.support.nodes.BaseNodesResponse;
import org.opensearch.action.support.nodes.TransportNodesAction;
import org.opensearch.cluster.ClusterName;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.ToXContentFragment;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.indices.IndicesService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.TransportRequest;
import org.opensearch.transport.TransportService;

/** Gathers every node's {@link TextCounts}. It is public for OpenSearch's injector alone. */
public final class StatsAction
    extends TransportNodesAction<
        StatsAction.Request, StatsAction.Response, StatsAction.NodeRequest, TextCounts> {
  public static final ActionType<Response> TYPE =
      new ActionType<>("cluster:monitor/reprise/stats", Response::new);

  private final IndicesService indexes;

  /** Called by the injector. */
  @Inject
  public StatsAction(
      ThreadPool threads,
      ClusterService cluster,
      TransportService transport,
      ActionFilters filters,
      IndicesService indexes) {
    // Counting reads the shards, so it must not hold up the few threads that manage a node.
    super(
        TYPE.name(),
        threads,
        cluster,
        transport,
        filters,
        Request::new,
        NodeRequest::new,
        ThreadPool.Names.SEARCH,
        TextCounts.class);
    this.indexes = indexes;
  }

  @Override
  protected NodeRequest newNodeRequest(Request request) {
    return new NodeRequest();
  }

  @Override
  protected TextCounts nodeOperation(NodeRequest request) {
    try {
      return new TextCounts(clusterService.localNode(), indexes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected TextCounts newNodeResponse(StreamInput in) throws IOException {
    return new TextCounts(in);
  }

  @Override
  protected Response newResponse(
      Request request, List<TextCounts> nodes, List<FailedNodeException> failures) {
    return new Response(clusterService.getClusterName(), nodes, failures);
  }

  public static final class Request extends BaseNodesRequest<Request> {
    public Request() {
      super(new String[0]);
    }

    Request(StreamInput in) throws IOException {
      super(in);
    }
  }

  static final class NodeRequest extends TransportRequest {
    NodeRequest() {}

    NodeRequest(StreamInput in) throws IOException {
      super(in);
    }
  }

  public static final class Response extends BaseNodesResponse<TextCounts>
      implements ToXContentFragment {
    Response(ClusterName cluster, List<TextCounts> nodes, List<FailedNodeException> failures) {
      super(cluster, nodes, failures);
    }

    Response(StreamInput in) throws IOException {
      super(in);
    }

    @Override
    protected List<TextCounts> readNodesFrom(StreamInput in) throws IOException {
      return in.readList(TextCounts::new);
    }

    @Override
    protected void writeNodesTo(StreamOutput out, List<TextCounts> nodes) throws IOException {
      out.writeList(nodes);
    }

    @Override
    public XContentBuilder toXContent(XContentBuilder out, Params params) throws IOException {
      out.startObject("nodes");
      for (TextCounts node : getNodes()) {
        node.toXContent(out.startObject(node.getNode().getId()), params).endObject();
      }
      return out.endObject();
    }
  }
}
