package io.reprise.pair;

import io.reprise.match.Finder;
import io.reprise.match.Occurrences;
import io.reprise.match.Sought;
import io.reprise.match.Union;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What opens pairs, closes them or parts them, on one strand of a volume. */
final class Role {
  /** The starts in the whole volume. */
  final Occurrences all;

  private final Finder finder;
  private final boolean byEnds;
  private final List<? extends Sought> parts;
  private final List<Occurrences> cursors;

  /** Takes whether the strand is the reverse one, whose occurrences are known by their ends. */
  Role(Finder finder, Sought sought, boolean byEnds) {
    this.finder = finder;
    this.byEnds = byEnds;
    parts = byEnds ? sought.inOrderOfEnds() : List.of(sought);
    cursors =
        parts.size() == 1
            ? List.of(finder.find(parts.get(0)))
            : parts.stream().map(finder::find).toList();
    all = Union.of(cursors);
  }

  /** Returns the occurrences in a frame; with none, those of the whole volume. */
  Occurrences in(@Nullable Frame frame) {
    if (frame == null || parts.size() == 1) {
      return frame == null ? all : part(0, frame);
    }
    List<Occurrences> each = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      each.add(part(i, frame));
    }
    return Union.of(each);
  }

  private Occurrences part(int index, Frame frame) {
    Sought sought = parts.get(index);
    Occurrences starts =
        new Framed(cursors.get(index), sought, frame.from(), frame.to(), Sought.UNBOUNDED);
    starts = frame.circumference() > 0 ? new Circle(finder, sought, starts, frame) : starts;
    return byEnds ? new Ends(starts, sought) : starts;
  }
}
