package io.reprise.lucene;

import io.reprise.lucene.format.TextsConsumer;
import io.reprise.lucene.format.TextsProducer;
import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.jspecify.annotations.Nullable;

/**
 * Stores each {@link RepriseField}'s text with the structure that answers queries on it. Short
 * texts share <i>volumes</i>, and longer ones have a <i>record</i> each. Structures are built when
 * a segment is flushed, mostly copied when it is merged, and read in place.
 *
 * <p>Any other binary value is stored as it is, and doc values of the other types go to Lucene's
 * own format, so a field that is routed here by mistake does no harm.
 *
 * <h2>Files, version 2</h2>
 *
 * <p>Versions 1 and 2 are released, so their bytes never change: a change needs a new version.
 *
 * <p>Numbers are little-endian. Headers and footers are {@link CodecUtil}'s index header and
 * checksum footer. An offset counts from the start of the data file.
 *
 * <pre>
 * .rpd, the data
 *   Header "RepriseData"
 *   for each field:
 *     Records    Value, Structure             for each document with a record, in order
 *     Documents  Int32 bits, Int32 rank       for each 32 documents of the segment
 *     Bounds     offset of Value, offset of Structure    for each record,
 *                then the offset of Documents; each of Width bytes
 *     Shelves    SharedVolume, Members        for each volume of each shelf
 *   Footer
 *
 * .rpm, the metadata
 *   Header "RepriseMeta"
 *   for each field:
 *     Int32 field number, Int32 number of records, Int64 offset of Documents
 *     Int8 number of shelves; for each, Int32 number of volumes; for each of those:
 *       Int64 offset of SharedVolume, Int64 offset of Members,
 *       Int32 number of documents, Int32 the first of them, Int32 the last
 *   Int32 -1
 *   String the name of the format that holds the fields of other types, or ""
 *   Int64 the length of the data file
 *   Footer
 * </pre>
 *
 * <ul>
 *   <li>Value is the doc value. Structure is empty for a short text and for bytes that are no text.
 *       It holds no offset into the file, so a record can be moved. The core specifies both, in
 *       {@code io.reprise.format} and {@code io.reprise.volume}.
 *   <li>Bit {@code d % 32} of {@code bits} tells whether document {@code d} has a record, and
 *       {@code rank} counts the records before those 32 documents.
 *   <li>Width is the fewest bytes that hold the offset of Documents.
 *   <li>A shelf holds the short texts that have the same options and width, in the order of their
 *       documents. A SharedVolume can be moved too, and a document's value is cut out of it.
 *   <li>Members has each of the volume's documents less the first, in bit fields just wide enough
 *       for the last, padded to a byte. It is empty if the documents have no gaps.
 *   <li>The field's attribute {@code Reprise.version} is the version.
 *   <li>Version 1 has no shelves, nor their number, nor the attribute.
 * </ul>
 *
 * <h2>Terms</h2>
 *
 * <p>The field's postings, in the codec's own format, have no positions. A document whose options
 * share volumes has one term, of the bytes 07 FF 00. Any other has 07 FF 01 (in version 1, all had
 * {@code reprise:1} instead), and one term for each distinct gram. To find the grams, each UTF-16
 * unit is case-folded on its own, and every surrogate becomes U+D800. A gram is one such unit, or
 * two or three in a row that are all below U+2E80. The code of one unit is itself. That of a longer
 * gram is the top 16 bits of the 64-bit product of its units, read as one number with the first
 * unit highest, and {@code 0x9E3779B97F4A7C15}.
 *
 * <p>A term has three bytes: the gram's length less one, plus 4 if the text has more than one gram
 * of that length and code; then the code, high byte first. The frequency of such a repeated gram is
 * the least distance between two of them, or 63 if that is more. Other frequencies are 1. A gram of
 * two units that is not repeated has no term.
 */
public final class RepriseDocValuesFormat extends DocValuesFormat {
  static final String NAME = "Reprise";

  private final int threads;
  private final @Nullable DoubleConsumer progress;

  /** Builds each structure on the thread that flushes it. */
  public RepriseDocValuesFormat() {
    this(1, null);
  }

  /**
   * Builds the structure of a large text on several threads. The bytes are the same.
   *
   * @param threads how many threads may work on one text, or on one shelf
   * @param progress is told, on the flushing or merging thread, how much of the current text or
   *     shelf is done, from 0 to 1; if it throws, the {@code IndexWriter} closes
   */
  public RepriseDocValuesFormat(int threads, @Nullable DoubleConsumer progress) {
    super(NAME);
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, got " + threads);
    }
    this.threads = threads;
    this.progress = progress;
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return new TextsConsumer(state, threads, progress);
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new TextsProducer(state);
  }
}
