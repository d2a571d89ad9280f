package io.reprise.lucene.format;

import io.reprise.format.TextValue;
import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocIDMerger;
import org.apache.lucene.index.MergeState;
import org.jspecify.annotations.Nullable;

/** The values of one source of a flush or a merge, on the document that is to be written next. */
final class Arrival extends DocIDMerger.Sub {
  final BinaryDocValues values;

  /** Starts one more pass over all sources, in the order of the new segment. */
  interface Passes {
    DocIDMerger<Arrival> start() throws IOException;
  }

  Arrival(MergeState.DocMap docMap, BinaryDocValues values) {
    super(docMap);
    this.values = values;
  }

  @Override
  public int nextDoc() throws IOException {
    return values.nextDoc();
  }

  /** Returns the text until the next move, or null if the value is none. */
  @Nullable TextValue text() throws IOException {
    return values instanceof TextValues ours
        ? ours.parsed()
        : TextValue.parse(values.binaryValue());
  }

  /** Returns the values if their bytes are as they would be written now, and so can be copied. */
  @Nullable TextValues current() {
    return values instanceof TextValues ours && ours.version >= FileNames.VERSION_VOLUMES
        ? ours
        : null;
  }

  /** Returns the shelf that the text comes from, if its volume's bytes can be copied. */
  @Nullable ShelfCursor shelf() {
    TextValues ours = current();
    return ours == null ? null : ours.shelf();
  }
}
