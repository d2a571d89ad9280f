package io.reprise.cli;

import io.reprise.cli.output.Terminal.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Distances in time, lines and words, and whole words, on logs and prose. */
public class UnitsTest extends CommandTestCase {
  private static final String BEATS =
      "09:00:00 beat\n09:00:10 a long chatty line\n09:00:20 beat\n11:00:00 beat\n";

  private Result ask(String text, String command, String... options) {
    return askOn(Screen.NONE, text, command, options);
  }

  private Result askOn(Screen screen, String text, String command, String... more) {
    String[] words = command.split(" ", -1);
    List<String> args = new ArrayList<>(List.of(words));
    args.add(2, "-");
    return runOn(screen, text, concat(args, more));
  }

  public void testTheLongestSilence() {
    Result result = ask(BEATS, "farthest beat --by time -k 1");
    assertEquals(
        List.of(
            "doc\tfirst\tsecond\tdistance\tfirst_line\tsecond_line\tfirst_time\tsecond_time",
            "-\t52\t66\t7180\t3\t4\t09:00:20\t11:00:00"),
        result.lines());
    assertEquals(1, result.err().lines().count());
    assertContains(result.err(), "timestamps like '09:00:00'", "no date");
    assertEquals(List.of("2 1 3", "1 3 4"), ask(BEATS, "farthest beat --by lines").cells(3, 6));
  }

  public void testAHeartbeatThatNeverComesBack() {
    String log = BEATS + "14:00:00.5 idle\n";
    assertEquals(
        List.of("10800.5"), ask(log, "farthest beat --by time -k 1 --with-ends").cells(3, 4));
    assertEquals(
        "  6: [14:00:00.5] (the end)",
        askOn(SCREEN, log, "farthest beat --by time -k 1 --with-ends").lines().get(3));
  }

  public void testBoundsAndDecimals() {
    String log =
        """
        2024-03-04T09:00:00Z x
        2024-03-04T09:00:00.0000001Z x
        2024-03-04T11:05:00.0000001+02:00 x
        """;
    assertEquals(List.of("0.0000001", "300"), ask(log, "gaps x --by time").cells(3, 4));
    assertContains(ask(log, "gaps x --by time --format jsonl").out(), "\"distance\":0.0000001,");
    assertContains(askOn(SCREEN, log, "gaps x --by time").out(), " 100ns\n");
    assertEquals(
        "-\t21\t53\tx\t0.0000001\t+\n",
        ask(log, "gaps x --by time --max 250ms --format bed6").out());
    for (String bound : List.of("300", "300s", "5m", "0.5", "0.05h", "4m59s")) {
      assertEquals("1\n", ask(log, "gaps x --by time --max 1d --count --min " + bound).out());
    }
    assertContains(ask(log, "gaps x --by time --min 2h").err(), "none within --min and --max");
  }

  public void testStepsBackCountAsZeroAndAreSaidOnce() {
    String log = "09:00:05 x\n09:00:04 x\n09:00:09 x\n09:00:01 x\n";
    Result result = ask(log, "spacing x --by time --svg", path("plot.svg"));
    assertEquals(List.of("0 2", "5 1"), result.rows());
    assertContains(result.err(), "steps back in 2 pairs", "from '09:00:05' to '09:00:04'");
  }

  public void testDaysAndYearsAreCountedBetweenTheOccurrences() {
    String day = "06:00:00 the morning's line of the log\n18:00:00 the evening's line of the log\n";
    String days = "00:00:00 beat, and then many others\n" + day.repeat(3) + "19:00:00 beat\n";
    assertEquals(List.of("" + (48 + 19) * 3600), ask(days, "gaps beat --by time").cells(3, 4));
    String year =
        """
        May  1 00:00:00 the line of spring
        Sep  1 00:00:00 the line of autumn
        Jan  1 00:00:00 the line of winter
        """;
    String years =
        "Jan  1 00:00:00 beat, and then others\n" + year.repeat(2) + "Jan  2 00:00:00 beat\n";
    assertEquals(List.of("" + 731 * 86_400), ask(years, "gaps beat --by time").cells(3, 4));
  }

  public void testEachFileHasItsOwnSpelling() throws IOException {
    write("logs/a", "Mar  4 09:05:01 x\nMar  4 09:05:04 x\n");
    write("logs/b", "2024-03-04 09:05:01,500 x\n2024-03-04 09:05:03,000 x\n");
    write("logs/c", "2024-03-05 09:05:01,000 x\n2024-03-05 09:05:08,000 x\n");
    for (String source : List.of(path("logs"), index(path("logs")))) {
      Result result = succeed("gaps", "x", source, "--by", "time");
      assertEquals(List.of("1.5", "3", "7"), result.cells(3, 4));
      assertEquals(result.err(), 2, result.err().lines().count());
    }
  }

  public void testDaysThatPassInAFewLinesOfALongLog() {
    String quiet = "08:00:00 a\n16:00:00 a\n00:00:00 a\n".repeat(3);
    String busy = "00:00:00 a line of a busy second\n".repeat(20_000);
    String log = "00:00:00 beat\n" + busy + quiet + busy + "00:00:07 beat\n";
    assertEquals(List.of("" + (3 * 86_400 + 7)), ask(log, "gaps beat --by time").cells(3, 4));
  }

  public void testDatesInNoOrderDoNotOverflow() {
    String log = "May  1 00:00:00 a\nSep  1 00:00:00 a\nJan  1 00:00:00 a\n".repeat(300);
    assertError(ask("x\n" + log + "x\n", "gaps x --by time --count"), "lack a year", "centuries");
  }

  public void testASecondSpellingInOneFile() {
    String old = "Mar  4 09:05:01 a\n".repeat(9000);
    String log = "Mar  4 09:05:00 x\n" + old + "2024-03-04 09:06:00,250 x\nMar  4 09:07:00 x\n";
    Result result = ask(log + old.repeat(3), "gaps x --by time");
    assertEquals(List.of("59.75", "60.25"), result.cells(3, 4));
    assertContains(result.err(), "those like '2024-03-04 09:06:00,250' are read too");
    assertEquals(
        List.of("1", "119"),
        ask(log, "gaps x --by time --time-format", "MMM ppd HH:mm:ss").cells(3, 4));
    result = ask(old + "Mar  4 09:05:02 x\ndue at 2024-03-04 09:06:00 x\n", "gaps x --by time");
    assertEquals(List.of("0"), result.cells(3, 4));
    assertContains(result.err(), "09:06:00' are not read");
  }

  public void testAPrefixIsNoSecondSpelling() {
    String log = "@ Mar  4 09:05:01 x\n@ Mar  4 09:05:02 a\n@ a trace, x\n@ Mar  4 09:05:04 a\n";
    assertEquals(
        List.of("1"), ask(log.replace("@", "2024-03-04 13:53:08"), "gaps x --by time").cells(3, 4));
  }

  public void testErrorsNameTheirCause() {
    assertError(ask("a b\na\n", "gaps a --by time"), "no timestamps", "'a b'", "--time-format");
    String doubtful = "03/04/2024 09:00:00 x\n04/04/2024 09:00:00 x\n";
    assertError(ask(doubtful, "gaps x --by time"), "which number is the day", "--time-format");
    assertEquals(
        List.of("86400"),
        ask(doubtful, "gaps x --by time --time-format", "dd/MM/yyyy HH:mm:ss").cells(3, 4));
    assertError(ask("", "gaps x --by time --time-format {"), "--time-format");
    assertError(ask("", "gaps x --time-format epoch"), "add --by time");
    assertError(ask("", "gaps x --max 5m"), "'5m'", "add --by time");
    assertError(ask("", "gaps x --by time --max 5w"), "'5w'", "250ms");
    assertError(ask("", "gaps x --by time --min 2m --max 30s"), "swap them");
    assertError(ask("", "gaps x --by miles"), "chars, lines, words, time");
    assertError(ask("", "gaps A --by lines --circular"), "--by lines and --circular");
    assertError(ask(">s\nAA\n", "gaps A --by words"), "--by words is for text", "FASTA");
    assertError(ask("", "gaps A -w --iupac"), "--words and --iupac");
    assertError(run("gaps", "a ", LAMBDA, "-w"), "--words", "white space");
  }

  public void testWholeWords() {
    String text = "Sin, since sin_ sins\nthe children\n of\u00a0Israel: sin";
    assertEquals(List.of("- 1", "- 47"), ask(text, "locate sin -w -i").rows());
    assertEquals(
        "-\t21\t44\n",
        runOn(Screen.NONE, text, "locate", "the children of Israel", "-", "-w", "--format", "bed")
            .out());
    assertEquals(
        List.of("- 1 7 1"),
        ask("holy, holy and so on holy", "gaps holy -w --by words --max 3").rows());
  }

  public void testHintsForProse() {
    assertContains(ask("don\u2019t", "locate don't").err(), "another apostrophe: don\u2019t");
    assertContains(ask("cats cats", "gaps cat -w").err(), "drop --words");
    assertContains(
        runOn(Screen.NONE, "of\nIsrael", "locate", "of Israel", "-").err(), "add --words");
  }

  public void testEventsAreNotMatchedByKey() {
    String log = "start A\nstart B\nend B\nend A\n";
    assertEquals(List.of("1 2 3"), ask(log, "gaps start --then end --by lines").cells(3, 6));
  }

  public void testContextFitsTheScreen() {
    String tail = " and\rmuch\bmore".repeat(20) + "\n";
    String log = "2024-03-04 09:05:01 ERROR" + tail + "2024-03-04 09:05:31 ERROR" + tail;
    List<String> wide = askOn(SCREEN, log, "gaps ERROR --context 500").lines();
    assertEquals(4, wide.size());
    assertTrue(wide.toString(), wide.stream().allMatch(line -> line.length() <= SCREEN.width()));
    assertContains(wide.get(3), "  2: 2024-03-04 09:05:31 ERROR and\\rmuch\\u0008more");
    assertEquals("  1: …ERROR…", askOn(SCREEN, log, "gaps ERROR --context 5").lines().get(2));
  }

  public void testLocateFitsTheScreenButNotAPipe() {
    String line = "word ".repeat(30) + "x" + " word".repeat(30);
    String row = askOn(SCREEN, line, "locate x --context 500").lines().get(1);
    assertTrue(row, row.length() <= SCREEN.width() && row.matches(".*…word.* x .*word…"));
    assertContains(ask(line, "locate x --context 500 --format table").out(), line);
  }

  public void testContextKeepsGraphemesWhole() {
    String ki = "\u0915\u093f";
    assertEquals(
        List.of(ki + "x" + ki), ask(ki + ki + "x" + ki + ki, "locate x --context 3").cells(3, 4));
    assertEquals(List.of(ki), ask(ki, "locate \u0915 --context 0").cells(3, 4));
  }

  public void testTimeHasReadableAxes() throws IOException {
    assertEquals(
        List.of("20s", "1h 59m 40s"),
        askOn(SCREEN, BEATS, "spacing beat --by time").rows().stream()
            .map(row -> row.strip().split("  ", -1)[0])
            .toList());
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      log.append("{\"time\":").append(1_709_543_101_000L + 2_001L * i * i).append("} x\n");
    }
    assertContains(
        askOn(SCREEN, log.toString(), "spacing x --by time --svg", path("t.svg")).out(),
        "50s to 1m ");
    assertContains(Files.readString(folder.resolve("t.svg")), ">2m<", "in bins of 30s");
  }
}
