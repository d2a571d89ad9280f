package io.reprise;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Right answers from outside: the paper, the enzyme catalogues, and other tools' faults. */
public class KnownAnswersTest extends LuceneTestCase {
  private static final int[] CUTOFFS = {1, 4, TextOptions.DEFAULT_CUTOFF};

  /** Checks an answer at each cut-off. The pairs' positions count from 1, as the sources do. */
  private static void check(String text, PairRequest request, String expected) {
    for (int cutoff : CUTOFFS) {
      List<Pair> pairs = TextIndex.of(text, TextOptions.DEFAULT.withCutoff(cutoff)).pairs(request);
      List<String> shown =
          pairs.stream().map(p -> "(" + (p.first() + 1) + "," + (p.second() + 1) + ")").toList();
      assertEquals(expected, String.join(" ", shown));
    }
  }

  public void testThePapersFirstFigure() {
    String text = "ccabaababababaccababa";
    PairRequest aba = PairRequest.of("aba").in(2, 20);
    check(text, aba.closest(4), "(6,8) (8,10) (10,12) (3,6)");
    check(text, aba.gap(3, 9), "(3,6) (12,17)");
    assertArrayEquals(
        new int[] {2, 5, 7, 9, 11, 16, 18}, TextIndex.of(text).occurrences("aba", 0, 99));
  }

  public void testLambdasLadders() throws IOException {
    String lambda;
    try (InputStream in = getClass().getResourceAsStream("/lambda.fa")) {
      String fasta = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
      lambda = fasta.substring(fasta.indexOf('\n')).replace("\n", "");
    }
    assertEquals(48_502, lambda.length());
    for (int cutoff : CUTOFFS) {
      TextIndex index = TextIndex.of(lambda, TextOptions.DEFAULT.withCutoff(cutoff));
      assertEquals(List.of(4878, 5643, 5804, 7421), distances(index, "GAATTC"));
      assertEquals(List.of(5626, 6527, 7233, 16841), distances(index, "GGATCC"));
      assertEquals(List.of(564, 2027, 2322, 6682, 9416), distances(index, "AAGCTT"));
      assertArrayEquals(
          new int[] {21225, 26103, 31746, 39167, 44971}, index.occurrences("GAATTC", 0, 50_000));
    }
  }

  private static List<Integer> distances(TextIndex index, String site) {
    return index.pairs(PairRequest.of(site)).stream().map(Pair::distance).toList();
  }

  public void testOtherToolsFaults() {
    check("TATATAT", PairRequest.of("TAT"), "(1,3) (3,5)");
    check("x a y", PairRequest.of("a"), "");
    check("ACACAC", PairRequest.of("AB"), "");
    check("a*b ab a*b", PairRequest.of("a*"), "(1,8)");
  }

  public void testNoCharacterIsReserved() {
    check("", PairRequest.of("\0"), "");
    check("\0$\0\0$", PairRequest.of("\0"), "(3,4) (1,3)");
    check("\0$\0\0$", PairRequest.of("$"), "(2,5)");
    check("ab\0ab", PairRequest.of("b\0"), "");
    check("aaaa", PairRequest.of("\u0161"), "");
    check("\ud83d\ude00 \ud83d", PairRequest.of("\ud83d"), "(1,4)");
  }

  public void testSeveralPatterns() {
    check("A A B B A B", PairRequest.between("A", "B"), "(3,5) (9,11)");
    check("ab ab a", PairRequest.between("ab", "a"), "(1,4) (4,7)");
    check("ab ab a", PairRequest.ofAny(List.of("a", "ab", "a")), "(1,4) (4,7)");
  }
}
