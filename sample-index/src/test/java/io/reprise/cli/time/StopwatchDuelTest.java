package io.reprise.cli.time;

import io.reprise.Ruler;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Pairs that overlap and nest, as those of a key do, in logs that have no year or no date. */
public class StopwatchDuelTest extends LuceneTestCase {
  public void testWithNoDate() {
    duel("«HH:mm:ss»", 20 * 3600, false);
  }

  public void testWithNoYear() {
    duel("«MMM ppd HH:mm:ss»", 20 * 86_400, false);
  }

  public void testNewestFirst() {
    duel("«HH:mm:ss»", 20 * 3600, true);
  }

  private static void duel(String layout, int longestStep, boolean newestFirst) {
    Random random = new Random(random().nextLong());
    ZonedDateTime time = ZonedDateTime.of(2021, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
    StringBuilder log = new StringBuilder();
    List<Integer> starts = new ArrayList<>();
    List<Long> seconds = new ArrayList<>();
    for (int line = 0; line < 3000; line++) {
      boolean untimed = line > 0 && line % 1000 < 30 && random.nextInt(4) == 0;
      int step = untimed ? 0 : random.nextInt(line % 1000 < 15 ? longestStep : 3);
      time = time.plusSeconds(newestFirst ? -step : step);
      starts.add(log.length());
      seconds.add(time.toEpochSecond());
      log.append(untimed ? "\t" : WrittenLog.fill(layout, time))
          .append(" ".repeat(60))
          .append("x\n");
    }
    TextOptions options = TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE);
    Ruler.Gauge gauge = new TimeRuler(null).on(TextIndex.of(log, options));
    for (int round = atLeast(300), second = 0; round > 0; round--) {
      second = (second + random.nextInt(60)) % starts.size();
      int first = second - random.nextInt(Math.min(second, random.nextBoolean() ? 9 : 3000) + 1);
      assertEquals(
          first + " to " + second,
          Math.abs(seconds.get(second) - seconds.get(first)) * Timeline.SECOND,
          gauge.distance(starts.get(first) + 3, starts.get(second) + 5));
    }
  }
}
