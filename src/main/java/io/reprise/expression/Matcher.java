package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds an expression's <i>occurrences</i>, the matches that lie inside no other match. Going
 * forwards it takes time linear in the text. It is for one thread.
 *
 * <p>The text may be many documents, joined by a separator that none of them has. No match crosses
 * it, and anchors take it for a line's end.
 *
 * <p>A match is held back while an earlier attempt may yet cover it, which takes 8 bytes each.
 */
public final class Matcher {
  /** What is returned where there is no occurrence. */
  public static final int NONE = Integer.MAX_VALUE;

  /** Reading this much takes as long as preparing a scan for pieces. */
  private static final int WORTH_A_SCAN = 1 << 12;

  /** A jump looks back at least this far, so a shorter one gains nothing. */
  private static final int WORTH_A_JUMP = 16;

  /** Marks are sought this far beyond what is asked, which is as long as most lines are. */
  private static final int LOOK_AHEAD = 256;

  private final Program program;
  private final Text text;
  private final int separator;
  private final Work work;
  private final SymbolReader reader;
  private final Found found = new Found();
  private final Attempts attempts;

  /** Where the pieces lie near which a match may start, or null if it may start anywhere. */
  private @Nullable Marks marks;

  private @Nullable Lookback beforeMarks;

  /** How much more is read before a scan is considered. */
  private long untilScan;

  // The stretch. The position after its last is read too, as an edge.
  private int from;
  private int to;

  /** The next position to read. */
  private int position;

  // Attempts start at these positions, and at none from the next position up to them.
  private int startsFrom;
  private int startsTo;
  private int stride;

  /** Where {@link #next} goes on. */
  private int resume;

  /**
   * Prepares to search a whole text.
   *
   * @param separator the character between its documents, or -1
   */
  public Matcher(Expression expression, Text text, int separator, Work work) {
    program = expression.program(text.isWide());
    this.text = text;
    this.separator = separator;
    this.work = work;
    Dfa dfa = program.dfa();
    reader = new SymbolReader(dfa, text, separator, work);
    attempts = new Attempts(dfa, reader, found, work);
    reset(0, text.length());
  }

  /** Starts again, on a stretch that is read as if nothing lay outside it. */
  public Matcher reset(int from, int to) {
    this.from = from;
    this.to = to;
    reader.reset(from, to);
    marks = null;
    untilScan = WORTH_A_SCAN;
    resume = from;
    restart(from, from);
    return this;
  }

  /**
   * Runs the automaton only near some positions from now on.
   *
   * @param marks at least every position where one of the pieces' literals starts
   */
  public Matcher near(Pieces pieces, Marks marks) {
    use(
        new PieceTest(marks, pieces.whole, pieces.shortest(), text, work),
        Need.leadOf(pieces.whole));
    return this;
  }

  private void use(Marks marks, Extent lead) {
    this.marks = marks;
    beforeMarks = new Lookback(lead, text, separator, work);
    startsFrom = position;
    startsTo = position;
  }

  /** Starts reading at a position, which gives the right occurrences from a later one on. */
  private void restart(int at, int rightFrom) {
    position = at;
    startsFrom = at;
    startsTo = at;
    attempts.clear();
    found.clear(rightFrom);
  }

  /** Returns the start of the occurrence after the one that was last returned, or {@link #NONE}. */
  public int next() {
    return advance(resume, to);
  }

  /** Returns the first occurrence that starts from a position up to a limit, or {@link #NONE}. */
  public int advance(int target, int limit) {
    target = Math.max(target, from);
    limit = Math.min(limit, to - 1);
    if (target > limit) {
      return NONE;
    } else if (target < found.floor) {
      restart(safeStart(target, from), target);
    } else if (target - position > WORTH_A_JUMP) {
      int safe = safeStart(target, position);
      if (safe > position) {
        restart(safe, target);
      }
    }
    while (true) {
      int start = found.seek(target);
      int oldest = attempts.oldest();
      if (start < oldest && start <= limit) {
        resume = start + 1;
        return start;
      } else if (start < oldest || Math.min(oldest, position) > limit) {
        return NONE;
      }
      readOn(limit);
    }
  }

  /** Returns the position after the last character of the occurrence that was just returned. */
  public int end() {
    return found.end();
  }

  /** Returns a position, from a floor on, such that no earlier attempt lives to reach a target. */
  private int safeStart(int target, int floor) {
    int safe = Math.max(floor, target - program.extent.most());
    for (long width = WORTH_A_JUMP; target - width > safe; width *= 4) {
      if (!attempts.mayCross((int) (target - width), target)) {
        return (int) (target - width);
      }
    }
    return safe;
  }

  /** Reads up to the end of a chunk, of a run of starts, or of the attempts outside such a run. */
  private void readOn(int limit) {
    if (position >= startsTo) {
      findStarts(Math.max(limit, position));
    }
    if (attempts.isEmpty() && position < startsFrom) {
      position = startsFrom;
      if (position == startsTo || position > limit) {
        return;
      }
    }
    reader.moveTo(position);
    boolean starting = position >= startsFrom;
    position =
        attempts.read(position, Math.min(reader.limit, starting ? startsTo : startsFrom), starting);
  }

  /** Finds the next run of positions at which a match may start. It may be empty. */
  private void findStarts(int limit) {
    if (marks == null && untilScan <= 0 && to - position >= WORTH_A_SCAN) {
      untilScan = Long.MAX_VALUE;
      PieceScan scan = PieceScan.of(program.need(), text, position, to, work);
      if (scan != null) {
        use(scan.marks(), scan.lead());
      }
    }
    if (marks == null || beforeMarks == null) {
      startsFrom = position;
      startsTo =
          position
              + Math.min(Math.min(limit - position, WORTH_A_SCAN) + LOOK_AHEAD, to + 1 - position);
      untilScan -= startsTo - position;
      return;
    }
    int least = beforeMarks.extent.least();
    int reach = (int) Math.min(to - 1, (long) limit + least + LOOK_AHEAD);
    int mark = position > reach - least ? NONE : marks.next(position + least, reach);
    if (mark == NONE && reach == to - 1) {
      startsFrom = to + 1;
      startsTo = to + 1;
      return;
    }
    // Where no mark is in reach, the next may lie just beyond.
    int next = Math.min(mark, reach + 1);
    startsFrom = beforeMarks.earliest(next, next - least, position);
    // Marks that come in a row are taken in ever longer runs, rather than one by one.
    stride = next - least == position ? Math.min(2 * stride + 1, LOOK_AHEAD) : 0;
    startsTo = mark == NONE && startsFrom > limit ? startsFrom : next - least + 1 + stride;
  }
}
