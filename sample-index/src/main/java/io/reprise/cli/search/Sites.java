package io.reprise.cli.search;

import io.reprise.TextIndex;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A cursor over the positions at which any of some motifs starts, in text order. */
final class Sites {
  private final PriorityQueue<Head> heads = new PriorityQueue<>();
  private int position;
  private int length;
  private boolean opens;
  private boolean closes;

  /** Adds motifs whose occurrences open a pair, close one, or both. */
  void add(List<Motif> motifs, Window window, boolean opens, boolean closes) {
    for (Motif motif : motifs) {
      PrimitiveIterator.OfInt starts = motif.starts(window.text(), window.from(), window.to());
      offer(new Head(starts, 0, motif.length(), opens, closes));
    }
  }

  /** Adds the occurrences that run over a circle's origin. None is longer than the circle. */
  void addAcrossOrigin(List<Motif> motifs, Window circle, boolean opens, boolean closes) {
    for (Motif motif : motifs) {
      int overhang = motif.length() - 1;
      if (overhang > 0 && motif.length() <= circle.to()) {
        int start = circle.to() - overhang;
        TextIndex seam =
            circle.excerpt(circle.around(start, overhang) + circle.around(0, overhang));
        offer(new Head(motif.starts(seam, 0, seam.length()), start, motif.length(), opens, closes));
      }
    }
  }

  /** Moves to the next site, if there is one. */
  boolean next() {
    @Nullable Head head = heads.peek();
    if (head == null) {
      return false;
    }
    position = head.position;
    length = 0;
    opens = false;
    closes = false;
    while (head != null && head.position == position) {
      length = Math.max(length, head.length);
      opens |= head.opens;
      closes |= head.closes;
      offer(heads.remove());
      head = heads.peek();
    }
    return true;
  }

  int position() {
    return position;
  }

  /** Returns the length of the longest motif that starts here. */
  int length() {
    return length;
  }

  boolean opens() {
    return opens;
  }

  boolean closes() {
    return closes;
  }

  private void offer(Head head) {
    if (head.starts.hasNext()) {
      head.position = head.shift + head.starts.nextInt();
      heads.add(head);
    }
  }

  private static final class Head implements Comparable<Head> {
    final PrimitiveIterator.OfInt starts;
    final int shift;
    final int length;
    final boolean opens;
    final boolean closes;
    int position;

    Head(PrimitiveIterator.OfInt starts, int shift, int length, boolean opens, boolean closes) {
      this.starts = starts;
      this.shift = shift;
      this.length = length;
      this.opens = opens;
      this.closes = closes;
    }

    @Override
    public int compareTo(Head other) {
      return Integer.compare(position, other.position);
    }
  }
}
