package io.reprise.digest;

import io.reprise.DistanceHistogram;
import io.reprise.Fragment;
import io.reprise.TextIndex;
import io.reprise.geometry.Tally;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One digest of one range, for one query. Fragments are walked from cut to cut, but for those that
 * the index holds as pairs.
 */
public final class Digestion {
  /** How far back the cut before a range is sought first. */
  private static final int FIRST_STEP = 1 << 10;

  private final Protocol protocol;
  private final TextIndex text;

  // What is cut: the range, or the whole text if the range only picks among its fragments.
  private final int from;
  private final int to;
  private final boolean circle;

  /** No fragment that starts here or later is wanted. */
  private final int stop;

  private final @Nullable StoredFragments stored;

  // Where the first wanted fragment starts, and where the last of all ends.
  private final Cut opening;
  private final Cut closing;

  /** The start of a circle's last fragment, if it reaches the range only across the origin. */
  private final @Nullable Cut wrapped;

  /** Takes a range that lies inside the text. */
  public Digestion(Protocol protocol, TextIndex text, int start, int end) {
    this.protocol = protocol;
    this.text = text;
    boolean picks = protocol.overlapping() && start < end;
    from = picks ? 0 : start;
    to = picks ? text.length() : end;
    stop = end;
    circle = protocol.circular() && from == 0 && to == text.length();
    stored = StoredFragments.of(protocol, text, start, end);
    Cut first = circle ? cuts(0).next() : null;
    Cut origin = first == null ? new Cut(from, List.of()) : first;
    closing = new Cut(origin.position() + to - from, origin.enzymes());
    opening = lastCut(origin, start);
    Cut last = start < origin.position() && stop < to ? lastCut(origin, to - 1) : null;
    wrapped = last != null && last.position() >= stop ? last : null;
  }

  private Cuts cuts(int start) {
    return new Cuts(protocol, text, from, to, circle, start);
  }

  /** Returns the last cut after a known one and up to a position, or else the known one. */
  private Cut lastCut(Cut known, int position) {
    Cut last = known;
    int start = position + 1;
    for (long step = FIRST_STEP; last.equals(known) && start > known.position() + 1; step *= 4) {
      start = (int) Math.max(known.position() + 1, position - step);
      Cuts cuts = cuts(start);
      for (Cut cut = cuts.next(); cut != null && cut.position() <= position; cut = cuts.next()) {
        last = cut;
      }
    }
    return last;
  }

  /** Returns the fragments that are kept, by their starts. */
  public Iterator<Fragment> fragments() {
    if (stored == null || !stored.areFew()) {
      return toEnd(opening);
    }
    return LazyFragments.chain(List.of(before(stored), stored.iterator(), after(stored)));
  }

  /** Returns their number. */
  public long count() {
    long count = stored == null ? 0 : text.count(stored.pairs());
    for (Iterator<Fragment> rest = notStored(); rest.hasNext(); rest.next()) {
      count++;
    }
    return count;
  }

  /** Returns how many have each length. */
  public DistanceHistogram histogram() {
    Tally tally = new Tally(true);
    notStored().forEachRemaining(fragment -> tally.add(fragment.length(), 1));
    long[] lengths = tally.heights();
    DistanceHistogram walked =
        DistanceHistogram.ofLong(lengths, Arrays.stream(lengths).map(tally::count).toArray());
    return stored == null ? walked : walked.plus(text.histogram(stored.pairs()));
  }

  private Iterator<Fragment> notStored() {
    return stored == null
        ? toEnd(opening)
        : LazyFragments.chain(List.of(before(stored), after(stored)));
  }

  private Iterator<Fragment> before(StoredFragments inner) {
    return walk(opening, inner.firstCut().position());
  }

  private Iterator<Fragment> after(StoredFragments inner) {
    return toEnd(inner.lastCut());
  }

  private Iterator<Fragment> toEnd(Cut start) {
    return wrapped == null
        ? walk(start, stop)
        : LazyFragments.chain(List.of(walk(start, stop), walk(wrapped, to)));
  }

  /** Returns the kept fragments that start from one cut on, and before a position. */
  private Iterator<Fragment> walk(Cut start, int end) {
    Cuts cuts = cuts(start.position() + 1);
    Barrier barrier = protocol.selection().barrier();
    Predicate<Fragment> barred = barrier == null ? fragment -> false : barrier.in(text);
    return new LazyFragments() {
      private Cut left = start;

      @Override
      @Nullable Fragment find() {
        while (left.position() < end) {
          Cut right = Objects.requireNonNullElse(cuts.next(), closing);
          Fragment fragment = left.upTo(right);
          left = right;
          if (protocol.selection().fits(fragment) && !barred.test(fragment)) {
            return fragment;
          }
        }
        return null;
      }
    };
  }
}
