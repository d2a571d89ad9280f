package io.reprise.lucene.search;

import io.reprise.lucene.format.ShelfCursor;
import io.reprise.match.TextCursor;
import io.reprise.volume.Volume;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shared volumes of one shelf. */
final class ShelfWalk<C extends TextCursor> extends Walk<C> {
  /** About as many volumes as a processor can wait for at once. */
  private static final int TOGETHER = 8;

  private final ShelfCursor shelf;
  private final Function<Volume, C> open;

  /** By volume: its cursor, from when it is opened until it is left. */
  private final List<@Nullable C> cursors;

  private int left;
  private int prepared;

  ShelfWalk(ShelfCursor shelf, Function<Volume, C> open) {
    this.shelf = shelf;
    this.open = open;
    cursors = new ArrayList<@Nullable C>(Collections.<@Nullable C>nCopies(shelf.volumes(), null));
  }

  /** Returns the cursor of a volume that has not been left. */
  C cursor(int index) {
    C cursor = cursors.get(index);
    if (cursor == null) {
      cursor = open.apply(shelf.open(index));
      cursors.set(index, cursor);
    }
    return cursor;
  }

  int volumes() {
    return cursors.size();
  }

  /** Starts the look-ups of the next few volumes, which together take little longer than one. */
  void prepare(int index) {
    if (index >= prepared) {
      prepared = Math.min(cursors.size(), index + TOGETHER);
      for (int i = index; i < prepared; i++) {
        cursor(i).prepare();
      }
    }
  }

  /** Does so from the current volume on. */
  void prepare() {
    prepare(shelf.index());
  }

  @Override
  C cursor() {
    while (left < shelf.index()) {
      cursors.set(left++, null);
    }
    return cursor(left);
  }

  @Override
  long cost() {
    long cost = 0;
    for (int index = left; index < cursors.size(); index++) {
      prepare(index);
      cost += cursor(index).cost();
    }
    return cost;
  }

  @Override
  int seek(int target) {
    return shelf.seek(target);
  }

  @Override
  int moveTo(int ordinal) {
    return shelf.moveTo(ordinal);
  }

  @Override
  int ordinal() {
    return shelf.ordinal();
  }

  @Override
  int ordinalFrom(int target) {
    return shelf.ordinalFrom(target);
  }

  @Override
  int docOf(int ordinal) {
    return shelf.docOf(ordinal);
  }

  @Override
  int lastDoc() {
    return shelf.lastDoc();
  }

  @Override
  boolean isShared() {
    return true;
  }
}
