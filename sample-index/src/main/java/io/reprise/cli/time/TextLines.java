package io.reprise.cli.time;

import io.reprise.TextIndex;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the lines of a text, which is copied out in small pieces. */
final class TextLines {
  /** A line's ends are sought this far to either side at a time. Most lines take one copy. */
  private static final int REACH = 96;

  private final TextIndex text;

  // The piece of the text that was last copied out.
  private String piece = "";
  private int pieceStart;

  TextLines(TextIndex text) {
    this.text = text;
  }

  /** Returns as much of a line as a timestamp is sought in. */
  String line(int start, int lineEnd) {
    int end = Math.min(lineEnd, start + TimeFormat.LONGEST_LINE);
    return start >= pieceStart && end <= pieceStart + piece.length()
        ? piece.substring(start - pieceStart, end - pieceStart)
        : text.text(start, end);
  }

  /** Returns the first thing found in at most so many lines above the one that starts here. */
  <T> @Nullable T above(int start, int most, Function<String, @Nullable T> finder) {
    T found = null;
    for (int i = 0, end = start - 1; found == null && i < most && end >= 0; i++) {
      int from = start(end);
      found = finder.apply(line(from, end));
      end = from - 1;
    }
    return found;
  }

  /** Returns the same below the line that ends here. */
  <T> @Nullable T below(int end, int most, Function<String, @Nullable T> finder) {
    T found = null;
    for (int i = 0, start = end + 1; found == null && i < most && start < text.length(); i++) {
      int to = end(start);
      found = finder.apply(line(start, to));
      start = to + 1;
    }
    return found;
  }

  /** Returns where a position's line starts. */
  int start(int position) {
    for (int at = position - 1; at >= 0; at = pieceStart - 1) {
      cover(at);
      int found = piece.lastIndexOf('\n', at - pieceStart);
      if (found >= 0) {
        return pieceStart + found + 1;
      }
    }
    return 0;
  }

  /** Returns where its line feed is, or the text's length. */
  int end(int position) {
    for (int at = position; at < text.length(); at = pieceStart + piece.length()) {
      cover(at);
      int found = piece.indexOf('\n', at - pieceStart);
      if (found >= 0) {
        return pieceStart + found;
      }
    }
    return text.length();
  }

  private void cover(int position) {
    if (position < pieceStart || position >= pieceStart + piece.length()) {
      pieceStart = Math.max(0, position - REACH);
      piece = text.text(pieceStart, position + REACH);
    }
  }
}
