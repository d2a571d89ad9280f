package io.reprise.cli.input;

import java.io.IOException;

/** Takes documents as they are read. */
@FunctionalInterface
public interface DocumentSink {
  /** Announces a file before its documents, also when it has none. */
  default void file(InputFile file) throws IOException {}

  /** Takes the next document. */
  void document(InputDocument document) throws IOException;
}
