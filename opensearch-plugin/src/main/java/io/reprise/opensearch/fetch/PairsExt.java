package io.reprise.opensearch.fetch;

import io.reprise.opensearch.query.PairQueryBuilder;
import io.reprise.opensearch.request.RequestParser;
import io.reprise.opensearch.request.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.core.xcontent.XContentParser.Token;
import org.opensearch.search.SearchExtBuilder;
import org.opensearch.search.builder.SearchSourceBuilder;

/**
 * The elements {@code reprise_pairs} and {@code reprise_snippets} of {@code ext}, either of which
 * turns on {@link PairsFetchPhase}.
 */
public final class PairsExt extends SearchExtBuilder {
  public static final String NAME = "reprise_pairs";
  public static final String SNIPPETS_NAME = "reprise_snippets";

  static final int NO_SNIPPETS = -1;

  private static final String CONTEXT = "context";
  private static final int DEFAULT_CONTEXT = 40;
  private static final int MAX_CONTEXT = 10_000;

  private final String writeableName;
  private final int context;
  private final boolean matches;

  private PairsExt(String writeableName, int context, boolean matches) {
    this.writeableName = writeableName;
    this.context = context;
    this.matches = matches;
  }

  public static PairsExt parsePairs(XContentParser parser) throws IOException {
    return parse(NAME, NO_SNIPPETS, parser);
  }

  public static PairsExt parseSnippets(XContentParser parser) throws IOException {
    return parse(SNIPPETS_NAME, DEFAULT_CONTEXT, parser);
  }

  private static PairsExt parse(String name, int context, XContentParser parser)
      throws IOException {
    if (parser.currentToken() != Token.START_OBJECT) {
      throw malformed(name, parser);
    }
    boolean matches = false;
    while (parser.nextToken() != Token.END_OBJECT) {
      String key = parser.currentName();
      String value = parser.nextToken().isValue() ? parser.text() : "";
      if (key.equals(RequestParser.MATCHES) && value.matches("true|false")) {
        matches = value.equals("true");
      } else if (key.equals(CONTEXT)
          && name.equals(SNIPPETS_NAME)
          && value.matches("[0-9]{1,9}")
          && parser.intValue() <= MAX_CONTEXT) {
        context = parser.intValue();
      } else {
        throw malformed(name, parser);
      }
    }
    return new PairsExt(name, context, matches);
  }

  private static ParsingException malformed(String name, XContentParser parser) {
    return new ParsingException(
        parser.getTokenLocation(),
        "[{}] must be an object with at most [{}], true or false{}: the [{}] query says which pairs"
            + " to return",
        name,
        RequestParser.MATCHES,
        name.equals(NAME) ? "" : ", and a [" + CONTEXT + "] of 0 to " + MAX_CONTEXT + " characters",
        PairQueryBuilder.NAME);
  }

  /**
   * Makes a search's elements fit for the wire. A {@code reprise_pairs} has no bytes there, so one
   * with {@code matches} travels under the other name, which OpenSearch's parser would not allow.
   */
  public static void prepareToSend(SearchSourceBuilder source) {
    if (source.ext().stream().anyMatch(PairsExt::needsBytes)) {
      PairsExt all = Objects.requireNonNull(merge(source.ext()));
      List<SearchExtBuilder> sendable = new ArrayList<>(source.ext());
      sendable.removeIf(PairsExt.class::isInstance);
      sendable.add(all);
      source.ext(sendable);
    }
  }

  private static boolean needsBytes(SearchExtBuilder ext) {
    return ext instanceof PairsExt ours && ours.writeableName.equals(NAME) && ours.matches;
  }

  /** Returns all that some elements ask for together, or null if none of them is ours. */
  static @Nullable PairsExt merge(List<? extends @Nullable SearchExtBuilder> elements) {
    PairsExt all = null;
    for (SearchExtBuilder element : elements) {
      if (element instanceof PairsExt ours) {
        PairsExt other = all == null ? ours : all;
        all =
            new PairsExt(
                SNIPPETS_NAME,
                Math.max(ours.context, other.context),
                ours.matches || other.matches);
      }
    }
    return all;
  }

  /** Returns how many characters a snippet shows beside an occurrence, or {@link #NO_SNIPPETS}. */
  int context() {
    return context;
  }

  boolean matches() {
    return matches;
  }

  @Override
  public String getWriteableName() {
    return writeableName;
  }

  public static PairsExt readPairs(StreamInput unused) {
    return new PairsExt(NAME, NO_SNIPPETS, false);
  }

  public static PairsExt readSnippets(StreamInput in) throws IOException {
    Wire wire = Wire.read(in);
    return new PairsExt(SNIPPETS_NAME, wire.first() - 1, wire.version() >= 3);
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    if (needsBytes(this)) {
      throw new IllegalArgumentException(
          "this kind of request takes no [matches] in [" + NAME + "]");
    }
    if (writeableName.equals(SNIPPETS_NAME)) {
      new Wire(matches ? 3 : 1, context + 1)
          .writeTo(out); // Version 1 starts with a positive number.
    }
  }

  @Override
  public XContentBuilder toXContent(XContentBuilder out, Params params) throws IOException {
    if (context == NO_SNIPPETS) {
      out.startObject(NAME);
    } else {
      out.startObject(SNIPPETS_NAME).field(CONTEXT, context);
    }
    return (matches ? out.field(RequestParser.MATCHES, true) : out).endObject();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PairsExt that && context == that.context && matches == that.matches;
  }

  @Override
  public int hashCode() {
    return Objects.hash(NAME, context, matches);
  }
}
