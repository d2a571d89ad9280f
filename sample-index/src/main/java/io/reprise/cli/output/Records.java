package io.reprise.cli.output;

import java.util.List;

/** Rows for programs: one line each, written at once. */
final class Records implements Rows {
  private final Terminal terminal;
  private final Format format;
  private final List<String> columns;
  private final StringBuilder line = new StringBuilder();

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
      if (cells.get(i) instanceof Number number) {
        line.append(Numbers.plain(number));
      } else if (cells.get(i) instanceof Character sign && format == Format.CSV) {
        line.append(sign); // A strand: our own, and no formula.
      } else {
        appendText(cells.get(i).toString());
      }
    }
    terminal.println(format == Format.JSONL ? line.append('}') : line);
  }

  private void appendText(String text) {
    switch (format) {
      case JSONL -> Escapes.json(line, text);
      case CSV -> Escapes.csv(line, text, terminal.screen().out());
      default -> Escapes.tsv(line, text, terminal.screen().out());
    }
  }

  @Override
  public void finish() {
    terminal.flush();
  }
}
