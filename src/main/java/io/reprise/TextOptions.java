package io.reprise;

import io.reprise.build.BuildHeap;
import io.reprise.build.StructureWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a text is indexed. The options are stored with the text. Instances are immutable. */
public final class TextOptions {
  /** The cut-off of {@link #DEFAULT}. */
  public static final int DEFAULT_CUTOFF = 1536;

  /** A cut-off that takes a half to two thirds of the space, for the very frequent patterns. */
  public static final int COMPACT_CUTOFF = 50_000;

  /**
   * The cut-off that stores the text and its suffix array, and no pairs: about four bytes a
   * character, and the fastest build. Any pattern is still found without a scan, and its pairs take
   * time in its occurrences.
   */
  public static final int LEAN_CUTOFF = Integer.MAX_VALUE - 1;

  /** The cut-off that gives no text a structure, so that every query scans. */
  public static final int NO_STRUCTURE = Integer.MAX_VALUE;

  /** The volume length of {@link #DEFAULT}: enough for most bacterial genomes. */
  public static final int DEFAULT_VOLUME_LENGTH = 5 << 20;

  /**
   * The greatest volume length. Up to it, a text has one structure: the paper's, with its bounds.
   */
  public static final int MAX_VOLUME_LENGTH = 1 << 28;

  /** Matches case and shares volumes, with the default cut-off and volume length. */
  public static final TextOptions DEFAULT =
      new TextOptions(false, DEFAULT_CUTOFF, DEFAULT_VOLUME_LENGTH, true);

  private final boolean ignoreCase;
  private final int cutoff;
  private final int volumeLength;
  private final boolean sharing;

  private TextOptions(boolean ignoreCase, int cutoff, int volumeLength, boolean sharing) {
    this.ignoreCase = ignoreCase;
    this.cutoff = cutoff;
    this.volumeLength = volumeLength;
    this.sharing = sharing;
  }

  /**
   * Chooses whether case is ignored. That uses Unicode's simple case folding, whatever the default
   * locale, and never moves a position.
   */
  public TextOptions withIgnoreCase(boolean ignoreCase) {
    return new TextOptions(ignoreCase, cutoff, volumeLength, sharing);
  }

  /**
   * Chooses the dial between space and time; answers never depend on it. Pairs are stored for the
   * patterns with more than {@code cutoff} occurrences in a volume. Those of rarer patterns are
   * worked out when asked for, in about {@code cutoff} steps at most.
   */
  public TextOptions withCutoff(int cutoff) {
    if (cutoff < 1) {
      throw new IllegalArgumentException("the cut-off must be at least 1, got " + cutoff);
    }
    return new TextOptions(ignoreCase, cutoff, volumeLength, sharing);
  }

  /**
   * Chooses the most characters that one structure covers; answers never depend on it. A longer
   * text fills several <i>volumes</i> of equal length. That bounds the heap of a build and takes
   * fewer bytes, and a query pays a look-up for each volume that its range meets. Short texts that
   * share a volume may fill twice this length, up to twice the default.
   */
  public TextOptions withVolumeLength(int volumeLength) {
    if (volumeLength < 1 || volumeLength > MAX_VOLUME_LENGTH) {
      throw new IllegalArgumentException(
          "the volume length must be 1 to " + MAX_VOLUME_LENGTH + ", got " + volumeLength);
    }
    return new TextOptions(ignoreCase, cutoff, volumeLength, sharing);
  }

  /**
   * Chooses whether a short text shares a structure with its neighbours in a Lucene segment.
   * Without sharing, a text of under about 16 cut-offs takes no more than its characters, and every
   * search scans it. {@link #LEAN_CUTOFF} with sharing is small too, and is searched without a
   * scan.
   */
  public TextOptions withSharing(boolean sharing) {
    return new TextOptions(ignoreCase, cutoff, volumeLength, sharing);
  }

  /** Returns the most characters that one structure covers. */
  public int volumeLength() {
    return volumeLength;
  }

  /** Tells whether a short text shares a volume with its neighbours. */
  public boolean isSharing() {
    return sharing;
  }

  /** Tells whether case is ignored. */
  public boolean ignoresCase() {
    return ignoreCase;
  }

  /** Returns the frequency cut-off. */
  public int cutoff() {
    return cutoff;
  }

  /**
   * Returns the bytes of heap that suffice to build the structure of any text of this length, the
   * most repetitive included. Genomes and prose need about a sixth of it. It stops growing at the
   * volume length, and is 0 for a text too short to get a structure. The caller's own copies of the
   * text are not counted.
   */
  public long heapToBuild(int length) {
    int volume = Math.min(length, volumeLength);
    return StructureWriter.isWorthBuilding(length, cutoff) ? BuildHeap.toBuild(volume) : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextOptions that
        && ignoreCase == that.ignoreCase
        && cutoff == that.cutoff
        && volumeLength == that.volumeLength
        && sharing == that.sharing;
  }

  @Override
  public int hashCode() {
    return Objects.hash(ignoreCase, cutoff, volumeLength, sharing);
  }

  @Override
  public String toString() {
    return "TextOptions(ignoreCase="
        + ignoreCase
        + ", cutoff="
        + cutoff
        + (volumeLength == DEFAULT_VOLUME_LENGTH ? "" : ", volumeLength=" + volumeLength)
        + (sharing ? "" : ", sharing=false")
        + ")";
  }
}
