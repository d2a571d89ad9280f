package io.reprise.cli;

import io.reprise.cli.command.Reprise;
import io.reprise.cli.output.Terminal.Screen;
import java.io.IOException;
import java.util.List;

/** Mistakes get one line that names the cause, and empty answers get a hint. */
public class ArgumentErrorsTest extends CommandTestCase {
  private void refuse(String options, String... phrases) {
    assertError(run(concat(List.of("closest", "GATC", LAMBDA), options.split(" ", -1))), phrases);
  }

  public void testBadValues() {
    refuse("-k 0", "-k", "at least 1", "0");
    refuse("-k ten", "-k", "'ten'");
    refuse("--min -5", "--min", "-5");
    refuse("--min 1,00", "--min", "'1,00'");
    refuse("--min 9 --max 3", "--min 9", "--max 3");
    refuse("--range 9-3", "--range", "9-3");
    refuse("--range 0-3", "--range", "0-3");
    refuse("--context -1", "--context", "-1");
    refuse("--format xml", "'xml'", "jsonl");
    refuse("--as auto", "'auto'", "lines");
    refuse("--encoding klingon", "klingon");
    refuse("--or GATZ --iupac", "--iupac", "GATZ");
    refuse("--then G-C --both-strands", "--both-strands", "G-C");
    assertError(run("gaps", "", LAMBDA), "empty");
  }

  public void testHugeNumbersAreNoLimit() {
    String huge = "9".repeat(30);
    assertEquals(4, succeed("closest", "GAATTC", LAMBDA, "-k", huge, "--max", huge).rows().size());
    assertEquals("2\n", succeed("gaps", "GAATTC", LAMBDA, "--min", "5,700", "--count").out());
  }

  public void testOptionsThatDoNotGoTogether() throws IOException {
    refuse("--then A --or C", "--then", "--or");
    refuse("--or --count", "expected parameter for option '--or'");
    refuse("--range 1-5 --lines 1-2", "--range", "--lines");
    refuse("--lines 1-2", "FASTA", "--range");
    refuse("--context 3 --format bed", "--context");
    assertError(run("spacing", "A", LAMBDA, "--format", "bed"), "BED");
    assertError(run("gaps", "A", "-", "--regions", "-"), "standard input");
    String index = index(write("a.txt", "Aa"));
    assertError(run("gaps", "a", index, "--ignore-case"), "a.txt", "index it again");
    assertError(run("gaps", "a", index, "--as", "lines"), "--as", "reprise index");
  }

  public void testMisspelledWords() {
    assertError(run(), "--help");
    assertError(run("closets", "A", LAMBDA), "'closets'", "did you mean");
    assertError(run("--bogus"), "'--bogus'");
    refuse("--rnage 1-5", "'--rnage'", "'--range'");
    refuse("extra", "'extra'");
    assertError(run("gaps", "A"), "SOURCE", "reprise gaps --help");
    assertError(run("gaps", "-x", LAMBDA), "after --");
  }

  public void testMissingThings() throws IOException {
    assertError(run("gaps", "A", path("nowhere")), "nowhere", "no such");
    assertError(run("info", path("nowhere")), "nowhere", "no such");
    assertError(run("check", LAMBDA), "is a file");
    assertError(run("gaps", "A", folder.toString()), "not an index");
    assertEquals(List.of(), list(folder.toString()));
    String file = write("g.fa", ">chr1\nAA\n");
    assertError(run("gaps", "A", file, "--doc", "1"), "'1'", "'chr1'");
    assertError(run("gaps", "A", index(file), "--doc", "plasmid"), "'plasmid'", "'chr1'");
    String bed = write("r.bed", "chr1\t0\t2\n1\t0\t2\n");
    assertError(run("gaps", "A", file, "--regions", bed), "r.bed line 2", "'chr1'");
  }

  private String hint(String content, String pattern, String... options) {
    Result result = runOn(SCREEN, content, concat(List.of("gaps", pattern, "-"), options));
    assertEquals(1, result.status());
    return result.err();
  }

  public void testHints() {
    assertContains(hint("Error error", "ERROR"), "--ignore-case");
    assertContains(hint(">s\nTTCCAGTTCC", "GGAA"), "--both-strands");
    assertContains(hint(">s\nGGAACCGGTTTCC", "CCGG"), "--circular");
    assertContains(hint("ab ab", "ab", "--min", "9"), "--min");
    assertContains(hint("x a y", "a"), "locate");
    assertContains(hint("a1 a2", "a\\d"), "literal");
    assertEquals("", hint("nothing like it", "zebra"));
    assertEquals("", hint("a cat, a cat", "ann"));
  }

  public void testHintsForAnyLine() {
    for (String pattern : List.of("", "^", "$", "\\n", ".*")) {
      assertContains(runOn(Screen.NONE, "a\nb\n", "farthest", pattern, "-").err(), "-E '^.'");
    }
    assertContains(
        runOn(Screen.NONE, "a\nb\n", "farthest", "^", "-", "--with-ends").err(), "-E '^.'");
  }

  public void testHintsForAnExpression() {
    for (String pattern : List.of("a\\d", "^a", "a.*2", "a[12]", "a1|a2", "a{1,2}", "ab?", "a2$")) {
      assertContains(hint("a1 a2", pattern), "add -E");
    }
    assertContains(hint("a1 a2", "a1", "--then", "a\\d"), "'a\\d'", "add -E");
    assertContains(
        runOn(Screen.NONE, "a1 a1", "gaps", "a1", "-", "--or", "b.*").err(), "'b.*'", "add -E");
    assertEquals("", hint("a1 a2", "10.0.0.1 (b)"));
  }

  public void testHintsForAnotherApostrophe() {
    for (String text : List.of("don’t", "I don’t, I don’t", "Don’t", "don’ts", "donʼt")) {
      assertContains(hint(text, "don't", "-w"), "another apostrophe");
    }
    assertContains(hint("don’t go", "don't", "-w", "--then", "stay"), "don’t occurs");
    assertContains(hint("ab ab", "ab", "--range", "6-9"), "past the end");
  }

  public void testAHintMakesNoClaimFromASample() {
    String lines = "foo\n" + "bar\n".repeat(997) + "foo and then foo\n" + "bar\n".repeat(201);
    assertContains(hint(lines, "foo", "--as", "lines", "--max", "5"), "there are pairs");
  }

  public void testEveryOptionReadsNumbersAlike() {
    for (String number : List.of("100000", "100,000", "100_000", "1e+05", "100000.0")) {
      Result result =
          succeed(
              "closest", "GAATTC", LAMBDA, "--max", number, "-k", number, "--range", "1-" + number);
      assertEquals(4, result.rows().size());
    }
  }

  public void testEveryCommandHasHelpWithExamplesAndCompletion() {
    String overview = succeed("--help").out();
    String completion = succeed("completion").out();
    for (String command : Reprise.COMMANDS) {
      assertContains(overview, "  " + command + " ");
      assertContains(completion, "_picocli_reprise_" + command);
      assertContains(succeed(command, "--help").out(), "Usage: reprise " + command, "Examples:");
      assertEquals(succeed(command, "-h"), succeed("help", command));
    }
    assertContains(succeed("--version").out(), "reprise ");
  }
}
