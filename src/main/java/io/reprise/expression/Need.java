package io.reprise.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every match contains. It leaves choices open, since only the text can tell which pieces are
 * rare.
 */
sealed interface Need {
  /**
   * Some characters in a row.
   *
   * @param units for each UTF-16 unit, the set that it is from; with none, nothing is known
   * @param lead what lies between the match's start and the piece's
   * @param before the sets of the units just before it, nearest first, as far as they are known
   */
  record Piece(List<CharSet> units, Extent lead, List<CharSet> before) implements Need {
    Piece(List<CharSet> units, Extent lead) {
      this(units, lead, List.of());
    }

    /** Returns the set at an offset from the piece's start, or null if it is not known. */
    @Nullable CharSet at(int offset) {
      List<CharSet> side = offset < 0 ? before : units;
      int index = offset < 0 ? ~offset : offset;
      return index < side.size() ? side.get(index) : null;
    }
  }

  /** A match meets at least one of these needs, so all of them must be sought. */
  record Some(List<Need> needs) implements Need {}

  /** A match meets each of these needs, so it is enough to seek one. There is at least one. */
  record Each(List<Need> needs) implements Need {}

  /** Returns what lies between a match's start and that of whichever of some pieces it has. */
  static Extent leadOf(List<Piece> pieces) {
    return Extent.anyOf(pieces.stream().map(Piece::lead).toList());
  }

  static Need some(List<Need> needs) {
    return needs.size() == 1 ? needs.get(0) : new Some(needs);
  }

  static Need each(List<Need> needs) {
    return needs.size() == 1 ? needs.get(0) : new Each(needs);
  }
}
