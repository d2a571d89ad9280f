package io.reprise.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** {@code -E}, {@code --all-partners} and {@code --key}, on a file and on its index. */
public class ExpressionsTest extends CommandTestCase {
  private static final String REQUESTS =
      """
      09:00:00 start id=a
      09:00:01 start id=b
      09:00:02 end id=b status=503
      09:00:03 end of day
      09:00:09 end id=a status=500
      """;

  private static final String PROMOTER = ">s\nTTGACACCCTATAATCCCCCCCCTATAATCC\n";

  public void testEveryCommandTakesAnExpression() throws IOException {
    String status = " status=5\\d\\d";
    assertEquals(
        List.of("status=503", "status=500"),
        askBoth(REQUESTS, "locate" + status, "-E --matches").cells(2, 3));
    for (String command : List.of("closest", "farthest", "gaps")) {
      assertEquals(
          List.of("7"), askBoth(REQUESTS, command + status, "--regex --by time").cells(3, 4));
    }
    assertEquals(List.of("2 1"), askBoth(REQUESTS, "spacing" + status, "-E --by lines").rows());
    assertEquals(List.of("6"), askBoth(REQUESTS, "farthest ^.", "-E --by time -k 1").cells(3, 4));
  }

  public void testAnOccurrenceLiesInsideNoOther() throws IOException {
    assertEquals(
        List.of("2 ana", "4 ana"), askBoth("banana", "locate ana", "-E --matches").cells(1, 3));
    assertEquals(
        List.of("4 2024"), askBoth("in 2024", "locate [0-9]+", "-E --matches").cells(1, 3));
    assertEquals(List.of(), askBoth("in 2024", "locate [0-9]+", "-E --range 5-7").rows());
    assertEquals(
        List.of("in.fa 3 7"), spaced(askBoth("in 2024", "locate [0-9]+", "-E --format bed")));
  }

  public void testTheOtherPatternsAreExpressionsToo() throws IOException {
    String text = "a1 b22 a3 ; b4";
    assertEquals("3\n", askBoth(text, "gaps a\\d", "-E --or b\\d+ --count").out());
    assertEquals(
        List.of("a1 b22"),
        askBoth(text, "gaps a\\d", "-E --then b\\d+ --not-across [;:] --matches").cells(4, 6));
    assertEquals(List.of("b4"), askBoth(text, "locate b\\d", "-E -w --matches").cells(2, 3));
    assertEquals("2\n", succeed("locate", "-iE", "A\\d", path("in.fa"), "--count").out());
  }

  public void testCodesInAnExpression() throws IOException {
    String both = PROMOTER + ">t\nGGATTATAGGGGGGGGATTATAGGGTGTCAA\n";
    assertEquals(
        List.of("s 0 29 TTGACWN{15,19}TATRAT 0 +", "t 2 31 TTGACWN{15,19}TATRAT 0 -"),
        spaced(
            askBoth(
                both, "locate TTGACWN{15,19}TATRAT", "-E --iupac --both-strands --format bed6")));
    assertEquals(
        List.of("5 GAATC"),
        askBoth(">s\nTCCGGAA\n", "locate GA{1,3}TC", "-E --circular --matches").cells(1, 3));
    assertError(run("locate", "TTGACN{3}", LAMBDA, "--iupac"), "add -E");
  }

  public void testABadExpressionIsRefusedBeforeAnyFileIsRead() {
    Map.of(
            "a(b", "never closed",
            "(a)\\1", "backreference",
            "a(?=b)", "lookahead",
            "a+?", "lazy",
            "a*", "empty",
            "^", "-E '^.'",
            "(a{1000}){1000}", "large")
        .forEach((expression, cause) -> assertError(run("gaps", "-E", expression, "none"), cause));
    assertError(run("gaps", "-E", "a", "none", "--then", "b("), "b(");
    assertError(run("gaps", "-E", "a", "none", "--not-across", "b("), "--not-across", "b(");
    assertError(run("gaps", "a", "none", "--key", "b("), "--key", "b(");
    assertError(run("gaps", "-E", "GA+", "none", "--circular"), "--circular");
  }

  public void testALiteralTakenForAnExpression() throws IOException {
    assertContains(askBoth("1+1 and 1+1", "gaps 1+1", "-E").err(), "hint", "drop -E");
    assertContains(askBoth(PROMOTER, "locate TTGACN{4}TA", "-E").err(), "hint", "--iupac");
  }

  public void testAllPartners() throws IOException {
    String spacer = "--then TATAAT --min 21 --max 25";
    Result neighbours = askBoth(PROMOTER, "gaps TTGACA", spacer);
    assertEquals(1, neighbours.status());
    assertContains(neighbours.err(), "hint", "--all-partners");
    assertEquals(
        List.of("s 1 24 23"), askBoth(PROMOTER, "gaps TTGACA", spacer + " --all-partners").rows());
    assertEquals(
        List.of("9 1", "23 1"),
        askBoth(PROMOTER, "spacing TTGACA", "--then TATAAT --max 25 --all-partners").rows());
    assertContains(
        askBoth(PROMOTER, "gaps TTGACA", "--then TATAAT --min 5 --max 25").err(),
        "misses",
        "--all-partners");
    assertContains(
        askBoth(REQUESTS, "gaps start", "--then end --by time --min 8s --max 9s").err(),
        "--all-partners");
    assertError(run("gaps", "A", LAMBDA, "--all-partners", "--max", "9"), "--then");
    assertError(run("gaps", "A", LAMBDA, "--all-partners", "--then", "C"), "needs --max");
  }

  public void testKeys() throws IOException {
    Result slowest = askBoth(REQUESTS, "farthest start", "--then end --key id=\\w+ --by time");
    assertEquals(List.of("9 1 5", "1 2 3"), slowest.cells(3, 6));
    assertContains(slowest.err(), "left out 1 occurrence whose");
    assertContains(askBoth(REQUESTS, "gaps start", "--key id=\\w+").err(), "none with one key");
    assertContains(
        askBoth(REQUESTS, "gaps start", "--key uid=\\w+").err(), "left out 2 occurrences");
    assertError(run("gaps", "A", LAMBDA, "--key", "A", "--circular"), "--key");
  }

  public void testStatsNameTheRoute() {
    assertContains(succeed("gaps", "GAATTC", LAMBDA, "--stats").err(), "route: scan");
    assertContains(
        succeed("gaps", "GAATTC", index(LAMBDA), "--stats").err(), "route: suffix array");
  }

  public void testCompletionKnowsTheOptions() {
    assertContains(
        succeed("completion").out(),
        "--regex",
        "--all-partners",
        "--key",
        "--matches",
        "--stranded",
        "--lean");
  }
}
