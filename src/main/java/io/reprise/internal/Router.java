package io.reprise.internal;

import io.reprise.PairRequest;
import io.reprise.geometry.Stab;
import io.reprise.heavypath.Locus;
import io.reprise.heavypath.PathTable;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;
import io.reprise.suffix.Pattern;
import io.reprise.suffix.Scanner;
import io.reprise.suffix.Suffixes;
import java.util.ArrayList;
import java.util.List;

/** Chooses the cheapest route to a pattern's occurrences. Every route gives the same answer. */
final class Router {
  /** Stands for the address of a structure that was not built, or cannot be reached. */
  static final long NO_STRUCTURE = -1;

  /** A range this short is scanned in less time than a look-up takes. */
  private static final int NARROW = 256;

  /** About how many characters are scanned in the time that one suffix is read and filtered. */
  private static final int CHARACTERS_PER_SUFFIX = 4;

  private final Bytes bytes;
  private final TextValue value;
  private final long structure;
  private final long table;

  Router(Bytes bytes, TextValue value, long structure, long structureLength) {
    this.bytes = bytes;
    this.value = value;
    this.structure = structureLength == 0 ? NO_STRUCTURE : structure;
    table =
        structureLength == 0
            ? NO_STRUCTURE
            : structure + bytes.longAt(structure + structureLength - Long.BYTES);
  }

  boolean hasStructure() {
    return structure != NO_STRUCTURE;
  }

  PairSource pairs(PairRequest request, Work work) {
    List<String> patterns = request.patterns();
    Occurrences first = occurrences(patterns.get(0), request.from(), request.to(), work);
    if (patterns.size() == 1) {
      return first;
    }
    List<Occurrences> all = new ArrayList<>(List.of(first));
    for (String pattern : patterns.subList(1, patterns.size())) {
      all.add(occurrences(pattern, request.from(), request.to(), work));
    }
    return request.isBetween() ? new BetweenPairs(first, all.get(1)) : new MergedPairs(all);
  }

  Occurrences occurrences(String typed, int from, int to, Work work) {
    int length = value.text.length();
    int lastStart = Math.min(to, length) - typed.length();
    if (lastStart < from) {
      return SortedOccurrences.NONE;
    }
    Pattern pattern = Pattern.of(value.ignoreCase ? CaseFolding.fold(typed) : typed, value.text);
    if (pattern == null) {
      return SortedOccurrences.NONE;
    }
    if (!hasStructure() || lastStart - from < Math.min(NARROW, value.cutoff - 1)) {
      return scan(pattern, from, lastStart, work);
    }
    Locus locus = new PathTable(bytes, table, value.text).find(pattern, work);
    if (locus instanceof Locus.Frequent node) {
      long tree = structure + node.segmentTree();
      Stab stab = Stab.at(bytes, tree, node.length(), node.depth(), 2 * length, work);
      return new StabbedOccurrences(stab, node.shift(), from, lastStart);
    }
    Locus.Rare rare = (Locus.Rare) locus;
    if (rare.start() < 0 || rare.start() > rare.end() || rare.end() > length) {
      throw bytes.damaged("the suffix array has no ranks " + rare.start() + " to " + rare.end());
    }
    Suffixes suffixes = new Suffixes(bytes, structure, value.text);
    Suffixes.Interval interval = suffixes.find(pattern, rare.start(), rare.end(), work);
    if ((lastStart - from) / CHARACTERS_PER_SUFFIX < interval.size() - 1) {
      return scan(pattern, from, lastStart, work);
    }
    return new SortedOccurrences(suffixes.positions(interval, work), from, lastStart);
  }

  private Occurrences scan(Pattern pattern, int from, int lastStart, Work work) {
    return new ScannedOccurrences(new Scanner(value.text, pattern, work), from, lastStart);
  }
}
