package io.reprise.lucene;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import org.jspecify.annotations.Nullable;

/**
 * Turns a request's distances into scores, and a score to beat back into a narrower request. That
 * is how a search passes over the documents that cannot enter its top k.
 */
final class Ranking {
  /** A prefix's period is no longer than the whole's, so this much of a pattern gives a bound. */
  private static final int MAX_PREFIX = 1 << 10;

  private final PairRequest request;
  private final float boost;

  // No text has a pair for this request outside these distances.
  private final int least;
  private final int greatest;

  Ranking(PairRequest request, float boost) {
    this.request = request;
    this.boost = boost;
    int overlap = request.patterns().size() == 1 ? period(request.patterns().get(0)) : 1;
    least = Math.max(request.minGap(), overlap);
    int span = Math.min(request.to(), TextIndex.MAX_LENGTH) - request.from();
    greatest = Math.min(request.maxGap(), span - 1);
  }

  /** Returns the least shift at which a pattern agrees with itself, in either kind of document. */
  private static int period(String pattern) {
    int length = Math.min(pattern.length(), MAX_PREFIX);
    int[] borders = new int[length + 1];
    borders[0] = -1;
    for (int i = 0; i < length; i++) {
      char unit = Grams.fold(pattern.charAt(i));
      int border = borders[i];
      while (border >= 0 && Grams.fold(pattern.charAt(border)) != unit) {
        border = borders[border];
      }
      borders[i + 1] = border + 1;
    }
    return length - borders[length];
  }

  float score(int distance) {
    return request.isFarthest() ? boost * distance : boost / distance;
  }

  float maxScore() {
    return score(Math.max(1, request.isFarthest() ? greatest : least));
  }

  /** Returns the request for the best {@code k} pairs, or null if there can be none. */
  @Nullable PairRequest best(int k) {
    return within(least, greatest, k);
  }

  /** Returns the same for the pairs that are no worse than a distance. */
  @Nullable PairRequest noWorseThan(int distance, int k) {
    return request.isFarthest()
        ? within(Math.max(least, distance), greatest, k)
        : within(least, Math.min(greatest, distance), k);
  }

  /** Returns the request for the best pair that reaches a score, or null if there can be none. */
  @Nullable PairRequest reaching(float minScore) {
    // A search, not a division, so that rounding cannot drop a distance that does reach the score.
    int step = request.isFarthest() ? -1 : 1;
    int good = request.isFarthest() ? greatest + 1 : least - 1;
    int bad = request.isFarthest() ? least - 1 : greatest + 1;
    while (((long) bad - good) * step > 1) {
      int middle = good + (bad - good) / 2;
      if (score(middle) >= minScore) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return noWorseThan(good, 1);
  }

  private @Nullable PairRequest within(int min, int max, int k) {
    if (min > max) {
      return null;
    }
    PairRequest narrowed = request.gap(min, max);
    return request.isFarthest() ? narrowed.farthest(k) : narrowed.closest(k);
  }
}
