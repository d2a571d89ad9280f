package io.reprise.cli.command;

import io.reprise.cli.store.Scope;
import java.util.List;
import java.util.Optional;

/** A command whose options have been checked, ready to be put to one scope after another. */
interface Question {
  /** Returns the columns of the rows; none if the answer is drawn instead. */
  List<String> columns();

  /** Returns what BED6 calls a row whose region has no name. */
  default String name() {
    return ".";
  }

  /** Returns the answer to {@code --count}. */
  long count(Scope scope);

  /** Reports the answer. */
  void list(Scope scope, Report report);

  /** Does whatever comes before the first row. */
  default void prepare(Iterable<Scope> scopes) {}

  /** Returns how the input was understood, which is said whatever the answer. */
  default List<String> readings(Iterable<Scope> scopes) {
    return List.of();
  }

  /** Returns what the user should know about an answer that was not empty. */
  default List<String> notices(Iterable<Scope> scopes) {
    return List.of();
  }

  /** Returns what might change an empty answer. */
  default Optional<String> hint(Iterable<Scope> scopes) {
    return Optional.empty();
  }
}
