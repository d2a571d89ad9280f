package io.reprise.pair;

import io.reprise.Ruler;
import io.reprise.format.Milestones;
import io.reprise.format.WordStarts;
import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import io.reprise.volume.Volume;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures in lines or in words, as the difference of two ranks. A rank comes from the milestone
 * before a position and the text since. With no milestones, the text between the two is read.
 */
public abstract class Ranks implements Ruler.Gauge {
  private static final int BLOCK = Milestones.BLOCK;

  /** Fewer blocks than this are not worth skipping. */
  private static final int LEAST_STEP = 8;

  final Text text;
  final Work work;
  private final @Nullable Milestones milestones;
  private final int base;
  private final boolean words;

  // Pairs come in text order, and one most often starts where the last ended.
  private int lastPosition = -1;
  private int lastRank;

  /** Returns what measures one document of a volume in words, or else in lines. */
  public static Ranks of(Volume volume, int ordinal, boolean words, Work work) {
    Text text = volume.document(ordinal).text;
    int base = volume.documents.start(ordinal);
    return words
        ? new OfWords(text, volume.milestones(), base, work)
        : new OfLines(text, volume.milestones(), base, work);
  }

  /** Takes a text that starts at {@code base} among the positions of the milestones. */
  Ranks(Text text, @Nullable Milestones milestones, int base, boolean words, Work work) {
    this.text = text;
    this.milestones = text.length() < BLOCK ? null : milestones;
    this.base = base;
    this.words = words;
    this.work = work;
  }

  /** Measures by reading the text. */
  abstract int between(int first, int second);

  /** Counts from a block's start through a position, given how far into it a word first starts. */
  abstract int since(int start, int firstWord, int position);

  /** Counts from a position up to the start of a later block. */
  abstract int until(int position, int start);

  @Override
  public final long distance(int first, int second) {
    Objects.checkFromToIndex(first, second, text.length());
    if (milestones == null) {
      return between(first, second);
    }
    int before = rank(milestones, first);
    return Math.max(0, rank(milestones, second) - before);
  }

  /**
   * Tells, without reading the text, that a distance is under some bounds (-1) or over them (1), or
   * that it may be within them (0).
   */
  final int side(int first, int second, long min, long max) {
    if (milestones == null) {
      return 0;
    }
    int from = (base + first) / BLOCK;
    int to = (base + second) / BLOCK;
    if (min > 0
        && milestones.countBefore(to + 1, words) - milestones.countBefore(from, words) < min) {
      return -1;
    }
    boolean over =
        max < second - first
            && milestones.countBefore(to, words) - milestones.countBefore(from + 1, words) > max;
    return over ? 1 : 0;
  }

  /** Returns a position before which everything is nearer to {@code first} than a distance. */
  final int nearerUntil(int first, long distance) {
    if (milestones == null) {
      return first;
    }
    int near = (base + first) / BLOCK;
    int before = milestones.countBefore(near, words);
    int last = (base + text.length()) / BLOCK;
    // The step doubles while it stays near. Stopping short costs only another call.
    for (int step = LEAST_STEP;
        near + step <= last && milestones.countBefore(near + step, words) - before < distance;
        step *= 2) {
      near += step;
    }
    return Math.max(first, near * BLOCK - base);
  }

  private int rank(Milestones table, int position) {
    if (position != lastPosition) {
      int block = (base + position) / BLOCK;
      int start = block * BLOCK - base;
      // In a shared volume, a text's first block may start in the text before it.
      lastRank =
          start < 0
              ? table.countBefore(block + 1, words) - until(position, start + BLOCK)
              : table.countBefore(block, words) + since(start, table.firstWord(block), position);
      lastPosition = position;
    }
    return lastRank;
  }

  /** A position's rank is the number of line feeds before it. */
  static final class OfLines extends Ranks {
    private static final int CHECKED = 1 << 16;

    OfLines(Text text, @Nullable Milestones milestones, int base, Work work) {
      super(text, milestones, base, false, work);
    }

    @Override
    int between(int first, int second) {
      int count = 0;
      for (int from = first; from < second; from += CHECKED) {
        int to = Math.min(second, from + CHECKED);
        work.characters(to - from);
        count += text.count('\n', from, to);
      }
      return count;
    }

    @Override
    int since(int start, int firstWord, int position) {
      return between(start, position);
    }

    @Override
    int until(int position, int start) {
      return between(position, start);
    }
  }

  /** A position's rank is the number of words that start at it or before. */
  static final class OfWords extends Ranks {
    private final WordStarts starts;

    // The words from origin through reached have been counted, and upcoming starts the next.
    private int origin = -1;
    private int reached = Integer.MAX_VALUE;
    private int counted;
    private int upcoming;

    OfWords(Text text, @Nullable Milestones milestones, int base, Work work) {
      super(text, milestones, base, true, work);
      starts = new WordStarts(text);
    }

    @Override
    int between(int first, int second) {
      int known = reached <= first ? reached : 0;
      int space = Math.min(first, text.length() - 1);
      while (space > known && text.charAt(space) != ' ' && text.charAt(space) != '\n') {
        space--;
      }
      if (space > known || reached > first) {
        restart(Math.max(0, space));
      }
      int before = through(first);
      return through(second) - before;
    }

    @Override
    int since(int start, int firstWord, int position) {
      if (start + firstWord > position) {
        return 0;
      }
      if (origin != start + firstWord || reached > position) {
        restart(start + firstWord);
      }
      return through(position);
    }

    @Override
    int until(int position, int start) {
      return between(position, start - 1);
    }

    private void restart(int position) {
      starts.seek(position);
      origin = position;
      reached = position;
      counted = 0;
      upcoming = starts.next();
    }

    private int through(int position) {
      for (; upcoming <= position; upcoming = starts.next()) {
        work.characters(upcoming - reached);
        reached = upcoming;
        counted++;
      }
      reached = position;
      return counted;
    }
  }
}
