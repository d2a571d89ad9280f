package io.reprise.pair;

import io.reprise.geometry.Selection;
import io.reprise.geometry.Tally;
import io.reprise.match.Occurrences;
import io.reprise.match.StoredPairs;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Each occurrence and the next. These are the pairs that the index stores. */
final class Neighbours extends Pairing {
  private static final int BATCH = 64;

  private final Occurrences in;

  Neighbours(Occurrences in, Room room) {
    super(room);
    this.in = in;
  }

  @Override
  boolean find(int min, int max) {
    for (int found; (found = in.nextPair(position, lastFirst, lastSecond, min, max)) != END; ) {
      position = in.partner;
      if (take(found, in.partner)) {
        return true;
      }
    }
    position = lastFirst + 1;
    return false;
  }

  @Override
  void skipEndingBefore(int limit) {
    int last = in.last(position, Math.min(limit - 1, lastFirst));
    position = last == END ? position : last;
  }

  @Override
  boolean isStored(int from, int to) {
    return in.stored(from, to - 1) != null;
  }

  @Override
  void select(int from, int to, Selection selection) {
    split(
        from,
        to,
        stored -> stored.select(selection),
        () -> offerRest(selection),
        () -> selection.least(position) > selection.greatest(position));
  }

  @Override
  void tally(int from, int to, long min, long max, Tally tally) {
    // No pair is closer than 1 or farther than there is room. Saying so spares a count by distance.
    tally.window(min <= 1 ? 0 : (int) Math.min(min, END), max >= room.longest() ? END : (int) max);
    split(from, to, stored -> stored.tally(tally), () -> tallyListed(min, max, tally), () -> false);
  }

  /** Where every distance counts and none is stored, the occurrences are read in batches. */
  private void tallyListed(long min, long max, Tally tally) {
    if (min <= 1 && max >= room.longest() && position < lastFirst - BATCH && room.texts() == null) {
      int[] starts = new int[BATCH];
      int last = END;
      for (int count; (count = in.read(position, lastFirst, starts)) > 0; position = last + 1) {
        for (int i = last == END ? 1 : 0; i < count; i++) {
          tally.add(starts[i] - (i == 0 ? last : starts[i - 1]), 1);
        }
        last = starts[count - 1];
      }
      position = last == END ? lastFirst + 1 : last;
    }
    tallyRest(min, max, tally);
  }

  /** Hands on the stretches whose pairs are stored, and has those before and between listed. */
  private void split(
      int from, int to, Consumer<StoredPairs> whole, Runnable list, BooleanSupplier done) {
    start(from, to);
    StoredPairs stored = in.stored(from, lastSecond);
    if (stored != null && stored.alone()) {
      whole.accept(stored);
      return;
    }
    for (; stored != null; stored = in.stored(stored.lastStart() + 1, to - 1)) {
      int firstStored = in.advance(stored.from(), stored.lastStart());
      if (firstStored != END) {
        lastFirst = firstStored - 1;
        list.run();
        whole.accept(stored);
        position = in.last(firstStored, stored.lastStart());
        if (done.getAsBoolean()) {
          return;
        }
      }
    }
    lastFirst = to - 1;
    list.run();
  }
}
