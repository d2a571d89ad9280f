package io.reprise.cli.output;

import java.util.List;

/** Takes rows as they are found. A cell is a {@link String} or a {@link Number}. */
public interface Rows {
  /** Adds a row, whose list is not kept. */
  void add(List<Object> cells);

  /** Writes whatever is still held back. */
  void finish();
}
