package io.reprise.cli;

import io.reprise.cli.output.Terminal.Screen;
import java.io.IOException;
import java.util.List;

/** {@code --matches}: the text and the strand of what was found. */
public class MatchesTest extends CommandTestCase {
  public void testDirectAndInvertedRepeats() throws IOException {
    String repeats = ">d\nAGGTCAGGGGAGGTCA\n>i\nAGGTCAGGGGTGACCT\n>v\nTGACCTGGGGAGGTCA\n";
    assertEquals(
        List.of(
            "doc first second distance first_match second_match first_strand second_strand",
            "d 1 11 10 AGGTCA AGGTCA + +",
            "i 1 11 10 AGGTCA TGACCT + -",
            "v 1 11 10 TGACCT AGGTCA - +"),
        spaced(askBoth(repeats, "gaps AGGTCA", "--both-strands --matches")));
    assertEquals(
        "i,1,11,10,AGGTCA,TGACCT,+,-",
        askBoth(repeats, "gaps AGGTCA", "--both-strands --matches --format csv").lines().get(2));
  }

  public void testLocate() throws IOException {
    assertEquals(
        List.of("doc position match strand", "s 2 gaTC .", "s 7 GAAC +"),
        spaced(askBoth(">s\nAgaTCAGAAC", "locate GAWC", "--iupac --both-strands --matches")));
    assertEquals(
        List.of("doc position match", "s 5 GATC"),
        spaced(askBoth(">s\nTCAAGA", "locate GATC", "--circular --matches")));
  }

  public void testAnEndHasNoText() throws IOException {
    assertEquals(
        List.of(" ab", "ab "), askBoth("-ab--", "gaps ab", "--with-ends --matches").cells(4, 6));
  }

  public void testMatchedTextStaysText() throws IOException {
    String pattern = "=1\u001b[2J\t\"";
    String file = write("f", pattern + " " + pattern);
    assertEquals(
        "f,1,\"'=1\u001b[2J\t\"\"\"",
        succeed("locate", pattern, file, "--matches", "--format", "csv").lines().get(1));
    for (String format : List.of("table", "tsv", "csv", "jsonl")) {
      Screen wide = new Screen(true, true, false, 200);
      String out = runOn(wide, "", "gaps", pattern, file, "--matches", "--format", format).out();
      assertContains(out, "=1\\u001b[2J\\t");
      assertFalse(out, out.contains("\u001b"));
    }
    assertError(run("locate", "1", file, "--matches", "--format", "bed"), "no place for --matches");
  }
}
