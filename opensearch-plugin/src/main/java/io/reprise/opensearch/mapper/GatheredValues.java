package io.reprise.opensearch.mapper;

import io.reprise.TextOptions;
import io.reprise.lucene.RepriseField;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.document.StoredValue;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.IndexableFieldType;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A document's values of one field. OpenSearch parses them one by one and never says which is the
 * last, so they become a {@link RepriseField} only when Lucene first asks about them.
 */
final class GatheredValues implements IndexableField {
  private final String name;
  private final List<String> values = new ArrayList<>();
  private TextOptions options = TextOptions.DEFAULT;
  private long length = -1;
  private @Nullable RepriseField field;

  GatheredValues(String name) {
    this.name = name;
  }

  /** Returns the length of all values so far, with one position between each two. */
  long add(String value) {
    values.add(value);
    length += 1 + value.length();
    return length;
  }

  void setOptions(TextOptions options) {
    this.options = options;
  }

  private RepriseField field() {
    if (field == null) {
      field = new RepriseField(name, values, options);
      values.clear();
    }
    return field;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public IndexableFieldType fieldType() {
    return field().fieldType();
  }

  @Override
  public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
    return field().tokenStream(analyzer, reuse);
  }

  @Override
  public BytesRef binaryValue() {
    return field().binaryValue();
  }

  @Override
  public InvertableType invertableType() {
    return field().invertableType();
  }

  @Override
  public @Nullable String stringValue() {
    return null;
  }

  @Override
  public @Nullable Reader readerValue() {
    return null;
  }

  @Override
  public @Nullable Number numericValue() {
    return null;
  }

  @Override
  public @Nullable StoredValue storedValue() {
    return null;
  }
}
