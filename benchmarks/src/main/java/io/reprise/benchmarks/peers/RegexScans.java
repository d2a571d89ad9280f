package io.reprise.benchmarks.peers;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import dk.brics.automaton.SpecialOperations;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.ArrayUtil;

/**
 * Three engines that scan an ASCII text on the heap, and list where an expression's matches start.
 *
 * <p>Reprise's occurrences are the matches that lie inside no other. A loop of {@code find} gives
 * those only if no two of them overlap, and each greedy match is the longest at its start. Where
 * they can overlap, as in DNA, a search goes on from one past the last start, and a match that ends
 * no later than the one before is dropped.
 *
 * @param overlapping whether to search in that second way
 */
public record RegexScans(String text, boolean overlapping) {
  /** Scans with {@code java.util.regex}. */
  public int[] jdk(String expression) {
    Matcher matcher =
        Pattern.compile(expression, Pattern.MULTILINE | Pattern.UNIX_LINES).matcher(text);
    Starts starts = new Starts();
    for (int from = 0; matcher.find(from); ) {
      from = starts.add(matcher.start(), matcher.end(), overlapping);
    }
    return starts.toArray();
  }

  /** Scans with RE2/J. */
  public int[] re2j(String expression) {
    var matcher =
        com.google.re2j.Pattern.compile(expression, com.google.re2j.Pattern.MULTILINE)
            .matcher(text);
    Starts starts = new Starts();
    for (int from = 0; matcher.find(from); ) {
      from = starts.add(matcher.start(), matcher.end(), overlapping);
    }
    return starts.toArray();
  }

  /** Scans with the table of a dk.brics automaton, which is tried at each position. */
  public int[] brics(String expression) {
    return tryAt(expression, at -> at);
  }

  /**
   * Does the same at only the positions where a match starts. One pass from right to left finds
   * those, at the price of an automaton that can be much larger.
   */
  public int[] bricsInOnePass(String expression) {
    Automaton reversed = automaton(expression);
    SpecialOperations.reverse(reversed);
    RunAutomaton backward = new RunAutomaton(Automaton.makeAnyString().concatenate(reversed));
    BitSet starts = new BitSet(text.length() + 1);
    starts.set(text.length());
    int state = backward.getInitialState();
    for (int at = text.length() - 1; at >= 0; at--) {
      state = backward.step(state, text.charAt(at));
      if (backward.isAccept(state)) {
        starts.set(at);
      }
    }
    return tryAt(expression, starts::nextSetBit);
  }

  /** dk.brics has no anchors, so one at either end of the expression is tested in the text. */
  private int[] tryAt(String expression, IntUnaryOperator candidateFrom) {
    boolean lineStart = expression.startsWith("^");
    boolean wordStart = expression.startsWith("\\b");
    boolean lineEnd = expression.endsWith("$");
    boolean wordEnd = expression.endsWith("\\b");
    RunAutomaton automaton = new RunAutomaton(automaton(expression));
    Starts starts = new Starts();
    for (int at = 0; (at = candidateFrom.applyAsInt(at)) < text.length(); ) {
      boolean may = (!lineStart || endsLine(at - 1)) && !(wordStart && inWord(at - 1));
      int end = may ? at + automaton.run(text, at) : at;
      boolean found = end > at && (!lineEnd || endsLine(end)) && !(wordEnd && inWord(end));
      at = found ? starts.add(at, end, overlapping) : at + 1;
    }
    return starts.toArray();
  }

  /** Translates as much of the syntax as the benchmark's expressions use. */
  private static Automaton automaton(String expression) {
    String plain =
        expression
            .replaceAll("^(\\^|\\\\b)|(\\$|\\\\b)$", "")
            .replaceAll("(?<!\\\\)\\.", "[^\n]")
            .replace("\\d", "[0-9]")
            .replace("\\w", "[A-Za-z0-9_]");
    return new RegExp(plain, RegExp.NONE).toAutomaton();
  }

  private boolean endsLine(int at) {
    return at < 0 || at == text.length() || text.charAt(at) == '\n';
  }

  private boolean inWord(int at) {
    return at >= 0 && at < text.length() && WordField.inWord(text.charAt(at));
  }

  private static final class Starts {
    private int[] starts = new int[16];
    private int size;
    private int lastEnd;

    /** Takes a match, and returns where the search goes on. */
    int add(int start, int end, boolean overlapping) {
      if (end > lastEnd) {
        starts = ArrayUtil.grow(starts, size + 1);
        starts[size++] = start;
        lastEnd = end;
      }
      return overlapping ? start + 1 : end;
    }

    int[] toArray() {
      return Arrays.copyOf(starts, size);
    }
  }
}
