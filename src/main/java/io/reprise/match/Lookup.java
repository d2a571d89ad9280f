package io.reprise.match;

import io.reprise.format.Structure;
import io.reprise.heavypath.Locus;
import io.reprise.succinct.RadixSort;
import io.reprise.suffix.Pattern;
import io.reprise.suffix.SuffixSearch;
import io.reprise.suffix.SuffixSearches;
import io.reprise.suffix.Suffixes;
import io.reprise.suffix.Suffixes.Interval;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/** What one structure knows of some literals. Each thing is found out when it is first asked. */
final class Lookup {
  final Structure structure;
  private final List<Pattern> patterns;
  private final Finder finder;
  private final SuffixSearches searches;

  // By pattern. A frequent one has no search until its ranks are needed.
  private final @Nullable Locus[] loci;
  private final @Nullable SuffixSearch[] ranks;

  private boolean prepared;
  private long count = -1;

  /** If not null, the only suffixes of the one pattern that are wanted. */
  private @Nullable WordEdges edges;

  Lookup(Structure structure, List<Pattern> patterns, Finder finder) {
    this.structure = structure;
    this.patterns = patterns;
    this.finder = finder;
    searches = finder.searches;
    loci = new Locus[patterns.size()];
    ranks = new SuffixSearch[patterns.size()];
  }

  int length() {
    return structure.length();
  }

  boolean isPrepared() {
    return prepared;
  }

  /** Finds the loci, and begins the searches of the rare patterns. */
  void prepare() {
    for (int i = 0; !prepared && i < loci.length; i++) {
      loci[i] = structure.locate(patterns.get(i), searches.work);
      if (loci[i] instanceof Locus.Rare rare) {
        ranks[i] = finder.begin(structure, patterns.get(i), rare);
      }
    }
    prepared = true;
  }

  /** Returns the node of the one pattern, if it is frequent and there is no other. */
  Locus.@Nullable Frequent frequent() {
    prepare();
    return loci.length == 1 && loci[0] instanceof Locus.Frequent node ? node : null;
  }

  /** Returns the number of occurrences. That of a frequent pattern may be up to twice too high. */
  long count() {
    if (count < 0) {
      prepare();
      searches.run();
      count = 0;
      for (int i = 0; i < loci.length; i++) {
        count +=
            ranks[i] == null && loci[i] instanceof Locus.Frequent node
                ? node.most()
                : ranks(i).size();
      }
    }
    return count;
  }

  long exactCount() {
    prepare();
    for (int i = 0; i < loci.length; i++) {
      if (ranks[i] == null && loci[i] instanceof Locus.Frequent node) {
        ranks[i] = finder.begin(structure, patterns.get(i), node.near());
        count = -1;
      }
    }
    return count();
  }

  private Interval ranks(int pattern) {
    return Objects.requireNonNull(ranks[pattern]).found();
  }

  /** Lets {@link #sorted} miss where the one pattern is no whole word, and returns how often. */
  long leaveOutPartsOfWords(String word) {
    long all = exactCount();
    edges = edges == null ? new WordEdges(finder, structure, word, ranks(0)) : edges;
    return all - edges.count;
  }

  /** Returns the occurrences in a stretch, given where the structure's positions count from. */
  Sorted sorted(int base, int from, int lastStart) {
    IntsRefBuilder kept = new IntsRefBuilder();
    long wanted = edges == null ? exactCount() : edges.count + 1;
    long inside = wanted * (lastStart + 1L - from) / length();
    kept.growNoCopy((int) Math.min(length(), Math.min(wanted, inside + Suffixes.BLOCK)));
    if (edges == null) {
      for (int i = 0; i < loci.length; i++) {
        structure.positions(ranks(i), base, from, lastStart, kept, searches.work);
      }
    } else {
      for (Interval some : edges.ranks) {
        structure.positions(some, base + edges.offset, from, lastStart, kept, searches.work);
      }
      Pattern word = patterns.get(0);
      // No character of the structure stands before its first.
      if (edges.offset > 0
          && from == base
          && finder.volume.text.mismatch(base, word, 0, word.length()) == word.length()) {
        kept.append(base);
      }
    }
    int[] positions = kept.ints();
    RadixSort.sort(positions, kept.length(), from, lastStart);
    int distinct = loci.length == 1 ? kept.length() : Math.min(1, kept.length());
    // One pattern may start another.
    for (int i = distinct; i < kept.length(); i++) {
      positions[distinct] = positions[i];
      distinct += positions[i] == positions[distinct - 1] ? 0 : 1;
    }
    return new Sorted(positions, distinct, from, lastStart);
  }
}
