package io.reprise.cli.input;

/** How a file is cut into documents. */
public enum ReadAs {
  /** FASTA or text, as the content shows. */
  AUTO,
  /** The file is one document. */
  TEXT,
  /** Each record is a document, and so are bases with no header. */
  FASTA,
  /** Each line that is not empty is a document. */
  LINES
}
