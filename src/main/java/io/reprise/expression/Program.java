package io.reprise.expression;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression compiled for texts of one width. In Latin-1 every character is one unit, so more
 * offsets are fixed, and classes such as {@code \w} are small.
 */
final class Program {
  final Dfa dfa;
  final Extent extent;
  private final Node tree;
  private volatile @Nullable Need need;

  Program(Node parsed, boolean wide) {
    Map<CharSet, CharSet> narrowed = new HashMap<>();
    tree = wide ? parsed : parsed.map(set -> narrowed.computeIfAbsent(set, CharSet.LATIN_1::and));
    dfa = new Dfa(new Nfa(tree), wide);
    extent = Extent.of(tree);
  }

  Need need() {
    Need known = need;
    if (known == null) {
      known = TreeNeeds.of(tree);
      need = known;
    }
    return known;
  }
}
