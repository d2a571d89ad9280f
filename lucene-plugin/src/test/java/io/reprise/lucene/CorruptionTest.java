package io.reprise.lucene;

import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.store.MockDirectoryWrapper;

/** Damage to our files is reported as such, and never makes a query run wild. */
public class CorruptionTest extends RepriseTestCase {
  private final Model model = new Model(BODY);
  private final Map<String, byte[]> files = new TreeMap<>();

  private void build(Sample... samples) throws IOException {
    files.clear();
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec()).setUseCompoundFile(false);
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        writer.addDocument(Model.bare(samples.length));
        for (int id = 0; id < samples.length; id++) {
          writer.addDocument(model.put(id, samples[id]));
        }
      }
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          files.put(name, new byte[(int) in.length()]);
          in.readBytes(files.get(name), 0, (int) in.length());
        }
      }
    }
  }

  private String fileOf(String extension) {
    return files.keySet().stream().filter(name -> name.endsWith(extension)).findAny().orElseThrow();
  }

  /** Returns the index with one file replaced. Closing it fails if a handle has leaked. */
  private Directory with(String damaged, byte[] bytes) throws IOException {
    Directory copy = new ByteBuffersDirectory();
    for (String name : files.keySet()) {
      byte[] content = name.equals(damaged) ? bytes : files.get(name);
      try (IndexOutput out = copy.createOutput(name, IOContext.DEFAULT)) {
        out.writeBytes(content, content.length);
      }
    }
    MockDirectoryWrapper directory = new MockDirectoryWrapper(random(), copy);
    directory.setCheckIndexOnClose(false);
    directory.setUseSlowOpenClosers(false);
    directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
    return directory;
  }

  private static byte[] flipped(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at] ^= (byte) (random().nextBoolean() ? 1 << random().nextInt(8) : 0xFF);
    return copy;
  }

  private void assertReported(String name, byte[] bytes, boolean merge) throws IOException {
    try (Directory directory = with(name, bytes)) {
      expectThrows(
          CorruptIndexException.class,
          () -> {
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
              ((CodecReader) getOnlyLeafReader(reader)).getDocValuesReader().checkIntegrity();
            }
          });
      if (merge) {
        Throwable failure = expectThrows(Exception.class, () -> addAndMerge(directory));
        while (!(failure instanceof CorruptIndexException) && failure.getCause() != null) {
          failure = failure.getCause();
        }
        assertEquals(CorruptIndexException.class, failure.getClass());
      }
    }
  }

  private static void addAndMerge(Directory directory) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(codec()).setMergeScheduler(new SerialMergeScheduler());
    try (IndexWriter writer = new IndexWriter(directory, config.setCommitOnClose(false))) {
      writer.addDocument(Model.bare(-1));
      writer.forceMerge(1);
    }
  }

  public void testEveryFlippedByteAndEveryTruncationIsReported() throws IOException {
    build(
        Sample.of("ababaababab", 1).alone(),
        Sample.of("abab", 1),
        Sample.of("short", 100),
        Sample.of("aa", 1));
    for (String name : List.of(fileOf(".rpd"), fileOf(".rpm"))) {
      byte[] bytes = files.get(name);
      for (int at = 0; at < bytes.length; at++) {
        assertReported(name, flipped(bytes, at), random().nextInt(8) == 0);
        assertReported(name, Arrays.copyOf(bytes, at), random().nextInt(32) == 0);
      }
      assertReported(name, Arrays.copyOf(bytes, bytes.length + 1), true);
    }
  }

  /**
   * A query does not verify checksums, so it may answer wrongly, but it ends, with no more pairs
   * than the file has bytes, or it says that the file is corrupt.
   */
  public void testQueriesOnDamageEndOrReportIt() throws IOException {
    int reported = 0;
    for (int round = atLeast(10); round > 0; round--) {
      // In turn: a record of one volume, a record of several, and a shared volume with a gap in it.
      String text = Texts.any(random(), 600);
      TextOptions options =
          TextOptions.DEFAULT.withCutoff(1 + random().nextInt(4)).withSharing(round % 3 == 2);
      options = round % 3 == 1 ? options.withVolumeLength(200) : options;
      build(
          new Sample(round % 2 == 0 ? List.of(text) : Sample.cut(random(), text), options),
          Sample.of("abab", 100),
          new Sample(text.substring(500), options),
          new Sample(text.substring(550), options));
      String name = fileOf(".rpd");
      int length = files.get(name).length;
      List<ConsecutiveOccurrenceQuery> queries = new ArrayList<>();
      while (queries.size() < 12) {
        queries.add(model.query(random()));
      }
      queries.add(query(PairRequest.of(model.live.get(0).text().substring(0, 1))));
      for (int i = 0; i < 150; i++) {
        // Headers and tables lie at the two ends, and matter most.
        int edge = random().nextInt(120);
        int at = i % 3 == 0 ? edge : i % 3 == 1 ? length - 1 - edge : random().nextInt(length);
        try (Directory directory = with(name, flipped(files.get(name), at));
            DirectoryReader reader = DirectoryReader.open(directory)) {
          for (ConsecutiveOccurrenceQuery query : queries) {
            assertTrue(query.pairs(reader, 1).size() < length);
            new IndexSearcher(reader).search(query, new TopPairsCollectorManager(query));
            new IndexSearcher(reader).search(query, 2);
            new IndexSearcher(reader).search(query, PairCollectors.histogram(query));
            new IndexSearcher(reader)
                .count(new SubstringQuery(BODY, query.getRequest().patterns().get(0)));
          }
        } catch (CorruptIndexException e) {
          reported++;
        }
      }
    }
    assertTrue(reported > 0);
  }

  public void testANewerVersionSaysSo() throws IOException {
    build(Sample.of("abab", 1));
    String name = fileOf(".rpm");
    ByteBuffer meta = ByteBuffer.wrap(files.get(name));
    int version = Integer.BYTES + 1 + "RepriseMeta".length();
    int newer = meta.getInt(version) + 1;
    meta.putInt(version, newer);
    CRC32 checksum = new CRC32();
    checksum.update(meta.array(), 0, meta.capacity() - Long.BYTES);
    meta.putLong(meta.capacity() - Long.BYTES, checksum.getValue());
    try (Directory directory = with(name, meta.array())) {
      IndexFormatTooNewException tooNew =
          expectThrows(IndexFormatTooNewException.class, () -> DirectoryReader.open(directory));
      assertEquals(newer, tooNew.getVersion());
    }
  }
}
