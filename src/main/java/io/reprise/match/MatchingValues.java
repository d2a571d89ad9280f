package io.reprise.match;

import static io.reprise.expression.Stage.NO_FIT;

import io.reprise.expression.Outline;
import io.reprise.expression.Stage;
import io.reprise.expression.ValuePattern;
import io.reprise.expression.ValueTest;
import io.reprise.plan.Demand;
import io.reprise.plan.Route;
import io.reprise.suffix.Text;
import io.reprise.volume.Starts;
import io.reprise.volume.Volume;
import java.util.ArrayList;
import java.util.List;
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
  /**
   * Sorting a stage that is this much more frequent costs less than a look at the leader's values.
   */
  private static final int MORE_FREQUENT = 16;

  private final Finder finder;
  private final Volume volume;
  private final ValuePattern pattern;
  private final Outline outline;
  private final CharSequence chars;
  private final Starts.Cursor document;
  private final Starts.Cursor value;
  private final BytesRefBuilder utf8 = new BytesRefBuilder();
  private @Nullable ValueTest test;

  /** By stage, a cursor for each group of its forms. A stage that may be empty has none. */
  private final Occurrences[][] cursors;

  private Demand demand;
  private boolean planned;

  /** The stage that leads, or -1 if every value is tried. */
  private int leader = -1;

  /** The stage that rules values out by its distance from the leader alone, or -1. */
  private int second = -1;

  private long cost;

  /** Opens a cursor over the finder's volume. */
  public static TextCursor open(Finder finder, ValuePattern pattern) {
    Stage only = pattern.outline(finder.volume.value.options.ignoresCase()).onlyStage();
    if (only == null) {
      return new MatchingValues(finder, pattern);
    }
    List<Occurrences> each = new ArrayList<>();
    if (!only.literals.isEmpty() || only.expressions.isEmpty()) {
      each.add(finder.literals(only.literals.stream().flatMap(List::stream).toList()));
    }
    only.expressions.forEach(form -> each.add(new ExpressionCursor(finder, form)));
    return new Containing(finder.volume, Union.of(each));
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

  /** The values that start or end with a literal are as many as its suffixes with a separator. */
  @Override
  public int count() {
    int size = volume.size();
    if (!outline.isOneEdge()
        || volume.values.size() > size
        || cursors[0].length != 1
        || !(cursors[0][0] instanceof AtValueEdge edge)) {
      return UNKNOWN;
    }
    int count = edge.countWalled();
    if (count < 0) {
      return UNKNOWN;
    }
    count += outline.atStart() && matches(0, volume.values.end(0)) ? 1 : 0;
    count += outline.atEnd() && matches(volume.values.start(size - 1), chars.length()) ? 1 : 0;
    return count;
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
    long[] counts = new long[cursors.length];
    for (int i = 0; i < cursors.length; i++) {
      Stage stage = outline.stages().get(i);
      long count = stage.mayBeEmpty() ? Long.MAX_VALUE : 0;
      for (Occurrences cursor : cursors[i]) {
        cursor.expect(demand);
        count += cursor.cost();
      }
      counts[i] = count;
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
    second = -1;
    for (int i = 0; leader >= 0 && i < cursors.length; i++) {
      boolean tells =
          counts[i] <= Math.min(MORE_FREQUENT * cost, volume.text.length() / (volume.longest + 1));
      second = i != leader && tells && (second < 0 || counts[i] < counts[second]) ? i : second;
    }
    double length = (volume.text.length() + 1.0) / values;
    Demand visits = demand.at(Math.min(cost, demand.visits() > 1 ? demand.visits() : cost), length);
    for (int i = 0; i < cursors.length; i++) {
      for (Occurrences cursor : cursors[i]) {
        // A value is left at its first occurrence, so no more are read than there are values.
        Demand asked = i == leader || i == second ? demand : visits;
        asked =
            i == leader && second < 0 && cursors.length > 1
                ? asked.needing(Demand.Need.TEXTS)
                : asked;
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
      int found = leader < 0 ? position : lead(position, limit);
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

  /** Returns the leader's first occurrence that may share a value with one of the second stage. */
  private int lead(int position, int limit) {
    int found = first(leader, position, limit);
    while (second >= 0 && found != Occurrences.END) {
      int other = first(second, Math.max(0, found - volume.longest), limit);
      if (other - found <= volume.longest) {
        break;
      }
      found = other == Occurrences.END ? other : first(leader, other - volume.longest, limit);
    }
    return found;
  }

  /** Tells whether the leader's occurrence in the current value is all that a match needs. */
  private boolean isProved() {
    return leader == 0
        && cursors.length == 1
        && outline.exact()
        && outline.stages().get(0).expressions.isEmpty()
        && value.start > 0
        && value.end < volume.text.length();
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
    test = test == null ? pattern.newTest() : test;
    return test.accepts(new Utf8Parts(volume.value, from, to, utf8, finder.work));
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
