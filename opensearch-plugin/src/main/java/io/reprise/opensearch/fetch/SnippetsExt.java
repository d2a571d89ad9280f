package io.reprise.opensearch.fetch;

import io.reprise.opensearch.request.Wire;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.core.xcontent.XContentParser.Token;
import org.opensearch.search.SearchExtBuilder;

/**
 * The {@code reprise_snippets} element of {@code ext}: {@link PairsExt}, with a snippet in each
 * pair. It is no key of that one, which has no bytes on the wire to hold it.
 */
public final class SnippetsExt extends SearchExtBuilder {
  public static final String NAME = "reprise_snippets";

  private static final String CONTEXT = "context";
  private static final int DEFAULT_CONTEXT = 40;
  private static final int MAX_CONTEXT = 10_000;

  private final int context;

  public SnippetsExt(int context) {
    this.context = context;
  }

  public SnippetsExt(StreamInput in) throws IOException {
    this(Wire.read(in).first() - 1);
  }

  public static SnippetsExt parse(XContentParser parser) throws IOException {
    if (parser.currentToken() != Token.START_OBJECT) {
      throw malformed(parser);
    }
    int context = DEFAULT_CONTEXT;
    while (parser.nextToken() != Token.END_OBJECT) {
      if (!CONTEXT.equals(parser.currentName())
          || !parser.nextToken().isValue()
          || !parser.text().matches("[0-9]{1,9}")
          || parser.intValue() > MAX_CONTEXT) {
        throw malformed(parser);
      }
      context = parser.intValue();
    }
    return new SnippetsExt(context);
  }

  private static ParsingException malformed(XContentParser parser) {
    return new ParsingException(
        parser.getTokenLocation(),
        "[{}] must be an object with at most a [{}], of 0 to {} characters",
        NAME,
        CONTEXT,
        MAX_CONTEXT);
  }

  /** Returns how many characters to show on each side of an occurrence. */
  int context() {
    return context;
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    new Wire(1, context + 1).writeTo(out); // A message starts with a positive number.
  }

  @Override
  public XContentBuilder toXContent(XContentBuilder out, Params params) throws IOException {
    return out.startObject(NAME).field(CONTEXT, context).endObject();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SnippetsExt that && context == that.context;
  }

  @Override
  public int hashCode() {
    return 31 * NAME.hashCode() + context;
  }
}
