package io.reprise.lucene.format;

import static io.reprise.lucene.format.FileNames.DATA_CODEC;
import static io.reprise.lucene.format.FileNames.DATA_EXTENSION;
import static io.reprise.lucene.format.FileNames.META_CODEC;
import static io.reprise.lucene.format.FileNames.META_EXTENSION;
import static io.reprise.lucene.format.FileNames.VERSION_CURRENT;
import static io.reprise.lucene.format.FileNames.VERSION_START;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValuesSkipper;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads one segment's files of {@code RepriseDocValuesFormat}. Immutable once open. */
public final class TextsProducer extends DocValuesProducer {
  private final Map<Integer, FieldEntry> fields = new HashMap<>();
  private final int version;
  private final IndexInput data;
  private final @Nullable DocValuesProducer otherTypes;

  public TextsProducer(SegmentReadState state) throws IOException {
    int version = 0;
    String otherFormat = "";
    long dataLength = 0;
    try (ChecksumIndexInput meta = state.directory.openChecksumInput(name(state, META_EXTENSION))) {
      Throwable failure = null;
      try {
        version = checkHeader(meta, META_CODEC, VERSION_START, VERSION_CURRENT, state);
        for (int number = meta.readInt(); number != -1; number = meta.readInt()) {
          fields.put(number, FieldEntry.read(meta, state.segmentInfo.maxDoc(), version));
        }
        otherFormat = readName(meta);
        dataLength = meta.readLong();
      } catch (Throwable t) {
        failure = t;
      }
      CodecUtil.checkFooter(meta, failure);
    }
    this.version = version;
    data =
        state.directory.openInput(name(state, DATA_EXTENSION), NewerLucene.forData(state.context));
    try {
      checkData(state, dataLength);
      otherTypes =
          otherFormat.isEmpty() ? null : DocValuesFormat.forName(otherFormat).fieldsProducer(state);
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(data);
      throw t;
    }
  }

  private static String name(SegmentReadState state, String extension) {
    return IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
  }

  private static int checkHeader(
      IndexInput in, String codec, int minVersion, int maxVersion, SegmentReadState state)
      throws IOException {
    return CodecUtil.checkIndexHeader(
        in, codec, minVersion, maxVersion, state.segmentInfo.getId(), state.segmentSuffix);
  }

  /** Reads a format's name. The checksum is not known yet, so its length cannot be trusted. */
  private static String readName(IndexInput meta) throws IOException {
    byte[] name = new byte[Byte.toUnsignedInt(meta.readByte())];
    meta.readBytes(name, 0, name.length);
    return new String(name, StandardCharsets.US_ASCII);
  }

  /** Checks what can be checked without reading the records. */
  private void checkData(SegmentReadState state, long length) throws IOException {
    CodecUtil.retrieveChecksum(data, length);
    data.seek(0);
    try {
      checkHeader(data, DATA_CODEC, version, version, state);
    } catch (IndexFormatTooNewException | IndexFormatTooOldException | EOFException e) {
      // The metadata, whose checksum holds, has settled the version.
      throw new CorruptIndexException("the header does not agree with the metadata", data, e);
    }
    for (FieldEntry entry : fields.values()) {
      if (!entry.fits(data.getFilePointer(), length - CodecUtil.footerLength())) {
        throw new CorruptIndexException(
            "the tables at " + entry.documentsStart() + " do not fit the file", data);
      }
    }
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    FieldEntry entry = fields.get(field.number);
    if (entry == null) {
      throw missing(field);
    }
    return new TextValues(entry, version, data.clone());
  }

  @Override
  public NumericDocValues getNumeric(FieldInfo field) throws IOException {
    return otherTypes(field).getNumeric(field);
  }

  @Override
  public SortedDocValues getSorted(FieldInfo field) throws IOException {
    return otherTypes(field).getSorted(field);
  }

  @Override
  public SortedNumericDocValues getSortedNumeric(FieldInfo field) throws IOException {
    return otherTypes(field).getSortedNumeric(field);
  }

  @Override
  public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
    return otherTypes(field).getSortedSet(field);
  }

  @Override
  public DocValuesSkipper getSkipper(FieldInfo field) throws IOException {
    return otherTypes(field).getSkipper(field);
  }

  private DocValuesProducer otherTypes(FieldInfo field) throws CorruptIndexException {
    if (otherTypes == null) {
      throw missing(field);
    }
    return otherTypes;
  }

  private CorruptIndexException missing(FieldInfo field) {
    return new CorruptIndexException("the metadata lacks field \"" + field.name + "\"", data);
  }

  @Override
  public void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(data);
    if (otherTypes != null) {
      otherTypes.checkIntegrity();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(data, otherTypes);
  }

  @Override
  public String toString() {
    return "RepriseDocValues(fields=" + fields.size() + ")";
  }
}
