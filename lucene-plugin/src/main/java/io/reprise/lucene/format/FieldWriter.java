package io.reprise.lucene.format;

import io.reprise.TextOptions;
import io.reprise.build.BuildSettings;
import io.reprise.build.SharedVolumeWriter;
import io.reprise.format.TextValue;
import io.reprise.succinct.BitWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.DocIDMerger;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Writes one field. A first pass writes the records and plans the shelves. Then each shelf has a
 * pass of its own, so only one is ever on the heap, and only a few volumes of it.
 */
final class FieldWriter {
  /** What the texts of a shelf have in common. */
  private record Kind(TextOptions options, boolean wide) {}

  private final IndexOutput data;
  private final int maxDoc;
  private final BuildSettings settings;
  private final Arrival.Passes passes;

  // Of the shelf that is being written: its volumes, where the next starts, and the documents to
  // come.
  private List<VolumeEntry> volumes = List.of();
  private long volumeStart;
  private int[] pending = {};
  private int pendingCount;

  FieldWriter(IndexOutput data, int maxDoc, BuildSettings settings, Arrival.Passes passes) {
    this.data = data;
    this.maxDoc = maxDoc;
    this.settings = settings;
    this.passes = passes;
  }

  FieldEntry write() throws IOException {
    Map<Kind, ShelfPlan> plans = new LinkedHashMap<>();
    RecordWriter records = new RecordWriter(data, maxDoc, settings);
    DocIDMerger<Arrival> all = passes.start();
    for (Arrival next = all.next(); next != null; next = all.next()) {
      TextValue text = next.text();
      Kind kind = kindOf(text, next);
      if (text != null
          && kind != null
          && (plans.size() < FieldEntry.MAX_SHELVES || plans.containsKey(kind))) {
        plans
            .computeIfAbsent(kind, first -> new ShelfPlan(first.options))
            .add(text.text.length(), next.shelf());
        continue;
      }
      TextValues current = next.current();
      OwnRecords.Bounds record = current == null ? null : current.record();
      if (current != null && record != null) {
        records.copy(next.mappedDocID, current, record);
      } else {
        records.build(next.mappedDocID, next.values.binaryValue());
      }
    }
    FieldEntry entry = records.finish();
    List<List<VolumeEntry>> shelves = new ArrayList<>();
    for (Map.Entry<Kind, ShelfPlan> plan : plans.entrySet()) {
      shelves.add(writeShelf(plan.getKey(), plan.getValue()));
    }
    return new FieldEntry(maxDoc, entry.records(), entry.documentsStart(), shelves);
  }

  /** Returns the kind of a text that belongs on a shelf, else null. */
  private static @Nullable Kind kindOf(@Nullable TextValue text, Arrival arrival) {
    boolean shares =
        text != null
            && (arrival.shelf() != null || (SharedVolumeWriter.takes(text) && text.hasTidyRuns()));
    return text != null && shares ? new Kind(text.options, text.text.isWide()) : null;
  }

  private List<VolumeEntry> writeShelf(Kind kind, ShelfPlan plan) throws IOException {
    volumes = new ArrayList<>();
    volumeStart = data.getFilePointer();
    DocIDMerger<Arrival> all = passes.start();
    for (ShelfPlan.Stretch stretch : plan.finish()) {
      if (stretch.isCopied()) {
        Arrival first = next(all, kind).arrival;
        VolumeEntry source = Objects.requireNonNull(first.shelf()).entry();
        Objects.requireNonNull(first.current()).copyTo(data, source.start(), source.end());
        for (int text = 1; text < stretch.texts; text++) {
          next(all, kind);
        }
        endVolume(stretch.texts);
        continue;
      }
      try (SharedVolumeWriter writer =
          new SharedVolumeWriter(
              data, kind.options, kind.wide, stretch.characters, settings, this::endVolume)) {
        for (int text = 0; text < stretch.texts; text++) {
          writer.add(next(all, kind).text);
        }
        writer.finish();
      }
    }
    return volumes;
  }

  private record Member(Arrival arrival, TextValue text) {}

  /** Moves to the shelf's next text, and notes its document. */
  private Member next(DocIDMerger<Arrival> all, Kind kind) throws IOException {
    while (true) {
      Arrival next = Objects.requireNonNull(all.next(), "a source changed between two passes");
      TextValue text = next.text();
      if (text != null && kind.equals(kindOf(text, next))) {
        pending = ArrayUtil.grow(pending, pendingCount + 1);
        pending[pendingCount++] = next.mappedDocID;
        return new Member(next, text);
      }
    }
  }

  /** Follows a volume that has just been written with its table of documents. */
  private void endVolume(int texts) throws IOException {
    VolumeEntry entry =
        new VolumeEntry(volumeStart, data.getFilePointer(), texts, pending[0], pending[texts - 1]);
    if (entry.docBits() > 0) {
      BitWriter table = new BitWriter();
      table.pack(pending, 0, texts, entry.firstDoc(), entry.docBits());
      table.copyTo(data);
    }
    volumes.add(entry);
    volumeStart = data.getFilePointer();
    pendingCount -= texts;
    System.arraycopy(pending, texts, pending, 0, pendingCount);
  }
}
