package io.reprise.pair;

import io.reprise.suffix.Text;

/**
 * Takes all pairs in small batches, and touches the text around each. A caller's ruler most often
 * reads there, and would wait for memory once a pair. Touched together, the waits overlap.
 */
final class ReadAhead extends Pairs {
  private static final int BATCH = 32;
  private static final int CACHE_LINE = 64;

  /** A log's line most often starts and ends within this many characters of a position. */
  private static final int REACH = 96;

  private final Pairs in;
  private final Text text;
  private final int[] firsts = new int[BATCH];
  private final int[] seconds = new int[BATCH];
  private int held;
  private int index;

  /** What was read must go somewhere, or the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  ReadAhead(Pairs in, Text text) {
    this.in = in;
    this.text = text;
  }

  @Override
  void start(int from, int to) {
    in.start(from, to);
    held = 0;
    index = 0;
  }

  @Override
  boolean isOrdered() {
    return in.isOrdered();
  }

  @Override
  boolean next(long min, long max) {
    if (index == held) {
      fill(min, max);
    }
    first = firsts[index];
    second = seconds[index];
    index = Math.min(held, index + 1);
    return held > 0;
  }

  private void fill(long min, long max) {
    // Batches grow, since a caller may want only the first pair.
    int wanted = Math.min(BATCH, 2 * held + 1);
    for (held = 0; held < wanted && in.next(min, max); held++) {
      firsts[held] = in.first;
      seconds[held] = in.second;
    }
    index = 0;
    for (int offset = -REACH; offset <= REACH; offset += CACHE_LINE) {
      for (int i = 0; i < held; i++) {
        touched += text.charAt(Math.max(0, Math.min(text.length() - 1, seconds[i] + offset)));
      }
    }
  }
}
