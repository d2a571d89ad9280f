package io.reprise.opensearch;

import static org.opensearch.test.hamcrest.OpenSearchAssertions.assertAcked;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressCodecs;
import org.opensearch.ExceptionsHelper;
import org.opensearch.action.support.WriteRequest.RefreshPolicy;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.xcontent.XContentType;
import org.opensearch.core.rest.RestStatus;
import org.opensearch.plugins.Plugin;
import org.opensearch.test.OpenSearchSingleNodeTestCase;

/** One node with the plugin, driven in the REST syntax, with single quotes for double ones. */
@SuppressCodecs("*")
public abstract class NodeTestCase extends OpenSearchSingleNodeTestCase {
  static final String INDEX = "texts";
  static final String SEQ = "'seq': {'type': 'reprise', 'cutoff': 2}";

  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(ReprisePlugin.class);
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static Settings.Builder withCodec() {
    return Settings.builder().put("index.codec", "reprise");
  }

  void create(String properties) {
    create(INDEX, withCodec(), properties);
  }

  void create(String index, Settings.Builder settings, String properties) {
    assertAcked(
        client()
            .admin()
            .indices()
            .prepareCreate(index)
            .setSettings(settings)
            .setMapping(json("{'properties': {" + properties + "}}")));
  }

  void put(String id, String source) {
    put(INDEX, id, source);
  }

  void put(String index, String id, String source) {
    client()
        .prepareIndex(index)
        .setId(id)
        .setSource(json(source), XContentType.JSON)
        .setRefreshPolicy(RefreshPolicy.IMMEDIATE)
        .get();
  }

  void set(String setting, Object value) {
    var indices = client().admin().indices();
    assertAcked(indices.prepareUpdateSettings(INDEX).setSettings(Map.of(setting, value)));
  }

  Map<String, Object> search(String body) {
    return search(INDEX, body);
  }

  Map<String, Object> search(String indexes, String body) {
    return Searches.run(client(), Searches.request(indexes, json(body)));
  }

  static String clause(String field, String keys) {
    return "{'consecutive_occurrence': {'" + field + "': {" + keys + "}}}";
  }

  /** Returns a search for a query's hits with their pairs. */
  static String withPairs(String query) {
    return "{'query': " + query + ", 'ext': {'reprise_pairs': {}}}";
  }

  static List<Object> ids(Map<String, Object> response) {
    return Json.each(response, "hits.hits", "_id");
  }

  /** Checks for a 400 that gives this reason, and returns all its messages. */
  static String assertBadRequest(String reason, ThrowingRunnable request) {
    Exception failure = expectThrows(Exception.class, request);
    StringBuilder messages = new StringBuilder();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      messages.append(cause.getMessage()).append('\n');
    }
    assertTrue(messages.toString(), messages.toString().contains(reason));
    assertEquals(messages.toString(), RestStatus.BAD_REQUEST, ExceptionsHelper.status(failure));
    return messages.toString();
  }
}
