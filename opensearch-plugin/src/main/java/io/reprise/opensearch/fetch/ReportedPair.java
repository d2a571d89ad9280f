package io.reprise.opensearch.fetch;

import io.reprise.MeasuredPair;
import io.reprise.Occurrence;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.TextIndex;
import io.reprise.opensearch.request.Wire;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;

/**
 * A pair as a response shows it.
 *
 * @param value which of a field's several values it is in, or {@link #ONLY_VALUE}
 * @param pair with positions from that value's start
 * @param matches the keys that {@code matches} adds, in order; or none
 */
public record ReportedPair(int value, MeasuredPair pair, Map<String, String> matches) {
  public static final int ONLY_VALUE = -1;

  /** Takes a pair as the library gives it, with positions that count through all the values. */
  public static ReportedPair of(
      TextIndex text, PairRequest request, MeasuredPair pair, boolean withMatches) {
    int value = text.valueAt(Math.min(pair.first(), pair.second()));
    Span whole = Span.ofValue(text, value);
    Map<String, String> matches = new LinkedHashMap<>();
    if (withMatches) {
      List<Occurrence> both = text.occurrencesOf(request, pair);
      matches.put("first_match", matched(text, whole, both.get(0)));
      matches.put("second_match", matched(text, whole, both.get(1)));
      if (request.motif().isOnBothStrands()) {
        matches.put("first_strand", sign(both.get(0).strand()));
        matches.put("second_strand", sign(both.get(1).strand()));
      }
    }
    return new ReportedPair(
        text.valueCount() > 1 ? value : ONLY_VALUE,
        new MeasuredPair(
            pair.first() - whole.from(),
            pair.second() - whole.from(),
            pair.distance(),
            pair.strand()),
        withMatches ? matches : Map.of());
  }

  /** On a circle, an occurrence goes on at the value's start. */
  private static String matched(TextIndex text, Span value, Occurrence occurrence) {
    StringBuilder matched = new StringBuilder();
    for (int from = occurrence.start();
        matched.length() < occurrence.length();
        from = value.from()) {
      int missing = occurrence.length() - matched.length();
      matched.append(text.text(from, from + Math.min(missing, value.to() - from)));
    }
    return matched.toString();
  }

  private static String sign(Strand strand) {
    return switch (strand) {
      case FORWARD -> "+";
      case REVERSE -> "-";
      case BOTH -> ".";
    };
  }

  /** Returns the lowest version of the {@link Wire} that holds this. */
  public int wireVersion() {
    if (value != ONLY_VALUE || !matches.isEmpty()) {
      return 3;
    }
    return pair.strand() == Strand.FORWARD && pair.distance() == pair.second() - pair.first()
        ? 1
        : 2;
  }

  public static ReportedPair read(StreamInput in, int version) throws IOException {
    int first = in.readVInt();
    int second = in.readVInt();
    MeasuredPair pair =
        version < 2
            ? new MeasuredPair(first, second, second - first, Strand.FORWARD)
            : new MeasuredPair(first, second, in.readVLong(), in.readEnum(Strand.class));
    if (version < 3) {
      return new ReportedPair(ONLY_VALUE, pair, Map.of());
    }
    int value = in.readInt();
    Map<String, String> matches = new LinkedHashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      matches.put(in.readString(), in.readString());
    }
    return new ReportedPair(value, pair, matches);
  }

  public void write(StreamOutput out, int version) throws IOException {
    out.writeVInt(pair.first());
    out.writeVInt(pair.second());
    if (version >= 2) {
      out.writeVLong(pair.distance());
      out.writeEnum(pair.strand());
    }
    if (version >= 3) {
      out.writeInt(value);
      out.writeMap(matches, StreamOutput::writeString, StreamOutput::writeString);
    }
  }

  /** Returns the keys of its JSON, in order. */
  public Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    if (value != ONLY_VALUE) {
      keys.put("value", value);
    }
    keys.put("first", pair.first());
    keys.put("second", pair.second());
    keys.put("distance", Math.toIntExact(pair.distance()));
    keys.putAll(matches);
    return keys;
  }
}
