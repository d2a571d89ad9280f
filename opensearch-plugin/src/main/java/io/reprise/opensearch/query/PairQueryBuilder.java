package io.reprise.opensearch.query;

import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.opensearch.mapper.RepriseFieldType;
import io.reprise.opensearch.request.Question;
import io.reprise.opensearch.request.RequestParser;
import io.reprise.opensearch.request.Requests;
import io.reprise.opensearch.shard.CancellableQuery;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.core.xcontent.XContentParser.Token;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.QueryShardContext;

/** The {@code consecutive_occurrence} query: the documents that have a pair, best pair first. */
public final class PairQueryBuilder extends AbstractQueryBuilder<PairQueryBuilder> {
  public static final String NAME = "consecutive_occurrence";

  private final String field;
  private final Question question;
  private final boolean ignoreUnmapped;

  public PairQueryBuilder(String field, Question question, boolean ignoreUnmapped) {
    this.field = field;
    this.question = question;
    this.ignoreUnmapped = ignoreUnmapped;
  }

  public PairQueryBuilder(StreamInput in) throws IOException {
    super(in);
    field = in.readString();
    question = Requests.read(in);
    ignoreUnmapped = in.readBoolean();
  }

  public static PairQueryBuilder parse(XContentParser parser) throws IOException {
    String boostKey = BOOST_FIELD.getPreferredName();
    RequestParser body =
        new RequestParser(
            NAME,
            parser,
            RequestParser.K,
            RequestParser.ORDER,
            RequestParser.MATCHES,
            boostKey,
            NAME_FIELD.getPreferredName());
    String shape = "takes one field, as in {\"my_field\": {\"pattern\": \"abc\"}}";
    if (parser.nextToken() != Token.FIELD_NAME) {
      throw body.error(shape);
    }
    String field = parser.currentName();
    float boost = DEFAULT_BOOST;
    String name = null;
    if (parser.nextToken() == Token.START_OBJECT) {
      for (String key = body.nextOwnKey(); key != null; key = body.nextOwnKey()) {
        if (key.equals(boostKey)) {
          boost = body.boost();
        } else {
          name = body.string();
        }
      }
    } else {
      body.readShortForm();
    }
    if (parser.nextToken() != Token.END_OBJECT) {
      throw body.error(shape + ", got [" + field + "] and [" + parser.currentName() + "]");
    }
    return new PairQueryBuilder(field, body.question(), body.ignoreUnmapped())
        .boost(boost)
        .queryName(name);
  }

  @Override
  protected Query doToQuery(QueryShardContext context) {
    String resolved = RepriseFieldType.resolve(context, field, ignoreUnmapped);
    if (resolved == null) {
      return new MatchNoDocsQuery("field [" + field + "] is not mapped");
    }
    Requests.checkK(question.request(), context);
    return new CancellableQuery(
        resolved, new ConsecutiveOccurrenceQuery(resolved, question.request()), question.matches());
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeString(field);
    Requests.write(question, out);
    out.writeBoolean(ignoreUnmapped);
  }

  @Override
  protected void doXContent(XContentBuilder out, Params params) throws IOException {
    out.startObject(NAME).startObject(field);
    Requests.selectionToXContent(question.request(), out);
    Requests.rankingToXContent(question, out);
    out.field(RequestParser.IGNORE_UNMAPPED, ignoreUnmapped);
    printBoostAndQueryName(out);
    out.endObject().endObject();
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  protected boolean doEquals(PairQueryBuilder other) {
    return field.equals(other.field)
        && question.equals(other.question)
        && ignoreUnmapped == other.ignoreUnmapped;
  }

  @Override
  protected int doHashCode() {
    return Objects.hash(field, question, ignoreUnmapped);
  }
}
