package io.reprise.cli.output;

import java.util.List;

/** Rows for programs: one line each, written at once. */
final class Records implements Rows {
  private static final int MOST_COLUMNS = 32;

  private final Terminal terminal;
  private final Format format;
  private final List<String> columns;
  private final StringBuilder line = new StringBuilder();

  // Each column's last text, and how it was written. Most rows repeat a name and a region.
  private final String[] lastTexts = new String[MOST_COLUMNS];
  private final String[] lastEscaped = new String[MOST_COLUMNS];

  Records(Terminal terminal, Format format, List<String> columns, boolean header) {
    this.terminal = terminal;
    this.format = format;
    this.columns = columns;
    if (header && (format == Format.TSV || format == Format.CSV)) {
      add(List.copyOf(columns));
    }
  }

  @Override
  public void add(List<Object> cells) {
    line.setLength(0);
    for (int i = 0; i < cells.size(); i++) {
      if (format == Format.JSONL) {
        line.append(i == 0 ? "{\"" : ",\"").append(columns.get(i)).append("\":");
      } else if (i > 0) {
        line.append(format == Format.CSV ? ',' : '\t');
      }
      if (cells.get(i) instanceof Integer || cells.get(i) instanceof Long) {
        line.append(((Number) cells.get(i)).longValue());
      } else if (cells.get(i) instanceof Number number) {
        line.append(Numbers.plain(number));
      } else if (cells.get(i) instanceof Character sign && format == Format.CSV) {
        line.append(sign); // A strand: our own, and no formula.
      } else {
        appendText(i, cells.get(i).toString());
      }
    }
    terminal.println(format == Format.JSONL ? line.append('}') : line);
  }

  private void appendText(int column, String text) {
    if (text.equals(lastTexts[column])) {
      line.append(lastEscaped[column]);
      return;
    }
    int start = line.length();
    switch (format) {
      case JSONL -> Escapes.json(line, text);
      case CSV -> Escapes.csv(line, text, terminal.screen().out());
      default -> Escapes.tsv(line, text, terminal.screen().out());
    }
    lastTexts[column] = text;
    lastEscaped[column] = line.substring(start);
  }

  @Override
  public void finish() {
    terminal.flush();
  }
}
