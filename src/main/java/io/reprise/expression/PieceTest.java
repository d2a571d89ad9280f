package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import java.util.List;

/**
 * Thins out the places of some literals, by a few more units of the pieces that they start. That
 * costs a tenth of turning to the automaton. Places are taken in batches, since a processor waits
 * for many reads of memory as quickly as for one, and the automaton then finds its text at hand.
 */
final class PieceTest implements Marks {
  private static final int LARGEST_BATCH = 64;

  private final Marks places;
  private final Text text;
  private final Work work;
  private final int offset;

  /** By a unit's low byte: a bit for each piece and each unit of a word where it may stand. */
  private final long[] allowed = new long[1 << Byte.SIZE];

  private final int[] marks = new int[LARGEST_BATCH];
  private final long[] words = new long[LARGEST_BATCH];
  private int batch = 1;
  private int count;
  private int index;

  // The marks are all that there are from one position to just before another.
  private int from;
  private int until;

  /** Takes the places of some pieces, whose first {@code known} units need no test. */
  PieceTest(Marks places, List<Need.Piece> pieces, int known, Text text, Work work) {
    this.places = places;
    this.text = text;
    this.work = work;
    int units = text.isWide() ? Long.BYTES / Character.BYTES : Long.BYTES;
    int longest = pieces.stream().mapToInt(piece -> piece.units().size()).max().orElse(0);
    boolean behind = known >= longest && !pieces.isEmpty() && !pieces.get(0).before().isEmpty();
    offset = behind ? -units : Math.max(0, Math.min(known, longest - units));
    long always = 0;
    for (int i = 0; i < pieces.size(); i++) {
      for (int place = 0; place < Long.BYTES; place++) {
        // A byte of the table's word is a place, and pieces share its bits if they must.
        long bit = 1L << (Byte.SIZE * place + i % Byte.SIZE);
        CharSet set = pieces.get(i).at(offset + place * units / Long.BYTES);
        if (set == null || (text.isWide() && place % 2 == 1)) {
          always |= bit;
        } else {
          set.markLowBytes(allowed, bit);
        }
      }
    }
    for (int i = 0; i < allowed.length; i++) {
      allowed[i] |= always;
    }
  }

  @Override
  public int next(int position, int limit) {
    if (position < from || position > until) {
      batch = position < from ? 1 : batch;
      count = 0;
      until = position;
    }
    from = position;
    while (true) {
      while (index < count && marks[index] < position) {
        index++;
      }
      if (index < count || until > limit) {
        return index < count && marks[index] <= limit ? marks[index] : Matcher.NONE;
      }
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
    for (int i = 0; i < loaded; i++) {
      words[i] = text.wordFrom(Math.max(0, Math.min(marks[i] + offset, text.length() - 1)));
    }
    work.characters(loaded);
    index = 0;
    count = 0;
    for (int i = 0; i < loaded; i++) {
      long word = words[i];
      long fit = 0xFF;
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        fit &= allowed[(int) (word >>> shift) & 0xFF] >>> shift;
      }
      fit |= marks[i] + offset < 0 ? 1 : 0; // Too near the start for its word to be read.
      marks[count] = marks[i];
      count += (int) (-fit >>> (Long.SIZE - 1));
    }
  }
}
