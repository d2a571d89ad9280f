package io.reprise.lucene;

import io.reprise.PairRequest;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** What the tests on Lucene's framework share. */
public abstract class RepriseTestCase extends LuceneTestCase {
  static final String BODY = "body";

  static Codec codec() {
    return new RepriseCodec(TestUtil.getDefaultCodec(), BODY);
  }

  /** Returns random settings with our codec. */
  static IndexWriterConfig config() {
    return newIndexWriterConfig().setCodec(codec());
  }

  static ConsecutiveOccurrenceQuery query(PairRequest request) {
    return new ConsecutiveOccurrenceQuery(BODY, request);
  }

  /** Returns one segment that has these texts in order. */
  static Directory index(List<Sample> samples) throws IOException {
    Directory directory = newDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig().setCodec(codec()))) {
      for (Sample sample : samples) {
        writer.addDocument(List.of(sample.field(BODY)));
      }
    }
    return directory;
  }

  /** Returns the same for texts that each get a structure. */
  static Directory index(String... texts) throws IOException {
    return index(List.of(texts).stream().map(text -> Sample.of(text, 1)).toList());
  }
}
