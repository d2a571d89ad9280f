package io.reprise.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.util.automaton.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that a whole value matches or does not, as a term would: a wildcard, a prefix, one of
 * Lucene's regular expressions. Its {@link Outline} finds the values that may match, and most often
 * decides too. Threads may share it.
 */
public final class ValuePattern {
  /** With more values than this, testing every value costs less than seeking each. */
  private static final int MOST_SOUGHT = 256;

  private final Outline outline;
  private final Supplier<ValueTest> tests;
  private volatile @Nullable Outline folded;

  private ValuePattern(Outline outline, Supplier<ValueTest> tests) {
    this.outline = outline;
    this.tests = tests;
  }

  /**
   * Returns the pattern of an automaton over code points.
   *
   * @param tests gives each thread a test that agrees with the automaton
   */
  public static ValuePattern of(Automaton automaton, Supplier<ValueTest> tests) {
    return new ValuePattern(Outliner.of(automaton), tests);
  }

  /** Returns the pattern of one of Lucene's wildcards, with tests as in {@link #of}. */
  public static ValuePattern ofWildcard(String pattern, Supplier<ValueTest> tests) {
    return new ValuePattern(Wildcards.outline(pattern), tests);
  }

  /** Returns the pattern that some values match and no others, with tests as in {@link #of}. */
  public static ValuePattern ofAny(Collection<String> values, Supplier<ValueTest> tests) {
    if (values.size() > MOST_SOUGHT) {
      return ofTest(tests);
    }
    return new ValuePattern(new Outline(List.of(stageOf(values)), true, true, true), tests);
  }

  /** Returns the pattern of the values that start with a text, with tests as in {@link #of}. */
  public static ValuePattern ofPrefix(String prefix, Supplier<ValueTest> tests) {
    return new ValuePattern(
        new Outline(List.of(stageOf(List.of(prefix))), true, false, true), tests);
  }

  private static Stage stageOf(Collection<String> texts) {
    List<List<CharSet>> forms = new ArrayList<>();
    for (String text : texts) {
      forms.add(text.codePoints().mapToObj(c -> Outliner.asStored(CharSet.of(c))).toList());
    }
    return new Stage(forms);
  }

  /** Returns a pattern of which nothing is known but its test, so that every value is read. */
  public static ValuePattern ofTest(Supplier<ValueTest> tests) {
    return new ValuePattern(Outline.NONE, tests);
  }

  /** Returns what a matching value has, as it is stored. Case counts even where it is folded. */
  public Outline outline(boolean storedFolded) {
    if (!storedFolded) {
      return outline;
    }
    Outline known = folded;
    if (known == null) {
      known = outline.folded();
      folded = known;
    }
    return known;
  }

  /** Returns a test of a value, for one thread. */
  public ValueTest newTest() {
    return tests.get();
  }

  /** Returns the starts and ends of the literal pieces in a value that matches, in order. */
  public int[] piecesIn(String value) {
    return PieceOffsets.of(outline, value);
  }
}
