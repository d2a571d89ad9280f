package io.reprise.lucene;

import io.reprise.TextOptions;
import io.reprise.testing.Answers;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.MockAnalyzer;
import org.apache.lucene.tests.analysis.MockTokenizer;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Stock queries on our field, against the same on a {@link StringField} of the same values. */
public class RewriteMethodDuelTest extends RepriseTestCase {
  private static final String KEYWORD = "keyword";
  private static final RewriteMethod OURS = new RepriseRewriteMethod();
  private static final int LIMIT = Operations.DEFAULT_DETERMINIZE_WORK_LIMIT;

  private static final List<String> ALPHABETS =
      List.of("ab", "aaabbc12", "aabbA1 \n*\\é", "aabЖж🙂🙂😀\n\uD83D\uFFFD");

  /** Makes one query for any field and rewrite method. */
  private interface Maker extends BiFunction<String, RewriteMethod, Query> {}

  public void testDuel() throws IOException {
    Answers.label(Answers.Kind.EXPRESSIONS, true);
    Random random = new Random(random().nextLong());
    for (int round = atLeast(4); round > 0; round--) {
      int[] letters = ALPHABETS.get(round % ALPHABETS.size()).codePoints().toArray();
      List<String> values = new ArrayList<>();
      try (Directory directory = index(random, letters, values);
          DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = newSearcher(reader, random.nextInt(4) == 0);
        for (int i = 0; i < 60; i++) {
          duel(random, searcher, maker(random, letters, values));
        }
      }
    }
  }

  private static void duel(Random random, IndexSearcher searcher, Maker maker) throws IOException {
    Query theirs;
    try {
      theirs = maker.apply(KEYWORD, MultiTermQuery.CONSTANT_SCORE_REWRITE);
    } catch (TooComplexToDeterminizeException refusedByLucene) {
      return;
    }
    Query ours = maker.apply(BODY, OURS);
    if (random.nextInt(4) == 0) {
      Query filter = new TermQuery(new Term("group", Integer.toString(random.nextInt(8))));
      theirs = new BooleanQuery.Builder().add(theirs, Occur.MUST).add(filter, Occur.FILTER).build();
      ours = new BooleanQuery.Builder().add(ours, Occur.MUST).add(filter, Occur.FILTER).build();
    }
    List<Integer> expected = hits(searcher, theirs);
    Answers.compare(ours.toString(), expected, hits(searcher, ours));
    Answers.compare(ours.toString(), expected.size(), searcher.count(ours));
    if (random.nextInt(60) == 0 && !searcher.getIndexReader().hasDeletions()) {
      QueryUtils.check(random, ours, searcher);
    }
  }

  private static List<Integer> hits(IndexSearcher searcher, Query query) throws IOException {
    return List.of(searcher.search(query, 1000, Sort.INDEXORDER).scoreDocs).stream()
        .map(hit -> hit.doc)
        .toList();
  }

  private static Directory index(Random random, int[] letters, List<String> all)
      throws IOException {
    Directory directory = newDirectory();
    List<TextOptions> kinds = new ArrayList<>();
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      TextOptions options =
          random.nextInt(4) == 0
              ? TextOptions.DEFAULT.withCutoff(TextOptions.LEAN_CUTOFF)
              : Texts.options(random);
      kinds.add(options.withIgnoreCase(random.nextInt(4) == 0).withSharing(random.nextInt(5) > 0));
    }
    IndexWriterConfig config = new IndexWriterConfig().setMaxBufferedDocs(20 + random.nextInt(200));
    try (IndexWriter writer =
        new IndexWriter(directory, random.nextInt(8) == 0 ? config : config.setCodec(codec()))) {
      boolean several = random.nextBoolean();
      for (int doc = 0; doc < 120; doc++) {
        List<String> values = new ArrayList<>();
        for (int i = several && random.nextInt(3) == 0 ? random.nextInt(4) : 1; i > 0; i--) {
          values.add(text(random, letters, random.nextInt(1 << random.nextInt(8))));
        }
        List<IndexableField> fields = new ArrayList<>();
        fields.add(new StringField("group", Integer.toString(random.nextInt(9)), Field.Store.NO));
        values.forEach(value -> fields.add(new StringField(KEYWORD, value, Field.Store.NO)));
        if (!values.isEmpty()) {
          fields.add(new RepriseField(BODY, values, kinds.get(random.nextInt(kinds.size()))));
        }
        all.addAll(values);
        writer.addDocument(fields);
      }
      writer.deleteDocuments(new Term("group", random.nextInt(3) == 0 ? "8" : "none"));
    }
    return directory;
  }

  private static String text(Random random, int[] letters, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.appendCodePoint(letters[random.nextInt(letters.length)]);
    }
    return text.toString();
  }

  private static Maker maker(Random random, int[] letters, List<String> values) {
    String value = values.get(random.nextInt(values.size()));
    String word = text(random, letters, random.nextInt(4));
    return switch (random.nextInt(14)) {
      case 0 -> {
        BytesRef bytes = new BytesRef(random.nextBoolean() ? word : value);
        bytes.length = random.nextBoolean() ? bytes.length : random.nextInt(bytes.length + 1);
        yield (field, method) -> new PrefixQuery(new Term(field, bytes), method);
      }
      case 1 -> {
        List<BytesRef> terms = new ArrayList<>();
        for (int i = random.nextInt(1 << random.nextInt(11)); i > 0; i--) {
          terms.add(new BytesRef(i == 2 ? value : text(random, letters, random.nextInt(12))));
        }
        yield (field, method) -> new TermInSetQuery(method, field, terms);
      }
      case 2 ->
          (field, method) ->
              new TermRangeQuery(
                  field, new BytesRef(word), new BytesRef(value), true, false, method);
      case 3 ->
          (field, method) -> new FuzzyQuery(new Term(field, word + "ab"), 1, 0, 50, true, method);
      case 4, 5, 6, 7, 8 -> {
        String wildcard = wildcard(random, letters);
        yield (field, method) -> new WildcardQuery(new Term(field, wildcard), LIMIT, method);
      }
      default -> {
        String regexp =
            (random.nextInt(3) > 0 ? ".*" : "")
                + regexp(random, letters, 2)
                + (random.nextInt(3) > 0 ? ".*" : "");
        int flags = random.nextInt(4) == 0 ? RegExp.CASE_INSENSITIVE : 0;
        // Lucene's own search of terms with a nondeterministic automaton can trip its assertions.
        boolean determinize = random.nextInt(8) > 0;
        yield (field, method) ->
            new RegexpQuery(
                new Term(field, regexp),
                RegExp.ALL,
                flags,
                name -> null,
                LIMIT,
                method,
                determinize || field.equals(KEYWORD));
      }
    };
  }

  private static String wildcard(Random random, int[] letters) {
    StringBuilder wildcard = new StringBuilder(random.nextBoolean() ? "*" : "");
    for (int i = random.nextInt(random.nextBoolean() ? 7 : 3); i > 0; i--) {
      wildcard.append(
          switch (random.nextInt(6)) {
            case 0 -> "*";
            case 1 -> "?";
            default -> (random.nextBoolean() ? "\\" : "") + text(random, letters, 1);
          });
    }
    return wildcard + (random.nextBoolean() ? "*" : "");
  }

  private static String regexp(Random random, int[] letters, int depth) {
    StringBuilder regexp = new StringBuilder();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      String letter = text(random, letters, 1).replaceAll("[*\\\\]", "\\\\$0");
      regexp.append(
          switch (random.nextInt(depth == 0 ? 12 : 16)) {
            case 0 -> ".";
            case 1 -> List.of("@", ".*", "<1-12>", "#", "()").get(random.nextInt(5));
            case 2 -> List.of("[0-9]", "[a-c]", "\\w", "[^a]").get(random.nextInt(4));
            case 12, 13, 14 ->
                "("
                    + regexp(random, letters, depth - 1)
                    + "|"
                    + regexp(random, letters, depth - 1)
                    + ")";
            case 15 -> "(@" + letter + "@&@" + regexp(random, letters, 0) + "@)";
            default -> letter;
          });
      regexp.append(
          random.nextInt(5) > 0
              ? ""
              : List.of("?", "*", "+", "{2}", "{1,3}").get(random.nextInt(5)));
    }
    return regexp.toString();
  }

  private static Query wildcard(String field, String pattern) {
    return new WildcardQuery(new Term(field, pattern), LIMIT, OURS);
  }

  private static Query regexp(String pattern) {
    return new RegexpQuery(new Term(BODY, pattern), RegExp.ALL, 0, name -> null, LIMIT, OURS);
  }

  private static Directory indexOf(IndexableField... fields) throws IOException {
    Directory directory = newDirectory();
    try (IndexWriter writer = new IndexWriter(directory, config())) {
      writer.addDocument(List.of(fields));
    }
    return directory;
  }

  public void testAValueMayBeLongerThanATerm() throws IOException {
    String value = "start " + "x".repeat(40_000) + " end";
    try (Directory directory = indexOf(new RepriseField(BODY, value));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = newSearcher(reader);
      assertEquals(1, searcher.count(wildcard(BODY, "start*x?end")));
      assertEquals(0, searcher.count(wildcard(BODY, "*end*start*")));
      assertEquals(1, searcher.count(regexp("start x+ end")));
      assertEquals(1, searcher.count(new TermInSetQuery(OURS, BODY, List.of(new BytesRef(value)))));
    }
  }

  public void testALongValueIsReadWithItsCaseAndItsSurrogatePairs() throws IOException {
    for (String start : List.of("", "x")) {
      String value = start + "🙂".repeat(10_000) + "End";
      TextOptions folded = TextOptions.DEFAULT.withIgnoreCase(true);
      try (Directory directory = indexOf(new RepriseField(BODY, value, folded));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = newSearcher(reader);
        assertEquals(1, searcher.count(regexp("x?🙂+End")));
        assertEquals(0, searcher.count(regexp("x?🙂+end")));
        for (String term : List.of(value, start + "🙂".repeat(10_000) + "end")) {
          Query query = new TermInSetQuery(OURS, BODY, List.of(new BytesRef(term)));
          assertEquals(term.equals(value) ? 1 : 0, searcher.count(query));
        }
      }
    }
  }

  public void testOtherFieldsAreLeftToLucene() throws IOException {
    try (Directory directory =
            indexOf(
                new TextField(BODY, "red fish", Field.Store.NO),
                new BinaryDocValuesField(BODY, new BytesRef("red fish")));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = newSearcher(reader);
      assertEquals(1, searcher.count(wildcard(BODY, "f*")));
      assertEquals(0, searcher.count(wildcard(BODY, "red*fish")));
      assertEquals(0, searcher.count(wildcard("absent", "*")));
    }
  }

  public void testTheStockHighlighterMarksThePieces() throws IOException {
    assertMarks("hé<b>llo</b> 🙂 wö<b>rld</b>", wildcard(BODY, "*llo*rld"));
    assertMarks("rld he<b>llo</b> <b>llo</b> rld <b>rld</b>", wildcard(BODY, "*llo*rld"));
    assertMarks("<b>a</b>🙂<b>b</b> ab <b>a</b>-<b>b</b>", wildcard(BODY, "*a?b*"));
    assertMarks("<b>one</b> one", new PrefixQuery(new Term(BODY, "one"), OURS));
    assertMarks("a <b>cat</b>, a <b>horse</b>", regexp(".*(cat|horse).*"));
    assertMarks("to <b>user</b>123<b>@host</b>", regexp(".*user[0-9]+\\@host.*"));
    assertMarks("nothing to mark", wildcard(BODY, "?*"));
  }

  public void testOnlyTheValuesThatMatchAreMarked() throws IOException {
    try (Directory directory = indexOf(new RepriseField(BODY, List.of("b a", "a b", "a", "b")));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      MatchesIterator pieces =
          searcher
              .createWeight(searcher.rewrite(wildcard(BODY, "*a*b*")), ScoreMode.COMPLETE, 1)
              .matches(reader.leaves().get(0), 0)
              .getMatches(BODY);
      List<Integer> starts = new ArrayList<>();
      while (pieces.next()) {
        starts.add(pieces.startOffset());
      }
      assertEquals(List.of(4, 6), starts);
    }
  }

  private static void assertMarks(String expected, Query query) throws IOException {
    String value = expected.replace("<b>", "").replace("</b>", "");
    try (Directory directory =
            indexOf(new RepriseField(BODY, value), new StoredField(BODY, value));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      TopDocs hits = searcher.search(query, 1);
      assertEquals(
          expected,
          UnifiedHighlighter.builder(searcher, new StandardAnalyzer())
              .build()
              .highlight(BODY, searcher.rewrite(query), hits)[0]);
      assertEquals(
          expected,
          UnifiedHighlighter.builder(
                  searcher, new MockAnalyzer(random(), MockTokenizer.KEYWORD, false))
              .build()
              .highlight(BODY, query, hits)[0]);
    }
  }
}
