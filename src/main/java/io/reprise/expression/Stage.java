package io.reprise.expression;

import io.reprise.expression.Expression.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a value must contain: any of some <i>forms</i>, each of which has a set for each
 * of its code points. {@code *a?b*c} has the stages {@code a?b} and {@code c}.
 */
public final class Stage {
  /** What is returned where no form fits. */
  public static final int NO_FIT = -1;

  /** A set this small is a letter in its cases, and counts as literal when a form is marked. */
  static final int CASES = 3;

  /** The forms that are literals, in groups of one length. */
  public final List<List<String>> literals;

  /** The other forms. Each of their matches is an occurrence, since all have one length. */
  public final List<Expression> expressions = new ArrayList<>();

  final List<List<CharSet>> forms;

  Stage(List<List<CharSet>> forms) {
    this.forms = forms;
    Map<Integer, List<String>> byLength = new TreeMap<>();
    for (List<CharSet> form : forms) {
      String literal = literalOf(form);
      if (literal == null) {
        List<Node> items = new ArrayList<>();
        form.forEach(set -> items.add(new Node.Chars(set)));
        expressions.add(new Expression(new Node.Sequence(items)));
      } else {
        byLength.computeIfAbsent(literal.length(), length -> new ArrayList<>()).add(literal);
      }
    }
    literals = List.copyOf(byLength.values());
  }

  private static @Nullable String literalOf(List<CharSet> form) {
    StringBuilder literal = new StringBuilder();
    for (CharSet set : form) {
      if (set.size() != 1) {
        return null;
      }
      literal.appendCodePoint(set.first());
    }
    return literal.toString();
  }

  /** Returns what a folded text has where its original has this. */
  Stage folded() {
    Spelling spelling = new Spelling("", Set.of(Option.IGNORE_CASE));
    return new Stage(
        forms.stream().map(form -> form.stream().map(spelling::folded).toList()).toList());
  }

  /** Tells whether a form has no characters, and so cannot be sought. */
  public boolean mayBeEmpty() {
    return !literals.isEmpty() && literals.get(0).get(0).isEmpty();
  }

  /** Returns the earliest end of a form that starts at {@code from} and ends by {@code to}. */
  public int endFrom(CharSequence text, int from, int to) {
    int earliest = NO_FIT;
    for (List<CharSet> form : forms) {
      int end = endFrom(form, text, from, to);
      earliest = earliest == NO_FIT || (end != NO_FIT && end < earliest) ? end : earliest;
    }
    return earliest;
  }

  /** Returns the latest start of a form that ends at {@code to} and starts from {@code from} on. */
  public int startBefore(CharSequence text, int from, int to) {
    int latest = NO_FIT;
    for (List<CharSet> form : forms) {
      latest = Math.max(latest, startBefore(form, text, from, to));
    }
    return latest;
  }

  /** Tells whether a form is the whole of a stretch. */
  public boolean spans(CharSequence text, int from, int to) {
    for (List<CharSet> form : forms) {
      if (form.size() <= to - from
          && 2L * form.size() >= to - from
          && endFrom(form, text, from, to) == to) {
        return true;
      }
    }
    return false;
  }

  static int endFrom(List<CharSet> form, CharSequence text, int at, int to) {
    for (int i = 0; i < form.size(); i++) {
      if (at == to) {
        return NO_FIT;
      }
      int c = at + 1 == to ? text.charAt(at) : Character.codePointAt(text, at);
      if (!form.get(i).contains(c)) {
        return NO_FIT;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  private static int startBefore(List<CharSet> form, CharSequence text, int from, int at) {
    for (int i = form.size() - 1; i >= 0; i--) {
      if (at == from) {
        return NO_FIT;
      }
      int c = at - 1 == from ? text.charAt(from) : Character.codePointBefore(text, at);
      if (!form.get(i).contains(c)) {
        return NO_FIT;
      }
      at -= Character.charCount(c);
    }
    return at;
  }
}
