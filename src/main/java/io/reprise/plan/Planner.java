package io.reprise.plan;

import io.reprise.TextOptions;
import org.jspecify.annotations.Nullable;

/**
 * Picks the cheapest {@link Route}, from how often a pattern occurs and what is asked of it.
 *
 * <p>Costs are in nanoseconds. They come from the collection and one-text benchmarks, on mapped
 * files that are not in the processor's cache. Only their ratios matter. A guess that proves wrong
 * is cheap: a scan {@linkplain #patience changes over} once it has cost what the index would.
 */
public final class Planner {
  /**
   * What a structure says of some literals.
   *
   * @param wanted how many occurrences sorting would give
   * @param unwanted how many more a scan would, only for the caller to test and drop them
   * @param length how many characters the structure covers
   */
  public record Counts(int patterns, long wanted, long unwanted, int length) {}

  /** Picks by cost. */
  public static final Planner BY_COST = new Planner(null, 1);

  /** Up to this many scans, one for each literal, are quicker than one pass of an automaton. */
  public static final int FEW_SCANS = 8;

  /** Sieving one character for one literal. */
  private static final double CHARACTER = 0.07;

  /** An automaton's step for one character. */
  private static final double STEP = 2;

  /** Reporting an occurrence that a scan has found. */
  private static final double HIT = 3;

  /** Reading the text at a new place, which is mostly a wait for memory. */
  private static final double VISIT = 40;

  /** Finding one pattern's ranks in the suffix array, or opening its lists. */
  private static final double SEARCH = 1200;

  /** Unpacking one suffix. */
  private static final double SUFFIX = 1;

  /** Sorting one position, and walking over it. */
  private static final double SORT = 4;

  /** Moving to a new place in stored lists. */
  private static final double LIST_VISIT = 150;

  /** Decoding and reporting one entry of a list. */
  private static final double ENTRY = 3;

  /** No more positions than this are sorted at once, so that a search takes at most 16 MB. */
  private static final int MOST_SORTED = 1 << 21;

  /** With fewer pairs than this in a stretch, reading them all beats a search by distance. */
  private static final int FEW_PAIRS = 48;

  /** Under a clause that leaves more than one hit in this many, a cursor of our own is quicker. */
  private static final int SELECTIVE = 64;

  /** Of more pairs than this, the best few are too small a share to read ahead for all. */
  private static final int FEW_TO_TOUCH = 512;

  /** About how many different characters that are not of words a text has. */
  private static final int MARKS = 40;

  /** From this cut-off down, a search of the index counts as ever cheaper. */
  private static final double SMALL_CUTOFF = 256;

  private final @Nullable Route forced;

  /** How much of the index's fixed costs counts. */
  private final double fixed;

  private Planner(@Nullable Route forced, double fixed) {
    this.forced = forced;
    this.fixed = fixed;
  }

  /** Returns a planner that takes one route wherever it exists, to test that route. */
  public static Planner forcing(Route route) {
    return new Planner(route, 0);
  }

  /** Returns the planner for some texts. Who sets a tiny cut-off asks for the index to be used. */
  public Planner on(TextOptions options) {
    return options.cutoff() > SMALL_CUTOFF || forced != null
        ? this
        : new Planner(null, (options.cutoff() - 1) / SMALL_CUTOFF);
  }

  /** Returns the cost of a scan for some literals. */
  public static double scan(long visits, long characters, double hits, int patterns) {
    double perCharacter = patterns > FEW_SCANS ? STEP : patterns * CHARACTER;
    return visits * VISIT + characters * perCharacter + hits * HIT;
  }

  /** Tells whether two more searches are worth it, to leave some of a pattern's suffixes out. */
  public boolean leavesOut(long count) {
    return count * (SUFFIX + SORT) >= fixed * SEARCH;
  }

  /** Tells whether so many suffixes are left of a word that a look-up for each mark is worth it. */
  public boolean seeksAfterEachCharacter(long count) {
    return forced != null
        ? forced == Route.SUFFIX_ARRAY
        : count * (SUFFIX + SORT) >= MARKS * SEARCH;
  }

  /** Tells whether patterns should be counted in the index, or be scanned for straight away. */
  public boolean looksUp(Demand demand, int patterns, int shortest) {
    // With no count yet, a short pattern is taken to be as frequent as in DNA.
    double spacing = 1L << (2 * Math.min(shortest, Short.SIZE));
    long characters = charactersRead(demand, spacing, patterns == 1);
    double scan = scan(demand.visits(), characters, characters / spacing, patterns);
    return forced != null
        ? forced != Route.SCAN
        : demand.characters() > 1 && scan >= fixed * SEARCH * patterns;
  }

  /** Tells whether codes should be spelled out and looked up, at up to so many look-ups. */
  public boolean spells(Demand demand, long lookUps) {
    double scan = demand.visits() * VISIT + demand.characters() * STEP;
    return forced != null ? forced != Route.SCAN : scan >= SEARCH * lookUps;
  }

  /** Stored pairs come best first, so a scan gains nothing on them by stopping early. */
  private static long charactersRead(Demand demand, double spacing, boolean listed) {
    return listed && demand.need().isPairs()
        ? demand.characters()
        : demand.charactersUntilDone(spacing, spacing);
  }

  /**
   * Picks a route.
   *
   * @param listed whether stored lists can meet the demand
   */
  public Route route(Demand demand, Counts counts, boolean listed) {
    if (forced != null) {
      return forced == Route.LISTS && !listed ? Route.SUFFIX_ARRAY : forced;
    }
    double spacing = counts.length / Math.max(1.0, (double) counts.wanted);
    long characters = charactersRead(demand, spacing, listed);
    double hits = characters / spacing;
    double tests = (double) counts.unwanted * characters / Math.max(1, counts.length);
    double scan = scan(demand.visits(), characters, hits, counts.patterns) + tests * VISIT / 4;
    if (listed) {
      double entries = demand.need().isPairs() ? 0 : hits;
      double lists = fixed * (SEARCH + demand.visits() * LIST_VISIT) + entries * ENTRY;
      return lists <= scan ? Route.LISTS : Route.SCAN;
    }
    double share = (demand.to() - demand.from()) / Math.max(1.0, counts.length);
    return sorting(counts.wanted, share) <= scan ? Route.SUFFIX_ARRAY : Route.SCAN;
  }

  private static double sorting(long count, double share) {
    return count * share > MOST_SORTED ? Double.POSITIVE_INFINITY : count * (SUFFIX + share * SORT);
  }

  /** Returns what a scan may cost before it gives way to a look-up of its patterns. */
  public double patience(int patterns) {
    return forced != null ? Double.POSITIVE_INFINITY : 2 * SEARCH * patterns;
  }

  /** Returns what it may cost before it gives way to sorting, or to stored lists. */
  public double patience(Counts counts, boolean listed) {
    return forced != null
        ? Double.POSITIVE_INFINITY
        : listed ? 4 * SEARCH : sorting(counts.wanted, 1);
  }

  /**
   * Tells whether the texts of many of some sorted positions will be sought, and far apart, so that
   * their part of the table of texts should be read in one go.
   */
  public static boolean touchesTexts(Demand demand, int positions, int meanLength) {
    return demand.need() == Demand.Need.TEXTS
        ? positions <= Math.min(demand.answers(), 8 * FEW_TO_TOUCH)
        : demand.need().isPairs()
            && positions <= FEW_TO_TOUCH
            && (demand.width() == 1 || demand.width() >= meanLength);
  }

  /** Tells whether a stretch's stored pairs should be searched by distance, or simply be read. */
  public boolean stabs(double pairs) {
    return pairs >= fixed * FEW_PAIRS;
  }

  /** Tells whether testing the text around some anchors beats an automaton's pass over it all. */
  public boolean tests(long anchors, int length) {
    return forced != null ? forced != Route.SCAN : anchors * (VISIT + SORT) <= length * STEP;
  }

  /** Returns how many anchors are worth testing with an expression, in place of a scan for them. */
  public long mostAnchors(int length) {
    double anchor = fixed * (VISIT + SORT);
    return (long) (length * Math.min(1, STEP / 2 / anchor));
  }

  /** Returns how many anchors are tested in the time of one look-up. */
  public int anchorsPerLookUp() {
    return 1 + (int) (fixed * SEARCH / (VISIT / 2 + SORT));
  }

  /**
   * Tells whether, under another clause, each of its documents should be asked on its own.
   *
   * @param leadCost about how many documents that clause has
   * @param hits about how many we have
   */
  public static boolean asksEachDocument(long leadCost, long hits) {
    return leadCost < hits / SELECTIVE;
  }
}
