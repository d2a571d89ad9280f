package io.reprise.opensearch;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.opensearch.common.xcontent.XContentHelper;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.xcontent.XContentBuilder;

/** Requests and responses as a client writes and reads them, without the plugin's own code. */
public final class Json {
  private Json() {}

  public static String write(Map<String, ?> object) {
    try (XContentBuilder out = JsonXContent.contentBuilder()) {
      return out.map(object).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, Object> read(String json) {
    return XContentHelper.convertToMap(JsonXContent.jsonXContent, json, true);
  }

  /** Follows keys and list positions, as in {@code hits.hits.0._id}. Gives null off the path. */
  static Object at(Object json, String path) {
    Object at = json;
    for (String step : path.split("\\.", -1)) {
      if (at instanceof List<?> list) {
        at = Integer.parseInt(step) < list.size() ? list.get(Integer.parseInt(step)) : null;
      } else if (at != null) {
        at = ((Map<?, ?>) at).get(step);
      }
    }
    return at;
  }

  /** Returns the list at a path; OpenSearch leaves out empty ones. */
  static List<?> list(Object json, String path) {
    return at(json, path) instanceof List<?> list ? list : List.of();
  }

  /** Returns the value at {@code key} of each element of the list at a path. */
  static List<Object> each(Object json, String path, String key) {
    return list(json, path).stream().map(element -> at(element, key)).toList();
  }

  /** Returns the keys that say which pairs there are. */
  static Map<String, Object> selection(PairRequest request) {
    List<String> patterns = request.patterns();
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("pattern", patterns.get(0));
    if (request.isBetween()) {
      body.put("then", patterns.get(1));
    } else if (patterns.size() > 1) {
      body.put("or", patterns.subList(1, patterns.size()));
    }
    body.put("iupac", request.motif().isIupac());
    body.put("both_strands", request.motif().isOnBothStrands());
    body.put("circular", request.motif().isOnCircle());
    body.put("with_ends", request.motif().isWithEnds());
    if (request.motif().barrier() != null) {
      body.put("not_across", request.motif().barrier());
    }
    body.put("from", request.from());
    body.put("to", request.to());
    body.put("min_gap", request.minGap());
    body.put("max_gap", request.maxGap());
    return body;
  }

  /** Returns all the keys of a request. */
  static Map<String, Object> body(PairRequest request) {
    Map<String, Object> body = selection(request);
    body.put("k", request.limit());
    body.put("order", request.isFarthest() ? "farthest" : "closest");
    return body;
  }

  static Map<String, Object> with(Map<String, Object> object, String key, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(object);
    copy.put(key, value);
    return copy;
  }

  static Map<String, Object> pair(MeasuredPair pair) {
    return Map.of(
        "first", pair.first(), "second", pair.second(), "distance", (int) pair.distance());
  }

  /** Returns the pairs first, second, first, second, ... as a hit lists them. */
  static List<Map<String, Object>> pairs(int... positions) {
    return IntStream.range(0, positions.length / 2)
        .mapToObj(
            i ->
                Map.<String, Object>of(
                    "first",
                    positions[2 * i],
                    "second",
                    positions[2 * i + 1],
                    "distance",
                    positions[2 * i + 1] - positions[2 * i]))
        .toList();
  }
}
