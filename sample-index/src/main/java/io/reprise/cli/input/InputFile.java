package io.reprise.cli.input;

/**
 * A file that documents come from.
 *
 * @param name the path as typed, or {@code -} for standard input
 * @param key the same for every way to spell a path to this file
 */
public record InputFile(String name, String key) {
  static final InputFile STANDARD_INPUT = new InputFile("-", "-");

  /** Returns what messages call the file. */
  String label() {
    return equals(STANDARD_INPUT) ? "standard input" : name;
  }
}
