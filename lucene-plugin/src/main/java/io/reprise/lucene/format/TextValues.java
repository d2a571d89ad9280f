package io.reprise.lucene.format;

import io.reprise.build.ValueWriter;
import io.reprise.format.TextValue;
import io.reprise.succinct.Bytes;
import io.reprise.text.StoredText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One field's doc values in one segment, with a way to the structure behind each. */
final class TextValues extends BinaryDocValues {
  /** The version of the files. */
  final int version;

  private final FieldEntry entry;
  private final IndexInput data;
  private final Bytes bytes;
  private final OwnRecords records;
  private final List<ShelfCursor> shelves;
  private @Nullable BytesRef value;
  private int doc = -1;

  // Where the current document is: in a record, or else on a shelf.
  private OwnRecords.@Nullable Bounds record;
  private @Nullable ShelfCursor shelf;

  /** Takes a clone of the data file for itself. */
  TextValues(FieldEntry entry, int version, IndexInput data) throws IOException {
    this.entry = entry;
    this.version = version;
    this.data = data;
    // A slice of a mapped file would cost more than all the rest of opening a document.
    RandomAccessInput in =
        data instanceof RandomAccessInput self ? self : data.randomAccessSlice(0, data.length());
    bytes = new Bytes(in, cause -> new CorruptIndexException(cause, data));
    records = newRecords();
    shelves = newShelves();
  }

  /** Starts another walk over the documents that have records, for the same thread. */
  OwnRecords newRecords() {
    return new OwnRecords(entry, bytes);
  }

  /** Starts another walk over each shelf, for the same thread. */
  List<ShelfCursor> newShelves() {
    if (entry.shelves().isEmpty()) {
      return List.of();
    }
    List<ShelfCursor> cursors = new ArrayList<>(entry.shelves().size());
    for (List<VolumeEntry> volumes : entry.shelves()) {
      cursors.add(new ShelfCursor(volumes, bytes));
    }
    return cursors;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public long cost() {
    return records.cost() + shelves.stream().mapToLong(ShelfCursor::size).sum();
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    try {
      doc = records.docID() < target ? records.advance(target) : records.docID();
      for (ShelfCursor cursor : shelves) {
        doc = Math.min(doc, cursor.seek(target));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (doc != NO_MORE_DOCS) {
      advanceExact(doc);
    }
    return doc;
  }

  @Override
  public boolean advanceExact(int target) throws IOException {
    doc = target;
    try {
      record = records.find(target);
      shelf = null;
      for (int i = 0; i < shelves.size() && record == null && shelf == null; i++) {
        shelf = shelves.get(i).seek(target) == target ? shelves.get(i) : null;
      }
      return record != null || shelf != null;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public BytesRef binaryValue() throws IOException {
    try {
      if (record == null) {
        return ValueWriter.copy(Objects.requireNonNull(parsed()));
      }
      value = value == null ? new BytesRef(record.valueLength()) : value;
      value.bytes = ArrayUtil.growNoCopy(value.bytes, record.valueLength());
      value.offset = 0;
      value.length = record.valueLength();
      bytes.copy(record.start(), value.bytes, 0, value.length);
      return value;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Reads the current document's value in place; null if it is no text. */
  @Nullable TextValue parsed() {
    if (shelf != null) {
      return shelf.volume().document(shelf.ordinal());
    }
    OwnRecords.Bounds own = Objects.requireNonNull(record);
    return TextValue.parse(bytes, own.start(), own.valueLength());
  }

  /** Opens the current document's text and structure in place. */
  StoredText text() {
    if (shelf != null) {
      return new StoredText(shelf.volume(), shelf.ordinal());
    }
    OwnRecords.Bounds own = Objects.requireNonNull(record);
    return StoredText.open(
        bytes, own.start(), own.valueLength(), own.end() - own.start() - own.valueLength());
  }

  /** Returns the current document's record, or null if it is on a shelf. */
  OwnRecords.@Nullable Bounds record() {
    return record;
  }

  /** Returns the cursor that is on the current document, or null if that has a record. */
  @Nullable ShelfCursor shelf() {
    return shelf;
  }

  /** Copies a stretch of the data file. */
  void copyTo(DataOutput out, long from, long to) throws IOException {
    data.seek(from);
    out.copyBytes(data, to - from);
  }
}
