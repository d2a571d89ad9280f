package io.reprise.match;

import static io.reprise.expression.Stage.NO_FIT;

import io.reprise.expression.Outline;
import io.reprise.expression.Stage;
import io.reprise.expression.ValuePattern;
import io.reprise.plan.Demand;
import io.reprise.plan.Route;
import io.reprise.suffix.Text;
import io.reprise.volume.Starts;
import io.reprise.volume.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The documents of a volume that have a value that matches a pattern.
 *
 * <p>The rarest stage of the pattern's {@link Outline} leads. In each value that has it, the others
 * are sought in turn, each from the earliest end of the one before. So {@code *a*b*} is decided by
 * positions, and a value is read whole only if the outline is not exact.
 */
public final class MatchingValues implements TextCursor {
  private final Finder finder;
  private final Volume volume;
  private final ValuePattern pattern;
  private final Outline outline;
  private final CharSequence chars;
  private final Starts.Cursor document;
  private final Starts.Cursor value;
  private final BytesRefBuilder utf8 = new BytesRefBuilder();
  private @Nullable Predicate<BytesRef> test;

  /** By stage, a cursor for each group of its forms. A stage that may be empty has none. */
  private final Occurrences[][] cursors;

  private Demand demand;
  private boolean planned;

  /** The stage that leads, or -1 if every value is tried. */
  private int leader = -1;

  private long cost;

  /** Opens a cursor over the finder's volume. */
  public static TextCursor open(Finder finder, ValuePattern pattern) {
    List<String> literals =
        pattern.outline(finder.volume.value.options.ignoresCase()).onlyLiterals();
    return literals == null
        ? new MatchingValues(finder, pattern)
        : new Containing(finder, Alternatives.literals(literals));
  }

  private MatchingValues(Finder finder, ValuePattern pattern) {
    this.finder = finder;
    this.pattern = pattern;
    volume = finder.volume;
    outline = pattern.outline(volume.value.options.ignoresCase());
    chars = new Chars(volume.text);
    document = volume.documents.cursor();
    value = volume.values == volume.documents ? document : volume.values.cursor();
    demand = Demand.of(0, volume.text.length() + 1);
    cursors = new Occurrences[outline.stages().size()][];
    for (int i = 0; i < cursors.length; i++) {
      Stage stage = outline.stages().get(i);
      List<Occurrences> each = new ArrayList<>();
      if (!stage.mayBeEmpty()) {
        if ((outline.starts(i) || outline.ends(i)) && volume.values.size() > 1) {
          each.add(new AtValueEdge(finder, stage.literals, outline.starts(i), outline.ends(i)));
        } else {
          stage.literals.forEach(literals -> each.add(finder.literals(literals)));
        }
        stage.expressions.forEach(form -> each.add(new ExpressionCursor(finder, form)));
      }
      cursors[i] = each.toArray(new Occurrences[0]);
    }
  }

  @Override
  public Volume volume() {
    return volume;
  }

  @Override
  public void prepare() {
    for (Occurrences[] stage : cursors) {
      for (Occurrences cursor : stage) {
        cursor.prepare();
      }
    }
  }

  @Override
  public void expect(Demand demand) {
    this.demand = demand;
    planned = false;
  }

  @Override
  public long cost() {
    plan();
    return Math.min(volume.size(), cost);
  }

  private void plan() {
    if (planned) {
      return;
    }
    planned = true;
    int values = volume.values.size();
    leader = -1;
    cost = Long.MAX_VALUE;
    boolean anchored = false;
    for (int i = 0; i < cursors.length; i++) {
      Stage stage = outline.stages().get(i);
      long count = stage.mayBeEmpty() ? Long.MAX_VALUE : 0;
      for (Occurrences cursor : cursors[i]) {
        cursor.expect(demand);
        count += cursor.cost();
      }
      leader = count < cost ? i : leader;
      cost = Math.min(cost, count);
      anchored |= !stage.mayBeEmpty() && (outline.starts(i) || outline.ends(i));
    }
    // A look at each value's ends is quicker than a visit to many more occurrences than values.
    leader = anchored && cost > 2L * values ? -1 : leader;
    cost = Math.min(cost, values);
    if (leader < 0) {
      finder.work.route(Route.SCAN.label);
    }
    double length = (volume.text.length() + 1.0) / values;
    Demand visits = demand.at(Math.min(cost, demand.visits() > 1 ? demand.visits() : cost), length);
    for (int i = 0; i < cursors.length; i++) {
      for (Occurrences cursor : cursors[i]) {
        // A value is left at its first occurrence, so no more are read than there are values.
        Demand asked = i == leader ? demand : visits;
        int answers = cursors.length == 1 ? Math.min(demand.answers(), values) : values;
        cursor.expect(asked.stoppingAfter(answers, Demand.ALL));
      }
    }
  }

  @Override
  public int next(int ordinal, int end) {
    plan();
    int limit = volume.documents.start(end) - 1;
    for (int position = document.startOf(ordinal); position <= limit; position = value.end + 1) {
      int found = leader < 0 ? position : first(leader, position, limit);
      if (found == Occurrences.END) {
        return END;
      }
      value.at(found);
      if (isProved() || matches(value.start, value.end)) {
        return document.at(found).ordinal;
      }
    }
    return END;
  }

  /** Tells whether the leader's occurrence in the current value is all that a match needs. */
  private boolean isProved() {
    if (leader < 0 || cursors.length > 1 || !outline.exact()) {
      return false;
    }
    boolean walled = value.start > 0 && value.end < volume.text.length();
    return !(outline.atStart() || outline.atEnd())
        || (walled && outline.stages().get(0).expressions.isEmpty());
  }

  private int first(int stage, int position, int limit) {
    int first = Occurrences.END;
    for (Occurrences cursor : cursors[stage]) {
      first = Math.min(first, cursor.advance(position, Math.min(first, limit)));
    }
    return first;
  }

  private boolean matches(int from, int to) {
    finder.work.nodes(1);
    List<Stage> stages = outline.stages();
    int first = 0;
    int last = stages.size() - 1;
    int start = from;
    int end = to;
    if (outline.atStart() && outline.atEnd() && last == 0) {
      return stages.get(0).spans(chars, from, to) && (outline.exact() || passes(from, to));
    }
    if (outline.atStart() && (start = stages.get(first++).endFrom(chars, from, to)) == NO_FIT) {
      return false;
    }
    // Unless the outline is exact, its stages may overlap.
    start = outline.exact() ? start : from;
    if (outline.atEnd() && (end = stages.get(last--).startBefore(chars, start, to)) == NO_FIT) {
      return false;
    }
    if (!outline.exact()) {
      return hasEach(first, last, from, to) && passes(from, to);
    }
    for (int stage = first; stage <= last && start <= end; stage++) {
      start = earliestEnd(stage, start, end);
    }
    return start <= end;
  }

  private int earliestEnd(int stage, int from, int to) {
    int earliest = Occurrences.END;
    for (Occurrences cursor : cursors[stage]) {
      int start = cursor.advance(from, Math.min(to, earliest) - 1);
      int length = start == Occurrences.END ? 0 : cursor.length(start, to);
      earliest = length == 0 ? earliest : Math.min(earliest, start + length);
    }
    return earliest;
  }

  private boolean hasEach(int first, int last, int from, int to) {
    for (int stage = first; stage <= last; stage++) {
      boolean literal = outline.stages().get(stage).expressions.isEmpty();
      if (stage != leader && literal && first(stage, from, to - 1) == Occurrences.END) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(int from, int to) {
    finder.work.characters(to - from);
    test = test == null ? pattern.newTest() : test;
    utf8.copyChars(volume.value.original(from, to));
    return test.test(utf8.get());
  }

  private record Chars(Text text) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.string(start, end);
    }
  }
}
