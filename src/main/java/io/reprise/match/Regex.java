package io.reprise.match;

import io.reprise.expression.Expression;
import io.reprise.expression.Expression.Option;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One regular expression on one strand. It is read again for a text that ignores case. */
final class Regex implements Sought {
  final String typed;
  private final Set<Option> options;
  private final Expression exact;
  private volatile @Nullable Expression folded;

  Regex(String typed, Set<Option> options) {
    this.typed = typed;
    this.options = options;
    exact = Expression.parse(typed, options);
  }

  /** Returns the expression as it matches a text that is stored folded, or as it is. */
  Expression expression(boolean ignoreCase) {
    if (!ignoreCase) {
      return exact;
    }
    Expression known = folded;
    if (known == null) {
      Set<Option> more = EnumSet.of(Option.IGNORE_CASE);
      more.addAll(options);
      known = Expression.parse(typed, more);
      folded = known;
    }
    return known;
  }

  @Override
  public Occurrences find(Finder finder) {
    return new ExpressionCursor(finder, expression(finder.volume.value.options.ignoresCase()));
  }

  @Override
  public int shortest() {
    return exact.minLength();
  }

  @Override
  public int longest() {
    return exact.maxLength();
  }
}
