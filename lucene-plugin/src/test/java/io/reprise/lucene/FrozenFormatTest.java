package io.reprise.lucene;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.lucene.format.Markers;
import io.reprise.testing.ProseOracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Operations;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/**
 * An index of each released format version goes on opening, answering and merging.
 *
 * <p>If this fails, the change has broken users' indexes: give it a new format version, and a
 * fixture of its own. A fixture is never written again. Each has two segments, one of them
 * compound, with a deletion, documents without a text, and texts of every kind. That of version 2
 * adds texts of several volumes, milestones, and shelves with and without gaps and structures. That
 * of version 3 adds the lean setting, texts that share no structure, and a field of lists.
 */
@RunWith(Parameterized.class)
public class FrozenFormatTest {
  private static final String BODY = "body";
  private static final String DIGEST = "digest";

  private final int version;
  private final String field;
  private final int liveTexts;

  @Parameterized.Parameters(name = "version {0}, {1}")
  public static List<Object[]> fixtures() {
    return List.of(
        new Object[] {1, BODY, 11},
        new Object[] {2, BODY, 91},
        new Object[] {3, BODY, 65},
        new Object[] {3, "lists", 44});
  }

  public FrozenFormatTest(int version, String field, int liveTexts) {
    this.field = field;
    this.version = version;
    this.liveTexts = liveTexts;
  }

  /** Pins a text without a second copy of it. */
  private static String digest(Sample sample) {
    TextOptions options = sample.options();
    int hash = sample.values().size() == 1 ? sample.text().hashCode() : sample.values().hashCode();
    return hash + " " + options.cutoff() + " " + options.ignoresCase();
  }

  private Directory copyOfFixture() throws IOException {
    Path folder = Path.of("src", "test", "fixtures", "format-" + version);
    Directory copy = new ByteBuffersDirectory();
    try (Directory fixture = FSDirectory.open(folder, NoLockFactory.INSTANCE)) {
      for (String file : fixture.listAll()) {
        copy.copyFrom(fixture, file, file, IOContext.DEFAULT);
      }
    }
    return copy;
  }

  /** Reads the texts back. In the fixture, a document's id is its number. */
  private Model model(DirectoryReader reader) throws IOException {
    Model model = new Model(field);
    Bits live = MultiBits.getLiveDocs(reader);
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      TextIndex text = StoredTexts.get(reader, field, doc);
      if (text != null && live.get(doc)) {
        Sample sample = new Sample(Model.values(text), text.options());
        assertEquals(
            reader.storedFields().document(doc).get(field.equals(BODY) ? DIGEST : field + DIGEST),
            digest(sample));
        model.live.put(doc, sample);
      }
    }
    assertEquals(liveTexts, model.live.size());
    return model;
  }

  @Test
  public void answersOnEveryRoute() throws IOException {
    Random random = new Random(2);
    WorkCounters work = new WorkCounters();
    try (Directory directory = copyOfFixture();
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Model model = model(reader);
      for (int doc : model.live.keySet()) {
        Sample sample = model.live.get(doc);
        TextIndex text = StoredTexts.get(reader, field, doc).withCounters(work);
        for (int i = 0; i < Math.min(200, 10 + sample.text().length() / 10); i++) {
          assertAnswers(sample, text, Texts.request(random, sample.text()));
        }
      }
      model.duel(new IndexSearcher(reader), random, 60);
    }
    assertTrue(work.toString(), work.charactersScanned() > 0);
    assertTrue(work.toString(), work.suffixesRead() > 0);
    assertTrue(work.toString(), work.entriesDecoded() > 0);
  }

  @Test
  public void measuresInEveryUnit() throws IOException {
    assumeTrue("the oracle knows one value", field.equals(BODY));
    try (Directory directory = copyOfFixture();
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Map<Integer, ProseOracle> oracles = new TreeMap<>();
      model(reader)
          .live
          .forEach(
              (doc, sample) ->
                  oracles.put(doc, new ProseOracle(sample.text(), sample.options().ignoresCase())));
      Random random = new Random(4);
      for (int i = 0; i < 60; i++) {
        RulerQueryDuelTest.duel(
            new IndexSearcher(reader), oracles, ProseOracle.anyRequest(random, 1000));
      }
    }
  }

  /** These came after the first versions, and need no rebuild. */
  @Test
  public void answersExpressionsPartnersAndWildcards() throws IOException {
    try (Directory directory = copyOfFixture();
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      List<Sample> samples = List.copyOf(model(reader).live.values());
      for (Motif motif :
          List.of(
              Motif.ofAny(List.of("GA[AT]+C", "ab{1,2}a")).asRegex(),
              Motif.between("AC", "T").withAllPartners())) {
        PairRequest request = PairRequest.of(motif).gap(0, 30);
        long expected = 0;
        for (Sample sample : samples) {
          TextOptions scanning = sample.options().withCutoff(TextOptions.NO_STRUCTURE);
          for (String value : sample.values()) {
            expected += TextIndex.of(value, scanning).count(request);
          }
        }
        ConsecutiveOccurrenceQuery query = new ConsecutiveOccurrenceQuery(field, request);
        assertTrue(expected > 0);
        assertEquals(expected, (long) searcher.search(query, PairCollectors.count(query)));
      }
      long wild =
          samples.stream()
              .filter(
                  sample ->
                      sample.values().stream()
                          .anyMatch(value -> value.contains("GAT") && value.endsWith("C")))
              .count();
      int limit = Operations.DEFAULT_DETERMINIZE_WORK_LIMIT;
      Term pattern = new Term(field, "*GAT*C");
      assertEquals(
          wild, searcher.count(new WildcardQuery(pattern, limit, new RepriseRewriteMethod())));
    }
  }

  private static void assertAnswers(Sample sample, TextIndex text, PairRequest request) {
    String message = request.toString();
    int count = sample.pairs(request).size();
    assertEquals(message, sample.pairs(request), text.pairs(request));
    assertEquals(message, count, text.count(request));
    assertEquals(message, count, text.histogram(request).total());
    String pattern = request.patterns().get(0);
    assertArrayEquals(
        message,
        sample.occurrences(pattern, request.from(), request.to()),
        text.occurrences(pattern, request.from(), request.to()));
  }

  @Test
  public void mergesWithANewSegment() throws IOException {
    try (Directory directory = copyOfFixture()) {
      Model model;
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        model = model(reader);
      }
      IndexWriterConfig config = new IndexWriterConfig().setCodec(new RepriseCodec(field));
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        writer.addDocument(model.put(100, Sample.of(Texts.fibonacci(500), 2)));
        writer.forceMerge(1);
      }
      try (CheckIndex check = new CheckIndex(directory)) {
        assertTrue(check.checkIndex().clean);
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        model.assertStructured(reader);
        model.duel(new IndexSearcher(reader), new Random(3), 60);
        assertEquals(List.of(Markers.NO_GRAMS), terms(reader));
      }
    }
  }

  private List<BytesRef> terms(DirectoryReader reader) throws IOException {
    List<BytesRef> all = new ArrayList<>();
    for (TermsEnum terms = MultiTerms.getTerms(reader, field).iterator(); terms.next() != null; ) {
      all.add(BytesRef.deepCopyOf(terms.term()));
    }
    return all;
  }

  @Test
  public void answersBesideNewSegmentsAndIsUpgraded() throws IOException {
    Random random = new Random(4);
    try (Directory directory = copyOfFixture();
        DirectoryReader released = DirectoryReader.open(directory);
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig().setCodec(new RepriseCodec(field)))) {
      Model model = model(released);
      for (int id = 100; id < 130; id++) {
        writer.addDocument(model.put(id, Sample.of(Texts.dna(random, 50), 2)));
      }
      for (int outdated : new int[] {version < 3 ? 2 : 0, 0}) {
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          assertEquals(3, reader.leaves().size());
          assertEquals(outdated == 0, terms(reader).equals(List.of(Markers.NO_GRAMS)));
          assertEquals(
              model.live.size(), new IndexSearcher(reader).count(new FieldExistsQuery(field)));
          model.assertStructured(reader);
          model.duel(new IndexSearcher(reader), random, 40);
        }
        assertEquals(outdated, RepriseUpgradePolicy.upgrade(writer));
      }
    }
  }
}
