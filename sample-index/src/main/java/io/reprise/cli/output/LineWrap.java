package io.reprise.cli.output;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes text fit some columns of a screen. */
public final class LineWrap {
  private LineWrap() {}

  /** Breaks a line at its spaces, and inside a word only if that is wider than a row. */
  public static List<String> rows(String line, int columns) {
    List<String> rows = new ArrayList<>();
    String rest = line;
    while (!Excerpt.fits(rest, columns)) {
      int most = fitting(rest, columns);
      int space = rest.lastIndexOf(' ', most);
      // A long word that must be broken anyway starts where it is.
      int wordEnd = rest.indexOf(' ', most);
      String word =
          rest.substring(space + 1, wordEnd < 0 ? rest.length() : Math.max(space + 1, wordEnd));
      int cut = space > 0 && Excerpt.fits(word, columns) ? space : punctuationBefore(rest, most);
      rows.add(rest.substring(0, cut).stripTrailing());
      rest = rest.substring(cut).stripLeading();
    }
    if (!rest.isEmpty() || rows.isEmpty()) {
      rows.add(rest);
    }
    return rows;
  }

  /** JSON and tables have few spaces, and break best after a field. */
  private static int punctuationBefore(String text, int most) {
    for (int at = most; at > most / 2; at--) {
      if (",;|&/".indexOf(text.charAt(at - 1)) >= 0) {
        return at;
      }
    }
    return most;
  }

  /** Returns the length of the most whole graphemes that fit, and of one at least. */
  private static int fitting(String text, int columns) {
    BreakIterator graphemes = BreakIterator.getCharacterInstance(Locale.ROOT);
    graphemes.setText(text);
    int end = graphemes.next();
    for (int next = graphemes.next();
        next != BreakIterator.DONE && Excerpt.fits(text.substring(0, next), columns);
        next = graphemes.next()) {
      end = next;
    }
    return end;
  }

  /** Returns the end of a text, which tells two paths apart best, with the cut marked. */
  public static String tail(String name, int columns) {
    if (Excerpt.fits(name, columns)) {
      return name;
    }
    // No more characters than these can fit, unless most of them are combining marks.
    int from = Math.max(0, name.length() - 4 * columns);
    while (from < name.length() && !Excerpt.fits(name.substring(from), columns - 1)) {
      from = name.offsetByCodePoints(from, 1);
    }
    return "…" + name.substring(from);
  }
}
