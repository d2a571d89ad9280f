package io.reprise.pair;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.Strand;
import io.reprise.geometry.Tally;
import io.reprise.match.CompiledMotif;
import io.reprise.match.Finder;
import io.reprise.match.Occurrences;
import io.reprise.match.TextCursor;
import io.reprise.match.Union;
import io.reprise.plan.Demand;
import io.reprise.volume.Starts;
import io.reprise.volume.Volume;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One request's pairs in one volume, for one thread: the one search path. This is the paper's range
 * query put to work, since a document, or a run of documents, is a range of the volume.
 *
 * <p>As a cursor, it finds the documents that have a pair within a gap bound that may shrink.
 */
public final class PairSearch implements TextCursor {
  /**
   * Another unit than characters.
   *
   * @param builtIn whether it is lines or words
   * @param gauges starts the ruler on a document
   */
  public record Measure(boolean builtIn, IntFunction<Ruler.Gauge> gauges) {}

  /** A range of less than this part of a document is searched in each; a wider one is a filter. */
  private static final int NARROW = 8;

  private final Volume volume;
  private final Finder finder;
  private final PairRequest request;
  private final CompiledMotif motif;
  private final @Nullable Measure measure;
  private final Frame.Cursor frames;
  private final StrandRoles roles;

  /** The forward strand's, if those above are the reverse strand's and both are searched. */
  private final @Nullable StrandRoles forward;

  // Made when first needed, and again for a new plan.
  private @Nullable Pairs inCharacters;
  private @Nullable Pairs measured;

  private boolean oneDocument;
  private long min;
  private long max;

  public PairSearch(Finder finder, PairRequest request, @Nullable Measure measure) {
    this.finder = finder;
    this.request = request;
    this.measure = measure;
    volume = finder.volume;
    motif = (CompiledMotif) request.motif();
    frames = new Frame.Cursor(volume, request);
    roles =
        new StrandRoles(finder, motif, motif.pairsByStrand() ? Strand.REVERSE : motif.strands());
    forward =
        motif.pairsByStrand() && motif.isOnBothStrands()
            ? new StrandRoles(finder, motif, Strand.FORWARD)
            : null;
    oneDocument = volume.size() == 1;
    min = request.minDistance();
    max = request.maxDistance();
  }

  /** Keeps the cursor, from now on, to a gap bound. */
  public void narrow(long min, long max) {
    this.min = min;
    this.max = max;
  }

  @Override
  public Volume volume() {
    return volume;
  }

  @Override
  public void prepare() {
    roles.prepare();
    if (forward != null) {
      forward.prepare();
    }
  }

  @Override
  public long cost() {
    long pairs = roles.cost() + (forward == null ? 0 : forward.cost());
    return motif.needsAnOccurrence() ? Math.min(volume.size(), pairs) : volume.size();
  }

  /** A demand for answers of width 1 is for the best pairs; any other, for the first documents. */
  @Override
  public void expect(Demand demand) {
    Starts.Cursor first = frames.document.at(demand.from());
    oneDocument = first.end + 1 >= demand.to();
    if (oneDocument && !request.isInEachValue()) {
      demand = demand.within(clip(first, request.from()), clip(first, request.to()));
    }
    long reach = measure == null ? max : Long.MAX_VALUE;
    if (measure != null || (demand.width() == 1 && request.isFarthest())) {
      demand = demand.stoppingAfter(Demand.ALL, Demand.ALL);
    } else if (demand.width() != 1) {
      demand =
          demand.stoppingAfter(demand.answers(), (int) Math.min(max - min, volume.longest) + 2);
    }
    roles.expect(demand, reach);
    if (forward != null) {
      forward.expect(demand, reach);
    }
    inCharacters = null;
    measured = null;
  }

  private static int clip(Starts.Cursor document, int offset) {
    return document.start + Math.min(offset, document.end - document.start);
  }

  private Pairs inCharacters() {
    if (inCharacters != null) {
      return inCharacters;
    }
    boolean ranged = request.from() > 0 || request.to() < volume.longest;
    if (!motif.dependsOnEnds() && (!ranged || isRangeAFilter())) {
      Pairs all = roles.pairs(null, frames.value).pairs;
      inCharacters = ranged ? new Filtered(all, this::isInRange) : all;
    } else {
      Occurrences needed =
          forward == null ? roles.leader() : Union.of(List.of(roles.leader(), forward.leader()));
      inCharacters =
          new TextByText(
              frames,
              motif.needsAnOccurrence() ? needed : null,
              !motif.pairsByStrand() && motif.key() == null,
              this::open);
    }
    return inCharacters;
  }

  /** One literal's pairs in a range are its pairs that lie there, so one stab serves all texts. */
  private boolean isRangeAFilter() {
    return !oneDocument
        && motif.literal() != null
        && request.to() - request.from() >= volume.text.length() / volume.size() / NARROW;
  }

  private boolean isInRange(int first, int second) {
    Frame frame = frames.at(first);
    return first >= frame.from() && second + motif.all().longest() <= frame.to();
  }

  private Pairs open(Frame frame) {
    Strands.Side side = roles.pairs(frame, frames.value);
    return motif.pairsByStrand()
        ? new Strands(forward == null ? null : forward.pairs(frame, frames.value), side, frame)
        : side.pairs;
  }

  private Pairs pairs(@Nullable IntPredicate accepted) {
    if (accepted == null && measured != null) {
      return measured;
    }
    Pairs pairs = inCharacters();
    if (accepted != null) {
      pairs = new Filtered(pairs, (first, second) -> accepted.test(ordinalAt(first)));
    }
    if (measure != null) {
      pairs = new Ruled(pairs, finder, request, measure.builtIn, measure.gauges);
    }
    measured = accepted == null ? pairs : measured;
    return pairs;
  }

  /** Returns the document that has a position. */
  public int ordinalAt(int position) {
    return frames.document.at(position).ordinal;
  }

  private int startOf(int ordinal) {
    return frames.document.startOf(ordinal);
  }

  @Override
  public int next(int ordinal, int end) {
    Pairs pairs = pairs(null);
    pairs.start(startOf(ordinal), startOf(end));
    return pairs.next(min, max) ? ordinalAt(pairs.first) : END;
  }

  /** Returns the best distance, within the cursor's bound, of a document that it has found. */
  public long bestDistance(int ordinal) {
    Pairs pairs = pairs(null);
    int from = startOf(ordinal);
    int to = startOf(ordinal + 1);
    boolean farthest = request.isFarthest();
    if (pairs.isStored(from, to)) {
      PairRequest bounds = request.within(min, max);
      Iterator<MeasuredPair> best =
          sorted(ordinal, ordinal + 1, null, farthest ? bounds.farthest(1) : bounds.closest(1), 1);
      // Only damaged lists can lack the pair that their cursor has just found.
      return best.hasNext() ? best.next().distance() : farthest ? min : max;
    }
    pairs.start(from, to);
    long best = farthest ? min - 1 : Math.min(max, Long.MAX_VALUE - 1) + 1;
    while (best != (farthest ? max : min)
        && pairs.next(farthest ? best + 1 : min, farthest ? max : best - 1)) {
      best = pairs.distance;
    }
    return best;
  }

  /**
   * Returns the pairs of some documents, best first, at positions of the volume. Read them before
   * asking anything else.
   *
   * @param accepted which of the documents count, or null if all do
   * @param bounds gives the gap bound, the order and the limit
   * @param expected how many pairs the caller is sure to read
   */
  public Iterator<MeasuredPair> sorted(
      int ordinal, int end, @Nullable IntPredicate accepted, PairRequest bounds, int expected) {
    Pairs pairs = pairs(accepted);
    int from = startOf(ordinal);
    int to = startOf(end);
    if (pairs instanceof Ruled ruled && bounds.isFarthest()) {
      return BestPairs.of(pairs, from, to, bounds, ruled.barOfFarthest(from, to, bounds));
    }
    if (measure != null || motif.pairsByStrand()) {
      return BestPairs.of(pairs, from, to, bounds, bounds.minDistance());
    }
    int least = motif.leastDistance();
    if (bounds.minDistance() < least && least <= bounds.maxDistance() && !bounds.isFarthest()) {
      bounds = bounds.within(least, bounds.maxDistance()); // So a scan stops at k of those.
    }
    return new RankedPoints(pairs, from, to, bounds, expected);
  }

  /**
   * Counts a pair's positions from the start of its document.
   *
   * @param wraps whether a second position past a circle's origin counts from there
   */
  public MeasuredPair inDocument(MeasuredPair pair, boolean wraps) {
    int second = pair.second();
    if (wraps && motif.isOnCircle() && second >= frames.value.at(pair.first()).end) {
      second -= frames.value.end - frames.value.start;
    }
    int start = frames.document.at(pair.first()).start;
    return start == 0 && second == pair.second()
        ? pair
        : new MeasuredPair(pair.first() - start, second - start, pair.distance(), pair.strand());
  }

  /** Tells whether the pairs of some documents are counted in less time than they are listed. */
  public boolean isStored(int ordinal, int end) {
    return pairs(null).isStored(startOf(ordinal), startOf(end));
  }

  /** Counts the pairs of some documents that are within the request's gap bound. */
  public void tally(int ordinal, int end, @Nullable IntPredicate accepted, Tally tally) {
    pairs(accepted)
        .tally(startOf(ordinal), startOf(end), request.minDistance(), request.maxDistance(), tally);
  }
}
