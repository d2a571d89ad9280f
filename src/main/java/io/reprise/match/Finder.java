package io.reprise.match;

import io.reprise.format.Structure;
import io.reprise.format.Volumes;
import io.reprise.heavypath.Locus;
import io.reprise.plan.Planner;
import io.reprise.succinct.Work;
import io.reprise.suffix.Pattern;
import io.reprise.suffix.SuffixSearch;
import io.reprise.suffix.SuffixSearches;
import io.reprise.volume.Volume;
import java.util.ArrayList;
import java.util.List;

/** Opens the cursors of one search in one volume. */
public class Finder {
  public final Volume volume;
  public final Work work;
  public final Planner planner;
  final SuffixSearches searches;

  /** Prepares a search. Finders that share their suffix searches run them side by side. */
  public Finder(Volume volume, Planner planner, SuffixSearches searches) {
    this.volume = volume;
    this.planner = planner.on(volume.value.options);
    this.searches = searches;
    work = searches.work;
  }

  /** Opens a cursor. */
  public Occurrences find(Sought sought) {
    return sought.find(this);
  }

  /** Begins a suffix search, which runs side by side with the others of the query. */
  final SuffixSearch begin(Structure structure, Pattern pattern, Locus.Rare near) {
    SuffixSearch search = structure.search(pattern, near);
    searches.add(search);
    return search;
  }

  /** Opens a cursor over literals that are in the case in which the text is stored. */
  public Occurrences literals(List<String> stored) {
    return literals(Alternatives.literals(stored));
  }

  final Occurrences literals(Alternatives stored) {
    return literals(stored, false);
  }

  /** Opens a cursor, in which the separator matches itself if {@code walled} is set. */
  final Occurrences literals(Alternatives stored, boolean walled) {
    List<Pattern> patterns = new ArrayList<>(stored.patterns().size());
    for (String literal : stored.patterns()) {
      Pattern pattern = Pattern.of(literal, volume.text);
      if (pattern != null && (walled || !pattern.has(volume.separator))) {
        patterns.add(pattern);
      }
    }
    Volumes structures = volume.structures;
    int length = volume.text.length();
    if (structures == null || patterns.isEmpty() || structures.count() == 1) {
      Structure only = structures == null || patterns.isEmpty() ? null : structures.open(0);
      return new Literals(this, stored, patterns, only, 0, length - 1);
    }
    // Each seam is scanned for twice a pattern's length, so a long one is sooner found in one scan.
    return stored.longest() > structures.span() / 2
        ? new Literals(this, stored, patterns, null, 0, length - 1)
        : new Seamed(this, stored, patterns, structures);
  }
}
