package io.reprise.cli;

import java.io.IOException;

/**
 * The index of version 1.1.0: layout 1 in format 2, with shared volumes and a compact text. The
 * command line gives a text its own structure only from a million characters on, which is too large
 * for a fixture; the Lucene module's has those.
 */
public class SecondFormatTest extends FixtureTestCase {
  public SecondFormatTest() {
    super(
        "layout-1-format-2",
        34,
        18,
        "seqs.fa",
        "server.log",
        "prose.txt",
        "notes.txt",
        "regions.bed");
  }

  public void testUpgrades() throws IOException {
    assertUpgrades();
  }
}
