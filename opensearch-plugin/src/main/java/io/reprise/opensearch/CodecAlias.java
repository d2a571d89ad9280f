package io.reprise.opensearch;

import io.reprise.opensearch.mapper.ShardCodec;
import java.util.Set;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.opensearch.index.codec.CodecAliases;

/**
 * Makes our codecs' names valid values of {@code index.codec}, which OpenSearch checks against
 * Lucene's service files. It is public for that alone: {@link ShardCodec} writes the segments.
 */
public final class CodecAlias extends FilterCodec implements CodecAliases {
  /** Called by the service loader. */
  public CodecAlias() {
    // Codec.getDefault() must not be called while the codecs are being loaded.
    super("RepriseAlias", new Lucene104Codec());
  }

  @Override
  public Set<String> aliases() {
    return ShardCodec.NAMES;
  }
}
