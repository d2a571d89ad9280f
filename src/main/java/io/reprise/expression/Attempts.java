package io.reprise.expression;

import io.reprise.succinct.Work;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.LongsRef;

/**
 * The matches under way at a position: for each, where it started and its state, oldest first.
 *
 * <p>Of two attempts in one state only the older is kept, since whatever the younger goes on to
 * match lies inside a match of the older. So there are never many more attempts than the automaton
 * has states, and the time is linear in the text. Most often there is one, or none.
 */
final class Attempts {
  /** With more attempts than this, and twice as many as the last time, the idle ones are sought. */
  private static final int CROWD = 64;

  /** A step fills in at most this many entries, each of which may take the whole automaton. */
  private static final int LESSONS_PER_STEP = 4;

  private static final int SLOTS = 128;

  private final Dfa dfa;
  private final SymbolReader reader;
  private final Found found;
  private final Work work;

  private Dfa.Table table;
  private int[] entries;
  private int[] states = new int[4];
  private int[] origins = new int[4];
  private int[] stepped = IntsRef.EMPTY_INTS;
  private int count;
  private int crowd = CROWD;

  /** A small hash table of the states that this step has reached. It may forget one. */
  private long[] reached = LongsRef.EMPTY_LONGS;

  private long step;

  Attempts(Dfa dfa, SymbolReader reader, Found found, Work work) {
    this.dfa = dfa;
    this.reader = reader;
    this.found = found;
    this.work = work;
    table = dfa.table();
    entries = table.entries;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Returns where the oldest attempt started, or {@link Matcher#NONE}. */
  int oldest() {
    return count == 0 ? Matcher.NONE : origins[0];
  }

  void clear() {
    count = 0;
  }

  /**
   * Reads some positions of the reader's chunk. If no attempt may start there, it stops as soon as
   * none is left.
   *
   * @param starting whether an attempt starts at each position
   * @return the position after the last that it has read
   */
  int read(int from, int to, boolean starting) {
    int at = from - reader.base;
    int end = to - reader.base;
    while (at < end && (starting || count > 0)) {
      if (count <= 1) {
        at = readAlone(at, end, starting);
      }
      if (at < end && (starting || count > 0)) {
        at = readAll(at, end, starting);
      }
    }
    return reader.base + at;
  }

  /** Reads on while there is at most one attempt and every entry is known. */
  private int readAlone(int at, int end, boolean starting) {
    char[] symbols = reader.symbols;
    int[] entries = this.entries;
    int[] starts = dfa.starts;
    int goOn = starting ? Dfa.COVERS : Dfa.ALIVE;
    int state = count == 0 ? Dfa.DEAD : states[0];
    int origin = origins[0];
    do {
      int entry = Dfa.KNOWN;
      if (state == Dfa.DEAD) {
        while (at < end && (entry = entries[starts[symbols[at - 1]] + symbols[at]]) == Dfa.KNOWN) {
          at++;
        }
        if (at == end || entry == Dfa.UNKNOWN) {
          break;
        }
        state = entry >>> Dfa.FLAG_BITS;
        origin = reader.base + at++;
      }
      int matched = 0;
      for (; at < end; at++) {
        entry = entries[state + symbols[at]];
        matched = (entry & Dfa.MATCHED) != 0 ? at : matched;
        if ((entry & goOn) == 0) {
          break;
        }
        state = entry >>> Dfa.FLAG_BITS;
      }
      if (matched > 0) {
        found.add(origin, reader.base + matched);
      }
      if (at == end || (entry & (Dfa.KNOWN | Dfa.ALIVE)) != Dfa.KNOWN) {
        break;
      }
      state = Dfa.DEAD;
    } while (starting);
    count = state == Dfa.DEAD ? 0 : 1;
    states[0] = state;
    origins[0] = origin;
    return at;
  }

  /** Reads one symbol, and goes on while there are several attempts. */
  private int readAll(int at, int end, boolean starting) {
    char[] symbols = reader.symbols;
    if (reached.length == 0) {
      reached = new long[SLOTS];
    }
    do {
      if (count >= stepped.length) {
        states = ArrayUtil.grow(states, count + 1);
        origins = ArrayUtil.grow(origins, count + 1);
        stepped = new int[Math.min(states.length, origins.length)];
      }
      int position = reader.base + at;
      int tried = count;
      if (starting) {
        states[tried] = dfa.starts[symbols[at - 1]];
        origins[tried++] = position;
      }
      if (count > crowd || !lookUp(tried, symbols[at])) {
        stepTogether(tried, symbols[at]);
      }
      keepLive(tried, position);
      if (tried > CROWD) {
        work.nodes(tried);
      }
    } while (++at < end && count > 1);
    return at;
  }

  /** Finds each attempt's entry for a symbol, and tells whether it could. */
  private boolean lookUp(int tried, int symbol) {
    int lessons = LESSONS_PER_STEP;
    int flags = 0;
    for (int i = 0; i < tried; i++) {
      int entry = i == count && (flags & Dfa.COVERS) != 0 ? Dfa.KNOWN : entries[states[i] + symbol];
      if (entry == Dfa.UNKNOWN) {
        if (lessons-- == 0 || (entry = dfa.learn(table, states[i], symbol)) == Dfa.UNKNOWN) {
          return false;
        }
        entries = table.entries;
        dfa.countStep(work);
      }
      flags |= entry;
      stepped[i] = entry;
    }
    return true;
  }

  private void stepTogether(int tried, int symbol) {
    System.arraycopy(states, 0, stepped, 0, tried);
    table = dfa.stepTogether(table, stepped, tried, symbol);
    entries = table.entries;
    dfa.countStep(work);
    int alive = 0;
    for (int i = 0; i < tried; i++) {
      alive += (stepped[i] & Dfa.ALIVE) != 0 ? 1 : 0;
    }
    crowd = Math.max(CROWD, 2 * alive);
  }

  private void keepLive(int tried, int position) {
    step += 1L << Integer.SIZE;
    boolean matched = false;
    int kept = 0;
    for (int i = 0; i < tried; i++) {
      int entry = stepped[i];
      if ((entry & Dfa.MATCHED) != 0 && !matched) {
        matched = true;
        found.add(origins[i], position);
      }
      int state = entry >>> Dfa.FLAG_BITS;
      int slot = ((state * 0x9E3779B1) >>> Short.SIZE) & (SLOTS - 1);
      states[kept] = state;
      origins[kept] = origins[i];
      kept += state == Dfa.DEAD || reached[slot] == (step | state) ? 0 : 1;
      reached[slot] = step | state;
    }
    count = kept;
  }
}
