package io.reprise.match;

import io.reprise.Strand;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that is made of <i>pieces</i> of others, end to end. Its pairs are those inside each
 * piece, which may be stored, and those from one piece's last occurrence to the next occurrence.
 */
public abstract class Spliced extends Occurrences {
  /**
   * The positions from {@code from} to {@code last}.
   *
   * @param in the cursor that has their occurrences
   * @param shift what turns its positions into ours
   */
  public record Piece(Occurrences in, int shift, int from, int last) {}

  private final int first;
  private final int last;
  private @Nullable Piece current;

  /** Takes the first and the last position of all the pieces. */
  protected Spliced(int first, int last) {
    this.first = first;
    this.last = last;
  }

  /** Returns the piece that has a position. */
  protected abstract Piece open(int position);

  private Piece at(int position) {
    if (current == null || position < current.from || position > current.last) {
      current = open(position);
    }
    return current;
  }

  @Override
  public final int advance(int position, int limit) {
    limit = Math.min(limit, last);
    for (position = Math.max(position, first); position <= limit; ) {
      Piece piece = at(position);
      int end = Math.min(limit, piece.last);
      int found = piece.in.advance(position - piece.shift, end - piece.shift);
      if (found != END) {
        return found + piece.shift;
      }
      position = end + 1;
    }
    return END;
  }

  @Override
  public final int last(int position, int limit) {
    position = Math.max(position, first);
    for (limit = Math.min(limit, last); position <= limit; ) {
      Piece piece = at(limit);
      int from = Math.max(position, piece.from);
      int found = piece.in.last(from - piece.shift, limit - piece.shift);
      if (found != END) {
        return found + piece.shift;
      }
      limit = from - 1;
    }
    return END;
  }

  @Override
  public final int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    lastFirst = Math.min(lastFirst, last);
    for (position = Math.max(position, first); position <= lastFirst; ) {
      Piece piece = at(position);
      int shift = piece.shift;
      int end = Math.min(lastFirst, piece.last);
      int inner = Math.min(lastSecond, piece.last);
      int found = piece.in.nextPair(position - shift, end - shift, inner - shift, min, max);
      if (found != END) {
        partner = piece.in.partner + shift;
        return found + shift;
      }
      // Only the piece's last occurrence can still have a partner, and only near its end.
      int near = (int) Math.max(position, piece.last + 1L - max);
      found = lastSecond > piece.last && near <= end ? last(near, piece.last) : END;
      if (found <= end) {
        int second = advance(piece.last + 1, (int) Math.min(lastSecond, (long) found + max));
        if (second != END && second - found >= min) {
          partner = second;
          return found;
        }
      }
      position = end + 1;
    }
    return END;
  }

  @Override
  public final @Nullable StoredPairs stored(int position, int limit) {
    for (int from = Math.max(position, first); from <= Math.min(limit, last); ) {
      Piece piece = at(from);
      StoredPairs pairs =
          piece.shift == 0 ? piece.in.stored(from, Math.min(limit, piece.last)) : null;
      if (pairs != null) {
        boolean alone = pairs.alone() && piece.from <= position && piece.last >= limit;
        return new StoredPairs(pairs.stab(), pairs.shift(), pairs.from(), pairs.lastStart(), alone);
      }
      from = piece.last + 1;
    }
    return null;
  }

  @Override
  public final int length(int start, int end) {
    Piece piece = at(start);
    return piece.in.length(start - piece.shift, (int) Math.min(END, (long) end - piece.shift));
  }

  @Override
  public final Strand strand(int start, int end) {
    Piece piece = at(start);
    return piece.in.strand(start - piece.shift, (int) Math.min(END, (long) end - piece.shift));
  }
}
