package io.reprise.cli.time;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes known instants in random layouts, among things that look like times and are not. */
final class RandomLogs {
  private static final List<String> DATES =
      split(
          "yyyy-MM-dd;yyyy-MM-dd;yyyy/MM/dd;yyyy.MM.dd;yyyy/M/d;yyyyMMdd;yyyy_MM_dd;yyyy:MM:dd;"
              + "dd/MMM/yyyy;dd-MMM-yy;dd MMM yy;d MMMM yyyy;MMM d, yyyy;EEE MMM d yyyy;ddMMMyyyy;"
              + "MMM-dd-yyyy;yyyy MMM ppd;yyyy-MMM-dd;EEE, dd MMM yyyy;yyyy-MM-dd EEE;"
              + "yyyy年M月d日;yyyy년 M월 d일;yyyy. MM. dd.;de|d. MMM yyyy;fr|d MMMM yyyy;"
              + "ru|dd MMM yyyy;es|d 'de' MMMM 'de' yyyy;MMM ppd;de|MMM dd;dd MMM;"
              + "dd.MM.yyyy;M/d/yyyy;yy/MM/dd;yyyy-DDD");
  private static final List<String> CLOCKS =
      split(
          "«HH:mm:ss»;«HH:mm:ss»;«H:mm:ss»;«HH:mm:ss.SSS»;«HH:mm:ss,SSS»;«HH:mm:ss.SSSSSS»;"
              + "«h:mm:ss a»;«es|h:mm:ss a»;«ja|ah:mm:ss»;«HH:mm:ss Z»;«HH:mm:ss.SSSXXX»");

  /** D is the date and C the clock. */
  private static final List<String> JOINTS =
      split("D C;D C;D C;D C;D, C;D - C;D | C;D\tC;\"D\",\"C\";[D][C];[D] [C];C D;D at C;D INFO C");

  /** S is the timestamp and M the message. */
  private static final List<String> LINES =
      split("S M;S M;[S] M;LEVEL S M;web-N LEVEL [S] M;10.0.N.7 - - [S] M;N,S,M;<N>S: M");

  private static final List<String> RECORDS =
      split(
          "date=D time=C msg=\"M\";{\"date\":\"D\",\"n\":N,\"time\":\"C\",\"msg\":\"M\"};"
              + "{\"msg\":\"M\",\"ts\":\"D C\"};level=LEVEL time=\"D C\" M;"
              + "{\"msg\":\"M\",\"time\":«millis»};ts=«epoch» M;«epoch».«SSS» M");

  private static final List<String> DECOYS =
      split(
          "due «yyyy-MM-dd'T'HH:mm:ssX»;expires=«yyyy-MM-dd HH:mm:ss»;seen at «yyyy-MM-dd"
              + " HH:mm:ss»;born «dd/MM/yyyy»;report for «yyyy-MM-dd»;last login «EEE MMM d"
              + " HH:mm:ss yyyy»;ether «HH:mm:ss»:aa:bb:cc;mac ac:de:48:«HH:mm:ss»;hw"
              + " «HH:mm:ss:HH:mm:ss»;inet6 fe80::«HH:mm:ss»;peer 2001:db8:«HH:mm:ss»::1;took"
              + " 00:«mm:ss»;elapsed=0:«mm:ss.SSS»;done in 00:«mm:ss»;order «epoch»;version"
              + " «yy.M.d»;wrote app-«yyyy-MM-dd_HH:mm:ss».log");

  private final Random random;

  RandomLogs(Random random) {
    this.random = random;
  }

  private static List<String> split(String choices) {
    return List.of(choices.split(";", -1));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String put(String layout, char name, String value) {
    // The fields that are filled in already have these letters too.
    return layout.replaceAll("(?<![A-Za-z])" + name + "(?![A-Za-z])(?![^«]*»)", value);
  }

  /** Returns a line's layout, with fields as {@link WrittenLog#fill} takes them. */
  String layout() {
    String line = random.nextInt(4) == 0 ? pick(RECORDS) : put(pick(LINES), 'S', pick(JOINTS));
    return put(put(line, 'C', pick(CLOCKS)), 'D', "«" + pick(DATES) + "»");
  }

  /** Returns a log of a layout, in which M is a message, N a number and LEVEL a level. */
  WrittenLog log(String layout, int lines, boolean decoys) {
    List<ZonedDateTime> times = times(layout, lines);
    String usualDecoy = decoys && random.nextInt(3) == 0 ? pick(DECOYS) : null;
    WrittenLog log = new WrittenLog();
    for (ZonedDateTime time : decoys && random.nextInt(8) == 0 ? times.reversed() : times) {
      String message = pick(List.of("ok", "Started", "GET /a 200", "job 7 done"));
      if (usualDecoy != null || (decoys && random.nextInt(4) == 0)) {
        message += " " + decoy(usualDecoy != null ? usualDecoy : pick(DECOYS), time);
      }
      String line = put(layout, 'N', "" + (100 + random.nextInt(99)));
      line = put(line, 'M', message).replace("LEVEL", pick(List.of("INFO", "WARN", "ERROR")));
      log.add(WrittenLog.fill(line, time), time);
      while (decoys && random.nextInt(8) == 0) {
        log.add(pick(List.of("", "  ", "\t", "Caused by: ")) + decoy(pick(DECOYS), time), time);
      }
    }
    return log;
  }

  private String decoy(String layout, ZonedDateTime now) {
    long reach = random.nextBoolean() ? 86_400 : 400 * 86_400;
    return WrittenLog.fill(layout, now.plusSeconds(random.nextLong(-reach, reach)));
  }

  /** No year has a leap day here, as a log with no year cannot show one that it steps over. */
  private List<ZonedDateTime> times(String layout, int count) {
    boolean dated = layout.matches(".*«[^»]*([dD]|epoch|millis).*");
    boolean millis = layout.matches(".*(SSS|«millis).*");
    long longest = random.nextBoolean() ? 100_000 : dated ? 4 * 86_400_000L : 3_600_000;
    ZonedDateTime time =
        ZonedDateTime.of(2021, 1, 1, 0, 0, 0, 0, ZoneOffset.ofHours(random.nextInt(3)))
            .plusSeconds(random.nextInt(500 * 86_400));
    List<ZonedDateTime> times = new ArrayList<>();
    while (times.size() < count) {
      times.add(millis ? time : time.truncatedTo(ChronoUnit.SECONDS));
      long step =
          count > 5 && times.size() > 1 && random.nextBoolean()
              ? random.nextInt(900)
              : 2000 + random.nextLong(longest);
      time = time.plus(step, ChronoUnit.MILLIS);
    }
    return times;
  }
}
