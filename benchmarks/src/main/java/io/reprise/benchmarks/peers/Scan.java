package io.reprise.benchmarks.peers;

import io.reprise.DistanceHistogram;
import io.reprise.Pair;
import io.reprise.PairRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.ArrayUtil;

/** {@link String#indexOf} over the range of a text on the heap. The JDK vectorises it. */
public final class Scan implements Peer {
  static final int NONE = Integer.MAX_VALUE;

  private final String text;

  /** Scans this text. */
  public Scan(String text) {
    this.text = text;
  }

  /** Returns the first occurrence that lies wholly inside a range, or {@link #NONE}. */
  int next(String pattern, int from, int to) {
    int end = Math.min(to, text.length());
    if (from >= end) {
      return NONE;
    }
    int at =
        pattern.length() == 1
            ? text.indexOf(pattern.charAt(0), from, end)
            : text.indexOf(pattern, from, end);
    return at < 0 ? NONE : at;
  }

  /** Returns the last occurrence that starts before a position, given one that does. */
  int last(String pattern, int known, int before) {
    int to = before + pattern.length() - 1;
    int last = known;
    for (int at; last + 1 < before && (at = next(pattern, last + 1, to)) != NONE; ) {
      last = at;
    }
    return last;
  }

  @Override
  public void find(String pattern, int from, int to, PairSink sink) {
    int at = next(pattern, from, to);
    while (at != NONE && sink.add(at)) {
      at = next(pattern, at + 1, to);
    }
  }

  /** Returns the occurrences in a range, each at least {@code step} after the one before. */
  public int[] occurrences(String pattern, int from, int to, int step) {
    int[] found = new int[16];
    int size = 0;
    for (int at = next(pattern, from, to); at != NONE; at = next(pattern, at + step, to)) {
      found = ArrayUtil.grow(found, size + 1);
      found[size++] = at;
    }
    return Arrays.copyOf(found, size);
  }

  /** Counts the pairs of one pattern within the request's gap bounds. */
  public long count(PairRequest request) {
    String pattern = request.patterns().get(0);
    long count = 0;
    int at = next(pattern, request.from(), request.to());
    for (int second; at != NONE && (second = next(pattern, at + 1, request.to())) != NONE; ) {
      count += second - at >= request.minGap() && second - at <= request.maxGap() ? 1 : 0;
      at = second;
    }
    return count;
  }

  /** Counts all pairs of one pattern in the request's range, by distance. */
  public DistanceHistogram histogram(PairRequest request) {
    String pattern = request.patterns().get(0);
    int[] tally = new int[1024];
    int at = next(pattern, request.from(), request.to());
    for (int second; at != NONE && (second = next(pattern, at + 1, request.to())) != NONE; ) {
      tally = ArrayUtil.grow(tally, second - at + 1);
      tally[second - at]++;
      at = second;
    }
    int[] counts = tally;
    int[] distances = IntStream.range(0, counts.length).filter(d -> counts[d] > 0).toArray();
    return DistanceHistogram.of(
        distances, Arrays.stream(distances).mapToLong(d -> counts[d]).toArray());
  }

  /** Answers {@code between} and {@code ofAny} by merging one scan for each pattern. */
  public List<Pair> merged(PairRequest request) {
    List<String> patterns = request.patterns();
    int[] heads = new int[patterns.size()];
    Arrays.setAll(heads, p -> next(patterns.get(p), request.from(), request.to()));
    PairSink sink = new PairSink(request);
    boolean any = !request.isBetween();
    int first = -1;
    while (true) {
      int at = NONE;
      for (int head : heads) {
        at = Math.min(at, head);
      }
      if (at == NONE) {
        return sink.pairs();
      }
      if (first >= 0 && (any || heads[1] == at) && !sink.addPair(first, at)) {
        return sink.pairs();
      }
      first = any || heads[0] == at ? at : -1;
      for (int p = 0; p < heads.length; p++) {
        if (heads[p] == at) {
          heads[p] = next(patterns.get(p), at + 1, request.to());
        }
      }
    }
  }
}
