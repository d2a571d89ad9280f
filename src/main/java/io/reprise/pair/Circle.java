package io.reprise.pair;

import io.reprise.build.ValueWriter;
import io.reprise.match.Finder;
import io.reprise.match.Occurrences;
import io.reprise.match.Sought;
import io.reprise.match.Spliced;
import io.reprise.plan.Planner;
import io.reprise.succinct.Work;
import io.reprise.suffix.SuffixSearches;
import io.reprise.volume.Volume;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of a circle, which is unrolled: they come again every turn, before its start and
 * after its end. So any pairing of a line also pairs across the origin.
 *
 * <p>Near the origin they are found in a short copy of the text around it. Elsewhere they are those
 * of the line.
 */
final class Circle extends Spliced {
  private final Finder finder;
  private final Sought sought;
  private final Occurrences line;
  private final int from;
  private final int turn;

  // So many starts before the origin, and after it, come from the copy.
  private final int tail;
  private final int head;

  /** How many more characters the copy has on each side. */
  private final int margin;

  private @Nullable Occurrences nearOrigin;

  Circle(Finder finder, Sought sought, Occurrences line, Frame frame) {
    super(
        frame.from() - frame.circumference(),
        (int) Math.min(END - 1, frame.from() + 3L * frame.circumference() - 1));
    this.finder = finder;
    this.sought = sought;
    this.line = line;
    from = frame.from();
    turn = frame.circumference();
    margin = Math.min(sought.longest(), turn);
    tail = Math.min(sought.longest() - 1, turn);
    // A match of an expression after the origin may lie inside one that crosses it.
    head = sought.shortest() == sought.longest() ? 0 : Math.min(tail, turn - tail);
  }

  @Override
  protected Piece open(int position) {
    int offset = Math.floorMod(position - from, turn);
    long origin = (long) position - offset;
    if (offset >= head && offset < turn - tail) {
      return piece(line, origin - from, origin + head, origin + turn - tail - 1);
    }
    origin += offset < head ? 0 : turn;
    return piece(nearOrigin(), origin - tail - margin, origin - tail, origin + head - 1);
  }

  private static Piece piece(Occurrences in, long shift, long first, long last) {
    return new Piece(in, (int) shift, (int) first, (int) Math.min(END - 1, last));
  }

  private Occurrences nearOrigin() {
    if (nearOrigin == null) {
      int length = tail + head + 2 * margin;
      StringBuilder around = new StringBuilder(length);
      for (int at = Math.floorMod(-tail - margin, turn); around.length() < length; at = 0) {
        int end = Math.min(turn, at + length - around.length());
        around.append(finder.volume.text.chars(from + at, from + end));
      }
      finder.work.characters(length);
      Volume copy =
          Volume.of(ValueWriter.encode(around, finder.volume.value.options), IOException::new);
      Finder near = new Finder(copy, Planner.BY_COST, new SuffixSearches(Work.NONE));
      nearOrigin = new Framed(near.find(sought), sought, 0, length, turn);
    }
    return nearOrigin;
  }
}
