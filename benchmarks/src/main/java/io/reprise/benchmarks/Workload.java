package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.benchmarks.Corpora.Text;
import io.reprise.benchmarks.peers.JoinedTexts;
import io.reprise.benchmarks.peers.SortedSuffixes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Random patterns and requests for one text, the same in every run. */
final class Workload {
  /** How often a pattern occurs in the whole text. */
  enum Frequency {
    VERY_FREQUENT("over 50,000", 50_001, Integer.MAX_VALUE),
    FREQUENT("5,000 to 50,000", 5_000, 50_000),
    COMMON("200 to 5,000", 200, 4_999),
    RARE("under 200", 2, 199);

    final String label;
    private final int least;
    private final int most;

    Frequency(String label, int least, int most) {
      this.label = label;
      this.least = least;
      this.most = most;
    }

    boolean holds(int occurrences) {
      return occurrences >= least && occurrences <= most;
    }
  }

  /** How much of the text a request covers. */
  enum Width {
    WHOLE("whole", 1),
    TENTH("tenth", 10),
    THOUSANDTH("thousandth", 1000);

    final String label;
    private final int divisor;

    Width(String label, int divisor) {
      this.label = label;
      this.divisor = divisor;
    }
  }

  private static final int LONGEST_PATTERN = 24;
  private static final int DRAWS = 100_000;
  private static final int RESULTS = 20;

  private final Text text;
  private final SortedSuffixes suffixes;

  Workload(Text text, SortedSuffixes suffixes) {
    this.text = text;
    this.suffixes = suffixes;
  }

  /**
   * Draws substrings at random places and of random lengths, and keeps at most {@code most}
   * distinct ones of this frequency. Runs of N are no DNA, and what joins two documents is no text:
   * both are left out.
   */
  List<String> distinctPatterns(Frequency frequency, int most) {
    Random random = new Random(frequency.least);
    Set<String> distinct = new LinkedHashSet<>();
    for (int i = 0; i < DRAWS && distinct.size() < most; i++) {
      int start = random.nextInt(text.length() - LONGEST_PATTERN);
      String pattern = text.value().substring(start, start + 1 + random.nextInt(LONGEST_PATTERN));
      if (frequency.holds(suffixes.count(pattern))
          && pattern.indexOf(JoinedTexts.SEPARATOR) < 0
          && !(text.dna() && pattern.contains("N"))) {
        distinct.add(pattern);
      }
    }
    List<String> drawn = new ArrayList<>(distinct);
    Collections.shuffle(drawn, random);
    return drawn;
  }

  /** Returns a request for all pairs of each pattern, in a range at a random place. */
  List<PairRequest> all(List<String> patterns, Width width, Random random) {
    int length = text.length() / width.divisor;
    List<PairRequest> requests = new ArrayList<>();
    for (String pattern : patterns) {
      int from = random.nextInt(text.length() - length + 1);
      requests.add(PairRequest.of(pattern).in(from, from + length));
    }
    return requests;
  }

  /** Returns a top-10 or a gap-bounded request for each of the given patterns. */
  List<PairRequest> requests(List<String> patterns, Width width, boolean topTen, Random random) {
    return all(patterns, width, random).stream()
        .map(
            r ->
                topTen
                    ? r.closest(10)
                    : bound(r, suffixes.occurrences(r.patterns().get(0), r.from(), r.to()), random))
        .toList();
  }

  /**
   * Gives a request gap bounds, at a random distance, that hold about 20 pairs if there are 20.
   *
   * @param at its occurrences
   */
  static PairRequest bound(PairRequest request, int[] at, Random random) {
    if (at.length <= RESULTS) {
      return request.gap(1, request.to() - request.from());
    }
    int[] distances = new int[at.length - 1];
    Arrays.setAll(distances, i -> at[i + 1] - at[i]);
    Arrays.sort(distances);
    // Each distance starts one window, which takes in whole distances until it has enough pairs.
    List<PairRequest> best = new ArrayList<>();
    int leastExcess = Integer.MAX_VALUE;
    for (int low = 0, high = 0; low + RESULTS <= distances.length; low++) {
      if (low == 0 || distances[low] != distances[low - 1]) {
        high = Math.max(high, low + RESULTS);
        while (high < distances.length && distances[high] == distances[high - 1]) {
          high++;
        }
        int excess = Math.max(high - low - RESULTS, RESULTS / 4);
        if (excess < leastExcess) {
          leastExcess = excess;
          best.clear();
        }
        if (excess == leastExcess) {
          best.add(request.gap(distances[low], distances[high - 1]));
        }
      }
    }
    return best.get(random.nextInt(best.size()));
  }
}
