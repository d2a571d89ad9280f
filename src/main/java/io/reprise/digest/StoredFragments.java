package io.reprise.digest;

import io.reprise.Fragment;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import java.util.Arrays;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * The fragments between the first and the last site of one plain palindrome. Each is a pair of the
 * site, moved by the cut's offset, so a size selection is a gap-bounded query.
 */
final class StoredFragments {
  private static final int LONGEST_PIECE = 1 << 20;

  /** A text has a structure from about this many times its cut-off. */
  private static final int STRUCTURED = 16;

  private static final int NONE = -1;

  private final TextIndex text;
  private final Protocol.Cutter cutter;
  private final Cleavage way;
  private final PairRequest selection;
  private final int firstSite;
  private final int lastSite;

  private StoredFragments(Protocol protocol, TextIndex text, int from, int to) {
    this.text = text;
    cutter = protocol.cutters().get(0);
    way = cutter.cleavage();
    selection =
        PairRequest.of(way.site()).gap(protocol.selection().min(), protocol.selection().max());
    firstSite = nextSite(from, to);
    lastSite = firstSite == NONE ? NONE : findLastSite(to);
  }

  /** Returns those of a range, or null if they are no pairs or the index would not help. */
  static @Nullable StoredFragments of(Protocol protocol, TextIndex text, int from, int to) {
    if (protocol.cutters().size() > 1
        || protocol.selection().barrier() != null
        || !protocol.cutters().get(0).cleavage().isPlain()
        || to - from <= (long) STRUCTURED * text.options().cutoff()) {
      return null;
    }
    // A site that touches an end of the range may be cut just there, which is no cut.
    StoredFragments stored = new StoredFragments(protocol, text, from + 1, to - 1);
    return stored.firstSite == NONE ? null : stored;
  }

  private int nextSite(int from, int to) {
    PrimitiveIterator.OfInt sites = text.occurrenceIterator(way.site(), from, to);
    return sites.hasNext() ? sites.nextInt() : NONE;
  }

  /** Steps back from the end until there is a site, and then halves what is left after it. */
  private int findLastSite(int to) {
    int last = NONE;
    int none = to; // No site starts here or later.
    for (int step = 1; last == NONE; step *= 4) {
      int start = (int) Math.max(firstSite, to - 256L * step);
      last = nextSite(start, to);
      none = last == NONE ? start : none;
    }
    while (none - last > 1) {
      int middle = (last + none) >>> 1;
      int later = nextSite(middle, to);
      none = later == NONE ? middle : none;
      last = Math.max(last, later);
    }
    return last;
  }

  Cut firstCut() {
    return cut(firstSite);
  }

  Cut lastCut() {
    return cut(lastSite);
  }

  private Cut cut(int site) {
    return new Cut(site + way.offset(), cutter.alone());
  }

  /** Returns the request whose pairs they are. */
  PairRequest pairs() {
    return selection.in(firstSite, lastSite + way.length());
  }

  /** Tells whether sorting the selected pairs beats reading all the sites in order. */
  boolean areFew() {
    return 2 * text.count(pairs()) < text.count(pairs().gap(0, Integer.MAX_VALUE));
  }

  /** Lists them in text order. Pairs come by distance, so one piece at a time is sorted. */
  Iterator<Fragment> iterator() {
    int piece = (int) Math.min(LONGEST_PIECE, 2048L * text.options().cutoff());
    return new LazyFragments() {
      private int site = firstSite;
      private long[] sorted = {};
      private int size;
      private int index;

      @Override
      @Nullable Fragment find() {
        while (index == size && site < lastSite) {
          int end = nextSite(Math.min(lastSite, site + piece), lastSite + way.length());
          read(text.iterator(selection.in(site, end + way.length())));
          site = end;
        }
        if (index == size) {
          return null;
        }
        long pair = sorted[index++];
        return cut((int) (pair >>> Integer.SIZE)).upTo(cut((int) pair));
      }

      private void read(Iterator<Pair> pairs) {
        index = 0;
        for (size = 0; pairs.hasNext(); size++) {
          Pair pair = pairs.next();
          sorted = ArrayUtil.grow(sorted, size + 1);
          sorted[size] = (long) pair.first() << Integer.SIZE | pair.second();
        }
        Arrays.sort(sorted, 0, size);
      }
    };
  }
}
