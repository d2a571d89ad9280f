package io.reprise;

import io.reprise.text.Unit;

/**
 * What a distance counts. The pairs are the same under every ruler, and so are their positions.
 *
 * <pre>{@code
 * PairRequest.of(Motif.of("holy").asWords()).by(Ruler.words()).gap(0, 5)
 * }</pre>
 *
 * <p>Implement it for a unit of your own, such as time. It must be safe to share between threads,
 * and two rulers may be equal only if they measure alike, since Lucene caches queries by equality.
 */
@FunctionalInterface
public interface Ruler {
  /** Measures the pairs of one text, for one query and one thread. */
  @FunctionalInterface
  interface Gauge {
    /**
     * Returns the distance, which must not be negative, from one position to a later one. That may
     * be the text's length. A query asks in text order, but for a motif with a key or all partners,
     * and may pass over the text more than once.
     */
    long distance(int first, int second);
  }

  /** Starts on a text. A query calls this only once it has a pair to measure. */
  Gauge on(TextIndex text);

  /** Returns the default ruler, which counts UTF-16 units. */
  static Ruler characters() {
    return Unit.CHARACTERS;
  }

  /** Returns the ruler that subtracts line numbers. A line ends at a line feed. */
  static Ruler lines() {
    return Unit.LINES;
  }

  /**
   * Returns the ruler that counts the words that start after the first position, up to and
   * including the second. Words are the tokens of Lucene's {@code StandardTokenizer}.
   */
  static Ruler words() {
    return Unit.WORDS;
  }
}
