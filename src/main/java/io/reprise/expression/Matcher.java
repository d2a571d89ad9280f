package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds an expression's <i>occurrences</i>, the matches that lie inside no other match, in text
 * order and in time linear in the text. It is for one thread.
 *
 * <p>The text may be many documents, joined by a separator that none of them has. No match crosses
 * it, and anchors take it for a line's end.
 *
 * <p>A match is held back while an earlier attempt may yet cover it, which takes 8 bytes each.
 */
public final class Matcher {
  /** What is returned past the last occurrence. */
  public static final int NONE = Integer.MAX_VALUE;

  /** A shorter stretch is read sooner than a scan for pieces is prepared. */
  private static final int WORTH_A_SCAN = 1 << 12;

  /** A jump is not worth working out where a shorter one would have to start reading. */
  private static final int WORTH_A_JUMP = 64;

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
  private @Nullable Lookback inMatch;
  private boolean planned;

  /** The next position to read. The one after the stretch's last is read too, as an edge. */
  private int position;

  private int to;

  /** No occurrence that starts here or later is wanted. */
  private int stop;

  // Attempts start at these positions, or did at the last such run.
  private int startsFrom;
  private int startsTo;

  private int end;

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
    reader = new SymbolReader(program.dfa, text, separator, work);
    attempts = new Attempts(program.dfa, reader, found, work);
    reset(0, text.length());
  }

  /** Starts again, on a stretch that is read as if nothing lay outside it. */
  public Matcher reset(int from, int to) {
    this.to = to;
    stop = to;
    reader.reset(from, to);
    marks = null;
    planned = false;
    startsFrom = from;
    startsTo = from;
    skipTo(from);
    return this;
  }

  /** Leaves out the occurrences that start at or after a position. Call it before searching. */
  public Matcher stopAt(int position) {
    stop = Math.min(position, to);
    return this;
  }

  /**
   * Runs the automaton only near some positions, in place of a scan. Call it before searching.
   *
   * @param marks at least every position where one of the pieces' literals starts
   */
  public Matcher near(Literals pieces, Marks marks) {
    use(marks, pieces.lead);
    return this;
  }

  private void use(Marks marks, Extent lead) {
    this.marks = marks;
    beforeMarks = new Lookback(lead, text, separator, work);
    planned = true;
  }

  private void skipTo(int from) {
    position = from;
    attempts.clear();
    found.clear();
  }

  /** Returns the start of the next occurrence, or {@link #NONE}. */
  public int next() {
    while (found.firstStart() >= attempts.oldest()) {
      if (attempts.isEmpty() && (position >= stop || startsFrom == NONE)) {
        return NONE;
      }
      readOn();
    }
    int start = found.firstStart();
    end = found.remove();
    return start;
  }

  /** Returns the start of the next occurrence that starts at or after a position. */
  public int advance(int target) {
    if (target >= stop) {
      skipTo(stop);
      return NONE;
    }
    if (target - position > WORTH_A_JUMP) {
      if (inMatch == null) {
        inMatch = new Lookback(program.extent, text, separator, work);
      }
      // A match that starts earlier than this cannot reach the target, and so covers nothing.
      int from = inMatch.earliest(target, target, position);
      if (from > position) {
        skipTo(from);
      }
    }
    int start = next();
    while (start < target) {
      start = next();
    }
    return start;
  }

  /** Returns the position after the last character of the occurrence that was last returned. */
  public int end() {
    return end;
  }

  /** Reads up to the end of a chunk, of a run of starts, or of the attempts outside such a run. */
  private void readOn() {
    if (position >= startsTo) {
      findStarts();
    }
    if (attempts.isEmpty() && position < startsFrom) {
      if (startsFrom == NONE) {
        return;
      }
      position = startsFrom;
    }
    if (position >= reader.limit) {
      reader.load(position);
    }
    boolean starting = position >= startsFrom;
    position =
        attempts.read(position, Math.min(reader.limit, starting ? startsTo : startsFrom), starting);
  }

  /** Finds the next run of positions at which a match may start. */
  private void findStarts() {
    if (!planned) {
      plan();
    }
    startsFrom = position;
    startsTo = stop;
    if (marks != null && beforeMarks != null && position < stop) {
      int least = beforeMarks.extent.least();
      int mark = position > to - least ? NONE : marks.next(position + least);
      startsFrom = mark >= to ? NONE : beforeMarks.earliest(mark, mark - least, position);
      startsTo = Math.min(stop, mark - least + 1);
    }
    if (startsFrom >= stop) {
      startsFrom = NONE;
      startsTo = NONE;
    }
  }

  private void plan() {
    planned = true;
    PieceScan scan =
        stop - position < WORTH_A_SCAN
            ? null
            : PieceScan.of(program.need(), text, position, stop, to, work);
    if (scan != null) {
      use(scan, scan.lead);
    }
  }
}
