package io.reprise.cli.search;

import io.reprise.DistanceHistogram;
import io.reprise.Pair;
import io.reprise.PairRequest;
import java.util.Iterator;

/** The pairs of one window. A source answers one call. */
interface PairSource {
  /** Takes pairs one at a time. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean accept(Hit hit);
  }

  /** Tells whether {@link #visit} goes by distance, and so can keep to the limit. */
  boolean isSorted();

  /**
   * Shows the pairs within the bounds' distances to a visitor, until it returns false. Those of one
   * distance come by first position.
   */
  void visit(Bounds bounds, Visitor visitor);

  /** Counts the pairs within the bounds' distances. It may stop at the limit. */
  long count(Bounds bounds);

  /** Adds the pairs within the bounds' distances to a tally, whatever the limit. */
  void tally(Bounds bounds, Tally tally);

  /** Pairs that the index reports itself. */
  record Indexed(Window window, PairRequest request) implements PairSource {
    @Override
    public boolean isSorted() {
      return true;
    }

    @Override
    public void visit(Bounds bounds, Visitor visitor) {
      Iterator<Pair> pairs = window.text().iterator(bounds.applyTo(request));
      while (pairs.hasNext()) {
        Pair pair = pairs.next();
        if (!visitor.accept(new Hit(window.doc(), pair.first(), pair.second(), pair.distance()))) {
          return;
        }
      }
    }

    @Override
    public long count(Bounds bounds) {
      return window.text().count(bounds.applyTo(request));
    }

    @Override
    public void tally(Bounds bounds, Tally tally) {
      DistanceHistogram histogram =
          window.text().histogram(request.gap(bounds.min(), bounds.max()));
      for (int i = 0; i < histogram.size(); i++) {
        tally.add(histogram.distance(i), histogram.count(i));
      }
    }
  }

  /** Pairs made of neighbouring sites, in text order; on a circle the last site meets the first. */
  record Walked(Window window, Sites sites, boolean circle) implements PairSource {
    @Override
    public boolean isSorted() {
      return false;
    }

    @Override
    public void visit(Bounds bounds, Visitor visitor) {
      if (!sites.next()) {
        return;
      }
      int firstSite = sites.position();
      boolean firstCloses = sites.closes();
      int previous = firstSite;
      boolean open = sites.opens();
      while (sites.next()) {
        int distance = sites.position() - previous;
        if (open
            && sites.closes()
            && bounds.admits(distance)
            && !visitor.accept(new Hit(window.doc(), previous, sites.position(), distance))) {
          return;
        }
        previous = sites.position();
        open = sites.opens();
      }
      int across = window.to() - previous + firstSite;
      if (circle && previous != firstSite && open && firstCloses && bounds.admits(across)) {
        visitor.accept(new Hit(window.doc(), previous, firstSite, across));
      }
    }

    @Override
    public long count(Bounds bounds) {
      long[] count = {0};
      visit(bounds, hit -> ++count[0] < bounds.limit());
      return count[0];
    }

    @Override
    public void tally(Bounds bounds, Tally tally) {
      visit(
          bounds,
          hit -> {
            tally.add(hit.distance(), 1);
            return true;
          });
    }
  }
}
