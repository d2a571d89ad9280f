package io.reprise.suffix;

import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Suffix sorting, common prefixes and the tree's top, against their definitions. */
public class SuffixDuelTest extends LuceneTestCase {
  public void testSuffixArrayAndLcp() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(400); round > 0; round--) {
      String text = Texts.any(random, random.nextInt(1 << random.nextInt(12)));
      char[] chars = text.toCharArray();
      int[] expected =
          IntStream.range(0, chars.length)
              .boxed()
              .sorted(Comparator.comparing(text::substring))
              .mapToInt(Integer::intValue)
              .toArray();
      assertArrayEquals(expected, SuffixArray.sort(chars));
      int[] lcp = new int[chars.length];
      for (int rank = 1; rank < chars.length; rank++) {
        int at = expected[rank];
        lcp[at] = Arrays.mismatch(chars, at, chars.length, chars, expected[rank - 1], chars.length);
      }
      assertArrayEquals(lcp, Lcp.permuted(chars, expected, Lcp.NO_SEPARATOR));
    }
  }

  /** Long enough for many batches and levels. The order of the next suffixes settles ties. */
  public void testLongTextsAreSorted() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(12); round > 0; round--) {
      String part = Texts.any(random, 1 + random.nextInt(40_000));
      char[] text = (part + Texts.any(random, random.nextInt(40_000)) + part).toCharArray();
      int[] suffixes = SuffixArray.sort(text);
      int[] ranks = new int[text.length + 1];
      for (int rank = 0; rank < text.length; rank++) {
        assertEquals(0, ranks[suffixes[rank]]);
        ranks[suffixes[rank]] = rank + 1;
      }
      for (int rank = 1; rank < text.length; rank++) {
        int a = suffixes[rank - 1];
        int b = suffixes[rank];
        assertTrue(text[a] < text[b] || (text[a] == text[b] && ranks[a + 1] < ranks[b + 1]));
      }
    }
  }

  /** A long block that is repeated makes the tree give up comparing, and turn to the prefixes. */
  public void testDepthsAreTheLeastCommonPrefixes() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(40); round > 0; round--) {
      char[] text = Texts.any(random, 400).repeat(2 + random.nextInt(4)).toCharArray();
      int separator = random.nextBoolean() ? Lcp.NO_SEPARATOR : text[random.nextInt(text.length)];
      int[] suffixes = SuffixArray.sort(text);
      int[] lcp = Lcp.permuted(text, suffixes, separator);
      FrequentTree tree = new FrequentTree(text, suffixes, separator, 1 + random.nextInt(3));
      for (int node = 0; node < tree.root(); node++) {
        IntStream inside = IntStream.range(tree.start(node) + 1, tree.end(node));
        int depth = inside.map(rank -> lcp[suffixes[rank]]).min().orElseThrow();
        assertEquals(depth, tree.depth(node));
        assertTrue(lcp[suffixes[tree.start(node)]] < depth);
        assertTrue(tree.end(node) == text.length || lcp[suffixes[tree.end(node)]] < depth);
      }
    }
  }

  public void testTheTreeHoldsTheFrequentMaximalRepeats() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(150); round > 0; round--) {
      String text = Texts.any(random, 1 + random.nextInt(50));
      int cutoff = 1 + random.nextInt(4);
      char[] chars = text.toCharArray();
      FrequentTree tree =
          new FrequentTree(chars, SuffixArray.sort(chars), Lcp.NO_SEPARATOR, cutoff);
      int[] targets = tree.targets();
      Set<String> stored = new HashSet<>();
      for (int node = 0; node < tree.root(); node++) {
        String string = string(text, tree, node);
        assertEquals(occurrences(text, string).length, tree.count(node));
        assertFalse(tree.isLink(targets[node]));
        assertEquals(tree.count(node), tree.count(targets[node]));
        assertTrue(string(text, tree, targets[node]).endsWith(string));
        if (!tree.isLink(node)) {
          assertTrue(stored.add(string));
        }
      }
      assertEquals(text, maximalRepeats(text, cutoff), stored);
    }
  }

  private static String string(String text, FrequentTree tree, int node) {
    return text.substring(tree.occurrence(node), tree.occurrence(node) + tree.depth(node));
  }

  private static Set<String> maximalRepeats(String text, int cutoff) {
    Set<String> repeats = new HashSet<>();
    for (int from = 0; from < text.length(); from++) {
      for (int to = from + 1; to <= text.length(); to++) {
        String string = text.substring(from, to);
        int[] starts = occurrences(text, string);
        if (starts.length > cutoff
            && differAt(text, starts, -1)
            && differAt(text, starts, string.length())) {
          repeats.add(string);
        }
      }
    }
    return repeats;
  }

  private static boolean differAt(String text, int[] starts, int offset) {
    return IntStream.of(starts)
            .map(at -> at + offset)
            .map(at -> at < 0 || at == text.length() ? -1 : text.charAt(at))
            .distinct()
            .count()
        > 1;
  }

  private static int[] occurrences(String text, String pattern) {
    return Oracle.occurrences(text, pattern, 0, text.length());
  }
}
