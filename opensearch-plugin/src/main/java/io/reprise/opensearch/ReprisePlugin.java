package io.reprise.opensearch;

import io.reprise.opensearch.aggregation.InternalTopPairs;
import io.reprise.opensearch.aggregation.Spacing;
import io.reprise.opensearch.aggregation.SpacingBuilder;
import io.reprise.opensearch.aggregation.TopPairsBuilder;
import io.reprise.opensearch.breaker.BuildBudget;
import io.reprise.opensearch.breaker.HeapAccount;
import io.reprise.opensearch.coordinator.Coordination;
import io.reprise.opensearch.fetch.HighlightFetchPhase;
import io.reprise.opensearch.fetch.PairsExt;
import io.reprise.opensearch.fetch.PairsFetchPhase;
import io.reprise.opensearch.mapper.CodecChanges;
import io.reprise.opensearch.mapper.IndexFitness;
import io.reprise.opensearch.mapper.RepriseFieldMapper;
import io.reprise.opensearch.mapper.RepriseFieldType;
import io.reprise.opensearch.mapper.ShardCodec;
import io.reprise.opensearch.query.PairQueryBuilder;
import io.reprise.opensearch.request.Requests;
import io.reprise.opensearch.shard.ShardSearch;
import io.reprise.opensearch.stats.StatsAction;
import io.reprise.opensearch.stats.StatsHandler;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.opensearch.action.RequestValidators.RequestValidator;
import org.opensearch.action.admin.indices.mapping.put.PutMappingRequest;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.node.DiscoveryNodes;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.SetOnce;
import org.opensearch.common.settings.ClusterSettings;
import org.opensearch.common.settings.IndexScopedSettings;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.settings.SettingsFilter;
import org.opensearch.common.util.concurrent.ThreadContext;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.env.Environment;
import org.opensearch.env.NodeEnvironment;
import org.opensearch.index.IndexCreationValidator;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.indices.breaker.BreakerSettings;
import org.opensearch.plugins.ActionPlugin;
import org.opensearch.plugins.CircuitBreakerPlugin;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.MapperPlugin;
import org.opensearch.plugins.NetworkPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.repositories.RepositoriesService;
import org.opensearch.rest.RestController;
import org.opensearch.rest.RestHandler;
import org.opensearch.script.ScriptService;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.TransportInterceptor;
import org.opensearch.transport.client.Client;
import org.opensearch.watcher.ResourceWatcherService;

/** The entry point, which OpenSearch finds through the plugin's descriptor. */
public final class ReprisePlugin extends Plugin
    implements ActionPlugin,
        CircuitBreakerPlugin,
        EnginePlugin,
        MapperPlugin,
        NetworkPlugin,
        SearchPlugin {
  private final BuildBudget budget;

  // The node hands these over as it starts, before any search.
  private final SetOnce<CircuitBreaker> breaker = new SetOnce<>();
  private final SetOnce<String> nodeId = new SetOnce<>();

  private final SetOnce<ClusterService> clusterService = new SetOnce<>();
  private final Coordination coordination = new Coordination(breaker::get, nodeId::get);

  /** Creates the plugin of a node with these settings. */
  public ReprisePlugin(Settings nodeSettings) {
    budget = new BuildBudget(BuildBudget.HEAP.get(nodeSettings).getBytes());
  }

  @Override
  public Collection<Object> createComponents(
      Client client,
      ClusterService cluster,
      ThreadPool threads,
      ResourceWatcherService watcher,
      ScriptService scripts,
      NamedXContentRegistry xContent,
      Environment environment,
      NodeEnvironment node,
      NamedWriteableRegistry writeables,
      IndexNameExpressionResolver resolver,
      Supplier<RepositoriesService> repositories) {
    nodeId.set(node.nodeId());
    clusterService.set(cluster);
    return List.of();
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(BuildBudget.HEAP, Requests.MAX_K, PairsFetchPhase.MAX_PAIRS);
  }

  @Override
  public Optional<AdditionalCodecs> getAdditionalCodecs(IndexSettings index) {
    if (!ShardCodec.isChosen(index.getSettings())) {
      return Optional.empty();
    }
    return Optional.of(
        (mappings, settings, stock) -> ShardCodec.create(stock.get(), mappings, budget));
  }

  @Override
  public void onIndexModule(IndexModule index) {
    // Whatever its codec: an index that has lost ours is still searched.
    index.addSearchOperationListener(ShardSearch.listener(breaker.get()));
  }

  @Override
  public Collection<IndexCreationValidator> getIndexCreationValidators() {
    return List.of(IndexFitness::checkNewIndex);
  }

  @Override
  public Collection<RequestValidator<PutMappingRequest>> mappingRequestValidators() {
    return List.of(IndexFitness::checkNewFields);
  }

  @Override
  public BreakerSettings getCircuitBreaker(Settings settings) {
    return HeapAccount.breakerSettings(settings);
  }

  @Override
  public void setCircuitBreaker(CircuitBreaker created) {
    breaker.set(created);
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return List.of(coordination, new CodecChanges(() -> clusterService.get().state()));
  }

  @Override
  public List<TransportInterceptor> getTransportInterceptors(
      NamedWriteableRegistry registry, ThreadContext threadContext) {
    return List.of(coordination);
  }

  @Override
  public List<ActionHandler<?, ?>> getActions() {
    return List.of(new ActionHandler<>(StatsAction.TYPE, StatsAction.class));
  }

  @Override
  public List<RestHandler> getRestHandlers(
      Settings settings,
      RestController controller,
      ClusterSettings clusterSettings,
      IndexScopedSettings indexSettings,
      SettingsFilter filter,
      IndexNameExpressionResolver resolver,
      Supplier<DiscoveryNodes> nodesInCluster) {
    return List.of(new StatsHandler());
  }

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    return Map.of(RepriseFieldType.NAME, RepriseFieldMapper.parser(budget));
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(
        new QuerySpec<>(PairQueryBuilder.NAME, PairQueryBuilder::new, PairQueryBuilder::parse));
  }

  @Override
  public List<SearchExtSpec<?>> getSearchExts() {
    return List.of(
        new SearchExtSpec<>(PairsExt.NAME, PairsExt::readPairs, PairsExt::parsePairs),
        new SearchExtSpec<>(
            PairsExt.SNIPPETS_NAME, PairsExt::readSnippets, PairsExt::parseSnippets));
  }

  @Override
  public List<FetchSubPhase> getFetchSubPhases(FetchPhaseConstructionContext context) {
    return List.of(new PairsFetchPhase(), new HighlightFetchPhase());
  }

  @Override
  public List<AggregationSpec> getAggregations() {
    return List.of(
        new AggregationSpec(InternalTopPairs.NAME, TopPairsBuilder::new, TopPairsBuilder::parse)
            .addResultReader(InternalTopPairs::new),
        new AggregationSpec(Spacing.NAME, SpacingBuilder::new, SpacingBuilder::parse)
            .addResultReader(Spacing::new));
  }
}
