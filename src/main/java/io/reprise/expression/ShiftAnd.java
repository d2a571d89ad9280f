package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import java.util.List;

/**
 * Finds where any of some pieces may start, with the shift-and automaton in one word. It reads each
 * chunk backwards, so that a piece is recognised at its start.
 *
 * <p>The word is cut into lanes, one for each piece while they last. Pieces that share a lane, or
 * are longer than it, only cause marks too many, which the automaton then rules out.
 */
final class ShiftAnd implements Marks {
  private static final int MAX_LANES = 8;

  /** Characters are read this many at a time. A lane has as many goals, one for each. */
  private static final int BLOCK = 4;

  private static final int SHORTEST_CHUNK = 1 << 8;
  private static final int LONGEST_CHUNK = 1 << 12;

  private final Text text;
  private final int to;
  private final Work work;
  private final int width;

  // By a unit's low byte and by its high one: the bits of the places where it cannot stand. A bit
  // of the state is likewise clear while its piece matches, which saves an operation in each step.
  private final long[] byLow = new long[1 << Byte.SIZE];
  private final long[] byHigh = new long[1 << Byte.SIZE];
  private final long firstGoals;
  private final long goals;

  private byte[] bytes = {};

  /** The marks of the chunk that are still to come, in descending order. */
  private int[] marks = {};

  private int count;
  private int asked;
  private int scanned;
  private int chunk = SHORTEST_CHUNK;

  /** Prepares to find the pieces that end by {@code to}. */
  ShiftAnd(List<Need.Piece> pieces, Text text, int to, Work work) {
    this.text = text;
    this.to = to;
    this.work = work;
    int lanes = Math.max(1, Math.min(pieces.size(), MAX_LANES));
    int longest = pieces.stream().mapToInt(piece -> piece.units().size()).max().orElse(1);
    width = Math.max(1, Math.min(longest, Long.SIZE / lanes - (BLOCK - 1)));
    long ends = 0;
    long used = 0;
    for (int i = 0; i < pieces.size(); i++) {
      List<CharSet> units = pieces.get(i).units();
      int goal = i % lanes * (width + BLOCK - 1) + width - 1;
      ends |= 1L << goal;
      for (int offset = 0; offset < width; offset++) {
        used |= 1L << (goal - offset);
        allow(offset < units.size() ? units.get(offset) : CharSet.ALL, 1L << (goal - offset));
      }
    }
    firstGoals = ends;
    goals = ends * ((1 << BLOCK) - 1);
    for (int i = 0; i < byLow.length; i++) {
      byLow[i] ^= used;
      byHigh[i] ^= used;
    }
  }

  private void allow(CharSet set, long bit) {
    set.markLowBytes(byLow, bit);
    for (int i = 0; i < set.ranges(); i++) {
      int last = Math.min(set.to(i) - 1, Character.MAX_VALUE);
      for (int high = set.from(i) >>> Byte.SIZE; high <= last >>> Byte.SIZE; high++) {
        byHigh[high] |= bit;
      }
    }
  }

  @Override
  public int next(int from, int limit) {
    while (from <= limit && from < to) {
      if (from < asked || from >= scanned) {
        boolean near = from >= scanned && from - scanned < chunk;
        chunk = near ? Math.min(2 * chunk, LONGEST_CHUNK) : SHORTEST_CHUNK;
        scan(from);
      }
      asked = from;
      while (count > 0 && marks[count - 1] < from) {
        count--;
      }
      if (count > 0 && marks[count - 1] < scanned) {
        return marks[count - 1] <= limit ? marks[count - 1] : Matcher.NONE;
      }
      from = scanned;
    }
    return Matcher.NONE;
  }

  private void scan(int from) {
    int size = Math.min(chunk, to - from);
    int read = (size + width + BLOCK - 2) / BLOCK * BLOCK;
    if (marks.length <= read) {
      marks = new int[chunk + width + BLOCK];
      bytes = new byte[marks.length * Character.BYTES];
    }
    // Past the text's end lies whatever was read before, where a mark too many does no harm.
    text.copy(from, Math.min(read, to - from), bytes, 0);
    work.characters(size);
    scanned = from + size;
    count = 0;
    if (text.isWide()) {
      markWide(from, read);
    } else {
      markNarrow(from, read);
    }
  }

  private void markNarrow(int from, int read) {
    byte[] units = bytes;
    long[] barred = byLow;
    long keep = ~goals;
    long state = 0;
    for (int i = read - BLOCK; i >= 0; i -= BLOCK) {
      state =
          (state & keep) << BLOCK
              | (barred[units[i + 3] & 0xFF] << 3 | barred[units[i + 2] & 0xFF] << 2)
              | (barred[units[i + 1] & 0xFF] << 1 | barred[units[i] & 0xFF]);
      if ((state | keep) != -1L) {
        mark(from + i, state);
      }
    }
  }

  private void markWide(int from, int read) {
    byte[] units = bytes;
    long state = 0;
    for (int i = read - BLOCK; i >= 0; i -= BLOCK) {
      state = (state & ~goals) << BLOCK;
      for (int j = 0; j < BLOCK; j++) {
        state |= (byLow[units[2 * (i + j)] & 0xFF] | byHigh[units[2 * (i + j) + 1] & 0xFF]) << j;
      }
      if ((state | ~goals) != -1L) {
        mark(from + i, state);
      }
    }
  }

  /** Notes the positions of a block at which a piece starts. */
  private void mark(int block, long state) {
    for (int j = BLOCK - 1; j >= 0; j--) {
      long found = ~state & firstGoals << j;
      marks[count] = block + j;
      count += (int) ((found | -found) >>> (Long.SIZE - 1));
    }
  }
}
