package io.reprise.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression compiled for texts of one width. In Latin-1 every character is one unit, so more
 * offsets are fixed, and classes such as {@code \w} are small.
 */
final class Program {
  final Extent extent;
  private final Node tree;
  private final boolean wide;

  // Threads may race to fill these, and each then uses its own.
  private volatile @Nullable Dfa dfa;
  private volatile @Nullable Need need;

  Program(Node parsed, boolean wide) {
    this.wide = wide;
    Map<CharSet, CharSet> narrowed = new HashMap<>();
    tree = wide ? parsed : parsed.map(set -> narrowed.computeIfAbsent(set, CharSet.LATIN_1::and));
    extent = Extent.of(tree);
  }

  Dfa dfa() {
    Dfa known = dfa;
    if (known == null) {
      known = new Dfa(new Nfa(tree), wide);
      dfa = known;
    }
    return known;
  }

  /** Returns each character's set if that is all there is, and a {@link FormTest} can take it. */
  @Nullable List<CharSet> form() {
    List<CharSet> form = new ArrayList<>();
    return !wide && extent.most() <= FormTest.MAX_LENGTH && addSets(tree, form) ? form : null;
  }

  private static boolean addSets(Node node, List<CharSet> form) {
    if (node instanceof Node.Chars chars) {
      return form.add(chars.set());
    } else if (node instanceof Node.Repeat repeat && repeat.least() == repeat.most()) {
      node = new Node.Sequence(Collections.nCopies(repeat.least(), repeat.body()));
    }
    return node instanceof Node.Sequence sequence
        && sequence.items().stream().allMatch(item -> addSets(item, form));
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
