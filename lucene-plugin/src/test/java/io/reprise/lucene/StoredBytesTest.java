package io.reprise.lucene;

import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** How large the files are, and how they are opened. */
public class StoredBytesTest extends RepriseTestCase {
  private static final int LINES = 5_000;
  private static final int LENGTH = 60;

  private static List<Sample> lines(TextOptions options) {
    Random random = new Random(1);
    return Stream.generate(() -> new Sample(Texts.over(random, "abcdefgh 0123", LENGTH), options))
        .limit(LINES)
        .toList();
  }

  private static double bytesPerCharacter(Directory directory) throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      bytes += directory.fileLength(file);
    }
    return (double) bytes / (LINES * LENGTH);
  }

  public void testALeanIndexIsSmallAndNeedsNoScan() throws IOException {
    List<Sample> lines = lines(TextOptions.DEFAULT.withCutoff(TextOptions.LEAN_CUTOFF));
    try (Directory directory = index(lines);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      // The text, 19 bits for each suffix, and the tables.
      assertEquals(3.55, bytesPerCharacter(directory), 0.1);
      PairRequest request = PairRequest.of("a0");
      WorkCounters work = new WorkCounters();
      assertEquals(
          lines.stream().filter(line -> !line.pairs(request).isEmpty()).count(),
          new IndexSearcher(reader).count(query(request).withCounters(work)));
      assertEquals(Set.of("suffix array"), Set.copyOf(work.routes()));
    }
  }

  public void testShortTextsThatShareNothingTakeOnlyTheirCharacters() throws IOException {
    try (Directory directory = index(lines(TextOptions.DEFAULT.withSharing(false)))) {
      assertEquals(1.1, bytesPerCharacter(directory), 0.05);
    }
  }

  public void testTheDataFileIsOpenedAsData() throws IOException {
    List<IOContext> contexts = new ArrayList<>();
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec()).setUseCompoundFile(false);
    try (Directory directory =
            new FilterDirectory(newDirectory()) {
              @Override
              public IndexInput openInput(String name, IOContext context) throws IOException {
                if (name.endsWith(".rpd")) {
                  contexts.add(context);
                }
                return super.openInput(name, context);
              }
            };
        IndexWriter writer = new IndexWriter(directory, config)) {
      writer.addDocument(List.of(new RepriseField(BODY, "text")));
      DirectoryReader.open(writer).close();
    }
    assertTrue(contexts.toString(), contexts.get(0).hints().contains(FileTypeHint.DATA));
  }
}
