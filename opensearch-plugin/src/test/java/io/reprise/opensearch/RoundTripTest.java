package io.reprise.opensearch;

import io.reprise.DistanceHistogram;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.opensearch.common.xcontent.XContentType;
import org.opensearch.core.common.bytes.BytesReference;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.core.xcontent.ToXContent;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.builder.SearchSourceBuilder;
import org.opensearch.test.OpenSearchTestCase;

/** Requests and results survive the wire, and requests every kind of XContent. */
public class RoundTripTest extends OpenSearchTestCase {
  private static final NamedWriteableRegistry WRITEABLES =
      new NamedWriteableRegistry(Searches.MODULE.getNamedWriteables());

  @Override
  protected NamedXContentRegistry xContentRegistry() {
    return Searches.REGISTRY;
  }

  private static SearchSourceBuilder source(
      String field, PairRequest request, int interval, boolean ignoreUnmapped) {
    PairRequest all = request.closest(Integer.MAX_VALUE);
    return new SearchSourceBuilder()
        .query(new PairQueryBuilder(field, request, ignoreUnmapped).boost(2.5f).queryName("q"))
        .ext(List.of(new PairsExt()))
        .aggregation(
            new TopPairsBuilder("top", field, request, ignoreUnmapped)
                .setMetadata(Map.of("a", "b")))
        .aggregation(new SpacingBuilder("spacing", field, all, interval, ignoreUnmapped));
  }

  private static SearchSourceBuilder randomSource(String text) {
    return source(
        randomAlphaOfLength(5), Texts.request(random(), text), between(1, 9), randomBoolean());
  }

  public void testRequestsOnTheWire() throws IOException {
    for (int i = atLeast(200); i > 0; i--) {
      SearchSourceBuilder source = randomSource(Texts.any(random(), 100));
      SearchSourceBuilder copy = copyWriteable(source, WRITEABLES, SearchSourceBuilder::new);
      assertEquals(source, copy);
      assertEquals(source.hashCode(), copy.hashCode());
    }
  }

  public void testRequestsAsXContent() throws IOException {
    for (int i = atLeast(200); i > 0; i--) {
      SearchSourceBuilder source = randomSource(Texts.over(random(), "ab \"\\{ж中", 100));
      XContentType type = randomFrom(XContentType.values());
      BytesReference bytes = toShuffledXContent(source, type, ToXContent.EMPTY_PARAMS, false);
      try (XContentParser parser = createParser(type.xContent(), bytes)) {
        assertEquals(source, SearchSourceBuilder.fromXContent(parser));
      }
    }
  }

  public void testEveryPartCountsInEquality() {
    PairRequest request = PairRequest.of("a").closest(3);
    SearchSourceBuilder base = source("f", request, 1, false);
    for (SearchSourceBuilder other :
        List.of(
            source("g", request, 1, false),
            source("f", request.in(0, 9), 1, false),
            source("f", request, 1, true))) {
      assertNotEquals(base.query(), other.query());
      for (var aggregation : other.aggregations().getAggregatorFactories()) {
        assertFalse(base.aggregations().getAggregatorFactories().contains(aggregation));
      }
    }
    assertNotEquals(base, source("f", request, 2, false));
  }

  public void testResultsOnTheWire() throws IOException {
    List<TopPairs.Entry> entries =
        List.of(
            new TopPairs.Entry(new Place("i", "1", null, -1), new Pair(3, 1 << 28)),
            new TopPairs.Entry(new Place("i", "ж", "parts", 2), new Pair(0, 1)));
    DistanceHistogram histogram = DistanceHistogram.of(new int[] {0, 7}, new long[] {1L << 40, 1});
    for (InternalAggregation result :
        List.of(
            new TopPairs("top", 5, true, entries, Map.of("a", "b")),
            new Spacing("spacing", histogram, null),
            new Spacing("spacing", DistanceHistogram.EMPTY, null))) {
      InternalAggregation copy = copyNamedWriteable(result, WRITEABLES, InternalAggregation.class);
      assertEquals(result, copy);
      assertEquals(result.hashCode(), copy.hashCode());
    }
  }
}
