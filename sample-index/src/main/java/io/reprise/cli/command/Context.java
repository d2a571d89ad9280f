package io.reprise.cli.command;

import io.reprise.Motif;
import io.reprise.Occurrence;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Excerpt;
import io.reprise.cli.output.Format;
import io.reprise.cli.store.Window;
import org.jspecify.annotations.Nullable;

/** The text around an occurrence, for {@code --context}. */
final class Context {
  static final String HELP = "Add line numbers, and N characters of the line on either side.";

  /** A line's end is sought in pieces, so that a large N costs nothing on short lines. */
  private static final int PIECE = 128;

  /** This much more of a line is read, to see whether a cut would part a grapheme. */
  private static final int MARGIN = 32;

  /** A line is never fitted into fewer columns than this. */
  private static final int LEAST_ROOM = 20;

  private final boolean circular;
  private final int reach;

  private Context(boolean circular, int reach) {
    this.circular = circular;
    this.reach = reach;
  }

  /** Returns the context that was asked for, if any. */
  static @Nullable Context of(Argument option, Motif motif, Format format) {
    if (!option.given()) {
      return null;
    }
    if (format.isBed()) {
      throw new InputException("BED has no place for --context; choose another --format");
    }
    return new Context(motif.isOnCircle(), option.integer(0, 0));
  }

  /** Returns the context of so many characters on either side, in a text that is no circle. */
  static Context reaching(int reach) {
    return new Context(false, reach);
  }

  /** Returns an occurrence with the text around it. */
  String text(Window window, Occurrence occurrence) {
    return excerpt(window, occurrence).within(reach);
  }

  /** Returns the same for people, in at most so many columns. */
  String fitted(Window window, Occurrence occurrence, int columns) {
    return excerpt(window, occurrence).fitted(reach, Math.max(LEAST_ROOM, columns));
  }

  /** Returns {@link #text} if it fits some columns, or else {@link #fitted}. */
  String cell(Window window, Occurrence occurrence, int columns) {
    String text = text(window, occurrence);
    return columns == Integer.MAX_VALUE || Excerpt.fits(text, columns)
        ? text
        : fitted(window, occurrence, columns);
  }

  private Excerpt excerpt(Window window, Occurrence occurrence) {
    int site = occurrence.start();
    int length = occurrence.length();
    int size = window.text().length();
    boolean circle = circular && window.isWhole();
    int most = circle ? reach : Math.min(reach, size) + MARGIN;
    int before = Math.min(most, circle ? (size - length) / 2 : site);
    int after = Math.min(most, circle ? size - length - before : size - site - length);
    String left = before(window, site, before);
    String right = after(window, site + length, after);
    return new Excerpt(
        left + window.around(site, length) + right, left.length(), left.length() + length);
  }

  private static String before(Window window, int end, int most) {
    for (long size = PIECE; ; size *= 2) {
      int length = (int) Math.min(size, most);
      String piece = window.around(end - length, length);
      int lineEnd = piece.lastIndexOf('\n');
      if (lineEnd >= 0 || length == most) {
        return piece.substring(lineEnd + 1);
      }
    }
  }

  private static String after(Window window, int start, int most) {
    for (long size = PIECE; ; size *= 2) {
      int length = (int) Math.min(size, most);
      String piece = window.around(start, length);
      int lineEnd = piece.indexOf('\n');
      if (lineEnd >= 0 || length == most) {
        return lineEnd < 0 ? piece : piece.substring(0, lineEnd);
      }
    }
  }
}
