package io.reprise.lucene;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LongValuesSource;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.matchhighlight.FieldValueHighlighters;
import org.apache.lucene.search.matchhighlight.MatchHighlighter;
import org.apache.lucene.search.matchhighlight.OffsetsFromMatchIterator;
import org.apache.lucene.search.matchhighlight.OffsetsFromPositions;
import org.apache.lucene.search.matchhighlight.PassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.Directory;

/** The field and the query with Lucene's memory index, highlighters and function queries. */
public class OtherModulesTest extends RepriseTestCase {
  private static final String TEXT = "one fish two fish";
  private static final ConsecutiveOccurrenceQuery FISH = query(PairRequest.of("fish"));

  private static Directory indexOf(Field... fields) throws IOException {
    Directory directory = newDirectory();
    try (IndexWriter writer = new IndexWriter(directory, config())) {
      writer.addDocument(List.of(fields));
    }
    return directory;
  }

  public void testAMemoryIndexDuelsTheOracle() {
    for (int i = atLeast(200); i > 0; i--) {
      Sample sample = Sample.random(random(), 300);
      PairRequest request = Texts.request(random(), sample.text());
      MemoryIndex index =
          MemoryIndex.fromDocument(
              List.of(sample.field(BODY)), new StandardAnalyzer(), random().nextBoolean(), false);
      assertEquals(
          request + " in " + sample,
          !sample.pairs(request).isEmpty(),
          index.search(query(request)) > 0);
      for (String value : sample.values()) {
        assertTrue(value.isEmpty() || index.search(new SubstringQuery(BODY, value)) > 0);
      }
    }
  }

  public void testUnifiedHighlighterWithoutAStoredField() throws IOException {
    try (Directory directory = indexOf(new RepriseField(BODY, TEXT));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher plain = new IndexSearcher(reader);
      UnifiedHighlighter highlighter =
          new UnifiedHighlighter(UnifiedHighlighter.builder(plain, new StandardAnalyzer())) {
            @Override
            protected List<CharSequence[]> loadFieldValues(
                String[] fields, DocIdSetIterator docs, int cacheChars) throws IOException {
              TextIndex text = StoredTexts.get(reader, BODY, docs.nextDoc());
              return List.<CharSequence[]>of(new CharSequence[] {text.text(0, getMaxLength())});
            }
          };
      assertArrayEquals(
          new String[] {"one <b>fish</b> two <b>fish</b>"},
          highlighter.highlight(BODY, FISH, plain.search(FISH, 1)));
    }
  }

  /** Each of the three sources of offsets gives the query a different reader. */
  public void testUnifiedHighlighterAcrossFields() throws IOException {
    FieldType postings = new FieldType(TextField.TYPE_STORED);
    postings.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    FieldType vectors = new FieldType(TextField.TYPE_STORED);
    vectors.setStoreTermVectors(true);
    vectors.setStoreTermVectorPositions(true);
    vectors.setStoreTermVectorOffsets(true);
    for (FieldType type : List.of(TextField.TYPE_STORED, postings, vectors)) {
      for (boolean sharing : List.of(true, false)) {
        try (Directory directory =
                indexOf(
                    new RepriseField(BODY, TEXT, TextOptions.DEFAULT.withSharing(sharing)),
                    new StoredField(BODY, TEXT),
                    new Field("title", "a tale of the deep sea", type));
            DirectoryReader reader = DirectoryReader.open(directory)) {
          assertEquals(
              List.of("one <b>fish</b> two <b>fish</b>", "a tale of the deep <b>sea</b>"),
              highlightEverywhere(reader, FISH));
          assertEquals(
              List.of("one f<b>ish</b> two f<b>ish</b>", "a tale of the deep <b>sea</b>"),
              highlightEverywhere(reader, new SubstringQuery(BODY, "ish")));
        }
      }
    }
  }

  private static List<String> highlightEverywhere(DirectoryReader reader, Query ours)
      throws IOException {
    IndexSearcher plain = new IndexSearcher(reader);
    Query both =
        new BooleanQuery.Builder()
            .add(ours, Occur.MUST)
            .add(new TermQuery(new Term("other", "sea")), Occur.SHOULD)
            .build();
    Map<String, String[]> shown =
        UnifiedHighlighter.builder(plain, new StandardAnalyzer())
            .withFieldMatcher(field -> true)
            .build()
            .highlightFields(new String[] {BODY, "title"}, both, plain.search(both, 1));
    return List.of(shown.get(BODY)[0], shown.get("title")[0]);
  }

  public void testMatchHighlighter() throws IOException {
    try (Directory directory = indexOf(new RepriseField(BODY, TEXT), new StoredField(BODY, TEXT));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      Analyzer analyzer = new StandardAnalyzer();
      MatchHighlighter highlighter =
          new MatchHighlighter(
                  searcher,
                  analyzer,
                  field ->
                      new OffsetsFromMatchIterator(
                          field, new OffsetsFromPositions(field, analyzer)))
              .appendFieldHighlighter(
                  FieldValueHighlighters.highlighted(
                      80, 1, new PassageFormatter("...", "[", "]"), BODY::equals));
      assertEquals(
          List.of("one [fish two fish]"),
          highlighter.highlight(searcher.search(FISH, 1), FISH).toList().get(0).fields.get(BODY));
    }
  }

  public void testValuesDuelTheOracleAndSortAndBoost() throws IOException {
    List<Sample> samples = Stream.generate(() -> Sample.random(random(), 300)).limit(40).toList();
    try (Directory directory = index(samples);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = newSearcher(reader);
      for (int i = atLeast(40); i > 0; i--) {
        PairRequest request = Texts.request(random(), samples.get(i % samples.size()).text());
        LongValuesSource count = PairValues.count(query(request));
        LongValuesSource distance = PairValues.bestDistance(query(request));
        assertNotEquals(count, distance);
        Sort sort = new Sort(count.getSortField(true), distance.getSortField(false));
        for (ScoreDoc hit :
            searcher.search(new FieldExistsQuery(BODY), samples.size(), sort).scoreDocs) {
          List<Pair> pairs = samples.get(hit.doc).pairs(request);
          long best = pairs.isEmpty() ? 0 : pairs.get(0).distance();
          assertArrayEquals(new Object[] {(long) pairs.size(), best}, ((FieldDoc) hit).fields);
        }
        Query boosted = new FunctionScoreQuery(query(request), count.toDoubleValuesSource());
        for (ScoreDoc hit : searcher.search(boosted, 5).scoreDocs) {
          assertEquals(samples.get(hit.doc).pairs(request).size(), hit.score, 0);
        }
      }
    }
  }
}
