package io.reprise.cli;

import io.reprise.cli.output.Terminal.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;

/** Answers by time, as a person reads them: tables, histograms and hints. */
public class TimeAnswersTest extends CommandTestCase {
  private Result ask(String log, String command, String pattern, String... more) {
    return runOn(Screen.NONE, log, concat(List.of(command, pattern, "-", "--by", "time"), more));
  }

  public void testATableFitsAndHasWholeLines() throws IOException {
    String first =
        "2024-03-04T09:00:00.123456+01:00 ERROR " + "a rather long message, ".repeat(6) + "over";
    String second = "2024-03-04T11:03:00.123456+01:00 ERROR {" + "\"key\":\"日本語\",".repeat(9) + "}";
    String log = write("a-folder-with-a-long-name/".repeat(3) + "app.log", first + "\n" + second);
    List<String> lines = runOn(SCREEN, "", "gaps", "ERROR", log, "--by", "time").lines();
    assertEquals(
        List.of(
            "doc                                 first  second  distance",
            "…a-folder-with-a-long-name/app.log     34     216     2h 3m",
            "  1: 2024-03-04T09:00:00.123456+01:00 ERROR a rather long message, a rather long",
            "     message, a rather long message, a rather long message, a rather long",
            "     message, a rather long message, over",
            "  2: 2024-03-04T11:03:00.123456+01:00 ERROR {\"key\":\"日本語\",\"key\":\"日本語\",",
            "     " + "\"key\":\"日本語\",".repeat(5),
            "     " + "\"key\":\"日本語\",".repeat(2) + "}"),
        lines);
    Result matches = runOn(SCREEN, "", "gaps", "-E", "^.*ERROR", log, "--by", "time", "--matches");
    assertEquals(
        "…ame/app.log      1     183     2h 3m  …01:00 ERROR  …01:00 ERROR",
        matches.lines().get(1));
    assertEquals(List.of("7380 1 2"), succeed("gaps", "ERROR", log, "--by", "time").cells(3, 6));
  }

  public void testAVeryLongLineIsCutAroundTheOccurrence() {
    String line = " word".repeat(200) + " ERROR" + " word".repeat(200) + "\n";
    String log = "09:00:00" + line + "09:00:01" + line;
    List<String> lines = runOn(SCREEN, log, "gaps", "ERROR", "-", "--by", "time").lines();
    assertTrue(
        lines.toString(), lines.size() <= 12 && lines.stream().allMatch(row -> row.length() <= 80));
    assertContains(
        String.join("\n", lines), "  1: [09:00:00] …word word", " ERROR ", "word…\n  2: ");
  }

  public void testTwoOnOneLine() {
    String log = "09:00:00 ERROR [a] ERROR [b]\n09:00:05 ERROR [c]\n";
    assertContains(ask(log, "closest", "ERROR").err(), "on one line; -E '^.*ERROR' occurs once");
    assertEquals(List.of("5"), ask(log, "closest", "^.*ERROR", "-E").cells(3, 4));
    assertContains(ask(log, "closest", "ERROR [").err(), "-E '^.*ERROR \\['");
    assertFalse(ask(log, "farthest", "ERROR", "-k", "1").err().contains("hint"));
    assertFalse(ask("09:00:00 ERROR\n".repeat(2), "closest", "ERROR").err().contains("hint"));
  }

  public void testStepsBack() {
    String log = "09:00:05.25 x\n09:00:04.00 x\n09:00:06.00 x\n09:00:09.00 x\n";
    assertContains(ask(log, "closest", "x").err(), "hint: ", "steps back; --min 1ms");
    Result without = ask(log, "closest", "x", "--min", "1ms");
    assertEquals(List.of("2", "3"), without.cells(3, 4));
    assertFalse(without.err().contains("hint"));
  }

  public void testThenInALogWhoseNewestLineIsFirst() {
    String log = "09:00:30 end\n09:00:28 start\n09:00:10 end\n09:00:00 start\n";
    assertContains(ask(log, "gaps", "start", "--then", "end").err(), "swap the patterns");
    assertEquals(List.of("2", "10"), ask(log, "gaps", "end", "--then", "start").cells(3, 4));
  }

  public void testBinsShowTheSpread() throws IOException {
    Random random = new Random(random().nextLong());
    assertSpread(i -> (long) Math.exp(random.nextDouble(18)));
    assertSpread(i -> i % 20 == 0 ? random.nextInt(10_000_000) : 9900 + random.nextInt(200));
    assertSpread(i -> i % 20 == 0 ? random.nextInt(500_000_000) : random.nextInt(50));
  }

  private void assertSpread(IntToLongFunction millis) throws IOException {
    StringBuilder log = new StringBuilder();
    long time = 1_709_543_101_000L;
    for (int i = 0; i <= 600; i++) {
      log.append("ts=").append(time += millis.applyAsLong(i)).append(" x\n");
    }
    Result result =
        runOn(SCREEN, log.toString(), "spacing", "x", "-", "--by", "time", "--svg", path("t.svg"));
    List<Integer> counts =
        result.rows().stream()
            .map(row -> Integer.valueOf(row.strip().split("  +", -1)[1]))
            .toList();
    assertEquals(result.out(), 600, counts.stream().mapToInt(count -> count).sum());
    assertTrue(
        result.out(), counts.size() <= 32 && counts.stream().allMatch(count -> count <= 300));
    assertTrue(result.out(), result.lines().stream().allMatch(line -> line.length() <= 80));
    assertContains(Files.readString(folder.resolve("t.svg")), "in bins of unequal widths");
  }
}
