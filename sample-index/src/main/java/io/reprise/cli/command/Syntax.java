package io.reprise.cli.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The options and parameters that a command takes.
 *
 * <p>Picocli defines what a command line means, but takes as long to load as all else in a query,
 * and its class files are too old for the JVM's class archives. So {@link #readPlain} takes the
 * lines that leave no doubt, and {@link Usage} hands picocli the rest.
 */
final class Syntax {
  final Map<String, Argument> options = new LinkedHashMap<>();
  final List<Argument> parameters = new ArrayList<>();

  /** The options that also have a name of one letter, by that name. */
  final Map<String, Argument> shortNames = new LinkedHashMap<>();

  Argument flag(String name, String help) {
    return add(new Argument(name, null, help, false, List.of()));
  }

  Argument option(String name, String label, String help, String... choices) {
    return add(new Argument(name, label, help, false, List.of(choices)));
  }

  Argument repeatedOption(String name, String label, String help) {
    return add(new Argument(name, label, help, true, List.of()));
  }

  /** Gives an option a second name, such as {@code -i}, and returns it. */
  Argument shortened(String shortName, Argument option) {
    shortNames.put(shortName, option);
    return option;
  }

  /** Adds a required parameter. */
  Argument parameter(String label, String help) {
    parameters.add(new Argument(label, label, help, false, List.of()));
    return parameters.getLast();
  }

  /** Adds a last parameter of one value or more. */
  Argument repeatedParameter(String label, String help) {
    parameters.add(new Argument(label, label, help, true, List.of()));
    return parameters.getLast();
  }

  private Argument add(Argument option) {
    options.put(option.name, option);
    return option;
  }

  /**
   * Reads a complete line of parameters, flags and {@code --option value}, in which no value starts
   * with a dash. On any other line it returns false, and leaves the values in no defined state.
   */
  boolean readPlain(List<String> words) {
    int next = 0;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      Argument option = options.getOrDefault(word, shortNames.get(word));
      if (option != null) {
        boolean takesValue = option.label != null;
        if ((option.given() && !option.repeats) || (takesValue && !rest.hasNext())) {
          return false;
        }
        option.values.add(takesValue ? rest.next() : "");
        if (isDashed(option.values.getLast())) {
          return false;
        }
      } else if (isDashed(word) || next == parameters.size()) {
        return false;
      } else {
        parameters.get(next).values.add(word);
        next += parameters.get(next).repeats ? 0 : 1;
      }
    }
    return parameters.isEmpty() || parameters.getLast().given();
  }

  private static boolean isDashed(String word) {
    return word.length() > 1 && word.charAt(0) == '-';
  }
}
