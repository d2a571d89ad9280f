package io.reprise.closed;

import io.reprise.ClosedSubstrings;
import io.reprise.ClosedSubstrings.Path;
import io.reprise.ClosedSubstrings.Span;
import io.reprise.TextIndex;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Closed substrings against their definitions. */
public class ClosedSubstringsDuelTest extends LuceneTestCase {
  public void testEveryShortBinaryString() {
    for (int bits = 1; bits < 1 << 11; bits++) {
      String text = Integer.toBinaryString(bits).substring(1);
      duel(text, 0, text.length());
    }
  }

  public void testRandomRanges() {
    for (int round = atLeast(150); round > 0; round--) {
      String text = Texts.any(random(), random().nextInt(70));
      int from = random().nextBoolean() ? 0 : random().nextInt(text.length() + 1);
      duel(text, from, TestUtil.nextInt(random(), from, text.length() + 20));
    }
  }

  public void testPathsOfLongerTexts() {
    for (int round = atLeast(20); round > 0; round--) {
      String text = Texts.any(random(), random().nextInt(3000));
      List<Path> paths = TextIndex.of(text).closedSubstrings().paths().toList();
      assertEquals(naivePaths(text, 0, text.length()), paths);
      assertTrue(paths.size() <= text.length() * Math.log(text.length() + 1) / Math.log(2));
    }
  }

  private static void duel(String text, int from, int to) {
    ClosedSubstrings closed = TextIndex.of(text).closedSubstrings(from, to);
    int limit = Math.min(to, text.length());
    long count = 0;
    List<Span> maximal = new ArrayList<>();
    for (int start = from; start < limit; start++) {
      for (int end = start + 1; end <= limit; end++) {
        boolean expected = isClosed(text, start, end);
        assertEquals(text, expected, closed.isClosed(start, end));
        count += expected ? 1 : 0;
        if (expected
            && (start == from || !isClosed(text, start - 1, end))
            && (end == limit || !isClosed(text, start, end + 1))) {
          maximal.add(new Span(start, end));
        }
      }
    }
    assertEquals(text, count, closed.count());
    assertEquals(text, maximal, closed.maximal().toList());
    assertEquals(text, naivePaths(text, from, limit), closed.paths().toList());
  }

  private static boolean isClosed(String text, int start, int end) {
    for (int border = end - start - 1; border > 0; border--) {
      if (text.regionMatches(start, text, end - border, border)) {
        String pattern = text.substring(start, start + border);
        return Oracle.occurrences(text, pattern, start, end).length == 2;
      }
    }
    return end - start == 1;
  }

  /** A pair is consecutive for the lengths that no position between its two can match. */
  private static List<Path> naivePaths(String text, int from, int to) {
    List<Path> paths = new ArrayList<>();
    for (int first = from; first < to; first++) {
      int between = 0;
      for (int second = first + 1; second + between < to; second++) {
        int common = 0;
        while (second + common < to
            && text.charAt(first + common) == text.charAt(second + common)) {
          common++;
        }
        if (common > between) {
          paths.add(new Path(first, second, between + 1, common));
          between = common;
        }
      }
    }
    return paths;
  }
}
