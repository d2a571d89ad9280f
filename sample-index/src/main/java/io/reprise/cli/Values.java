package io.reprise.cli;

import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.Terminal;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the values of options, with errors that name the option and the value. */
final class Values {
  static final String FORMAT_HELP =
      "table, tsv, csv, jsonl or bed. Default: table on a terminal, else tsv.";

  private static final List<String> FORMATS = List.of("table", "tsv", "csv", "jsonl", "bed");
  private static final List<String> READINGS = List.of("text", "fasta", "lines");

  private Values() {}

  /** The values of {@code --format}. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FORMATS.iterator();
    }
  }

  /** The values of {@code --as}. */
  static final class Readings implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return READINGS.iterator();
    }
  }

  /** Returns the format that {@code --format} names, or the default. */
  static Format format(@Nullable String typed, Terminal terminal) {
    if (typed == null) {
      return terminal.screen().out() ? Format.TABLE : Format.TSV;
    }
    return choice("--format", typed, new Formats(), Format.class);
  }

  /** Reads one of some words as the constant of that name. */
  static <E extends Enum<E>> E choice(
      String option, String typed, Iterable<String> words, Class<E> type) {
    for (String word : words) {
      if (word.equalsIgnoreCase(typed)) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
      }
    }
    throw new InputException(
        option + " takes one of " + String.join(", ", words) + ", got '" + typed + "'");
  }

  /** Reads a whole number such as 1000 or 1,000. One past a long is as good as the largest. */
  static long number(String option, String typed, int least) {
    if (!typed.matches("-?([0-9]+|[0-9]{1,3}(,[0-9]{3})++)")) {
      throw new InputException(option + " takes a whole number, got '" + typed + "'");
    }
    BigInteger number = new BigInteger(typed.replace(",", ""));
    if (number.compareTo(BigInteger.valueOf(least)) < 0) {
      throw new InputException(option + " must be at least " + least + ", got " + typed);
    }
    return number.bitLength() < Long.SIZE ? number.longValue() : Long.MAX_VALUE;
  }

  /** Reads a number of characters. One past an int is beyond any text, as the largest is. */
  static int length(String option, String typed) {
    return (int) Math.min(number(option, typed, 0), Integer.MAX_VALUE);
  }
}
