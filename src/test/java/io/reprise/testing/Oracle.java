package io.reprise.testing;

import io.reprise.Pair;
import io.reprise.PairRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The answers straight from their definitions. Every fast path duels this. */
public final class Oracle {
  private Oracle() {}

  /** Returns the occurrences that lie wholly inside a range. */
  public static int[] occurrences(String text, String pattern, int from, int to) {
    return IntStream.rangeClosed(from, Math.min(to, text.length()) - pattern.length())
        .filter(i -> text.startsWith(pattern, i))
        .toArray();
  }

  /** Returns the greedy non-overlapping occurrences in a range. */
  public static int[] nonOverlapping(String text, String pattern, int from, int to) {
    IntStream.Builder kept = IntStream.builder();
    int free = 0;
    for (int at : occurrences(text, pattern, from, to)) {
      if (at >= free) {
        kept.add(at);
        free = at + pattern.length();
      }
    }
    return kept.build().toArray();
  }

  /** Returns the pairs that a request asks for, matching case. */
  public static List<Pair> pairs(String text, PairRequest request) {
    List<String> patterns = request.patterns();
    int end = Math.min(request.to(), text.length());
    int[] starts =
        patterns.stream()
            .flatMapToInt(p -> IntStream.of(occurrences(text, p, request.from(), end)))
            .sorted()
            .distinct()
            .toArray();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 1; i < starts.length; i++) {
      Pair pair = new Pair(starts[i - 1], starts[i]);
      if (!request.isBetween()
          || (occurs(text, patterns.get(0), pair.first(), end)
              && occurs(text, patterns.get(1), pair.second(), end))) {
        pairs.add(pair);
      }
    }
    return pairs.stream()
        .filter(pair -> pair.distance() >= request.minGap() && pair.distance() <= request.maxGap())
        .sorted(Comparator.comparingInt(p -> request.isFarthest() ? -p.distance() : p.distance()))
        .limit(request.limit())
        .toList();
  }

  private static boolean occurs(String text, String pattern, int at, int end) {
    return at + pattern.length() <= end && text.startsWith(pattern, at);
  }
}
