package io.reprise.plan;

/**
 * What a caller expects to ask of a cursor. It only guides the choice of a route: a cursor answers
 * whatever it is asked.
 *
 * @param from the first position that may be asked about
 * @param to the position after the last
 * @param visits at how many separate places the caller will ask
 * @param characters how much of the text those places cover, if it goes on to the end
 * @param answers after how many answers it may stop, or {@link #ALL}
 * @param width how many distances make a pair an answer, or {@link #ALL} if every occurrence is one
 * @param need what it wants of the occurrences
 */
public record Demand(
    int from, int to, long visits, long characters, int answers, int width, Need need) {
  /** No limit. */
  public static final int ALL = Integer.MAX_VALUE;

  /** What a caller wants of the occurrences. */
  public enum Need {
    OCCURRENCES,

    /** The texts that they are in. */
    TEXTS,

    /** Only the neighbours. */
    PAIRS,

    /** Only neighbours that lie close together, which most do not. */
    CLOSE_PAIRS;

    public boolean isPairs() {
      return this == PAIRS || this == CLOSE_PAIRS;
    }
  }

  /** Asks for every occurrence in a stretch. */
  public static Demand of(int from, int to) {
    return new Demand(from, to, 1, Math.max(0L, (long) to - from), ALL, ALL, Need.OCCURRENCES);
  }

  /** Keeps to some places, each of about one length. */
  public Demand at(long places, double length) {
    long covered = (long) Math.min((double) characters, places * length);
    return new Demand(from, to, Math.max(1, places), covered, answers, width, need);
  }

  /** Lets the caller stop after some answers. */
  public Demand stoppingAfter(int answers, int width) {
    return new Demand(from, to, visits, characters, answers, width, need);
  }

  public Demand needing(Need need) {
    return new Demand(from, to, visits, characters, answers, width, need);
  }

  /** Moves the stretch. */
  public Demand shifted(int shift) {
    int end = (int) Math.min(Integer.MAX_VALUE, (long) to + shift);
    return new Demand(from + shift, end, visits, characters, answers, width, need);
  }

  /** Returns the share of this that falls on a stretch. */
  public Demand within(int start, int end) {
    if (start <= from && end >= to) {
      return this;
    }
    int low = Math.max(from, start);
    int high = Math.max(low, Math.min(to, end));
    double share = (high - low) / Math.max(1.0, (double) to - from);
    long places = (long) Math.ceil(visits * share);
    return new Demand(low, high, places, (long) (characters * share), answers, width, need);
  }

  /**
   * Returns how many characters will likely be passed before the caller stops, if occurrences lie
   * at random.
   *
   * @param spacing the mean distance between the occurrences that open a pair
   * @param closingSpacing that between those that close one
   */
  public long charactersUntilDone(double spacing, double closingSpacing) {
    double perAnswer = spacing * Math.max(1, closingSpacing / width);
    return answers == ALL ? characters : (long) Math.min((double) characters, answers * perAnswer);
  }
}
