package io.reprise.cli;

import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Random;

/** {@code --stranded}: a region on the reverse strand answers as its reverse complement does. */
public class StrandedDuelTest extends CommandTestCase {
  private static final String PROMOTERS = ">s\nCCATTATAGGTGTCAACCCCCCTTGACACCTATAATCC\n";
  private static final String QUERY = "--then TATAAT --regions r.bed";

  public void testEachRowIsSearchedOnItsStrand() throws IOException {
    write("r.bed", "s\t0\t19\ta\t0\t-\ns\t19\t38\tb\t0\t-\ns\t0\t38\tc\t0\t+\ns\t0\t38\td\t0\t.\n");
    assertEquals(
        List.of("s 2 16 a 8 -", "s 22 36 c 8 +", "s 2 16 d 8 -", "s 22 36 d 8 +"),
        spaced(askBoth(PROMOTERS, "gaps TTGACA", QUERY + " --stranded --format bed6")));
    assertEquals(
        "s 3 11 8 ATTATA TGTCAA - - s:1-19",
        askBoth(PROMOTERS, "gaps TTGACA", QUERY + " --stranded --matches").rows().getFirst());
    Result ignored = askBoth(PROMOTERS, "gaps TTGACA", QUERY + " --format bed6");
    assertEquals("s 22 36 b 8 +", spaced(ignored).getFirst());
    assertContains(ignored.err(), "has strands", "--stranded");
  }

  public void testHints() throws IOException {
    write("r.bed", "s\t0\t19\ta\t0\t+\ns\t19\t38\tb\t0\t-\n");
    assertContains(
        askBoth(PROMOTERS, "gaps TTGACA", QUERY + " --stranded").err(), "in place of --stranded");
    assertEquals("", askBoth(PROMOTERS, "locate GC{9}", "-E --regions r.bed --stranded").err());
  }

  public void testRefusals() throws IOException {
    write("r.bed", "s\t0\t19\ta\t0\t-\ns\t19\t38\n");
    assertError(askBoth(PROMOTERS, "gaps TTGACA", QUERY + " --stranded"), "line 2", "sixth column");
    assertError(run("gaps", "A", LAMBDA, "--stranded"), "--regions");
    List<String> stranded =
        List.of("gaps", LAMBDA, LAMBDA, "--stranded", "--regions", path("r.bed"));
    assertError(run(concat(stranded)), "nucleotide codes");
    assertError(run(concat(stranded, "--both-strands")), "cannot be combined");
    assertError(run(concat(stranded, "--by", "lines")), "measured in characters");
  }

  public void testAgainstTheReverseComplement() throws IOException {
    Random random = new Random(random().nextLong());
    String bases = Texts.dna(random, 400);
    String forward = index(write("s.fa", ">s\n" + bases));
    String reverse = write("r.fa", ">s\n" + MotifOracle.otherStrand(bases));
    StringBuilder rows = new StringBuilder();
    StringBuilder mirrored = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      int from = random.nextInt(bases.length());
      int to = from + random.nextInt(bases.length() - from + 1);
      rows.append("s " + from + " " + to + " x 0 -\n");
      mirrored.append("s " + (bases.length() - to) + " " + (bases.length() - from) + "\n");
    }
    String bed = write("s.bed", rows.toString());
    String mirror = write("r.bed", mirrored.toString());
    for (String query :
        List.of(
            "spacing AC",
            "spacing AC --or GGT --with-ends",
            "spacing AW --iupac --then GCA --not-across TT",
            "spacing A --then CG --all-partners --min 3 --max 9",
            "spacing AC+G -E --min 4",
            "locate AA --non-overlapping --count",
            "closest GA -k 3 --count")) {
      List<String> words = List.of(query.split(" ", -1));
      assertEquals(
          query,
          withoutRegions(run(concat(words, reverse, "--regions", mirror))),
          withoutRegions(run(concat(words, forward, "--regions", bed, "--stranded"))));
    }
  }

  private static String withoutRegions(Result result) {
    assertNotEquals(result.err(), 2, result.status());
    return result.out().replaceAll("s:\\d+-\\d+", "");
  }
}
