package io.reprise.pair;

import io.reprise.match.Occurrences;
import io.reprise.volume.Starts;
import org.jspecify.annotations.Nullable;

/** A rule that says which occurrences are pairs, along one strand. */
abstract class Pairing extends Pairs {
  static final int END = Occurrences.END;

  /**
   * Where pairs may lie.
   *
   * @param texts the texts, if the occurrences are those of several; no pair crosses a text's end
   * @param longest a distance that no pair exceeds
   * @param circumference that of a circle, else 0
   */
  record Room(Starts.@Nullable Cursor texts, int longest, int circumference) {}

  /** Beyond this distance, finding a text's end takes less time than searching past it. */
  private static final int FAR = 256;

  final Room room;

  /** Where the next pair may start. */
  int position;

  int lastFirst;
  int lastSecond;

  Pairing(Room room) {
    this.room = room;
  }

  /** Moves to the next pair, whose distance is at least 1. */
  abstract boolean find(int min, int max);

  @Override
  void start(int from, int to) {
    position = from;
    lastFirst = to - 1;
    lastSecond = (int) Math.min(END - 1, (long) lastFirst + room.circumference);
  }

  @Override
  final boolean next(long min, long max) {
    max = Math.min(max, room.longest);
    return Math.max(1, min) <= max && find((int) Math.max(1, min), (int) max);
  }

  /** Returns a position that the partner of an occurrence does not pass. */
  final int reach(int opening, int max) {
    int reach = (int) Math.min(lastSecond, (long) opening + max);
    return room.texts == null || max < FAR ? reach : Math.min(reach, room.texts.at(opening).end);
  }

  /** Makes two occurrences the current pair, and tells whether they are in one text. */
  final boolean take(int opening, int closing) {
    first = opening;
    second = closing;
    distance = (long) closing - opening;
    return room.texts == null || closing <= room.texts.at(opening).end;
  }
}
