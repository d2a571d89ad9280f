package io.reprise.cli.input;

/**
 * Refuses a kind of file that is not read at all, such as a binary. It comes before any of the
 * file's documents, so inside a folder the file can be skipped.
 */
final class UnsupportedFileException extends InputException {
  private static final long serialVersionUID = 1;

  UnsupportedFileException(String message) {
    super(message);
  }
}
