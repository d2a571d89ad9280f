package io.reprise.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Rows for people. The first rows set the columns' widths; a later, wider cell widens its own. */
final class Table implements Rows {
  private static final int HELD_ROWS = 1000;
  private static final int HELD_CHARACTERS = 1 << 20;

  /** A row, or a note that stands outside the columns. */
  private record Line(List<String> cells, String note) {}

  /** A cell that has units, and is aligned as a number is. */
  record Amount(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final Terminal terminal;
  private final int[] widths;
  private final boolean[] numeric;
  private final List<Line> held = new ArrayList<>();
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
      String text = Escapes.forScreen(Numbers.plain(cells.get(i)));
      row.add(text);
      numeric[i] = cells.get(i) instanceof Number || cells.get(i) instanceof Amount;
      widths[i] = Math.max(widths[i], Widths.of(text));
      characters += text.length();
    }
    hold(new Line(row, ""));
  }

  @Override
  public void addNote(String line) {
    characters += line.length();
    hold(new Line(List.of(), Escapes.forScreen(line)));
  }

  private void hold(Line line) {
    held.add(line);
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
    for (Line next : held) {
      List<String> row = next.cells();
      StringBuilder line = new StringBuilder(next.note());
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - Widths.of(row.get(i)));
        line.append(i == 0 ? "" : "  ").append(numeric[i] ? padding : "").append(row.get(i));
        line.append(numeric[i] || i == row.size() - 1 ? "" : padding);
      }
      terminal.println(headerHeld ? terminal.bold(line.toString()) : line);
      headerHeld = false;
    }
    held.clear();
  }
}
