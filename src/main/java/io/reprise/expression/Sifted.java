package io.reprise.expression;

/**
 * Those of some places that pass a test of the text around them. Places are taken in batches, since
 * a processor waits for many reads of memory as quickly as for one.
 */
abstract class Sifted implements Marks {
  static final int LARGEST_BATCH = 64;

  private final Marks places;
  private final int[] marks = new int[LARGEST_BATCH];
  private int batch = 1;
  private int count;
  private int index;

  // The marks are all that there are from one position to just before another.
  private int from;
  private int until;

  Sifted(Marks places) {
    this.places = places;
  }

  /** Moves the places that pass to the front, and returns how many they are. */
  abstract int sift(int[] some, int size);

  @Override
  public final int next(int position, int limit) {
    if (position < from || position > until) {
      batch = position < from ? 1 : batch;
      count = 0;
      until = position;
      from = position;
    }
    while (index > 0 && index <= count && marks[index - 1] >= position) {
      index--;
    }
    while (true) {
      while (index < count && marks[index] < position) {
        index++;
      }
      if (index < count || until > limit) {
        return index < count && marks[index] <= limit ? marks[index] : Matcher.NONE;
      }
      from = position;
      load(limit);
    }
  }

  private void load(int limit) {
    int loaded = 0;
    while (loaded < batch && until <= limit) {
      int place = places.next(until, limit);
      until = Math.min(place, limit) + 1;
      marks[loaded] = place;
      loaded += place == Matcher.NONE ? 0 : 1;
    }
    batch = Math.min(2 * batch, LARGEST_BATCH);
    index = 0;
    count = sift(marks, loaded);
  }
}
