package io.reprise.lucene;

import io.reprise.lucene.legacy.ConvertingPostings;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;

/**
 * Sends the doc values of some fields to {@link RepriseDocValuesFormat}, and all else to a
 * delegate.
 *
 * <p>It takes its delegate's name, so segments name a codec that Lucene will go on reading, and a
 * reader needs nothing but this jar. Every writer of the index needs this codec: a merge under
 * another keeps the texts and drops their structure, until a merge under this one restores it.
 * {@link RepriseUpgradePolicy} brings that merge about.
 */
public final class RepriseCodec extends FilterCodec {
  private final Predicate<String> fields;
  private final DocValuesFormat routing;
  private final PostingsFormat postings;

  /** Serves the named fields, on top of Lucene's default codec. */
  public RepriseCodec(String... fields) {
    this(Codec.getDefault(), fields);
  }

  /** Serves the named fields, on top of another codec. */
  public RepriseCodec(Codec delegate, String... fields) {
    this(delegate, oneOf(fields), new RepriseDocValuesFormat());
  }

  /**
   * Serves the fields that a predicate accepts, with a format of the caller's.
   *
   * @throws IllegalArgumentException if the delegate does not choose doc-values formats by field
   */
  public RepriseCodec(Codec delegate, Predicate<String> fields, RepriseDocValuesFormat format) {
    super(delegate.getName(), delegate);
    Objects.requireNonNull(fields, "fields must not be null");
    Objects.requireNonNull(format, "format must not be null");
    if (!(delegate.docValuesFormat() instanceof PerFieldDocValuesFormat others)) {
      throw new IllegalArgumentException(
          "codec \""
              + delegate.getName()
              + "\" has one doc-values format for all fields, so it could not read the index back:"
              + " wrap a codec that uses a PerFieldDocValuesFormat, as Lucene's default does");
    }
    this.fields = fields;
    postings = new ConvertingPostings(delegate.postingsFormat(), fields);
    routing =
        new PerFieldDocValuesFormat() {
          @Override
          public DocValuesFormat getDocValuesFormatForField(String field) {
            return fields.test(field) ? format : others.getDocValuesFormatForField(field);
          }
        };
  }

  private static Predicate<String> oneOf(String... fields) {
    if (fields.length == 0) {
      throw new IllegalArgumentException(
          "name the fields to serve, as in new RepriseCodec(\"body\")");
    }
    return Set.copyOf(Arrays.asList(fields))::contains;
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return routing;
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  boolean serves(String field) {
    return fields.test(field);
  }
}
