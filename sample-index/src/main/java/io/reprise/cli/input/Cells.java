package io.reprise.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts a table's line into cells. */
final class Cells {
  /** More columns than any table of ranges needs. It bounds the work on a line of separators. */
  private static final int MOST = 64;

  private static final Pattern SPACES = Pattern.compile("\\h+");

  private Cells() {}

  /** Returns a line's cells under each separator in turn: tab, spaces, semicolon and comma. */
  static List<List<String>> everyWay(String line) {
    List<String> spaced = SPACES.splitAsStream(line).limit(MOST).map(Cells::trim).toList();
    return List.of(split(line, '\t'), spaced, split(line, ';'), split(line, ','));
  }

  /** Returns a line's cells. A separator between double quotes belongs to its cell. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length() && cells.size() < MOST; i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(trim(line.substring(start, i)));
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  /** Returns a cell, or nothing if the row lacks it or the column is -1. */
  static String get(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && FastaParser.isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && FastaParser.isBlank(cell.charAt(to - 1))) {
      to--;
    }
    if (to - from >= 2 && cell.charAt(from) == '"' && cell.charAt(to - 1) == '"') {
      return cell.substring(from + 1, to - 1).replace("\"\"", "\"").strip();
    }
    return cell.substring(from, to);
  }
}
