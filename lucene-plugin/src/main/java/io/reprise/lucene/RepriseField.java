package io.reprise.lucene;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.build.ValueWriter;
import io.reprise.format.TextValue;
import io.reprise.lucene.format.Markers;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A text that a {@link ConsecutiveOccurrenceQuery} can search, and no analyzer touches. A document
 * holds at most one such field under each name; for several values, give it a list.
 *
 * <p>The text becomes the field's binary doc value. Name the field in a {@link RepriseCodec} too,
 * or queries will scan the text. {@link StoredTexts} reads it back. The value is not in the order
 * of the text: to sort by that, add a {@code SortedDocValuesField} under another name.
 */
public final class RepriseField extends Field {
  private static final FieldType TYPE = new FieldType();

  static {
    TYPE.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    TYPE.setOmitNorms(true);
    TYPE.setDocValuesType(DocValuesType.BINARY);
    TYPE.freeze();
  }

  private final TextOptions options;

  /**
   * Creates a field that matches case.
   *
   * @throws IllegalArgumentException if the text is longer than {@link TextIndex#MAX_LENGTH}
   */
  public RepriseField(String name, CharSequence text) {
    this(name, text, TextOptions.DEFAULT);
  }

  /**
   * Creates a field with options, which may differ from one document to the next.
   *
   * @throws IllegalArgumentException if the text is longer than {@link TextIndex#MAX_LENGTH}
   */
  public RepriseField(String name, CharSequence text, TextOptions options) {
    super(name, TYPE);
    this.options = Objects.requireNonNull(options, "options must not be null");
    fieldsData = encode(text, options);
  }

  /** Creates a field of several values that matches case. */
  public RepriseField(String name, List<? extends CharSequence> values) {
    this(name, values, TextOptions.DEFAULT);
  }

  /**
   * Creates a field of several values. No occurrence and no pair crosses from one to the next.
   * Positions count through all of them, with one more between each two.
   *
   * @throws IllegalArgumentException if there is no value, or if together they are longer than
   *     {@link TextIndex#MAX_LENGTH}, or have every one of the 65,536 UTF-16 units
   */
  public RepriseField(String name, List<? extends CharSequence> values, TextOptions options) {
    super(name, TYPE);
    this.options = Objects.requireNonNull(options, "options must not be null");
    fieldsData =
        ValueWriter.encode(Objects.requireNonNull(values, "values must not be null"), options);
  }

  /**
   * Creates a field that ignores case.
   *
   * @throws IllegalArgumentException if the text is longer than {@link TextIndex#MAX_LENGTH}
   */
  public static RepriseField ignoringCase(String name, CharSequence text) {
    return new RepriseField(name, text, TextOptions.DEFAULT.withIgnoreCase(true));
  }

  private static BytesRef encode(CharSequence text, TextOptions options) {
    return ValueWriter.encode(Objects.requireNonNull(text, "text must not be null"), options);
  }

  /** Replaces the text and keeps the options, to reuse this field for another document. */
  @Override
  public void setStringValue(String text) {
    fieldsData = encode(text, options);
  }

  /** Always throws: this field's value is text. */
  @Override
  public void setBytesValue(BytesRef value) {
    throw new IllegalArgumentException(
        "field \"" + name + "\" holds text, not bytes: use setStringValue");
  }

  @Override
  public TokenStream tokenStream(@Nullable Analyzer analyzer, @Nullable TokenStream reuse) {
    return Markers.term(reuse);
  }

  @Override
  public String toString() {
    return "RepriseField<"
        + name
        + ": "
        + Objects.requireNonNull(TextValue.parse(binaryValue())).text.length()
        + " chars>";
  }
}
