package io.reprise.cli;

import java.io.IOException;

/** The index of version 1.0.0: layout 1 in format 1. */
public class ReleasedLayoutTest extends FixtureTestCase {
  public ReleasedLayoutTest() {
    super("layout-1", 51, 78, "seqs.fa", "server.log", "prose.txt", "regions.bed");
  }

  public void testUpgrades() throws IOException {
    assertUpgrades();
  }
}
