package io.reprise;

import io.reprise.geometry.Tally;
import io.reprise.text.StoredText;
import java.util.Arrays;
import java.util.StringJoiner;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/** How many pairs lie at each distance that has any, by ascending distance. Immutable. */
public final class DistanceHistogram {
  /** The histogram of no pairs. */
  public static final DistanceHistogram EMPTY = new DistanceHistogram(new long[0], new long[0]);

  private final long[] distances;
  private final long[] counts;

  private DistanceHistogram(long[] distances, long[] counts) {
    this.distances = distances;
    this.counts = counts;
  }

  /** Returns a histogram of strictly ascending distances and their positive counts. */
  public static DistanceHistogram of(int[] distances, long[] counts) {
    return ofLong(Arrays.stream(distances).asLongStream().toArray(), counts);
  }

  /** Does the same as {@link #of}, for distances that may be past an int. */
  public static DistanceHistogram ofLong(long[] distances, long[] counts) {
    if (distances.length != counts.length) {
      throw new IllegalArgumentException(
          distances.length + " distances need as many counts, got " + counts.length);
    }
    for (int i = 0; i < distances.length; i++) {
      if (counts[i] < 1 || (i > 0 && distances[i] <= distances[i - 1])) {
        throw new IllegalArgumentException(
            "distances must ascend and counts be positive, got "
                + counts[i]
                + " at distance "
                + distances[i]);
      }
    }
    return new DistanceHistogram(distances.clone(), counts.clone());
  }

  /** Returns the number of distinct distances. */
  public int size() {
    return distances.length;
  }

  /**
   * Returns the i-th smallest distance.
   *
   * @throws ArithmeticException if it is past an int, which only a caller's {@link Ruler} can cause
   */
  public int distance(int i) {
    return Math.toIntExact(distances[i]);
  }

  /** Returns the i-th smallest distance, under any {@link Ruler}. */
  public long longDistance(int i) {
    return distances[i];
  }

  /** Returns how many pairs lie at the i-th smallest distance. */
  public long count(int i) {
    return counts[i];
  }

  /** Returns the number of pairs. */
  public long total() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the histogram of this one's pairs and another's together. */
  public DistanceHistogram plus(DistanceHistogram other) {
    return new Builder().add(this).add(other).build();
  }

  /** Sums the histograms of many texts. It is not thread-safe. */
  public static final class Builder implements Accountable {
    private final Tally tally = new Tally(true);

    /** Starts with no pairs. */
    public Builder() {}

    /** Adds a text's pairs within a request's range and gap bound, whatever its limit. */
    public Builder add(TextIndex text, PairRequest request) {
      ((StoredText) text).tally(request, tally);
      return this;
    }

    /** Adds the pairs of a histogram. */
    public Builder add(DistanceHistogram histogram) {
      for (int i = 0; i < histogram.size(); i++) {
        tally.add(histogram.distances[i], histogram.counts[i]);
      }
      return this;
    }

    /** Returns the histogram of all that was added. */
    public DistanceHistogram build() {
      long[] distances = tally.heights();
      long[] counts = new long[distances.length];
      for (int i = 0; i < counts.length; i++) {
        counts[i] = tally.count(distances[i]);
      }
      return new DistanceHistogram(distances, counts);
    }

    @Override
    public long ramBytesUsed() {
      return tally.ramBytesUsed();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DistanceHistogram that
        && Arrays.equals(distances, that.distances)
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(distances) + Arrays.hashCode(counts);
  }

  /** Returns the counts by distance, such as <code>{2=3, 5=1}</code>. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < size(); i++) {
      text.add(distances[i] + "=" + counts[i]);
    }
    return text.toString();
  }
}
