package io.reprise.lucene.format;

import io.reprise.build.BuildSettings;
import io.reprise.build.StructureWriter;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;
import org.jspecify.annotations.Nullable;

/** Writes one field's records, in document order, and then the tables that find them. */
final class RecordWriter {
  private final IndexOutput data;
  private final int maxDoc;
  private final BuildSettings settings;
  private final int[] documents;
  private final PackedLongValues.Builder bounds =
      PackedLongValues.monotonicBuilder(PackedInts.COMPACT);

  // Records that are neighbours in their source are copied in one go: these bytes are still owed.
  private @Nullable TextValues runSource;
  private long runStart;
  private long runEnd;

  RecordWriter(IndexOutput data, int maxDoc, BuildSettings settings) {
    this.data = data;
    this.maxDoc = maxDoc;
    this.settings = settings;
    documents = new int[FieldEntry.blocks(maxDoc)];
  }

  /** Writes a value, and builds its structure. */
  void build(int doc, BytesRef value) throws IOException {
    finishRun();
    register(doc, data.getFilePointer(), value.length);
    data.writeBytes(value.bytes, value.offset, value.length);
    StructureWriter.write(value, data, settings);
  }

  /** Copies a record of a source, structure and all. */
  void copy(int doc, TextValues source, OwnRecords.Bounds record) throws IOException {
    if (source != runSource || record.start() != runEnd) {
      finishRun();
      runSource = source;
      runStart = record.start();
    }
    register(doc, data.getFilePointer() + record.start() - runStart, record.valueLength());
    runEnd = record.end();
  }

  private void register(int doc, long start, int valueLength) {
    documents[doc >>> FieldEntry.BLOCK_SHIFT] |= 1 << doc;
    bounds.add(start).add(start + valueLength);
  }

  private void finishRun() throws IOException {
    if (runSource != null) {
      runSource.copyTo(data, runStart, runEnd);
      runSource = null;
    }
  }

  /** Writes the tables, and returns where they are. */
  FieldEntry finish() throws IOException {
    finishRun();
    long documentsStart = data.getFilePointer();
    int rank = 0;
    for (int bits : documents) {
      data.writeInt(bits);
      data.writeInt(rank);
      rank += Integer.bitCount(bits);
    }
    FieldEntry entry = new FieldEntry(maxDoc, rank, documentsStart, List.of());
    byte[] bound = new byte[Long.BYTES];
    PackedLongValues.Iterator all = bounds.add(documentsStart).build().iterator();
    while (all.hasNext()) {
      BitUtil.VH_LE_LONG.set(bound, 0, all.next());
      data.writeBytes(bound, entry.width());
    }
    return entry;
  }
}
