package io.reprise.lucene;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryRescorer;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/** What is refused, what is not, and how a long search ends. */
public class LimitsTest extends RepriseTestCase {
  public void testATextPastTheLimitIsRefusedUnread() {
    CharSequence endless = Texts.tooLong();
    String message =
        expectThrows(IllegalArgumentException.class, () -> new RepriseField(BODY, endless))
            .getMessage();
    assertTrue(message, message.replace(",", "").contains(Integer.toString(TextIndex.MAX_LENGTH)));
  }

  public void testAPatternMayBeLongerThanATerm() throws IOException {
    String pattern = Texts.largeAlphabet(random(), 2 * IndexWriter.MAX_TERM_LENGTH);
    try (Directory directory = index(List.of(Sample.of(pattern + pattern, 64)));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      ConsecutiveOccurrenceQuery query = query(PairRequest.of(pattern));
      assertEquals(
          List.of(new DocPair(0, new Pair(0, pattern.length()))),
          newSearcher(reader).search(query, new TopPairsCollectorManager(query)));
    }
  }

  public void testARejectedDocumentLeavesTheWriterOpen() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      RepriseField field = RepriseField.ignoringCase(BODY, "xx");
      Exception twice =
          expectThrows(
              IllegalArgumentException.class, () -> writer.addDocument(List.of(field, field)));
      assertTrue(twice.getMessage(), twice.getMessage().contains("appears more than once"));
      expectThrows(IllegalArgumentException.class, () -> field.setBytesValue(new BytesRef("x")));
      field.setStringValue("\u0416\u0443\u043a \u0436\u0443\u043a");
      writer.addDocument(List.of(field));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = newSearcher(reader);
        assertEquals(0, searcher.count(query(PairRequest.of("x"))));
        assertEquals(1, searcher.count(query(PairRequest.of("\u0436\u0423\u043a").gap(4, 4))));
      }
    }
  }

  public void testSettingsThatCannotWorkAreRefusedUpFront() {
    expectThrows(IllegalArgumentException.class, () -> new RepriseDocValuesFormat(0, null));
    expectThrows(IllegalArgumentException.class, () -> new RepriseCodec(codec()));
    FilterCodec oneFormat =
        new FilterCodec("OneFormat", TestUtil.getDefaultCodec()) {
          @Override
          public DocValuesFormat docValuesFormat() {
            return TestUtil.getDefaultDocValuesFormat();
          }
        };
    Exception e =
        expectThrows(IllegalArgumentException.class, () -> new RepriseCodec(oneFormat, BODY));
    assertTrue(e.getMessage(), e.getMessage().contains("OneFormat"));
  }

  /**
   * The only document is long, and the clock runs out at its fifth reading, which comes after all
   * of Lucene's own. Each search would take dozens of readings to finish.
   */
  public void testATimeoutStopsASearchInsideADocument() throws IOException {
    String text = Texts.dna(random(), 2_000_000);
    try (Directory directory = index(List.of(Sample.of(text, TextOptions.NO_STRUCTURE)));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      ConsecutiveOccurrenceQuery query = query(PairRequest.of("A").gap(1000, 2000));
      Query exists = new FieldExistsQuery(BODY);
      for (Query searched : List.of(query, both(exists, query, Occur.MUST_NOT))) {
        IndexSearcher searcher = timingOutAt(reader, 5);
        assertEquals(0, searcher.search(searched, 1).scoreDocs.length);
        assertTrue(searcher.timedOut());
      }
      IndexSearcher patient = timingOutAt(reader, Integer.MAX_VALUE);
      assertEquals(1, patient.count(both(exists, query, Occur.MUST_NOT)));
      assertFalse(patient.timedOut());
    }
  }

  public void testATimeoutStopsLucenesAutomatonInsideAValue() throws IOException {
    try (Directory directory = index(List.of(Sample.of("AC".repeat(500_000), 20_000)));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Query query =
          new RegexpQuery(
              new Term(BODY, "(AC)*"),
              RegExp.ALL,
              0,
              name -> null,
              Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
              new RepriseRewriteMethod());
      IndexSearcher searcher = timingOutAt(reader, 20);
      assertEquals(0, searcher.search(query, 1).scoreDocs.length);
      assertTrue(searcher.timedOut());
      assertEquals(1, timingOutAt(reader, Integer.MAX_VALUE).search(query, 1).scoreDocs.length);
    }
  }

  public void testATimeoutStopsTheCollectorInsideADocument() throws IOException {
    try (Directory directory = index(List.of(Sample.of(Texts.dna(random(), 400_000), 20_000)));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      ConsecutiveOccurrenceQuery query = query(PairRequest.of("A"));
      int all = query.pairs(reader, 0).size();
      Query filter = query(PairRequest.of("C"));
      for (Query searched : List.of(query, both(query, filter, Occur.FILTER))) {
        IndexSearcher searcher = timingOutAt(reader, 8);
        assertTrue(searcher.search(searched, new TopPairsCollectorManager(query)).size() < all);
        assertTrue(searcher.timedOut());
      }
    }
  }

  /** Whenever the time runs out, nothing escapes from the users of a scorer outside a search. */
  public void testATimeoutLetsOtherUsesOfAScorerFinish() throws IOException {
    try (Directory directory = newDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, config())) {
        for (TextOptions options :
            List.of(TextOptions.DEFAULT, TextOptions.DEFAULT.withSharing(false))) {
          String text = "x.x" + Texts.dna(random(), 50_000) + "yy";
          writer.addDocument(
              List.of(
                  new RepriseField(BODY, text, options.withCutoff(TextOptions.NO_STRUCTURE)),
                  new KnnFloatVectorField("vector", new float[] {1, 2})));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        TopDocs all = new IndexSearcher(reader).search(new FieldExistsQuery(BODY), 2);
        for (Query ours : List.of(query(PairRequest.of("x")), new SubstringQuery(BODY, "yy"))) {
          for (int reading = 1; reading < 5; reading++) {
            IndexSearcher searcher = timingOutAt(reader, reading);
            assertEquals(2, QueryRescorer.rescore(searcher, all, ours, 2, 2).scoreDocs.length);
            ScoreDoc[] unscored = {new ScoreDoc(0, 0), new ScoreDoc(1, 0)};
            TopFieldCollector.populateScores(unscored, searcher, ours);
            assertTrue(unscored[1].score > 0);
            assertTrue(
                searcher
                    .explain(both(ours, new FieldExistsQuery("vector"), Occur.FILTER), 1)
                    .isMatch());
            assertFalse(searcher.timedOut());
            timingOutAt(reader, reading)
                .search(new KnnFloatVectorQuery("vector", new float[] {1, 2}, 1, ours), 1);
          }
        }
      }
    }
  }

  private static Query both(Query required, Query other, Occur occur) {
    return new BooleanQuery.Builder().add(required, Occur.MUST).add(other, occur).build();
  }

  private static IndexSearcher timingOutAt(DirectoryReader reader, int reading) {
    AtomicInteger readings = new AtomicInteger();
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setTimeout(() -> readings.incrementAndGet() >= reading);
    return searcher;
  }
}
