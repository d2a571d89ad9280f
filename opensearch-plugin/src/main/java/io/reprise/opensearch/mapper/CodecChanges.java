package io.reprise.opensearch.mapper;

import java.util.function.Supplier;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.admin.indices.settings.put.UpdateSettingsRequest;
import org.opensearch.action.admin.indices.shrink.ResizeRequest;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.action.support.ActionFilterChain;
import org.opensearch.action.support.ActionRequestMetadata;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.logging.HeaderWarning;
import org.opensearch.common.regex.Regex;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.tasks.Task;

/**
 * Warns a request that puts our fields under another codec: a clone, a shrink, a split, or a change
 * of settings. It is not refused, since the index goes on giving right answers.
 */
public final class CodecChanges implements ActionFilter {
  private final Supplier<ClusterState> state;

  public CodecChanges(Supplier<ClusterState> state) {
    this.state = state;
  }

  @Override
  public int order() {
    return Integer.MAX_VALUE; // After any filter that decides who may see an index.
  }

  @Override
  public <Q extends ActionRequest, R extends ActionResponse> void apply(
      Task task,
      String action,
      Q request,
      ActionRequestMetadata<Q, R> metadata,
      ActionListener<R> listener,
      ActionFilterChain<Q, R> chain) {
    if (request instanceof ResizeRequest resize
        && choosesAnother(resize.getTargetIndexRequest().settings())) {
      IndexMetadata source = state.get().metadata().index(resize.getSourceIndex());
      if (source != null && IndexFitness.hasOurs(source)) {
        HeaderWarning.addWarning(IndexFitness.willScan(resize.getTargetIndexRequest().index()));
      }
    } else if (request instanceof UpdateSettingsRequest update
        && choosesAnother(update.settings())) {
      for (IndexMetadata index : state.get().metadata()) {
        String name = index.getIndex().getName();
        if (Regex.simpleMatch(update.indices(), name) && IndexFitness.hasOurs(index)) {
          HeaderWarning.addWarning(IndexFitness.willScan(name));
        }
      }
    }
    chain.proceed(task, action, request, listener);
  }

  private static boolean choosesAnother(Settings asked) {
    Settings settings =
        Settings.builder().put(asked).normalizePrefix(IndexMetadata.INDEX_SETTING_PREFIX).build();
    return settings.keySet().contains(EngineConfig.INDEX_CODEC_SETTING.getKey())
        && !ShardCodec.isChosen(settings);
  }
}
