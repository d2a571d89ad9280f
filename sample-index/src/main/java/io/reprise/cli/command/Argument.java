package io.reprise.cli.command;

import io.reprise.cli.input.InputException;
import io.reprise.cli.input.WholeNumbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An option or a parameter of a command, and what was typed for it. */
final class Argument {

  /** The option, such as {@code --min}, or the parameter's label. */
  final String name;

  /** What stands for the value in the help; null for a flag. */
  final @Nullable String label;

  final String help;
  final boolean repeats;

  /** The words that the value may be; empty if it may be anything. */
  final List<String> choices;

  /** The values, in the order typed. A flag's is empty. */
  final List<String> values = new ArrayList<>();

  Argument(
      String name, @Nullable String label, String help, boolean repeats, List<String> choices) {
    this.name = name;
    this.label = label;
    this.help = help;
    this.repeats = repeats;
    this.choices = choices;
  }

  /** Refuses two options that were both given, and says why. */
  static void refuseBoth(Argument one, Argument other, String reason) {
    if (one.given() && other.given()) {
      throw new InputException(one.name + " and " + other.name + " cannot be combined: " + reason);
    }
  }

  boolean given() {
    return !values.isEmpty();
  }

  /** Returns the value, which must have been given. */
  String value() {
    return values.getFirst();
  }

  /** Returns the constant that the value names, which must be one of the choices. */
  <E extends Enum<E>> E choice(E otherwise) {
    if (!given()) {
      return otherwise;
    }
    if (!choices.contains(value().toLowerCase(Locale.ROOT))) {
      throw new InputException(
          name + " takes one of " + String.join(", ", choices) + ", got '" + value() + "'");
    }
    return Enum.valueOf(otherwise.getDeclaringClass(), value().toUpperCase(Locale.ROOT));
  }

  /**
   * Returns a whole number such as 1000, 1,000 or 1e+03. One past a long is as good as the largest.
   */
  private long number(int least, long otherwise) {
    if (!given()) {
      return otherwise;
    }
    boolean negative = value().startsWith("-");
    BigInteger number = WholeNumbers.parse(value().substring(negative ? 1 : 0));
    if (number == null) {
      throw new InputException(name + " takes a whole number, got '" + value() + "'");
    }
    if ((negative ? number.negate() : number).compareTo(BigInteger.valueOf(least)) < 0) {
      throw new InputException(name + " must be at least " + least + ", got " + value());
    }
    return number.bitLength() < Long.SIZE ? number.longValue() : Long.MAX_VALUE;
  }

  /** Returns the same as an int. One past an int is beyond any text, as the largest is. */
  int integer(int least, int otherwise) {
    return (int) Math.min(number(least, otherwise), Integer.MAX_VALUE);
  }
}
