package io.reprise.match;

import io.reprise.format.Structure;
import io.reprise.geometry.PointCursor;
import io.reprise.geometry.Stab;
import io.reprise.heavypath.Locus;
import io.reprise.plan.Demand;
import io.reprise.plan.Planner;
import io.reprise.plan.Route;
import io.reprise.suffix.Pattern;
import io.reprise.volume.Volume;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of some literals in the stretch that one structure covers, by the route that the
 * planner picks. Every other cursor that uses the index does so through this one.
 */
final class Literals extends Occurrences {
  private static final int STRETCH = 1 << 14;

  private final Finder finder;
  private final Alternatives stored;
  private final List<Pattern> patterns;
  private final @Nullable Lookup lookup;

  /** The first start that this answers for, which is the structure's first position. */
  private final int base;

  private final int lastStart;

  /** Null until something is asked or expected. */
  private @Nullable Route route;

  private Demand demand;

  // What each route reads, once it has been taken.
  private @Nullable Scanned scan;
  private @Nullable Sorted sorted;
  private @Nullable Stab stab;
  private @Nullable PointCursor storedPairs;

  /** What turns a weight of the stab into a position. */
  private int shift;

  /** What scans may have cost before the index takes over. */
  private double patience = Double.POSITIVE_INFINITY;

  private boolean wholeWords;

  /** Takes those of the literals that can occur, and a structure if there is one. */
  Literals(
      Finder finder,
      Alternatives stored,
      List<Pattern> patterns,
      @Nullable Structure structure,
      int base,
      int lastStart) {
    this.finder = finder;
    this.stored = stored;
    this.patterns = patterns;
    this.base = base;
    this.lastStart = patterns.isEmpty() ? base - 1 : lastStart;
    lookup = structure == null ? null : new Lookup(structure, patterns, finder);
    demand = Demand.of(base, lastStart + 1);
  }

  @Override
  public void prepare() {
    if (lookup != null) {
      lookup.prepare();
    }
  }

  @Override
  public long cost() {
    return lookup == null ? lastStart + 1 - base : lookup.count();
  }

  /** Lets a route miss those occurrences of the one literal that are parts of words. */
  void wantOnlyWholeWords() {
    wholeWords = true;
  }

  boolean isFrequent() {
    return lookup != null && lookup.frequent() != null;
  }

  /** Returns the exact number of occurrences, if there is one literal and a structure. */
  long exactCount() {
    return Objects.requireNonNull(lookup).exactCount();
  }

  /** Returns how many positions this holds on the heap. */
  int held() {
    return sorted == null ? 0 : sorted.size();
  }

  @Override
  public void expect(Demand asked) {
    demand = asked.within(base, lastStart + 1);
    route = null;
    if (scan != null) {
      scan.expect(demand);
    }
  }

  private Route route() {
    return route != null ? route : plan(false);
  }

  private Route plan(boolean mustCount) {
    Planner planner = finder.planner;
    double spent = scan == null ? 0 : scan.spent;
    if (lookup == null) {
      return take(Route.SCAN);
    }
    if (!mustCount
        && !lookup.isPrepared()
        && !planner.looksUp(demand, patterns.size(), stored.shortest())) {
      patience = spent + planner.patience(patterns.size());
      return take(Route.SCAN);
    }
    long unwanted = unwanted(lookup);
    Planner.Counts counts =
        new Planner.Counts(patterns.size(), lookup.count() - unwanted, unwanted, lookup.length());
    boolean listed = unwanted <= counts.wanted() && isListed(lookup);
    patience = spent + planner.patience(counts, listed && finder.volume.listsEveryOccurrence());
    return take(planner.route(demand, counts, listed));
  }

  /** Returns how many occurrences the suffix array can leave out. */
  private long unwanted(Lookup lookup) {
    boolean leavesOut = wholeWords && finder.planner.leavesOut(lookup.count());
    return leavesOut ? lookup.leaveOutPartsOfWords(stored.patterns().get(0)) : 0;
  }

  private boolean isListed(Lookup lookup) {
    return (finder.volume.listsEveryOccurrence() || demand.need().isPairs())
        && lookup.frequent() != null;
  }

  private Route take(Route picked) {
    finder.work.route(picked.label);
    if (picked == Route.LISTS && stab == null) {
      Locus.Frequent node = Objects.requireNonNull(Objects.requireNonNull(lookup).frequent());
      stab = lookup.structure.stab(node, finder.work);
      shift = base + node.shift();
    }
    route = picked;
    return picked;
  }

  /** Gives a scan up that has cost more than was planned. */
  private void changeOver() {
    Lookup known = Objects.requireNonNull(lookup);
    if (!known.isPrepared()) {
      plan(true);
    } else if (finder.volume.listsEveryOccurrence() && known.frequent() != null) {
      take(Route.LISTS);
    } else {
      finder.work.route(Route.SUFFIX_ARRAY.label);
      sorted = known.sorted(base, base, lastStart);
    }
  }

  /** Returns the sorted positions if they are to answer for a stretch, else null. */
  private @Nullable Sorted sorted(int position, int limit) {
    if (sorted != null && sorted.covers(position, limit)) {
      return sorted;
    }
    if (route() != Route.SUFFIX_ARRAY) {
      return null;
    }
    // Only what is expected is sorted, and should that prove too little, the rest.
    boolean expected = sorted == null && position >= demand.from() && limit < demand.to();
    int from = expected ? demand.from() : base;
    int last = expected ? demand.to() - 1 : lastStart;
    sorted = Objects.requireNonNull(lookup).sorted(base, from, last);
    Volume volume = finder.volume;
    int meanLength = volume.text.length() / volume.size();
    if (volume.size() > 1
        && !wholeWords
        && Planner.touchesTexts(demand, sorted.size(), meanLength)) {
      sorted.touch(volume.values, demand.need().isPairs() ? 2 * meanLength : END);
    }
    return sorted;
  }

  /** Returns the stored lists if they are to give the occurrences, else null. */
  private @Nullable Stab listed() {
    return route == Route.LISTS && finder.volume.listsEveryOccurrence() ? stab : null;
  }

  @Override
  public int advance(int position, int limit) {
    position = Math.max(position, base);
    limit = Math.min(limit, lastStart);
    while (position <= limit) {
      Sorted positions = sorted(position, limit);
      if (positions != null) {
        return positions.advance(position, limit);
      }
      Stab lists = listed();
      if (lists != null) {
        int weight = lists.ceiling(Math.max(0, position - shift));
        return weight <= limit - shift ? weight + shift : END;
      }
      int reach = reach(position, limit);
      int found = scan().advance(position, reach);
      if (scan().spent > patience) {
        changeOver();
      }
      if (found != END) {
        return found;
      }
      position = reach + 1;
    }
    return END;
  }

  @Override
  public int read(int position, int limit, int[] starts) {
    limit = Math.min(limit, lastStart);
    int found = advance(position, limit);
    if (found == END) {
      return 0;
    }
    Sorted positions = sorted(found, limit);
    if (positions != null) {
      return positions.read(found, limit, starts);
    }
    starts[0] = found;
    return listed() == null && scan().advance(found, found) == found
        ? scan().readOn(found, limit, starts)
        : 1;
  }

  /** A scan goes a stretch at a time, so that the index can take over on the way. */
  private static int reach(int position, int limit) {
    return position + Math.min(limit - position, STRETCH - 1);
  }

  private Scanned scan() {
    if (scan == null) {
      scan = new Scanned(finder, stored, patterns);
      scan.expect(demand);
    }
    return scan;
  }

  @Override
  public int last(int position, int limit) {
    position = Math.max(position, base);
    limit = Math.min(limit, lastStart);
    if (position > limit) {
      return END;
    }
    Sorted positions = sorted(position, limit);
    if (positions != null) {
      return positions.last(position, limit);
    }
    Stab lists = listed();
    if (lists == null) {
      return super.last(position, limit);
    }
    int weight = lists.floor(limit - shift);
    return weight != Stab.NO_FLOOR && weight + shift >= position ? weight + shift : END;
  }

  @Override
  public int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    position = Math.max(position, base);
    lastSecond = Math.min(lastSecond, lastStart);
    lastFirst = Math.min(lastFirst, lastSecond - 1);
    while (position <= lastFirst) {
      if (route() == Route.LISTS) {
        return nextStoredPair(position, lastFirst, lastSecond, min, max);
      }
      Sorted positions = sorted(position, lastSecond);
      if (positions != null) {
        int first = positions.nextPair(position, lastFirst, lastSecond, min, max);
        partner = first == END ? END : positions.partner();
        return first;
      }
      int reach = reach(position, lastFirst);
      // The partner of a stretch's last occurrence may be far off, and is sought like any other.
      int near = reach(reach, lastSecond);
      int first = scan().nextPair(position, reach, near, min, max);
      partner = scan().partner;
      int open = scan().unpaired;
      if (scan().spent > patience) {
        changeOver();
      }
      if (open != END && near < lastSecond) {
        partner = advance(near + 1, (int) Math.min(lastSecond, (long) open + max));
        first = partner != END && partner - open >= min ? open : END;
      }
      if (first != END) {
        return first;
      }
      position = reach + 1;
    }
    return END;
  }

  private int nextStoredPair(int position, int lastFirst, int lastSecond, int min, int max) {
    if (storedPairs == null) {
      // At a seam, the question is most often about the last occurrence, which is already at hand.
      if (listed() != null && advance(position + 1, lastSecond) == END) {
        return END;
      }
      storedPairs = Objects.requireNonNull(stab).cursor();
    }
    int weight = storedPairs.next(Math.max(0, position - shift), lastFirst - shift, min, max);
    if (weight == PointCursor.END || storedPairs.height() > lastSecond - weight - shift) {
      return END;
    }
    partner = weight + shift + storedPairs.height();
    return weight + shift;
  }

  @Override
  public @Nullable StoredPairs stored(int position, int limit) {
    position = Math.max(position, base);
    // The last segment of a list reaches the structure's end, where no pattern fits.
    limit = Math.min(limit, lastStart);
    if (position > limit || route() != Route.LISTS) {
      return null;
    }
    Lookup known = Objects.requireNonNull(lookup);
    return finder.planner.stabs((limit + 1.0 - position) * known.count() / known.length())
        ? new StoredPairs(Objects.requireNonNull(stab), shift, position, limit, true)
        : null;
  }

  @Override
  public int length(int start, int end) {
    return stored.lengthOfKnown(finder.volume, start, end);
  }
}
