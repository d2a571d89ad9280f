package io.reprise.pair;

import io.reprise.Strand;
import io.reprise.match.CompiledMotif;
import io.reprise.match.Finder;
import io.reprise.match.Occurrences;
import io.reprise.match.Sought;
import io.reprise.plan.Demand;
import io.reprise.volume.Starts;
import io.reprise.volume.Volume;
import org.jspecify.annotations.Nullable;

/** A motif's roles along one strand of a volume. It plans their cursors, and pairs them. */
final class StrandRoles {
  /** Neighbours within this distance count as close. */
  private static final int CLOSE = 1 << 10;

  /** About how long a line of a log is. */
  private static final int LINE = 128;

  private final Finder finder;
  private final CompiledMotif motif;
  private final boolean byEnds;

  // What a pair starts and stops with, from left to right. Of neighbours, these are the same.
  private final Role opening;
  private final Role closing;

  private final @Nullable Role barrier;
  private final @Nullable Keys keys;
  private boolean openingLeads = true;

  /** Takes both strands only for neighbours, which are then paired along the forward one. */
  StrandRoles(Finder finder, CompiledMotif motif, Strand strand) {
    this.finder = finder;
    this.motif = motif;
    byEnds = strand == Strand.REVERSE;
    opening = new Role(finder, motif.side(byEnds, strand), byEnds);
    closing = motif.isBetween() ? new Role(finder, motif.side(!byEnds, strand), byEnds) : opening;
    Sought parting = motif.barrierOn(strand);
    barrier = parting == null ? null : new Role(finder, parting, byEnds);
    Sought key = motif.keyPattern();
    keys = key == null ? null : new Keys(finder, key);
  }

  /** Returns occurrences of which every pair has one. */
  Occurrences leader() {
    return openingLeads ? opening.all : closing.all;
  }

  void prepare() {
    opening.all.prepare();
    closing.all.prepare();
  }

  /** Returns about how many pairs there are. */
  long cost() {
    prepare();
    return Math.min(opening.all.cost(), closing.all.cost());
  }

  /** Tells each cursor what a search for pairs up to a distance will ask of it. */
  void expect(Demand demand, long max) {
    if (keys != null) {
      opening.all.expect(demand);
      closing.all.expect(demand);
      double share = demand.characters() / Math.max(1.0, finder.volume.text.length());
      keys.expect(demand.at((long) (share * cost()), LINE));
    } else if (motif.isBetween()) {
      expectBetween(demand, max);
    } else if (byEnds) {
      opening.all.expect(demand);
    } else {
      boolean close = max <= CLOSE || demand.width() == 1;
      opening.all.expect(demand.needing(close ? Demand.Need.CLOSE_PAIRS : Demand.Need.PAIRS));
    }
    if (barrier != null) {
      // It is sought inside each pair that would count.
      long tests = isCounted(demand) ? Math.min(cost(), 16L * demand.answers()) : 0;
      boolean apart = tests > 0 && tests * Math.min(max, CLOSE) < demand.characters();
      Demand all = demand.stoppingAfter(Demand.ALL, Demand.ALL);
      barrier.all.expect(apart ? all.at(tests, (double) Math.min(max, CLOSE)) : all);
    }
  }

  /** Tells whether the search is large enough for the index to be asked for counts. */
  private boolean isCounted(Demand demand) {
    return finder.volume.structures != null && finder.planner.looksUp(demand, 2, Integer.MAX_VALUE);
  }

  private void expectBetween(Demand demand, long max) {
    opening.all.expect(demand);
    closing.all.expect(demand);
    Volume volume = finder.volume;
    if (!isCounted(demand)) {
      return;
    }
    openingLeads = cost() == opening.all.cost();
    Role follower = openingLeads ? closing : opening;
    double length = volume.text.length();
    double rare = length / Math.max(1, leader().cost());
    double frequent = length / Math.max(1, follower.all.cost());
    long characters = demand.charactersUntilDone(rare, frequent);
    Demand led = demand.stoppingAfter(Demand.ALL, Demand.ALL);
    leader().expect(led.at(demand.visits(), (double) characters / demand.visits()));
    double places = Math.max(1, characters / rare);
    double reach = Math.min(Math.min((double) max, length / volume.size()), frequent);
    if (demand.width() == 1) {
      // The bar falls as the closest pairs come in: the nth place is searched about k/n as far.
      reach = Math.min(reach, demand.answers() * frequent * Math.log(places + 1) / places);
    }
    follower.all.expect(led.at((long) places, reach));
  }

  /** Returns the pairs of a frame; with none, those of all the texts of the volume. */
  Strands.Side pairs(@Nullable Frame frame, Starts.Cursor texts) {
    Occurrences opens = sites(opening, frame);
    Occurrences closes = motif.isBetween() ? sites(closing, frame) : opens;
    Pairing.Room room =
        frame == null
            ? new Pairing.Room(
                finder.volume.values.size() > 1 ? texts : null, finder.volume.longest, 0)
            : new Pairing.Room(
                null,
                frame.to() - frame.from() - Math.min(1, frame.circumference()),
                frame.circumference());
    Pairs pairs;
    if (motif.isWithAllPartners()) {
      pairs = new AllPartners(opens, closes, openingLeads, room);
      pairs = keys == null ? pairs : new Filtered(pairs, sameKey(keys));
    } else if (keys != null) {
      pairs = new Keyed(opens, closes, keys, room);
    } else {
      pairs =
          motif.isBetween()
              ? new Between(opens, closes, openingLeads, room)
              : new Neighbours(opens, room);
    }
    pairs = barrier == null ? pairs : new Filtered(pairs, new Barrier(barrier.in(frame)));
    return new Strands.Side(pairs, opens, closes);
  }

  private Occurrences sites(Role role, @Nullable Frame frame) {
    Occurrences real = role.in(frame);
    return frame != null && motif.isWithEnds()
        ? new WithEnds(real, frame.from(), frame.to())
        : real;
  }

  private static Filtered.Test sameKey(Keys keys) {
    keys.clear();
    return new Filtered.Test() {
      // One occurrence's partners come in a row, and its line need not be read for each.
      private int opening = -1;
      private int key;

      @Override
      public boolean passes(int first, int second) {
        key = first == opening ? key : keys.at(first);
        opening = first;
        return key != Keys.NONE && key == keys.at(second);
      }
    };
  }
}
