package io.reprise.lucene;

import io.reprise.Digest;
import io.reprise.Enzyme;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.text.StoredText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.util.BytesRef;

/** The query's manners, on texts whose answers are known. */
public class QueryTest extends RepriseTestCase {
  private static final QueryCachingPolicy ALWAYS_CACHE =
      new QueryCachingPolicy() {
        @Override
        public void onUse(Query query) {}

        @Override
        public boolean shouldCache(Query query) {
          return true;
        }
      };

  public void testThePapersFirstFigure() throws IOException {
    try (Directory directory = index("ccabaababababaccababa");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      assertEquals(
          List.of(new Pair(5, 7), new Pair(7, 9), new Pair(9, 11), new Pair(2, 5)),
          query(PairRequest.of("aba").in(2, 20).closest(4)).pairs(reader, 0));
    }
  }

  public void testScoresFollowTheBestDistance() throws IOException {
    try (Directory directory = index("a...a", "a", "a.a.......a");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = newSearcher(reader);
      assertEquals(List.of("2: 0.5", "0: 0.25"), hits(searcher, PairRequest.of("a")));
      assertEquals(List.of("2: 8.0", "0: 4.0"), hits(searcher, PairRequest.of("a").farthest(1)));
    }
  }

  private static List<String> hits(IndexSearcher searcher, PairRequest request) throws IOException {
    List<String> hits = new ArrayList<>();
    for (ScoreDoc hit : searcher.search(query(request), 10).scoreDocs) {
      hits.add(hit.doc + ": " + hit.score);
    }
    return hits;
  }

  public void testEqualsAndToString() {
    PairRequest request = PairRequest.of("ab").gap(2, 9).closest(3);
    QueryUtils.check(query(request));
    QueryUtils.checkEqual(query(request), query(PairRequest.of("ab").gap(2, 9).closest(3)));
    QueryUtils.checkUnequal(query(request), query(request.farthest(3)));
    QueryUtils.checkUnequal(query(request), new ConsecutiveOccurrenceQuery("title", request));
    assertEquals("body:pairs.of(\"ab\").gap(2, 9).closest(3)", query(request).toString());
    assertEquals("pairs.of(\"ab\").gap(2, 9).closest(3)", query(request).toString(BODY));
  }

  public void testVisit() {
    List<Query> visited = new ArrayList<>();
    QueryVisitor visitor =
        new QueryVisitor() {
          @Override
          public boolean acceptField(String field) {
            return field.equals(BODY);
          }

          @Override
          public void visitLeaf(Query query) {
            visited.add(query);
          }
        };
    query(PairRequest.of("a")).visit(visitor);
    new ConsecutiveOccurrenceQuery("title", PairRequest.of("a")).visit(visitor);
    assertEquals(List.of(query(PairRequest.of("a"))), visited);
  }

  public void testExplainNamesThePairAndTheRoute() throws IOException {
    Query query = query(PairRequest.of("ab"));
    try (Directory directory =
            index(List.of(Sample.of("ab.ab", 1), Sample.of("abab", 100), Sample.of("ab", 1)));
        DirectoryReader reader = DirectoryReader.open(directory);
        DirectoryReader wrapped =
            ExitableDirectoryReader.wrap(DirectoryReader.open(directory), () -> false)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertSays(searcher.explain(query, 0), true, "from the stored structure");
      assertSays(searcher.explain(query, 0), true, "3 = distance of the closest pair, at 0 and 3");
      assertSays(searcher.explain(query, 1), true, "by a scan: the text is too short");
      assertSays(searcher.explain(query, 2), false, "no pair");
      assertSays(new IndexSearcher(wrapped).explain(query, 0), true, "a wrapping reader hides it");
    }
  }

  public void testALineBreakInThePatternKeepsTheExplanationWellFormed() throws IOException {
    try (Directory directory = index("a\nb\nc");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Explanation explanation = new IndexSearcher(reader).explain(query(PairRequest.of("\n")), 0);
      CheckHits.verifyExplanation("line break", 0, 0.5f, true, explanation);
    }
  }

  private static void assertSays(Explanation explanation, boolean match, String words) {
    assertEquals(match, explanation.isMatch());
    assertTrue(explanation.toString(), explanation.toString().contains(words));
  }

  public void testTheQueryCacheServesIt() throws IOException {
    try (Directory directory = index("abab", "ab", "ab ab");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      LRUQueryCache cache = new LRUQueryCache(10, 1 << 20, leaf -> true, Float.POSITIVE_INFINITY);
      IndexSearcher searcher = new IndexSearcher(reader);
      searcher.setQueryCache(cache);
      searcher.setQueryCachingPolicy(ALWAYS_CACHE);
      assertEquals(2, searcher.count(query(PairRequest.of("ab"))));
      assertEquals(0, cache.getHitCount());
      assertEquals(2, searcher.count(query(PairRequest.of("ab"))));
      assertTrue(cache.getHitCount() > 0);
      assertEquals(1, searcher.count(query(PairRequest.of("ab").gap(3, 3))));
    }
  }

  public void testAFieldOfAnotherKindIsAnError() throws IOException {
    BytesRef bytes = new BytesRef("ab ab");
    FieldType likeOurs = new FieldType(new RepriseField(BODY, "").fieldType());
    likeOurs.setTokenized(false);
    for (List<Field> fields :
        List.<List<Field>>of(
            List.of(new TextField(BODY, "ab ab", Field.Store.NO)),
            List.of(new Field(BODY, bytes, likeOurs)),
            List.of(new StoredField(BODY, "ab ab")),
            List.of(new NumericDocValuesField(BODY, 7)),
            List.of(new BinaryDocValuesField(BODY, bytes)),
            List.of(
                new StringField(BODY, bytes, Field.Store.NO),
                new BinaryDocValuesField(BODY, bytes)))) {
      try (Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, config())) {
        writer.addDocument(fields);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          IndexSearcher searcher = new IndexSearcher(reader);
          ConsecutiveOccurrenceQuery query = query(PairRequest.of("ab"));
          for (ThrowingRunnable use :
              List.<ThrowingRunnable>of(
                  () -> searcher.search(query, 1),
                  () -> searcher.count(query),
                  () -> searcher.explain(query, 0),
                  () -> query.pairs(reader, 0))) {
            String message = expectThrows(IllegalStateException.class, use).getMessage();
            assertTrue(message, message.startsWith("field \"body\" was not indexed as a Reprise"));
          }
        }
      }
    }
  }

  public void testAnAbsentFieldMatchesNothingAndAnEmptyTextExists() throws IOException {
    try (Directory directory = index("abab", "");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = newSearcher(reader);
      ConsecutiveOccurrenceQuery absent = new ConsecutiveOccurrenceQuery("no", PairRequest.of("a"));
      assertEquals(0, searcher.count(absent));
      assertEquals(List.of(), absent.pairs(reader, 0));
      assertNull(StoredTexts.get(reader, "no", 0));
      assertEquals(0, StoredTexts.get(reader, BODY, 1).length());
      assertEquals(2, searcher.count(new FieldExistsQuery(BODY)));
    }
  }

  public void testBadDocumentNumbersAreNamed() throws IOException {
    try (Directory directory = index("abab", "ab");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      for (int doc : new int[] {-1, 2}) {
        Exception e =
            expectThrows(
                IllegalArgumentException.class,
                () -> query(PairRequest.of("a")).pairs(reader, doc));
        assertTrue(e.getMessage(), e.getMessage().contains("no document " + doc));
      }
      LeafReaderContext leaf = reader.leaves().get(0);
      StoredTexts texts = StoredTexts.of(leaf.reader(), BODY);
      assertEquals(2, texts.get(1).length());
      assertEquals(2, texts.get(1).length());
      expectThrows(IllegalArgumentException.class, () -> texts.get(0));
    }
  }

  public void testWhatWouldRunAcrossValuesIsRefused() throws IOException {
    BytesRef stored = new RepriseField(BODY, List.of("AAGAATTCAA", "GAATTC")).binaryValue();
    TextIndex text = StoredText.scanning(stored, IOException::new);
    Digest digest = Digest.of(List.of(Enzyme.of("EcoRI")));
    assertEquals(2, digest.count(text, 0, 10));
    assertEquals(2, digest.count(text, text.valueStart(1), text.length()));
    expectThrows(IllegalArgumentException.class, () -> digest.count(text, 0, text.length()));
    expectThrows(IllegalArgumentException.class, text::closedSubstrings);
  }
}
