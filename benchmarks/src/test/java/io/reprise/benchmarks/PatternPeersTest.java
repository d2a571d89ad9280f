package io.reprise.benchmarks;

import io.reprise.benchmarks.Wildcard.Shape;
import io.reprise.benchmarks.peers.RegexScans;
import io.reprise.benchmarks.peers.TrigramFilter;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The peers for expressions and wildcards answer the question that Reprise answers. */
@LuceneTestCase.SuppressFileSystems("*")
@LuceneTestCase.SuppressCodecs("*")
public class PatternPeersTest extends LuceneTestCase {
  public void testOverlappingMatchesAreKeptAndInnerOnesDropped() {
    assertStarts(new RegexScans("TATATATAC" + "A".repeat(22), true), "TATA[AT]A|A{20,}", 0, 2, 9);
  }

  public void testAnchorsAndClasses() {
    RegexScans scans = new RegexScans("=head1 A\nx =head1 B\nUTF8 HTTP, HTTPS_ 10.4 1034", false);
    assertStarts(scans, "^=head[12] .+", 0);
    assertStarts(scans, "\\b[A-Z]{3,}\\b", 25);
    assertStarts(scans, "\\d+\\.\\d", 38);
    assertStarts(scans, "\\w+$", 7, 18, 43);
  }

  private static void assertStarts(RegexScans scans, String expression, int... starts) {
    assertArrayEquals(starts, scans.jdk(expression));
    assertArrayEquals(starts, scans.re2j(expression));
    assertArrayEquals(starts, scans.brics(expression));
    assertArrayEquals(starts, scans.bricsInOnePass(expression));
  }

  public void testEveryShapeOfWildcard() throws IOException {
    List<String> lines = Generated.logLines(100);
    Store store = new Store(createTempDir());
    try (Built index = store.index("a", Layout.LEAN, lines);
        Built trigrams = store.index("a", Layout.TRIGRAMS, lines)) {
      TrigramFilter filter = new TrigramFilter(trigrams.leaf(), lines);
      for (int round = atLeast(10); round > 0; round--) {
        String line = lines.get(random().nextInt(lines.size()));
        int cut = random().nextInt(5, line.length() - 4);
        String a = line.substring(cut - random().nextInt(3, 6), cut);
        String b = line.substring(cut + 1, cut + 4);
        for (Shape shape : Shape.values()) {
          Wildcard wildcard =
              new Wildcard(shape, shape == Shape.ENDS ? line.substring(line.length() - 3) : a, b);
          assertEquals(
              wildcard.toString(),
              index.searcher().count(wildcard.query()),
              wildcard.count(filter));
        }
      }
    }
  }
}
