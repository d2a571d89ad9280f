package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.benchmarks.peers.Borders;
import io.reprise.benchmarks.peers.GramPositions;
import io.reprise.benchmarks.peers.InducedSort;
import io.reprise.benchmarks.peers.PairSink;
import io.reprise.benchmarks.peers.Peer;
import io.reprise.benchmarks.peers.Scan;
import io.reprise.benchmarks.peers.SortedSuffixes;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** A peer that gave wrong answers would be no peer. */
@LuceneTestCase.SuppressFileSystems("*")
public class PeersDuelTest extends LuceneTestCase {
  private static String latin1Text(int length) {
    return switch (random().nextInt(3)) {
      case 0 -> Texts.dna(random(), length);
      case 1 -> Texts.runs(random(), length);
      default -> Generated.fibonacci(length);
    };
  }

  public void testPairs() throws IOException {
    for (int round = atLeast(6); round > 0; round--) {
      String text = latin1Text(1 + random().nextInt(5000));
      try (Built grams = new Store(createTempDir()).index("text", Layout.GRAMS, List.of(text))) {
        Scan scan = new Scan(text);
        List<Peer> peers =
            List.of(
                scan,
                new SortedSuffixes(text, InducedSort.suffixes(text)),
                new GramPositions(grams.leaf(), text));
        for (int query = 0; query < 60; query++) {
          PairRequest request = Texts.request(random(), text);
          var expected = Oracle.pairs(text, request);
          assertEquals(request.toString(), expected, scan.merged(request));
          String pattern = request.patterns().get(0);
          if (request.patterns().size() == 1
              && pattern.length() < 40
              && pattern.chars().allMatch(c -> c < 256)) {
            for (Peer peer : peers) {
              assertEquals(peer + " " + request, expected, peer.pairs(request));
            }
          }
        }
      }
    }
  }

  public void testAFullSinkStopsItsPeerAtTheLeastPossibleDistance() {
    PairSink sink = new PairSink(PairRequest.of("abab").gap(3, 99).closest(1));
    assertTrue(sink.addPair(0, 5));
    assertFalse("3 is no period of abab, so nothing beats 4", sink.addPair(5, 9));
  }

  public void testSparseOccurrencesAreRadixSorted() throws IOException {
    String text = Texts.dna(random(), 200_000);
    PairRequest request = PairRequest.of("ACGT");
    assertEquals(
        Oracle.pairs(text, request),
        new SortedSuffixes(text, InducedSort.suffixes(text)).pairs(request));
  }

  public void testCountsAndPositions() {
    for (int round = atLeast(50); round > 0; round--) {
      String text = latin1Text(random().nextInt(300));
      String pattern = Texts.pattern(random(), text);
      Scan scan = new Scan(text);
      TextIndex index = TextIndex.of(text);
      PairRequest request = PairRequest.of(pattern).in(3, 250);
      assertEquals(Oracle.pairs(text, request.gap(2, 9)).size(), scan.count(request.gap(2, 9)));
      assertEquals(index.histogram(request), scan.histogram(request));
      assertArrayEquals(
          Oracle.nonOverlapping(text, pattern, 3, 250),
          scan.occurrences(pattern, 3, 250, pattern.length()));
      assertEquals(index.closedSubstrings().count(), new Borders(text).count());
    }
  }
}
