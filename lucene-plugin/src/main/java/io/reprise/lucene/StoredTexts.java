package io.reprise.lucene;

import io.reprise.TextIndex;
import io.reprise.internal.StoredText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.jspecify.annotations.Nullable;

/**
 * Gives the {@link TextIndex} of a document's {@link RepriseField}, for all that a text can be
 * asked: counts, histograms, occurrences, closed substrings and the text itself.
 *
 * <p>Nothing is loaded: the index reads the segment's files in place. So it belongs to the thread
 * that asked for it, and lives as long as the reader is open. Where the structure cannot be reached
 * (another codec wrote the segment, or a reader wraps its doc values), the index scans a copy of
 * the text, and gives the same answers. As with stored fields, deleted documents are not hidden.
 */
public final class StoredTexts {
  private final LeafReader reader;
  private final String field;
  private final int maxDoc;
  private final @Nullable BinaryDocValues values;

  private StoredTexts(LeafReader reader, String field) throws IOException {
    this.reader = reader;
    this.field = field;
    maxDoc = reader.maxDoc();
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    if (info != null
        && (info.getDocValuesType() != DocValuesType.BINARY
            || info.getIndexOptions() != IndexOptions.DOCS_AND_FREQS)) {
      throw notOurs(
          field,
          "it has postings " + info.getIndexOptions() + ", doc values " + info.getDocValuesType());
    }
    values = info == null ? null : reader.getBinaryDocValues(field);
  }

  /**
   * Returns one document's text, or null if it has none in this field.
   *
   * @throws IllegalStateException if the field was indexed, but not as a {@link RepriseField}
   */
  public static @Nullable TextIndex get(IndexReader reader, String field, int doc)
      throws IOException {
    checkDoc(doc, reader.maxDoc());
    List<LeafReaderContext> leaves = reader.leaves();
    LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
    return of(leaf.reader(), field).get(doc - leaf.docBase);
  }

  /**
   * Starts a forward walk over the texts of one segment, for one thread.
   *
   * @throws IllegalStateException if the field was indexed, but not as a {@link RepriseField}
   */
  public static StoredTexts of(LeafReader reader, String field) throws IOException {
    return new StoredTexts(reader, field);
  }

  /**
   * Returns a document's text, or null if it has none. It is valid until the next call.
   *
   * @param doc a document of the segment, no less than the last one asked for
   */
  public @Nullable TextIndex get(int doc) throws IOException {
    return open(doc);
  }

  @Nullable StoredText open(int doc) throws IOException {
    checkDoc(doc, maxDoc);
    if (values == null) {
      return null;
    }
    if (doc < values.docID()) {
      throw new IllegalArgumentException(
          "documents must come in order: got " + doc + " after " + values.docID());
    }
    if (!values.advanceExact(doc)) {
      return null;
    }
    try {
      return values instanceof TextValues ours
          ? ours.text()
          : StoredText.scanning(
              values.binaryValue(), cause -> new CorruptIndexException(cause, reader.toString()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (IllegalArgumentException noText) {
      PostingsEnum marked = reader.postings(new Term(field, Grams.MARKER), PostingsEnum.NONE);
      if (marked != null && marked.advance(doc) == doc) {
        throw new CorruptIndexException(
            "the text of document " + doc + " is damaged", reader.toString(), noText);
      }
      throw notOurs(field, "document " + doc + " has another kind of value");
    }
  }

  /** Tells whether the values come straight from {@link RepriseDocValuesFormat}. */
  boolean reachesStructure() {
    return values instanceof TextValues;
  }

  static IllegalStateException notOurs(String field, String evidence) {
    return new IllegalStateException(
        "field \""
            + field
            + "\" was not indexed as a RepriseField ("
            + evidence
            + "): index it again with new RepriseField(name, text)");
  }

  private static void checkDoc(int doc, int maxDoc) {
    if (doc < 0 || doc >= maxDoc) {
      throw new IllegalArgumentException(
          "there is no document " + doc + ": the reader has " + maxDoc + ", counted from 0");
    }
  }
}
