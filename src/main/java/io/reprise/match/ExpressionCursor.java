package io.reprise.match;

import io.reprise.expression.Expression;
import io.reprise.expression.Marks;
import io.reprise.expression.Matcher;
import io.reprise.expression.Pieces;
import io.reprise.format.Structure;
import io.reprise.format.Volumes;
import io.reprise.plan.Demand;
import io.reprise.plan.Route;
import io.reprise.suffix.Pattern;
import io.reprise.volume.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of one expression. Its rarest literal pieces are found as any literals are, and
 * the automaton runs only near them. If none is rare enough, the matcher scans.
 */
final class ExpressionCursor extends Occurrences {
  /** Choosing the pieces takes about this many look-ups in each structure. */
  private static final int LOOK_UPS = 8;

  private static final int MARGIN = 1 << 10;

  private final Finder finder;
  private final Volume volume;
  private final Expression expression;
  private Demand demand;

  private boolean planned;
  private boolean lookedUp;
  private @Nullable Pieces pieces;
  private @Nullable Occurrences literals;
  private @Nullable Marks starts;

  /** What gives the starts, unless the expression needs no automaton. */
  private @Nullable Matcher matcher;

  /** Takes an expression in the case in which the text is stored. */
  ExpressionCursor(Finder finder, Expression expression) {
    this.finder = finder;
    this.expression = expression;
    volume = finder.volume;
    demand = Demand.of(0, volume.text.length());
  }

  private void plan() {
    planned = true;
    Volumes structures = volume.structures;
    if (!lookedUp
        && structures != null
        && finder.planner.spells(demand, (long) LOOK_UPS * structures.count())) {
      lookedUp = true;
      starts = null;
      pieces = lookUp(structures);
      literals = pieces == null ? null : finder.literals(pieces.literals);
    }
    if (literals != null) {
      literals.expect(around(demand));
    }
  }

  /** Returns the demand on the pieces, which are sought a little beyond either end. */
  private static Demand around(Demand asked) {
    return new Demand(
        Math.max(0, asked.from() - MARGIN),
        (int) Math.min(END, (long) asked.to() + MARGIN),
        asked.visits(),
        asked.characters(),
        asked.answers(),
        asked.width(),
        Demand.Need.OCCURRENCES);
  }

  private @Nullable Pieces lookUp(Volumes structures) {
    List<Structure> all = new ArrayList<>();
    for (int index = 0; index < structures.count(); index++) {
      all.add(structures.open(index));
    }
    return expression.rarest(
        volume.text.isWide(),
        literal -> count(literal, all),
        volume.text.length(),
        finder.planner.anchorsPerLookUp() * all.size(),
        finder.planner.mostAnchors(volume.text.length()));
  }

  /** Counts a literal, but for where it crosses a seam. */
  private int count(String literal, List<Structure> structures) {
    Pattern pattern = Pattern.of(literal, volume.text);
    if (pattern == null || pattern.has(volume.separator)) {
      return 0;
    }
    List<Lookup> lookups = new ArrayList<>(structures.size());
    for (Structure structure : structures) {
      lookups.add(new Lookup(structure, List.of(pattern), finder));
      lookups.get(lookups.size() - 1).prepare();
    }
    long count = 0;
    for (Lookup lookup : lookups) {
      count += lookup.exactCount();
    }
    return (int) count;
  }

  private Marks open() {
    if (!planned) {
      plan();
    }
    if (starts != null) {
      return starts;
    }
    Marks marks = literals == null ? null : withSeams(literals);
    if (pieces != null && marks != null) {
      starts = expression.startsNear(pieces, marks, volume.text, volume.separator, finder.work);
    }
    matcher =
        starts == null ? new Matcher(expression, volume.text, volume.separator, finder.work) : null;
    if (matcher != null && pieces != null && marks != null) {
      matcher.near(pieces, marks);
    } else if (matcher != null) {
      finder.work.route(Route.SCAN.label);
    }
    starts = matcher == null ? Objects.requireNonNull(starts) : matcher::advance;
    return starts;
  }

  /** A piece that occurs only across a seam was counted as absent, so each seam is marked too. */
  private Marks withSeams(Occurrences found) {
    if (volume.structures == null || volume.structures.count() == 1) {
      return found::advance;
    }
    int span = volume.structures.span();
    return (from, limit) -> {
      int seam = (int) Math.max(from, (from / span + 1L) * span - Pieces.MAX_LENGTH);
      return Math.min(found.advance(from, Math.min(limit, seam)), seam <= limit ? seam : END);
    };
  }

  @Override
  public int advance(int position, int limit) {
    position = Math.max(0, position);
    return cost() == 0 || position > limit
        ? END
        : open().next(position, Math.min(limit, volume.text.length() - 1));
  }

  @Override
  public int length(int start, int end) {
    if (advance(start, start) != start) {
      return 0;
    }
    int length = matcher == null ? expression.minLength() : matcher.end() - start;
    return length <= end - start ? length : 0;
  }

  @Override
  public long cost() {
    if (!planned) {
      plan();
    }
    return pieces == null || volume.structures == null
        ? volume.text.length()
        : pieces.count + volume.structures.count() - 1;
  }

  @Override
  public void expect(Demand demand) {
    this.demand = demand;
    planned = false;
  }
}
