package io.reprise.opensearch.aggregation;

import io.reprise.DistanceHistogram;
import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.opensearch.Json;
import io.reprise.opensearch.Searches;
import io.reprise.opensearch.fetch.PairsExt;
import io.reprise.opensearch.fetch.ReportedPair;
import io.reprise.opensearch.query.PairQueryBuilder;
import io.reprise.opensearch.request.Question;
import io.reprise.opensearch.request.Requests;
import io.reprise.opensearch.request.RulerOption;
import io.reprise.opensearch.request.Wire;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.opensearch.common.io.stream.BytesStreamOutput;
import org.opensearch.common.xcontent.XContentType;
import org.opensearch.core.common.bytes.BytesReference;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.Writeable;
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
    request = request.inEachValue(request.from(), request.to());
    Question question = new Question(request, interval > 7);
    Question all = new Question(request.closest(Integer.MAX_VALUE), false);
    Object snippets = Map.of("context", interval - 1, "matches", question.matches());
    String ext =
        Json.write(Map.of("ext", Map.of("reprise_pairs", Map.of(), "reprise_snippets", snippets)));
    return new SearchSourceBuilder()
        .query(new PairQueryBuilder(field, question, ignoreUnmapped).boost(2.5f).queryName("q"))
        .ext(Searches.parse(ext).ext())
        .aggregation(
            new TopPairsBuilder("top", field, question, ignoreUnmapped)
                .setMetadata(Map.of("a", "b")))
        .aggregation(new SpacingBuilder("spacing", field, all, interval, ignoreUnmapped));
  }

  private static SearchSourceBuilder randomSource(String text) {
    PairRequest request =
        randomBoolean() ? Texts.request(random(), text) : MotifOracle.anyRequest(random(), text);
    if (randomBoolean()) {
      request =
          PairRequest.of(Motif.of("a b").asWords()).by(randomFrom(RulerOption.values()).ruler());
    }
    if (between(0, 3) == 0) {
      Motif motif = Motif.between("a+", "[bc]").asRegex();
      request =
          PairRequest.of(randomFrom(motif, motif.withAllPartners(), motif.keyedBy("\\d")))
              .gap(1, 9)
              .closest(3);
    }
    return source(randomAlphaOfLength(5), request, between(1, 9), randomBoolean());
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
        SearchSourceBuilder copy = SearchSourceBuilder.fromXContent(parser);
        assertEquals(Set.copyOf(source.ext()), Set.copyOf(copy.ext()));
        assertEquals(source, copy.ext(source.ext())); // The shuffle may have swapped them.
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

  /** These are the bytes of version 1.0.0, which its nodes must go on reading. */
  public void testARequestThatAnOlderNodeKnowsKeepsItsBytes() throws IOException {
    try (BytesStreamOutput out = new BytesStreamOutput()) {
      Requests.write(
          new Question(
              PairRequest.between("a", "b").inEachValue(2, 9).gap(3, 4).farthest(5), false),
          out);
      assertArrayEquals(
          new byte[] {2, 1, 'a', 1, 'b', 1, 2, 9, 3, 4, 5, 1}, BytesReference.toBytes(out.bytes()));
    }
  }

  /** A node of 1.1.0 refuses a version above 2 by name, before it reads anything else. */
  public void testOnlyWhatAnOlderNodeCannotReadHasTheNewestVersion() throws IOException {
    Motif between = Motif.between("a", "b");
    assertEquals(2, version(between.asWords().notAcross("c"), false));
    assertEquals(3, version(between, true));
    for (Motif motif :
        List.of(between.asRegex(), between.withAllPartners(), between.keyedBy("k"))) {
      assertEquals(motif.toString(), 3, version(motif, false));
    }
    SearchSourceBuilder source =
        Searches.parse("{\"ext\": {\"reprise_pairs\": {\"matches\": true}}}");
    String json = source.toString();
    PairsExt.prepareToSend(source);
    assertEquals(3, version(source.ext().getFirst()));
    assertEquals(json, copyWriteable(source, WRITEABLES, SearchSourceBuilder::new).toString());
  }

  private static int version(Motif motif, boolean matches) throws IOException {
    return version(out -> Requests.write(new Question(PairRequest.of(motif), matches), out));
  }

  private static int version(Writeable message) throws IOException {
    try (BytesStreamOutput out = new BytesStreamOutput()) {
      message.writeTo(out);
      return Wire.read(out.bytes().streamInput()).version();
    }
  }

  public void testANewerMessageIsRefused() {
    StreamInput in = StreamInput.wrap(new byte[] {0, Wire.CURRENT + 1, 1});
    String message =
        expectThrows(IllegalArgumentException.class, () -> Requests.read(in)).getMessage();
    assertTrue(message, message.contains("upgrade the plugin"));
  }

  public void testResultsOnTheWire() throws IOException {
    MeasuredPair plain = new MeasuredPair(0, 1, 1, Strand.FORWARD);
    MeasuredPair reverse = new MeasuredPair(3, 1, 1 << 28, Strand.REVERSE);
    List<InternalTopPairs.Entry> entries =
        List.of(
            new InternalTopPairs.Entry(
                new Place("i", "2", null, -1),
                new ReportedPair(0, plain, Map.of("first_match", "ж"))),
            new InternalTopPairs.Entry(
                new Place("i", "1", null, -1), new ReportedPair(-1, reverse, Map.of())),
            new InternalTopPairs.Entry(
                new Place("i", "ж", "parts", 2), new ReportedPair(-1, plain, Map.of())));
    DistanceHistogram histogram = DistanceHistogram.of(new int[] {0, 7}, new long[] {1L << 40, 1});
    for (InternalAggregation result :
        List.of(
            new InternalTopPairs("top", 5, true, entries, Map.of("a", "b")),
            new InternalTopPairs("top", 5, true, entries.subList(1, 3), null),
            new InternalTopPairs("top", 5, true, entries.subList(2, 3), null),
            new Spacing("spacing", histogram, null),
            new Spacing("spacing", DistanceHistogram.EMPTY, null))) {
      InternalAggregation copy = copyNamedWriteable(result, WRITEABLES, InternalAggregation.class);
      assertEquals(result, copy);
      assertEquals(result.hashCode(), copy.hashCode());
    }
  }
}
