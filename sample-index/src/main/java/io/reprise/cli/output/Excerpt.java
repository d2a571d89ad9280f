package io.reprise.cli.output;

import java.text.BreakIterator;
import java.util.Locale;

/**
 * An occurrence in as much of its line as may be shown, and a little more, so that a cut can be
 * kept out of a grapheme.
 *
 * @param start where the occurrence starts in {@code line}
 * @param end where it ends
 */
public record Excerpt(String line, int start, int end) {
  private static final String CUT = "…";

  /** Returns the occurrence with up to some characters on either side. */
  public String within(int reach) {
    return line.substring(from(reach), to(reach));
  }

  /**
   * Returns the same for people: at most so many columns wide, with each cut marked, and made at a
   * space if there is one, so that no half of a timestamp is shown.
   */
  public String fitted(int reach, int columns) {
    for (int tried = Math.min(reach, columns); tried >= 0; tried--) {
      String text = marked(tried);
      if (fits(text, columns)) {
        return text;
      }
    }
    // The occurrence alone is too wide.
    int cut = boundary(Math.min(end, start + columns), -1);
    while (cut > start && !fits(line.substring(start, cut) + CUT, columns)) {
      cut = boundary(cut - 1, -1);
    }
    return line.substring(start, Math.max(start, cut)) + CUT;
  }

  public static boolean fits(String text, int columns) {
    return Widths.of(Escapes.forScreen(text)) <= columns;
  }

  private String marked(int reach) {
    int from = from(reach);
    int to = to(reach);
    int space = line.indexOf(' ', from - 1);
    from = from > 0 && space >= 0 && space < start ? space + 1 : from;
    space = line.lastIndexOf(' ', to);
    to = to < line.length() && space >= end ? space : to;
    return (from > 0 ? CUT : "") + line.substring(from, to) + (to < line.length() ? CUT : "");
  }

  private int from(int reach) {
    int from = boundary(start - Math.min(reach, start), 1);
    return from <= start ? from : boundary(start, -1);
  }

  private int to(int reach) {
    int to = boundary(end + Math.min(reach, line.length() - end), -1);
    return to >= end ? to : boundary(end, 1);
  }

  /** Returns the nearest position between graphemes, from one on in a direction. */
  private int boundary(int at, int direction) {
    // Below the combining marks, only CR and LF join. This spares most queries the rules' loading.
    if (at == 0 || at == line.length() || Math.max(line.charAt(at - 1), line.charAt(at)) < 0x300) {
      return at;
    }
    BreakIterator graphemes = BreakIterator.getCharacterInstance(Locale.ROOT);
    graphemes.setText(line);
    if (graphemes.isBoundary(at)) {
      return at;
    }
    return direction > 0 ? graphemes.following(at) : graphemes.preceding(at);
  }
}
