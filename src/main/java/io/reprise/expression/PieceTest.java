package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import java.util.List;

/**
 * Thins out the places of some literals, by a few more units of the pieces that they start. That
 * costs a tenth of turning to the automaton, which then finds its text at hand.
 */
final class PieceTest extends Sifted {
  private final Text text;
  private final Work work;
  private final int offset;

  /** By a unit's low byte: a bit for each piece and each unit of a word where it may stand. */
  private final long[] allowed = new long[1 << Byte.SIZE];

  private final long[] words = new long[LARGEST_BATCH];

  /** Takes the places of some pieces, whose first {@code known} units need no test. */
  PieceTest(Marks places, List<Need.Piece> pieces, int known, Text text, Work work) {
    super(places);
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
  int sift(int[] marks, int loaded) {
    for (int i = 0; i < loaded; i++) {
      words[i] = text.wordFrom(Math.max(0, Math.min(marks[i] + offset, text.length() - 1)));
    }
    work.characters(loaded);
    int count = 0;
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
    return count;
  }
}
