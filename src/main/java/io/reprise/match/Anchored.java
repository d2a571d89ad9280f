package io.reprise.match;

import io.reprise.plan.Demand;
import io.reprise.suffix.Text;

/**
 * Occurrences that are found by a literal inside them, the <i>anchor</i>, and a test of the text
 * around it. They come in the order of their anchors.
 */
abstract class Anchored extends Remembering {
  /** The offset of an anchor that may lie at several distances from the start. */
  static final int VARIES = -1;

  private final Occurrences anchors;
  private final int offset;
  private final CloseAnchors close;

  /** Takes the anchors, and how far into an occurrence one lies. */
  Anchored(Text text, Occurrences anchors, int offset) {
    this.anchors = anchors;
    this.offset = offset;
    close = new CloseAnchors(text, anchors);
  }

  /** Returns where the occurrence around an anchor starts, or a negative number if none is. */
  abstract int startFor(int anchor);

  /** Returns a position that the anchor of an occurrence that starts by a limit does not pass. */
  int lastAnchor(int limit) {
    return (int) Math.min(END - 1, (long) limit + offset);
  }

  @Override
  protected final int find(int position, int limit) {
    int last = lastAnchor(limit);
    for (int anchor = anchors.advance(position + Math.max(0, offset), last);
        anchor != END;
        anchor = anchors.advance(anchor + 1, last)) {
      int start = startFor(anchor);
      if (start >= Math.max(0, position)) {
        return start <= limit ? start : END;
      }
    }
    return END;
  }

  /** Two close occurrences have two close anchors, so only those anchors need be tested. */
  @Override
  public final int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    if (offset == VARIES) {
      return super.nextPair(position, lastFirst, lastSecond, min, max);
    }
    int last = lastAnchor(lastFirst);
    int lastNext = lastAnchor(lastSecond);
    for (int anchor = position + offset; close.moveTo(anchor, last, lastNext, max); anchor++) {
      anchor = close.first();
      int next = close.second();
      int first = startFor(anchor);
      if (first >= 0) {
        int reach = (int) Math.min(lastSecond, (long) first + max);
        int second = startFor(next) >= 0 ? next - offset : advance(next + 1 - offset, reach);
        if (second != END && second - first >= min) {
          partner = second;
          return first;
        }
      }
    }
    return END;
  }

  @Override
  public final long cost() {
    return anchors.cost();
  }

  @Override
  public final void expect(Demand demand) {
    boolean close = offset != VARIES && demand.need() == Demand.Need.CLOSE_PAIRS;
    anchors.expect(
        demand
            .shifted(Math.max(0, offset))
            .needing(close ? demand.need() : Demand.Need.OCCURRENCES));
  }

  @Override
  public final void prepare() {
    anchors.prepare();
  }
}
