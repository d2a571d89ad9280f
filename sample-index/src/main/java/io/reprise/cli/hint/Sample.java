package io.reprise.cli.hint;

import io.reprise.Motif;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.input.Sequences;
import io.reprise.cli.store.Orientation;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.ArrayList;
import java.util.List;

/** The first windows of a query, on which an option is tried before it is suggested. */
final class Sample {
  private static final int WINDOWS = 1000;
  private static final int FOLDED_CHARACTERS = 1 << 22;
  private static final TextOptions FOLDED =
      TextOptions.DEFAULT.withIgnoreCase(true).withCutoff(TextOptions.NO_STRUCTURE);

  final List<Window> windows = new ArrayList<>();

  /** Those that are sequences. Any word may happen to be made of nucleotide codes. */
  final List<Window> sequences = new ArrayList<>();

  Sample(Iterable<Scope> scopes) {
    for (Scope scope : scopes) {
      for (Window window : scope) {
        if (windows.size() == WINDOWS) {
          return;
        }
        windows.add(window);
        if (scope.corpus().isFasta(window.doc()) || Sequences.looksLikeDna(window.text())) {
          sequences.add(window);
        }
      }
    }
  }

  /** Tells whether the regions choose the strand. */
  boolean isStranded() {
    return !windows.isEmpty() && !windows.getFirst().orientation().equals(Orientation.AS_ASKED);
  }

  /** Returns the start of the text that matches case, as if it did not. */
  List<Window> folded() {
    List<Window> folded = new ArrayList<>();
    int room = FOLDED_CHARACTERS;
    for (Window window : windows) {
      if (!window.text().options().ignoresCase()) {
        int length = Math.min(room, window.to() - window.from());
        String text = window.text().text(window.from(), window.from() + length);
        // A cut piece must not pass for a whole circle.
        boolean whole = length == window.text().length();
        folded.add(
            new Window(folded.size(), TextIndex.of(whole ? text : text + '\n', FOLDED), 0, length));
        room -= length;
      }
    }
    return folded;
  }

  /**
   * Tells whether a motif occurs. Of two patterns in order, one alone says nothing about a pair.
   */
  static boolean occurs(Motif motif, List<Window> windows) {
    return !motif.isBetween()
        && windows.stream()
            .anyMatch(
                window ->
                    window
                        .text()
                        .occurrenceIterator(window.orient(motif), window.from(), window.to())
                        .hasNext());
  }
}
