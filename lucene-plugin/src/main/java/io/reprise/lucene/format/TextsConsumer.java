package io.reprise.lucene.format;

import static io.reprise.lucene.format.FileNames.DATA_CODEC;
import static io.reprise.lucene.format.FileNames.DATA_EXTENSION;
import static io.reprise.lucene.format.FileNames.META_CODEC;
import static io.reprise.lucene.format.FileNames.META_EXTENSION;
import static io.reprise.lucene.format.FileNames.VERSION_CURRENT;

import io.reprise.build.BuildSettings;
import io.reprise.build.MergeOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocIDMerger;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Writes one segment's files of {@code RepriseDocValuesFormat}. */
public final class TextsConsumer extends DocValuesConsumer {
  /** The format for doc values that are not binary: to refuse them would close the writer. */
  private static final String OTHER_TYPES_FORMAT = "Lucene90";

  private final SegmentWriteState state;
  private final int threads;
  private final DoubleConsumer progress;
  private final IndexOutput data;
  private final IndexOutput meta;
  private @Nullable DocValuesConsumer otherTypes;
  private boolean closed;

  public TextsConsumer(SegmentWriteState state, int threads, @Nullable DoubleConsumer progress)
      throws IOException {
    this.state = state;
    this.threads = threads;
    this.progress = progress == null ? BuildSettings.PLAIN.progress() : progress;
    data = create(state, DATA_EXTENSION, DATA_CODEC);
    try {
      meta = create(state, META_EXTENSION, META_CODEC);
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(data);
      throw t;
    }
  }

  private static IndexOutput create(SegmentWriteState state, String extension, String codec)
      throws IOException {
    String suffix = state.segmentSuffix;
    String name = IndexFileNames.segmentFileName(state.segmentInfo.name, suffix, extension);
    IndexOutput out = state.directory.createOutput(name, state.context);
    try {
      CodecUtil.writeIndexHeader(out, codec, VERSION_CURRENT, state.segmentInfo.getId(), suffix);
      return out;
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(out);
      throw t;
    }
  }

  @Override
  public void addBinaryField(FieldInfo field, DocValuesProducer producer) throws IOException {
    write(
        field,
        data,
        () -> {},
        () -> DocIDMerger.of(List.of(new Arrival(doc -> doc, producer.getBinary(field))), false));
  }

  /** Copies what is already in this format and version. {@link #merge} has checksummed it. */
  @Override
  public void mergeBinaryField(FieldInfo field, MergeState merge) throws IOException {
    write(
        field,
        new MergeOutput(data, state),
        () -> NewerLucene.checkAborted(merge),
        () -> DocIDMerger.of(sources(field, merge), merge.needsIndexSort));
  }

  private static List<Arrival> sources(FieldInfo field, MergeState merge) throws IOException {
    List<Arrival> sources = new ArrayList<>();
    for (int i = 0; i < merge.docValuesProducers.length; i++) {
      DocValuesProducer producer = merge.docValuesProducers[i];
      FieldInfo info = producer == null ? null : merge.fieldInfos[i].fieldInfo(field.name);
      if (producer != null && info != null && info.getDocValuesType() == DocValuesType.BINARY) {
        BinaryDocValues values = producer.getBinary(info);
        if (values != null) {
          sources.add(new Arrival(merge.docMaps[i], values));
        }
      }
    }
    return sources;
  }

  private void write(FieldInfo field, IndexOutput out, Runnable check, Arrival.Passes passes)
      throws IOException {
    BuildSettings settings = new BuildSettings(threads, progress, check);
    try {
      FieldEntry entry = new FieldWriter(out, state.segmentInfo.maxDoc(), settings, passes).write();
      meta.writeInt(field.number);
      entry.write(meta);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    field.putAttribute(FileNames.VERSION_KEY, Integer.toString(VERSION_CURRENT));
  }

  /** Tells whether a field's doc values are in the current version of a format of this name. */
  public static boolean isCurrent(FieldInfo field, String format) {
    return format.equals(field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY))
        && Integer.toString(VERSION_CURRENT).equals(field.getAttribute(FileNames.VERSION_KEY));
  }

  @Override
  public void addNumericField(FieldInfo field, DocValuesProducer producer) throws IOException {
    otherTypes().addNumericField(field, producer);
  }

  @Override
  public void addSortedField(FieldInfo field, DocValuesProducer producer) throws IOException {
    otherTypes().addSortedField(field, producer);
  }

  @Override
  public void addSortedNumericField(FieldInfo field, DocValuesProducer producer)
      throws IOException {
    otherTypes().addSortedNumericField(field, producer);
  }

  @Override
  public void addSortedSetField(FieldInfo field, DocValuesProducer producer) throws IOException {
    otherTypes().addSortedSetField(field, producer);
  }

  private DocValuesConsumer otherTypes() throws IOException {
    if (otherTypes == null) {
      otherTypes = DocValuesFormat.forName(OTHER_TYPES_FORMAT).fieldsConsumer(state);
    }
    return otherTypes;
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      CodecUtil.writeFooter(data);
      meta.writeInt(-1);
      meta.writeString(otherTypes == null ? "" : OTHER_TYPES_FORMAT);
      meta.writeLong(data.getFilePointer());
      CodecUtil.writeFooter(meta);
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(data, meta, otherTypes);
      throw t;
    }
    IOUtils.close(data, meta, otherTypes);
  }
}
