package io.reprise.cli.input;

/**
 * A document as it is indexed.
 *
 * @param name the file's name, a FASTA record's identifier, or {@code file:line}
 * @param text the characters in NFC, with no byte-order mark and with {@code \n} for a line end
 * @param fasta whether it is a FASTA record
 * @param file where it comes from
 * @param line where it starts in the file, from 1
 */
public record InputDocument(String name, String text, boolean fasta, InputFile file, long line) {
  /** Returns the file and line, for a message. */
  public String place() {
    return file.label() + " line " + line;
  }
}
