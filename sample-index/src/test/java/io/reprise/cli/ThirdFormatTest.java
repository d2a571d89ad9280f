package io.reprise.cli;

import java.io.IOException;
import java.util.List;

/** Layout 1 in format 3, with default, lean and compact documents, and a removed one. */
public class ThirdFormatTest extends FixtureTestCase {
  public ThirdFormatTest() {
    super("layout-1-format-3", 14, 78, "seqs.fa", "server.log", "prose.txt", "regions.bed");
  }

  public void testNeedsNoUpgrade() throws IOException {
    String index = path("test.idx");
    List<String> released = list(index);
    assertContains(succeed("upgrade", index).err(), "is up to date");
    assertTrue(list(index).containsAll(released));
  }
}
