package io.reprise.opensearch.fetch;

import io.reprise.opensearch.query.PairQueryBuilder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.core.xcontent.XContentParser.Token;
import org.opensearch.search.SearchExtBuilder;

/** The {@code reprise_pairs} element of {@code ext}, which turns on {@link PairsFetchPhase}. */
public final class PairsExt extends SearchExtBuilder {
  public static final String NAME = "reprise_pairs";

  public static PairsExt parse(XContentParser parser) throws IOException {
    if (parser.currentToken() != Token.START_OBJECT || parser.nextToken() != Token.END_OBJECT) {
      throw new ParsingException(
          parser.getTokenLocation(),
          "[{}] must be an empty object: the [{}] query says which pairs to return",
          NAME,
          PairQueryBuilder.NAME);
    }
    return new PairsExt();
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  public void writeTo(StreamOutput out) {}

  @Override
  public XContentBuilder toXContent(XContentBuilder out, Params params) throws IOException {
    return out.startObject(NAME).endObject();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PairsExt;
  }

  @Override
  public int hashCode() {
    return NAME.hashCode();
  }
}
