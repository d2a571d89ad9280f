package io.reprise.match;

import io.reprise.plan.Demand;
import io.reprise.plan.Planner;
import io.reprise.suffix.SuffixSearches;
import io.reprise.volume.Volume;
import java.util.IdentityHashMap;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A finder for many queries of one motif. It keeps its cursors, and once the queries have covered
 * as many characters as there are, it finds all occurrences and keeps them too.
 */
public final class KeepingFinder extends Finder {
  /** One motif has no more cursors than this. More show that another is sought. */
  private static final int MOST_CURSORS = 16;

  /** One cursor's positions take at most a sixteenth of the heap. */
  private static final long MOST_POSITIONS = Runtime.getRuntime().maxMemory() / 16 / Integer.BYTES;

  /** Setting a query up costs about as much as scanning this many characters. */
  private static final int QUERY = 1 << 13;

  /** With more pairs than this in a range, the stored lists beat a walk over the positions. */
  private static final int MANY_PAIRS = 1 << 12;

  private final IdentityHashMap<Sought, Occurrences> cursors = new IdentityHashMap<>();
  private final Demand all;

  /** Prepares for queries of one document. */
  public KeepingFinder(Volume volume, int ordinal, Planner planner, SuffixSearches searches) {
    super(volume, planner, searches);
    all = TextCursor.demand(volume, ordinal, ordinal + 1);
  }

  @Override
  public Occurrences find(Sought sought) {
    if (cursors.size() == MOST_CURSORS && !cursors.containsKey(sought)) {
      cursors.clear();
    }
    return cursors.computeIfAbsent(sought, first -> new Kept(first.find(this)));
  }

  private final class Kept extends Forwarding {
    private final Occurrences in;
    private long asked;
    private boolean tried;
    private @Nullable Sorted kept;

    Kept(Occurrences in) {
      this.in = in;
    }

    @Override
    Occurrences in() {
      return in;
    }

    @Override
    public void expect(Demand demand) {
      asked += QUERY + demand.characters();
      if (!tried && asked > 2 * (QUERY + all.characters())) {
        tried = true;
        kept = findAll();
      }
      in.expect(demand);
    }

    private @Nullable Sorted findAll() {
      in.expect(all);
      IntsRefBuilder found = new IntsRefBuilder();
      int last = all.to() - 1;
      for (int at = in.advance(all.from(), last); at != END; at = in.advance(at + 1, last)) {
        if (found.length() == MOST_POSITIONS) {
          return null;
        }
        found.append(at);
      }
      return new Sorted(found.ints(), found.length(), all.from(), last);
    }

    @Override
    public long cost() {
      return kept == null ? in.cost() : kept.size();
    }

    @Override
    public int advance(int position, int limit) {
      return kept == null ? in.advance(position, limit) : kept.advance(position, limit);
    }

    @Override
    public int read(int position, int limit, int[] starts) {
      return kept == null ? in.read(position, limit, starts) : kept.read(position, limit, starts);
    }

    @Override
    public int last(int position, int limit) {
      return kept == null ? in.last(position, limit) : kept.last(position, limit);
    }

    @Override
    public int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
      if (kept == null) {
        return super.nextPair(position, lastFirst, lastSecond, min, max);
      }
      int first = kept.nextPair(position, lastFirst, lastSecond, min, max);
      partner = first == END ? END : kept.partner();
      return first;
    }

    @Override
    public @Nullable StoredPairs stored(int position, int limit) {
      boolean few =
          kept != null && (limit - position) * (double) kept.size() < MANY_PAIRS * all.characters();
      return few ? null : in.stored(position, limit);
    }
  }
}
