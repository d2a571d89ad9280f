package io.reprise.lucene;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.Bits;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * An index of format version 1 goes on opening, answering and merging.
 *
 * <p>If this fails, the change has broken users' indexes: give it a new format version, and a
 * fixture of its own. {@code -Dreprise.fixture=write} writes the fixture anew.
 */
public class FrozenFormatTest {
  private static final Path FIXTURE = Path.of("src", "test", "fixtures", "format-1");
  private static final String BODY = "body";
  private static final String DIGEST = "digest";

  @BeforeClass
  public static void writeOnRequest() throws IOException {
    if (!"write".equals(System.getProperty("reprise.fixture"))) {
      return;
    }
    Random random = new Random(1);
    TextOptions folded = TextOptions.DEFAULT.withIgnoreCase(true).withCutoff(24);
    List<Sample> samples =
        List.of(
            Sample.of(Texts.dna(random, 12_000), TextOptions.DEFAULT_CUTOFF),
            Sample.of("deleted, deleted", 1),
            Sample.of(Texts.over(random, "aaaaaaab", 20_000), 1200),
            Sample.of(Texts.fibonacci(2000), 4),
            Sample.of("N".repeat(1500) + Texts.runs(random, 1000), 8),
            Sample.of(Texts.repeatedBlock(random, 25, 200, 1500), 16),
            Sample.of(Texts.largeAlphabet(random, 1500), 16),
            new Sample(Texts.over(random, "acgtACGTTT", 800), folded),
            new Sample(Texts.over(random, "\u0436\u0416\0\ud801\udc00\udc28", 500), folded),
            Sample.of("ababaababab", 1),
            Sample.of("too short for a structure, too short", TextOptions.DEFAULT_CUTOFF),
            Sample.of("", 1));
    try (Directory directory = FSDirectory.open(FIXTURE, NoLockFactory.INSTANCE)) {
      for (String file : directory.listAll()) {
        directory.deleteFile(file);
      }
      write(directory, samples);
    }
  }

  /** Writes two segments, one of them compound, with a deletion and documents without a text. */
  private static void write(Directory directory, List<Sample> samples) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(new RepriseCodec(BODY, Model.ID))
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setUseCompoundFile(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < samples.size(); id++) {
        Document document = new Model(BODY).put(id, samples.get(id));
        document.add(new StoredField(DIGEST, digest(samples.get(id))));
        writer.addDocument(document);
        if (id == 5) {
          writer.flush();
          config.setUseCompoundFile(true);
        }
      }
      for (int id = samples.size(); id < 50; id++) {
        writer.addDocument(Model.bare(id));
      }
      writer.deleteDocuments(Model.term(1));
    }
  }

  /** Pins a text without a second copy of it. */
  private static String digest(Sample sample) {
    TextOptions options = sample.options();
    return sample.text().hashCode() + " " + options.cutoff() + " " + options.ignoresCase();
  }

  private static Directory copyOfFixture() throws IOException {
    Directory copy = new ByteBuffersDirectory();
    try (Directory fixture = FSDirectory.open(FIXTURE, NoLockFactory.INSTANCE)) {
      for (String file : fixture.listAll()) {
        copy.copyFrom(fixture, file, file, IOContext.DEFAULT);
      }
    }
    return copy;
  }

  /** Reads the texts back. In the fixture, a document's id is its number. */
  private static Model model(DirectoryReader reader) throws IOException {
    Model model = new Model(BODY);
    Bits live = MultiBits.getLiveDocs(reader);
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      TextIndex text = StoredTexts.get(reader, BODY, doc);
      if (text != null && live.get(doc)) {
        Sample sample = new Sample(text.text(0, text.length()), text.options());
        assertEquals(reader.storedFields().document(doc).get(DIGEST), digest(sample));
        model.live.put(doc, sample);
      }
    }
    assertEquals(11, model.live.size());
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
        TextIndex text = StoredTexts.get(reader, BODY, doc).withCounters(work);
        for (int i = 0; i < 200; i++) {
          assertAnswers(sample, text, Texts.request(random, sample.text()));
        }
      }
      model.duel(new IndexSearcher(reader), random, 60);
    }
    assertTrue(work.toString(), work.charactersScanned() > 0);
    assertTrue(work.toString(), work.suffixesRead() > 0);
    assertTrue(work.toString(), work.entriesDecoded() > 0);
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
        Oracle.occurrences(
            sample.compared(sample.text()), sample.compared(pattern), request.from(), request.to()),
        text.occurrences(pattern, request.from(), request.to()));
  }

  @Test
  public void mergesWithANewSegment() throws IOException {
    try (Directory directory = copyOfFixture()) {
      Model model;
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        model = model(reader);
      }
      IndexWriterConfig config = new IndexWriterConfig().setCodec(new RepriseCodec(BODY));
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
      }
    }
  }
}
