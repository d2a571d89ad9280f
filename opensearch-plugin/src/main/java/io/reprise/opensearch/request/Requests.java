package io.reprise.opensearch.request;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.opensearch.common.settings.Setting;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.query.QueryShardException;

/** A {@link PairRequest} on the wire, as XContent, and against an index's cap on {@code k}. */
public final class Requests {
  public static final Setting<Integer> MAX_K =
      Setting.intSetting(
          "index.reprise.max_k", 10_000, 1, Setting.Property.IndexScope, Setting.Property.Dynamic);

  private Requests() {}

  static PairRequest of(
      Motif motif, int from, int to, int minGap, int maxGap, int k, boolean farthest) {
    PairRequest request = PairRequest.of(motif).inEachValue(from, to).gap(minGap, maxGap);
    return farthest ? request.farthest(k) : request.closest(k);
  }

  public static void checkK(PairRequest request, QueryShardContext context) {
    int cap = context.getIndexSettings().getValue(MAX_K);
    if (request.limit() > cap) {
      throw new QueryShardException(
          context,
          "[k] is {}, over the limit of {}: lower it, or raise the index setting [{}]",
          request.limit(),
          cap,
          MAX_K.getKey());
    }
  }

  public static Question read(StreamInput in) throws IOException {
    Wire wire = Wire.read(in);
    List<String> patterns = new ArrayList<>();
    while (patterns.size() < wire.first()) {
      patterns.add(in.readString());
    }
    boolean between = in.readBoolean();
    Set<MotifOption> options = wire.version() > 1 ? in.readEnumSet(MotifOption.class) : Set.of();
    String barrier = wire.version() > 1 ? in.readOptionalString() : null;
    RulerOption by = wire.version() > 1 ? in.readEnum(RulerOption.class) : RulerOption.CHARS;
    String key = wire.version() > 2 ? in.readOptionalString() : null;
    boolean matches = wire.version() > 2 && in.readBoolean();
    PairRequest request =
        of(
            MotifOption.motif(patterns, between, options, barrier, key),
            in.readVInt(),
            in.readVInt(),
            in.readVInt(),
            in.readVInt(),
            in.readVInt(),
            in.readBoolean());
    return new Question(request.by(by.ruler()), matches);
  }

  public static void write(Question question, StreamOutput out) throws IOException {
    PairRequest request = question.request();
    EnumSet<MotifOption> options = MotifOption.of(request.motif());
    String barrier = request.motif().barrier();
    String key = request.motif().key();
    RulerOption by = RulerOption.of(request.ruler());
    int version = barrier == null && by == RulerOption.CHARS ? 1 : 2;
    for (MotifOption option : options) {
      version = Math.max(version, option.wireVersion());
    }
    if (key != null || question.matches()) {
      version = 3;
    }
    new Wire(version, request.patterns().size()).writeTo(out);
    for (String pattern : request.patterns()) {
      out.writeString(pattern);
    }
    out.writeBoolean(request.isBetween());
    if (version > 1) {
      out.writeEnumSet(options);
      out.writeOptionalString(barrier);
      out.writeEnum(by);
    }
    if (version > 2) {
      out.writeOptionalString(key);
      out.writeBoolean(question.matches());
    }
    out.writeVInt(request.from());
    out.writeVInt(request.to());
    out.writeVInt(request.minGap());
    out.writeVInt(request.maxGap());
    out.writeVInt(request.limit());
    out.writeBoolean(request.isFarthest());
  }

  /** Writes the keys that say which pairs there are. */
  public static void selectionToXContent(PairRequest request, XContentBuilder out)
      throws IOException {
    List<String> patterns = request.patterns();
    out.field(RequestParser.PATTERN, patterns.get(0));
    if (request.isBetween()) {
      out.field(RequestParser.THEN, patterns.get(1));
    } else if (patterns.size() > 1) {
      out.field(RequestParser.OR, patterns.subList(1, patterns.size()));
    }
    for (MotifOption option : MotifOption.of(request.motif())) {
      out.field(option.key(), true);
    }
    if (request.motif().barrier() != null) {
      out.field(RequestParser.NOT_ACROSS, request.motif().barrier());
    }
    if (request.motif().key() != null) {
      out.field(RequestParser.KEY, request.motif().key());
    }
    if (!request.ruler().equals(Ruler.characters())) {
      out.field(RequestParser.BY, RulerOption.of(request.ruler()).value());
    }
    unlessDefault(RequestParser.FROM, request.from(), 0, out);
    unlessDefault(RequestParser.TO, request.to(), Integer.MAX_VALUE, out);
    unlessDefault(RequestParser.MIN_GAP, request.minGap(), 0, out);
    unlessDefault(RequestParser.MAX_GAP, request.maxGap(), Integer.MAX_VALUE, out);
  }

  /** Writes the keys that say which of those pairs are the best, and what each shows. */
  public static void rankingToXContent(Question question, XContentBuilder out) throws IOException {
    PairRequest request = question.request();
    if (question.matches()) {
      out.field(RequestParser.MATCHES, true);
    }
    out.field(RequestParser.K, request.limit());
    out.field(
        RequestParser.ORDER, request.isFarthest() ? RequestParser.FARTHEST : RequestParser.CLOSEST);
  }

  private static void unlessDefault(String key, int value, int byDefault, XContentBuilder out)
      throws IOException {
    if (value != byDefault) {
      out.field(key, value);
    }
  }
}
