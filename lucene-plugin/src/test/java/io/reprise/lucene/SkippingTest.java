package io.reprise.lucene;

import io.reprise.Motif;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.WorkCounters;
import io.reprise.lucene.legacy.GramField;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterBinaryDocValues;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiCollectorManager;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.Directory;

/** Grams and the bar of the top k keep a search from opening documents. No clock is needed. */
public class SkippingTest extends RepriseTestCase {
  private static List<Integer> candidates(DirectoryReader reader, PairRequest request)
      throws IOException {
    Scorer scorer =
        query(request)
            .createWeight(new IndexSearcher(reader), ScoreMode.COMPLETE, 1)
            .scorer(reader.leaves().get(0));
    List<Integer> docs = new ArrayList<>();
    while (scorer != null
        && scorer.twoPhaseIterator().approximation().nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      docs.add(scorer.docID());
    }
    return docs;
  }

  /** Writes texts as older versions did: with grams, and each on its own. */
  private static Directory withGrams(List<Sample> samples) throws IOException {
    Directory directory = newDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (Sample sample : samples) {
        writer.addDocument(List.of(new GramField(sample.field(BODY), sample.text())));
      }
    }
    return directory;
  }

  public void testGramsLoseNoAnswer() throws IOException {
    Random random = new Random(random().nextLong());
    Model model = new Model(BODY);
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int id = 0; id < 60; id++) {
        Sample any = Sample.random(random, 200);
        Sample sample = new Sample(any.text(), any.options());
        Document document = model.put(id, sample);
        document.removeField(BODY);
        document.add(new GramField(sample.field(BODY), sample.text()));
        writer.addDocument(document);
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        model.duel(new IndexSearcher(reader), random, atLeast(60));
      }
    }
  }

  public void testGramsNarrowEveryFormOfRequest() throws IOException {
    try (Directory directory =
            withGrams(
                Stream.of(
                        "error",
                        "error ERROR",
                        "warn error",
                        "warn warn",
                        "\0x\0",
                        "\u4e2d\u6587 \u4e2d\u6587",
                        "\u4e2d",
                        "\ud83d\ude00\ud83d\ude00",
                        "")
                    .map(text -> Sample.of(text, 1))
                    .toList());
        DirectoryReader reader = DirectoryReader.open(directory)) {
      assertEquals(List.of(1), candidates(reader, PairRequest.of("error")));
      assertEquals(List.of(3), candidates(reader, PairRequest.of("wa")));
      assertEquals(List.of(3), candidates(reader, PairRequest.of("w")));
      assertEquals(List.of(), candidates(reader, PairRequest.of("w").gap(0, 4)));
      assertEquals(List.of(2, 3), candidates(reader, PairRequest.between("wa", "rn")));
      assertEquals(List.of(4), candidates(reader, PairRequest.of("\0")));
      assertEquals(List.of(5), candidates(reader, PairRequest.of("\u4e2d\u6587")));
      assertEquals(List.of(7), candidates(reader, PairRequest.of("\ude00")));
      assertEquals(List.of(), candidates(reader, PairRequest.of("fatal")));
      assertEquals(List.of(2), candidates(reader, PairRequest.between("warn", "error")));
      assertEquals(List.of(2, 3, 4), candidates(reader, PairRequest.ofAny(List.of("warn", "x"))));
    }
  }

  public void testASearchStopsAtTheLeastPossibleDistance() throws IOException {
    try (Directory directory = withGrams(Collections.nCopies(500, Sample.of("GATCGATC", 100)));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      AtomicInteger opened = new AtomicInteger();
      IndexSearcher searcher = new IndexSearcher(counting(getOnlyLeafReader(reader), opened));
      ConsecutiveOccurrenceQuery query = query(PairRequest.of("GATC").closest(2));
      assertEquals(List.of(0, 1), Model.top(searcher, query, 2));
      assertTrue(opened.toString(), opened.getAndSet(0) <= 3);
      assertEquals(
          List.of(new DocPair(0, new Pair(0, 4)), new DocPair(1, new Pair(0, 4))),
          searcher.search(query, new TopPairsCollectorManager(query)));
      assertEquals("each is opened once", 2, opened.get());
    }
  }

  public void testACountStopsAtADocumentsFirstPair() throws IOException {
    try (Directory directory = index(List.of(Sample.of(Texts.dna(new Random(1), 200_000), 100)));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Motif between = Motif.between("AC", "GT");
      for (Motif motif :
          List.of(
              between,
              between.onBothStrands(),
              between.notAcross("TT"),
              Motif.ofAny(List.of("AC", "GT")))) {
        WorkCounters counting = new WorkCounters();
        WorkCounters ranking = new WorkCounters();
        ConsecutiveOccurrenceQuery query = query(PairRequest.of(motif).farthest(1));
        assertEquals(1, new IndexSearcher(reader).count(query.withCounters(counting)));
        new IndexSearcher(reader).search(query.withCounters(ranking), 1);
        assertTrue(
            motif + ": " + counting.total() + " steps against " + ranking.total(),
            20 * counting.total() < ranking.total());
      }
    }
  }

  public void testACollectorBesideOursGoesOnWhenOursIsDone() throws IOException {
    try (Directory directory = index("aa", "aa");
        DirectoryReader reader = DirectoryReader.open(directory);
        MultiReader twice = new MultiReader(new IndexReader[] {reader, reader}, false)) {
      ConsecutiveOccurrenceQuery query = query(PairRequest.of("a").closest(1));
      MultiCollectorManager both =
          new MultiCollectorManager(
              new TopPairsCollectorManager(query),
              new TopScoreDocCollectorManager(1, Integer.MAX_VALUE));
      Object[] results = new IndexSearcher(twice).search(query, both);
      assertEquals(List.of(new DocPair(0, new Pair(0, 1))), results[0]);
      assertEquals(4, ((TopDocs) results[1]).totalHits.value());
    }
  }

  public void testDocumentsThatCannotCompeteAreNotOpened() throws IOException {
    List<Sample> samples = new ArrayList<>(Collections.nCopies(100, Sample.of("a.....a", 100)));
    samples.set(0, Sample.of("a...a", 100));
    samples.set(30, Sample.of("a...a", 100));
    samples.set(70, Sample.of("a.a", 100));
    try (Directory directory = withGrams(samples);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      AtomicInteger opened = new AtomicInteger();
      IndexSearcher searcher = new IndexSearcher(counting(getOnlyLeafReader(reader), opened));
      ConsecutiveOccurrenceQuery query = query(PairRequest.of("a").closest(1));
      assertEquals(
          List.of(new DocPair(70, new Pair(0, 2))),
          searcher.search(query, new TopPairsCollectorManager(query)));
      assertEquals("two are tried", 2, opened.get());
    }
  }

  private static LeafReader counting(LeafReader reader, AtomicInteger opened) {
    return new FilterLeafReader(reader) {
      @Override
      public BinaryDocValues getBinaryDocValues(String field) throws IOException {
        return new FilterBinaryDocValues(super.getBinaryDocValues(field)) {
          @Override
          public boolean advanceExact(int target) throws IOException {
            opened.incrementAndGet();
            return super.advanceExact(target);
          }
        };
      }

      @Override
      public CacheHelper getCoreCacheHelper() {
        return null;
      }

      @Override
      public CacheHelper getReaderCacheHelper() {
        return null;
      }
    };
  }
}
