package io.reprise.suffix;

import io.reprise.succinct.BitWriter;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;
import org.apache.lucene.util.IntsRefBuilder;

/** A suffix array read in place: one field for each suffix, just wide enough for a position. */
public final class Suffixes {
  /** The ranks from {@code start}, included, to {@code end}, excluded. */
  public record Interval(int start, int end) {
    public int size() {
      return end - start;
    }
  }

  private static final int BLOCK = 1 << 9;

  private final Bytes bytes;
  private final long firstBit;
  private final int width;
  final Text text;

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

  /** Appends, in no order, those positions of some ranks that lie in a stretch once moved. */
  public void positions(
      Interval ranks, int shift, int from, int last, IntsRefBuilder kept, Work work) {
    int[] block = new int[Math.min(ranks.size(), BLOCK)];
    for (int rank = ranks.start; rank < ranks.end; rank += BLOCK) {
      int count = Math.min(BLOCK, ranks.end - rank);
      bytes.unpack(firstBit + (long) rank * width, width, shift, block, count);
      work.suffixes(count);
      int inside = 0;
      for (int i = 0; i < count; i++) {
        int position = block[i];
        block[inside] = position;
        inside += ~((position - from) | (last - position)) >>> 31; // 1 if inside, unbranched.
      }
      kept.grow(kept.length() + inside);
      System.arraycopy(block, 0, kept.ints(), kept.length(), inside);
      kept.setLength(kept.length() + inside);
    }
  }

  int position(int rank) {
    return (int) bytes.bits(firstBit + (long) rank * width, width);
  }
}
