package io.reprise.cli;

import io.reprise.cli.output.Terminal.Screen;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Logs that are easy to misread are read right, or refused. {@code ¶} is a line's end. */
public class TimeReadingTest extends CommandTestCase {
  private Result ask(String log, String... options) {
    List<String> command = List.of("gaps", "ev", "-", "--by", "time");
    return runOn(Screen.NONE, log.replace('¶', '\n') + "\n", concat(command, options));
  }

  /** Asserts the distances, and returns what was said of the reading. */
  private String read(String log, String seconds, String... options) {
    Result result = ask(log, options);
    String found =
        result.rows().stream()
            .map(row -> row.split(" ", -1))
            .sorted(Comparator.comparingInt(row -> Integer.parseInt(row[1])))
            .map(row -> row[3])
            .collect(Collectors.joining(" "));
    assertEquals(log + result, seconds, found);
    return result.err();
  }

  /** Asserts a refusal that offers a format, and the distances by that. */
  private void refuse(String log, String cause, String format, String seconds) {
    assertError(ask(log), cause, "line", "--time-format", format.replace("\"", "\\\""));
    read(log, seconds, "--time-format", format);
  }

  public void testADateApartFromItsClock() {
    for (String stamp :
        List.of(
            "date=2024-03-0D time=C",
            "time=C id=a date=2024-03-0D",
            "\"2024-03-0D\",\"C\"",
            "2024/03/0D - C",
            "[2024-03-0D][C]",
            "C 2024-03-0D",
            "0D-MAR-24 C",
            "D Mar 24 C",
            "2024年3月D日 C",
            "2024년 3월 D일 (월) C",
            "D. Mär 2024 C",
            "D мар 2024 C",
            "March Dth, 2024 at C",
            "2024-03-0D web1 INFO C")) {
      String first = stamp.replace("D", "4").replace("C", "09:00:00");
      read(first + " ev¶" + stamp.replace("D", "7").replace("C", "09:00:10") + " ev", "259210");
    }
  }

  public void testADateThatCannotBeReadIsNotDropped() {
    refuse("2024064 09:00:00 ev¶2024067 09:00:10 ev", "a date", "yyyyDDD HH:mm:ss", "259210");
    refuse(
        "09:00:00 ev 2024-03-04¶09:00:10 ev 2024-03-07", "a date", "HH:mm:ss*yyyy-M-d", "259210");
    refuse(
        "1402/06/04 09:00:00 ev¶1402/06/07 09:00:10 ev", "a date", "yyyy/M/d HH:mm:ss", "259210");
    for (String days :
        List.of(
            "Mon;Thu",
            "day 4;day 7",
            "4d;7d",
            "4 Foo 2024;7 Foo 2024",
            "04;07",
            "2024-W10-1;2024-W10-4")) {
      assertError(ask(days.replace(";", " 09:00:00 ev¶") + " 09:00:10 ev"), "a date", "HH:mm:ss");
    }
    assertError(ask("[2023] Mar 4 09:00:00 ev¶[2024] Mar 4 09:00:10 ev"), "a year");
  }

  public void testAWeekIsNotAdvisedAsAMonth() {
    assertError(
        ask("2024-W10-1 09:00:00 ev¶2024-W11-4 09:00:10 ev"), "with a pattern such as", "HH:mm:ss");
  }

  public void testWhatOnlyLooksLikeADateIsLeft() {
    read("Mon 23:59:59 ev¶Tue 00:00:09 ev", "10");
    read("09:00:00 ev due 2024-06-01¶09:00:10 ev due 2024-07-01", "10");
    read("Task 12 09:00:00 ev¶Task 14 09:00:10 ev¶Task 12 09:00:11 ev", "10 1");
    read(
        "2024-03-04 web1 23:59:58 x¶2024-03-04 web1 23:59:59 ev¶2024-03-04 web1 00:00:09 ev", "10");
  }

  public void testADateInTheMessageIsNotTheLines() {
    read(
        "{\"time\":1716723772000,\"m\":\"ev\",\"due\":\"2024-06-01T00:00:00Z\"}¶"
            + "{\"time\":1716723782000,\"m\":\"ev\",\"due\":\"2024-07-01T00:00:00Z\"}",
        "10");
    read("1716723772 ev at 2024-06-01 00:00:00¶1716723782 ev at 2024-07-01 00:00:00", "10");
    read("09:00:00 ev seen=2024-06-01T00:00:00¶09:00:00 ev seen=2024-07-01T00:00:00", "0");
    read("I 09:00:00 ev¶lap 00:11:22 ev¶I 09:00:10 ev¶a b 08:00:00¶I 09:00:11 ev", "0 10 1");
    refuse(
        "a=2024-03-04T09:00:00 b=2024-06-01T00:00:00 ev¶a=2024-03-04T09:00:10 b=2024-06-02T00:00:00"
            + " ev",
        "either",
        "'b='yyyy-M-d'T'HH:mm:ss",
        "86400");
    refuse(
        "w=1716723772 ev x=2024-06-01T00:00:00¶w=1716723782 ev x=2024-07-01T00:00:00",
        "either",
        "'w='epoch",
        "10");
    refuse(
        "202403040900 ev at 2024-06-01 00:00:00¶202403040901 ev at 2024-07-01 00:00:00",
        "stands before",
        "yyyyMMddHHmm",
        "60");
    assertError(ask("ev took 00:00:05¶ev took 00:00:07"), "does not look like the time");
  }

  public void testAnAddressIsNoClock() {
    for (String address : List.of("00:11:22:aa:bb:cc", "aa:bb:cc:00:11:22", "fe80::10:11:12")) {
      read("2024-03-04 09:00:00 ev¶ether " + address + "¶2024-03-07 09:00:10 ev", "259210");
      read("09:00:00 ev¶" + address + " ev¶09:00:10 ev", "0 10");
    }
  }

  public void testALineThatCannotBeReadDoesNotTakeItsNeighboursTime() {
    read("Sep 30 09:00:00 ev¶Sep 30 09:00:05 x¶Okt 02 09:00:10 ev", "172810");
    String syslog = "Sep 30 09:00:00 ev¶Sep 30 09:00:05 x¶";
    for (String odd : List.of("Xyz 02 09:00:10", "Sep 31 09:00:10", "04/03/2024 09:06:00")) {
      assertError(ask(syslog + odd + " ev"), "'" + odd + " ev'", "--time-format");
      assertError(ask(syslog + odd + "¶\tat ev"), "'" + odd + "'");
      assertError(ask(odd + " ev¶" + syslog), "'" + odd + " ev'");
      read(syslog + odd + " x¶Sep 30 09:00:10 ev", "10");
    }
    assertContains(
        read(syslog + "Xyz 02 09:00:10 ev", "5", "--time-format", "MMM d HH:mm:ss"),
        "those like 'Xyz 02 09:00:10' are not read");
    assertError(ask("09:00:00 ev¶09:00:01 x¶29:00:10 ev"), "'29:00:10 ev'");
    assertError(ask("a 09:00:00 ev¶b 09:00:01 x¶c 09:61:10 ev"), "'c 09:61:10 ev'");
    String keyed = "ts=2024-03-04T09:00:00Z ev¶ts=2024-03-04T09:00:01Z x¶";
    assertError(ask(keyed + "ts=2024-13-04T09:00:10Z ev"), "2024-13-04");
    read(keyed + "ts=\"2024-03-04T09:00:10Z\" ev¶ts=1709542811 ev", "10 1");
    read(keyed + "ts=2024-03-04T09:00:02Z x¶id=1709542899 time=1709542811000 ev", "11");
  }

  public void testTheHour24() {
    read("23:59:59 ev¶24:00:09 ev¶01:00:09 ev", "10 3600");
    read("2024-03-04 23:59:59 ev¶2024-03-04 24:00:09 ev", "10");
    read("2024-03-04 23:59:59 ev¶2024-03-05 24:00:09 ev¶2024-03-05 01:00:09 ev", "10 3600");
    read("2016-12-31 23:59:59 ev¶2016-12-31 23:59:60 ev", "1");
  }

  public void testHalvesOfTheDay() {
    for (String halves : List.of("a.m.;p.m.", "A.M.;P.M.", "a. m.;p. m.", "am;pm")) {
      read("9:00:00 " + halves.replace(";", " ev¶9:00:10 ") + " ev", "43210");
    }
    read("2024/3/4 上午 9:00:00 ev¶2024/3/4 下午 9:00:10 ev", "43210");
    assertContains(read("12:59:59 ev¶01:00:01 ev", "43202"), "no AM or PM");
  }

  public void testTheUsualOrderOfADateIsChecked() {
    refuse("04-03 09:00:00 ev¶05-03 09:00:10 ev", "the day", "d-M HH:mm:ss", "86410");
    refuse("040324 090000 ev¶070324 090010 ev", "the day", "ddMMyy HHmmss", "259210");
  }

  public void testBracketsInAFormat() {
    String log = "[2024-03-04][09:00:00] ev¶[2024-03-07][09:00:10] ev";
    String quoted = "'['yyyy-MM-dd']['HH:mm:ss']'";
    assertError(ask(log, "--time-format", "[yyyy-MM-dd][HH:mm:ss]"), "optional", quoted);
    read(log, "259210", "--time-format", quoted);
    read("[09:00:00] ev¶[09:00:10] ev", "10", "--time-format", "[HH:mm:ss]");
    read("09:00:00 ev¶09:00:10.5 ev", "10.5", "--time-format", "HH:mm:ss[.S]");
  }

  public void testAFractionInAFieldOfItsOwn() {
    read("ts=1709543101 nsec=900000000 ev¶ts=1709543102 nsec=5000000 ev", "0.105");
    String log = "2024-03-04 09:00:00 900 ev¶2024-03-04 09:00:01 050 ev";
    assertContains(read(log, "1"), "not read as milliseconds", "'yyyy-M-d HH:mm:ss SSS'");
    read(log, "0.15", "--time-format", "yyyy-M-d HH:mm:ss SSS");
    assertContains(read("09:00:00 ev ms=900¶09:00:01 ev ms=050", "1"), "after ms= is not read");

    StringBuilder busy = new StringBuilder();
    StringBuilder statuses = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      String clock = "09:00:0" + i * 3 / 10;
      busy.append(clock).append('\t').append(i * 300 % 1000).append(i % 29 == 0 ? " ev¶" : "¶");
      statuses
          .append(clock)
          .append(i % 2 == 0 ? " 200" : " 404")
          .append(i % 29 == 0 ? " ev¶" : "¶");
    }
    assertContains(read(busy.toString(), "8.7"), "is the fraction");
    assertFalse(read(statuses.toString(), "8").contains("fraction"));
  }

  public void testALogWhoseNewestLineIsFirst() {
    assertContains(
        read("2024-03-07 09:00:10 ev¶2024-03-04 09:00:00 ev", "259210"),
        "the newest line is first");
    read("Jan  1 00:00:05 ev¶\tat ev¶Dec 31 23:59:59 ev¶Dec 30 23:59:59 ev", "0 6 86400");
    read("00:00:05 ev¶23:59:59 ev¶20:59:59 ev¶20:59:58 ev", "6 10800 1");
  }

  public void testDatesOnLinesOfTheirOwn() {
    read(
        "--- Log opened Mon Mar 04 08:00:00 2024¶09:00:00 ev¶23:00:00 x¶01:00:00 ev¶"
            + "--- Day changed Thu Mar 07 2024¶09:00:10 ev¶report for 2024-06-01¶09:00:11 ev¶"
            + "== 2024-03-08 ==¶¶09:00:12 ev",
        "57600 201610 1 86401");
  }

  public void testARefusalOffersAFormatThatWouldDo() {
    refuse("20240304090000 ev¶20240307090010 ev", "no timestamps", "yyyyMMddHHmmss", "259210");
    refuse("2024-03-04 ev¶2024-03-07 ev", "no timestamps", "yyyy-M-d", "259200");
    refuse("[09:00] <a> ev¶[09:05] <b> ev", "no timestamps", "HH:mm", "300");
    refuse("7 n-1 1096995297 1 ev¶3 n-2 1096995300 1 ev", "no timestamps", "epoch", "3");
    refuse(
        "3/4/2024 9:00:00 PM ev¶3/5/2024 9:00:00 AM ev", "the day", "M/d/yyyy h:mm:ss a", "43200");
  }
}
