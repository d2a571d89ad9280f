package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import java.util.List;

/**
 * Decides an expression that is only a row of sets, such as {@code status=5\d\d}, in Latin-1. Every
 * match is then an occurrence, and is told from a table with no automaton.
 */
final class FormTest extends Sifted {
  static final int MAX_LENGTH = Long.SIZE;

  private final Text text;
  private final Work work;
  private final int length;

  /** By character: a bit for each offset at which it may stand. Past the end, any may. */
  private final long[] allowed = new long[1 << Byte.SIZE];

  private final long[] words = new long[LARGEST_BATCH];

  /** Takes the places at which the form may start. */
  FormTest(Marks starts, List<CharSet> form, Text text, int separator, Work work) {
    super(starts);
    this.text = text;
    this.work = work;
    length = form.size();
    for (int i = 0; i < length; i++) {
      form.get(i).markLowBytes(allowed, 1L << i);
    }
    for (int c = 0; c < allowed.length; c++) {
      allowed[c] = (c == separator ? 0 : allowed[c]) | -2L << (length - 1);
    }
  }

  @Override
  int sift(int[] starts, int size) {
    while (size > 0 && starts[size - 1] > text.length() - length) {
      size--;
    }
    work.characters(size * length);
    for (int offset = 0; offset < length; offset += Long.BYTES) {
      for (int i = 0; i < size; i++) {
        words[i] = text.wordFrom(starts[i] + offset);
      }
      int kept = 0;
      for (int i = 0; i < size; i++) {
        long fit = 1L << offset;
        for (int unit = 0; unit < Long.BYTES; unit++) {
          fit &= allowed[(int) (words[i] >>> (Byte.SIZE * unit)) & 0xFF] >>> unit;
        }
        starts[kept] = starts[i];
        kept += (int) (fit >>> offset);
      }
      size = kept;
    }
    return size;
  }
}
