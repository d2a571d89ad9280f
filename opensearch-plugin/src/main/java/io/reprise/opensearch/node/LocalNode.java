package io.reprise.opensearch.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.opensearch.Version;
import org.opensearch.analysis.common.CommonAnalysisModulePlugin;
import org.opensearch.common.logging.LogConfigurator;
import org.opensearch.common.settings.Settings;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.node.NodeValidationException;
import org.opensearch.plugins.PluginInfo;
import org.opensearch.transport.Netty4ModulePlugin;

/**
 * An OpenSearch node on loopback, made from the published jars. Its two modules come from the class
 * path, and plugins from its home's {@code plugins} folder, as in a distribution.
 */
final class LocalNode extends Node {
  private static final String LOOPBACK = "127.0.0.1";

  private static volatile @Nullable Node running;

  private LocalNode(Settings settings) {
    super(
        InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), null, () -> "reprise"),
        List.of(module(Netty4ModulePlugin.class), module(CommonAnalysisModulePlugin.class)),
        true);
  }

  private static PluginInfo module(Class<?> type) {
    return new PluginInfo(
        type.getSimpleName(),
        "a module on the class path",
        Version.CURRENT.toString(),
        Version.CURRENT,
        "21",
        type.getName(),
        List.of(),
        false);
  }

  /** Takes a home, which it deletes on exit, an HTTP port, then any {@code setting=value}. */
  public static void main(String[] args) throws InterruptedException {
    Path home = Path.of(args[0]);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(home)));
    try {
      start(settings(home, args[1], List.of(args).subList(2, args.length)));
    } catch (NodeValidationException | RuntimeException e) {
      StringBuilder reasons = new StringBuilder("run-node");
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        reasons.append(": ").append(cause.getMessage());
      }
      System.err.println(reasons);
      System.exit(2);
    }
    System.out.println("The node is ready at http://" + LOOPBACK + ":" + args[1]);
    new CountDownLatch(1).await();
  }

  private static Settings settings(Path home, String port, List<String> overrides) {
    Settings.Builder settings =
        Settings.builder()
            .put("cluster.name", "reprise")
            .put("node.name", "node-" + port)
            .put("transport.port", 0)
            .put("logger.level", "WARN")
            .put("cluster.routing.allocation.disk.threshold_enabled", false);
    for (String override : overrides) {
      String[] parts = override.split("=", 2);
      settings.put(parts[0], parts[1]);
    }
    if (settings.get("discovery.seed_hosts") == null) {
      settings.put("discovery.type", "single-node");
    }
    return settings
        .put("path.home", home.toString())
        .put("network.host", LOOPBACK)
        .put("http.port", port)
        .build();
  }

  private static void start(Settings settings) throws NodeValidationException {
    LogConfigurator.configureWithoutConfig(settings);
    Node node = new LocalNode(settings);
    running = node;
    node.start();
  }

  private static void stop(Path home) {
    try {
      Node node = running;
      try {
        if (node != null) {
          node.close();
          node.awaitClose(10, TimeUnit.SECONDS);
        }
      } finally {
        IOUtils.rm(home);
      }
    } catch (IOException | InterruptedException e) {
      System.err.println("run-node: could not clean up " + home + ": " + e.getMessage());
    }
  }
}
