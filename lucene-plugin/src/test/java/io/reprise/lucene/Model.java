package io.reprise.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.testing.Answers;
import io.reprise.testing.Texts;
import io.reprise.text.StoredText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.util.Bits;

/**
 * What one field of an index should hold, by document id, and the duel of a searcher against it. It
 * needs lucene-core alone, so that it runs on other versions of Lucene.
 */
final class Model {
  static final String ID = "id";

  final String field;
  final TreeMap<Integer, Sample> live = new TreeMap<>();

  Model(String field) {
    this.field = field;
  }

  Model copy() {
    Model copy = new Model(field);
    copy.live.putAll(live);
    return copy;
  }

  static Term term(int id) {
    return new Term(ID, Integer.toString(id));
  }

  /** Returns a document that has an id and no text. */
  static Document bare(int id) {
    Document document = new Document();
    document.add(new StringField(ID, Integer.toString(id), Field.Store.NO));
    document.add(new NumericDocValuesField(ID, id));
    return document;
  }

  /** Returns a document with a text, and expects it from now on. */
  Document put(int id, Sample sample) {
    live.put(id, sample);
    Document document = bare(id);
    document.add(sample.field(field));
    return document;
  }

  /** Returns a query that is drawn from one of the texts. */
  ConsecutiveOccurrenceQuery query(Random random) {
    List<Sample> samples = List.copyOf(live.values());
    int first = random.nextInt(Math.max(1, samples.size()));
    // Two in a row give patterns that would match across a text's end, whatever separates them.
    String text =
        samples.stream()
            .skip(first)
            .limit(random.nextInt(5) == 0 ? 2 : 1)
            .map(Sample::text)
            .collect(Collectors.joining(random.nextBoolean() ? "" : "\0"));
    return new ConsecutiveOccurrenceQuery(field, Texts.request(random, text));
  }

  /** Returns the samples by document number, and checks that none is missing or there twice. */
  Map<Integer, Sample> byDoc(IndexReader reader) throws IOException {
    Map<Integer, Sample> samples = new TreeMap<>();
    NumericDocValues ids = MultiDocValues.getNumericValues(reader, ID);
    Bits liveDocs = MultiBits.getLiveDocs(reader);
    while (ids != null && ids.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      Sample sample = live.get((int) ids.longValue());
      if (sample != null && (liveDocs == null || liveDocs.get(ids.docID()))) {
        samples.put(ids.docID(), sample);
      }
    }
    assertEquals("documents with a text", live.size(), samples.size());
    return samples;
  }

  /** Returns the pairs of all documents together, in order, and not cut to the limit. */
  List<DocPair> allPairs(IndexReader reader, PairRequest request) throws IOException {
    List<DocPair> all = new ArrayList<>();
    byDoc(reader)
        .forEach((doc, sample) -> sample.pairs(request).forEach(p -> all.add(new DocPair(doc, p))));
    int sign = request.isFarthest() ? -1 : 1;
    all.sort(Comparator.comparingInt(found -> sign * found.pair().distance()));
    return all;
  }

  /** Duels random queries. */
  void duel(IndexSearcher searcher, Random random, int queries) throws IOException {
    for (int i = 0; i < queries; i++) {
      duel(searcher, query(random), random);
    }
  }

  /** Duels the hits, their order, each document's pairs, and the best pairs of all. */
  void duel(IndexSearcher searcher, ConsecutiveOccurrenceQuery query, Random random)
      throws IOException {
    IndexReader reader = searcher.getIndexReader();
    String message = query.toString();
    Answers.label(Answers.Kind.DELETES, reader.hasDeletions());
    Answers.label(
        Answers.Kind.SHARED_VOLUMES,
        live.values().stream().filter(sample -> sample.options().isSharing()).count() > 1);
    Answers.label(
        Answers.Kind.SEVERAL_VALUES,
        live.values().stream().anyMatch(sample -> sample.values().size() > 1));
    List<DocPair> all = allPairs(reader, query.getRequest());
    Map<Integer, List<Pair>> pairs = new TreeMap<>();
    all.forEach(p -> pairs.computeIfAbsent(p.doc(), doc -> new ArrayList<>()).add(p.pair()));
    for (int doc : byDoc(reader).keySet()) {
      Answers.compare(message, pairs.getOrDefault(doc, List.of()), query.pairs(reader, doc));
    }
    List<Integer> hits = all.stream().map(DocPair::doc).distinct().toList();
    Answers.compare(message, hits.size(), searcher.count(query));
    Answers.compare(message, hits, top(searcher, query, reader.maxDoc() + 1));
    int n = 1 + random.nextInt(4);
    Answers.compare(message, hits.stream().limit(n).toList(), top(searcher, query, n));
    Answers.compare(
        message,
        all.stream().limit(query.getRequest().limit()).toList(),
        searcher.search(query, new TopPairsCollectorManager(query)));
    Map<Integer, Long> counts = new TreeMap<>();
    allPairs(reader, query.getRequest().closest(Integer.MAX_VALUE))
        .forEach(found -> counts.merge(found.pair().distance(), 1L, Long::sum));
    Query searched = random.nextInt(4) == 0 ? new MatchAllDocsQuery() : query;
    Answers.compare(
        message,
        counts.toString(),
        searcher.search(searched, PairCollectors.histogram(query)).toString());
    Answers.compare(
        message,
        Math.min(all.size(), query.getRequest().limit()),
        (long) searcher.search(searched, PairCollectors.count(query)));

    String pattern = query.getRequest().patterns().get(0);
    List<Integer> containing = new ArrayList<>();
    byDoc(reader)
        .forEach(
            (doc, sample) -> {
              if (sample.values().stream()
                  .anyMatch(value -> sample.compared(value).contains(sample.compared(pattern)))) {
                containing.add(doc);
              }
            });
    Answers.compare(
        message,
        containing,
        top(searcher, new SubstringQuery(field, pattern), reader.maxDoc() + 1));
  }

  /** Returns the best documents, skipping from the moment that there are {@code n}. */
  static List<Integer> top(IndexSearcher searcher, Query query, int n) throws IOException {
    ScoreDoc[] hits = searcher.search(query, new TopScoreDocCollectorManager(n, 1)).scoreDocs;
    return Stream.of(hits).map(hit -> hit.doc).toList();
  }

  /** Checks that each text reads back, and has a structure at least if it would have one alone. */
  void assertStructured(IndexReader reader) throws IOException {
    for (Map.Entry<Integer, Sample> entry : byDoc(reader).entrySet()) {
      Sample sample = entry.getValue();
      TextIndex text = StoredTexts.get(reader, field, entry.getKey());
      assertNotNull(text);
      assertEquals(sample.text(), text.text(0, text.length()));
      assertEquals(sample.options(), text.options());
      assertEquals(sample.values(), values(text));
      assertTrue(
          "the structure of document " + entry.getKey(),
          hasStructure(text) || !hasStructure(TextIndex.of(sample.text(), sample.options())));
      BinaryDocValues values = MultiDocValues.getBinaryValues(reader, field);
      assertTrue(values.advanceExact(entry.getKey()));
      assertEquals(sample.field(field).binaryValue(), values.binaryValue());
    }
  }

  static List<String> values(TextIndex text) {
    List<String> values = new ArrayList<>();
    for (int next = 1; next <= text.valueCount(); next++) {
      int end = next == text.valueCount() ? text.length() : text.valueStart(next) - 1;
      values.add(text.text(text.valueStart(next - 1), end));
    }
    return values;
  }

  static boolean hasStructure(TextIndex text) {
    return ((StoredText) text).hasStructure();
  }
}
