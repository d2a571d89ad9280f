package io.reprise.opensearch;

import static org.opensearch.test.hamcrest.OpenSearchAssertions.assertNoFailures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchResponse;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.xcontent.DeprecationHandler;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.search.SearchModule;
import org.opensearch.search.builder.SearchSourceBuilder;
import org.opensearch.transport.client.Client;

/** Runs searches written in the REST syntax on nodes inside the test's JVM. */
public final class Searches {
  public static final SearchModule MODULE =
      new SearchModule(Settings.EMPTY, List.of(new ReprisePlugin(Settings.EMPTY)));
  public static final NamedXContentRegistry REGISTRY =
      new NamedXContentRegistry(MODULE.getNamedXContents());

  private Searches() {}

  public static SearchSourceBuilder parse(String json) {
    try (XContentParser parser =
        JsonXContent.jsonXContent.createParser(
            REGISTRY, DeprecationHandler.THROW_UNSUPPORTED_OPERATION, json)) {
      return SearchSourceBuilder.fromXContent(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SearchRequest request(String indexes, String json) {
    return new SearchRequest(indexes.split(",", -1)).source(parse(json));
  }

  static Map<String, Object> run(Client client, SearchRequest request) {
    SearchResponse response = client.search(request).actionGet();
    assertNoFailures(response);
    return Json.read(response.toString());
  }
}
