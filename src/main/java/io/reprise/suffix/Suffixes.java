package io.reprise.suffix;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;

/** A suffix array read in place: one field for each suffix, just wide enough for a position. */
public final class Suffixes {
  /** The ranks from {@code start}, included, to {@code end}, excluded. */
  public record Interval(int start, int end) {
    /** Returns the number of suffixes. */
    public int size() {
      return end - start;
    }
  }

  private final Bytes bytes;
  private final long firstBit;
  private final int width;
  private final Text text;

  /** Writes a run of entries. Runs of a multiple of eight may be joined end to end. */
  public static void write(int[] suffixes, int from, int to, BitWriter out) {
    out.pack(suffixes, from, to, 0, BitWriter.width(suffixes.length));
  }

  /** Opens the suffix array of a text. */
  public Suffixes(Bytes bytes, long address, Text text) {
    this.bytes = bytes;
    this.text = text;
    firstBit = address << 3;
    width = BitWriter.width(text.length());
  }

  /** Returns the positions of an interval's suffixes, in the order of the suffixes. */
  public int[] positions(Interval interval, Work work) {
    int[] positions = new int[interval.size()];
    bytes.unpack(firstBit + (long) interval.start * width, width, 0, positions, positions.length);
    work.suffixes(positions.length);
    return positions;
  }

  /** Returns the suffixes among the given ranks that start with a pattern. */
  public Interval find(Pattern pattern, int start, int end, Work work) {
    while (start < end) {
      int middle = (start + end) >>> 1;
      int order = compare(middle, pattern, work);
      if (order < 0) {
        start = middle + 1;
      } else if (order > 0) {
        end = middle;
      } else {
        return new Interval(
            firstAbove(-1, pattern, start, middle, work),
            firstAbove(0, pattern, middle + 1, end, work));
      }
    }
    return new Interval(start, start);
  }

  private int firstAbove(int order, Pattern pattern, int start, int end, Work work) {
    while (start < end) {
      int middle = (start + end) >>> 1;
      if (compare(middle, pattern, work) > order) {
        end = middle;
      } else {
        start = middle + 1;
      }
    }
    return start;
  }

  /** Returns -1 or 1 as a suffix sorts before or after a pattern, and 0 if it starts with it. */
  private int compare(int rank, Pattern pattern, Work work) {
    int at = (int) bytes.bits(firstBit + (long) rank * width, width);
    int matched = text.mismatch(at, pattern, 0, pattern.length());
    work.suffixes(1);
    work.characters(matched);
    if (matched == pattern.length()) {
      return 0;
    }
    int next = at + matched;
    return next >= text.length() || text.charAt(next) < pattern.charAt(matched) ? -1 : 1;
  }
}
