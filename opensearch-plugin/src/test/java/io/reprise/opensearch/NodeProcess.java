package io.reprise.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real node, started by {@code run-node} and driven over HTTP. */
final class NodeProcess implements Closeable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final int port = freePort();
  private final Process process;
  private final Map<Path, Long> cpuByThread = new HashMap<>();
  private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** Starts a node. The working directory must be this module's. */
  NodeProcess(String javaOptions, String... settings) throws IOException {
    this(true, javaOptions, settings);
  }

  NodeProcess(boolean withPlugin, String javaOptions, String... settings) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of("run-node").toAbsolutePath().toString());
    command.add(Integer.toString(port));
    command.addAll(List.of(settings));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("PLUGIN", withPlugin ? "" : "none");
    process = builder.start();
    new Thread(this::relayOutput).start();
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void relayOutput() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        System.err.println(line);
        if (line.startsWith("The node is ready")) {
          ready.complete(true);
        }
      }
      ready.completeExceptionally(new IOException("the node ended before it was ready"));
    } catch (IOException e) {
      ready.completeExceptionally(e);
    }
  }

  void awaitReady() {
    ready.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  /**
   * Returns the processor time that the node's own threads have had, which other load on the
   * machine hardly changes. It leaves out the JVM's compiler and collector, and needs Linux.
   */
  long cpuNanos() {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
      threads.forEach(this::readCpuTime);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cpuByThread.values().stream().mapToLong(Long::longValue).sum();
  }

  private void readCpuTime(Path thread) {
    try {
      // Linux keeps the start of a thread's name, and some JVMs its end as well.
      if (Files.readString(thread.resolve("comm")).startsWith("opensea")) {
        String times = Files.readString(thread.resolve("schedstat"));
        cpuByThread.put(thread, Long.parseLong(times.substring(0, times.indexOf(' '))));
      }
    } catch (IOException e) {
      if (Files.exists(thread)) { // Or else it has just ended.
        throw new UncheckedIOException(e);
      }
    }
  }

  HttpResponse<String> send(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(body, UTF_8))
            .timeout(PATIENCE)
            .build();
    try {
      return http.send(request, BodyHandlers.ofString(UTF_8));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(method + " " + path, e);
    }
  }

  /** Sends a request that must succeed. */
  Map<String, Object> call(String method, String path, String body) {
    HttpResponse<String> response = send(method, path, body);
    if (response.statusCode() >= 300) {
      throw new IllegalStateException(method + " " + path + ": " + response.body());
    }
    return Json.read(response.body());
  }

  /** Sends SIGTERM, and fails if that does not end the node. */
  @Override
  public void close() throws IOException {
    http.close();
    process.toHandle().destroy();
    if (process.onExit().completeOnTimeout(null, 1, TimeUnit.MINUTES).join() == null) {
      process.destroyForcibly();
      throw new IOException("the node ignored SIGTERM");
    }
  }
}
