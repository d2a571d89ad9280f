package io.reprise.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Rows for people. The first rows set the columns' widths; a later, wider cell widens its own. */
final class Table implements Rows {
  private static final int HELD_ROWS = 1000;
  private static final int HELD_CHARACTERS = 1 << 20;

  private final Terminal terminal;
  private final int[] widths;
  private final boolean[] numeric;
  private final List<List<String>> held = new ArrayList<>();
  private boolean headerHeld;
  private boolean holding = true;
  private long characters;

  Table(Terminal terminal, List<String> columns, boolean header) {
    this.terminal = terminal;
    widths = new int[columns.size()];
    numeric = new boolean[columns.size()];
    headerHeld = header;
    if (header) {
      add(List.copyOf(columns));
    }
  }

  @Override
  public void add(List<Object> cells) {
    List<String> row = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String text = Escapes.forScreen(cells.get(i).toString());
      row.add(text);
      numeric[i] = cells.get(i) instanceof Number;
      widths[i] = Math.max(widths[i], width(text));
      characters += text.length();
    }
    held.add(row);
    holding &= held.size() < HELD_ROWS && characters < HELD_CHARACTERS;
    if (!holding) {
      release();
    }
  }

  @Override
  public void finish() {
    release();
    terminal.flush();
  }

  private void release() {
    for (List<String> row : held) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - width(row.get(i)));
        line.append(i == 0 ? "" : "  ").append(numeric[i] ? padding : "").append(row.get(i));
        line.append(numeric[i] || i == row.size() - 1 ? "" : padding);
      }
      terminal.println(headerHeld ? terminal.bold(line.toString()) : line);
      headerHeld = false;
    }
    held.clear();
  }

  /** Returns the columns that text takes: none for an accent, two for a CJK character or emoji. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      int type = Character.getType(c);
      if (type != Character.NON_SPACING_MARK && type != Character.FORMAT) {
        width += isWide(c) ? 2 : 1;
      }
    }
    return width;
  }

  private static boolean isWide(int c) {
    return c >= 0x2300
        && (Character.isIdeographic(c)
            || Character.isEmojiPresentation(c)
            || (c >= 0x3000 && c <= 0x33ff) // CJK punctuation and kana
            || (c >= 0xac00 && c <= 0xd7a3) // Hangul
            || (c >= 0xff01 && c <= 0xff60)); // full-width forms
  }
}
