package io.reprise.cli.time;

import java.text.DateFormatSymbols;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The names of months and weekdays. */
final class Names {
  private static final String[] MONTHS =
      "january february march april may june july august september october november december"
          .split(" ");
  private static final String[] WEEKDAYS =
      "monday tuesday wednesday thursday friday saturday sunday".split(" ");

  private Names() {}

  /** Returns the number from 1 of the month that a part of a line names in English, or 0. */
  static int month(String line, int start, int length) {
    return find(MONTHS, line, start, length);
  }

  /** Returns the same for a weekday, from Monday. */
  static int weekday(String line, int start, int length) {
    return find(WEEKDAYS, line, start, length);
  }

  private static int find(String[] names, String line, int start, int length) {
    for (int i = 0; length >= 3 && i < names.length; i++) {
      // Four letters are for Sept and Tues.
      if ((length <= 4 || length == names[i].length())
          && line.regionMatches(true, start, names[i], 0, length)) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Returns the month that a word names in other languages, or 0 if none or they disagree. */
  static int foreignMonth(String word) {
    return Foreign.MONTHS.getOrDefault(word.toLowerCase(Locale.ROOT), 0);
  }

  /** Loading the languages takes a while, so it waits for a word that stands as a month does. */
  private static final class Foreign {
    private static final String LANGUAGES =
        "cs da de de-AT el es fi fr hr hu id it nb nl pl pt ro ru sv tr uk";

    static final Map<String, Integer> MONTHS = load();

    private static Map<String, Integer> load() {
      // Windows shortens März in its own way.
      Map<String, Integer> months = new HashMap<>(Map.of("mrz", 3));
      for (String language : LANGUAGES.split(" ", -1)) {
        DateFormatSymbols symbols = DateFormatSymbols.getInstance(Locale.forLanguageTag(language));
        for (int month = 1; month <= 12; month++) {
          String full = symbols.getMonths()[month - 1];
          String brief = symbols.getShortMonths()[month - 1].replace(".", "");
          String three = full.substring(0, Math.min(3, full.length()));
          for (String name : new String[] {full, brief, three}) {
            months.merge(name.toLowerCase(Locale.ROOT), month, (a, b) -> a.equals(b) ? a : 0);
          }
        }
      }
      return months;
    }
  }
}
