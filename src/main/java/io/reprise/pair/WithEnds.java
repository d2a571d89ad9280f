package io.reprise.pair;

import io.reprise.match.Occurrences;
import io.reprise.match.Spliced;

/**
 * Some occurrences, and one of no length at each end of their range, unless a real one is there.
 */
final class WithEnds extends Spliced {
  private final Occurrences in;
  private final int from;
  private final int to;

  WithEnds(Occurrences in, int from, int to) {
    super(from, to);
    this.in = in;
    this.from = from;
    this.to = to;
  }

  @Override
  protected Piece open(int position) {
    if (position > from && position < to) {
      return new Piece(in, 0, from + 1, to - 1);
    }
    Occurrences end =
        new Occurrences() {
          @Override
          public int advance(int start, int limit) {
            return start <= position && position <= limit ? position : END;
          }

          @Override
          public int length(int start, int end) {
            return in.lengthAt(start, end);
          }
        };
    return new Piece(end, 0, position, position);
  }
}
