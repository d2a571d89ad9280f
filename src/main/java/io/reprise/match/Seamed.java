package io.reprise.match;

import io.reprise.format.Volumes;
import io.reprise.plan.Demand;
import io.reprise.suffix.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Literals in a text of several structures. Each has two pieces: the starts whose occurrences lie
 * inside it, which are looked up, and those that may cross the seam after it, which are scanned.
 */
final class Seamed extends Spliced {
  /** A structure whose patterns occur more often than this is not kept once it has been left. */
  private static final int MOST_KEPT = 1 << 12;

  private final Finder finder;
  private final Alternatives stored;
  private final List<Pattern> patterns;
  private final Volumes structures;
  private final Occurrences seams;
  private final @Nullable Literals[] parts;
  private Demand demand;

  // The two structures that were last read. A search near a seam goes back and forth between them.
  private int recent = -1;
  private int older = -1;

  Seamed(Finder finder, Alternatives stored, List<Pattern> patterns, Volumes structures) {
    super(0, finder.volume.text.length() - 1);
    this.finder = finder;
    this.stored = stored;
    this.patterns = patterns;
    this.structures = structures;
    int length = finder.volume.text.length();
    seams = new Scanned(finder, stored, patterns);
    parts = new Literals[structures.count()];
    demand = Demand.of(0, length);
    seams.expect(Demand.of(0, 0)); // It is never to read past a seam.
  }

  @Override
  protected Piece open(int position) {
    int index = position / structures.span();
    int base = index * structures.span();
    if (position > lastInside(index)) {
      return new Piece(seams, 0, lastInside(index) + 1, base + structures.span() - 1);
    }
    if (index != recent && index != older && older >= 0) {
      Literals left = parts[older];
      parts[older] = left != null && left.held() > MOST_KEPT ? null : left;
    }
    older = index == recent ? older : recent;
    recent = index;
    return new Piece(part(index), 0, base, lastInside(index));
  }

  private int lastInside(int index) {
    return index + 1 == parts.length
        ? finder.volume.text.length() - 1
        : (index + 1) * structures.span() - stored.longest();
  }

  private Literals part(int index) {
    Literals part = parts[index];
    if (part == null) {
      int base = index * structures.span();
      part =
          new Literals(finder, stored, patterns, structures.open(index), base, lastInside(index));
      part.expect(demand);
      parts[index] = part;
    }
    return part;
  }

  @Override
  public void expect(Demand demand) {
    this.demand = demand;
    for (Literals part : parts) {
      if (part != null) {
        part.expect(demand);
      }
    }
  }

  /** Returns the structure that has a position, or the nearest one. */
  private int indexAt(int position) {
    return Math.max(0, Math.min(parts.length - 1, position / structures.span()));
  }

  @Override
  public void prepare() {
    for (int index = indexAt(demand.from()); index <= indexAt(demand.to() - 1); index++) {
      part(index).prepare();
    }
  }

  /** Counts in the structures that are expected to be read, and takes the others to be alike. */
  @Override
  public long cost() {
    prepare();
    int first = indexAt(demand.from());
    int last = Math.max(first, indexAt(demand.to() - 1));
    long cost = 0;
    for (int index = first; index <= last; index++) {
      cost += part(index).cost();
    }
    // An occurrence on a seam is in no structure, so this is never 0.
    return cost * parts.length / (last + 1 - first) + 1;
  }
}
