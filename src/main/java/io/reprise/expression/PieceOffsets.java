package io.reprise.expression;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the literal pieces of an {@link Outline} in a value that matches, for highlighting. */
final class PieceOffsets {
  private PieceOffsets() {}

  /**
   * Returns each piece's start and end. Pieces that touch are one. If the outline is exact, a piece
   * counts only where the stages before and after it have room.
   */
  static int[] of(Outline outline, String value) {
    List<Stage> stages = outline.stages();
    int[] latestEnds = new int[stages.size()];
    for (int i = stages.size() - 1, to = value.length(); i >= 0; i--) {
      latestEnds[i] = to;
      to = outline.exact() ? latestStart(stages.get(i), value, to) : to;
    }
    BitSet marked = new BitSet();
    for (int i = 0, from = 0; i < stages.size(); i++) {
      int to = latestEnds[i];
      int earliestEnd = to;
      for (int start = from; start < to; start += Character.charCount(value.codePointAt(start))) {
        for (List<CharSet> form : stages.get(i).forms) {
          int end = Stage.endFrom(form, value, start, to);
          if (end != Stage.NO_FIT && (end == to || !outline.ends(i))) {
            mark(form, value, start, marked);
            earliestEnd = Math.min(earliestEnd, end);
          }
        }
        if (outline.starts(i)) {
          break;
        }
      }
      from = outline.exact() ? earliestEnd : 0;
    }
    IntStream.Builder offsets = IntStream.builder();
    for (int start = marked.nextSetBit(0); start >= 0; ) {
      int end = marked.nextClearBit(start);
      offsets.add(start).add(end);
      start = marked.nextSetBit(end);
    }
    return offsets.build().toArray();
  }

  private static int latestStart(Stage stage, String value, int to) {
    int latest = 0;
    for (int end = to; end > latest; end -= Character.charCount(value.codePointBefore(end))) {
      latest = Math.max(latest, stage.startBefore(value, 0, end));
    }
    return latest;
  }

  private static void mark(List<CharSet> form, String value, int at, BitSet marked) {
    for (CharSet set : form) {
      int next = at + Character.charCount(value.codePointAt(at));
      if (set.size() <= Stage.CASES) {
        marked.set(at, next);
      }
      at = next;
    }
  }
}
