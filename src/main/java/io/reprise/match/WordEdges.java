package io.reprise.match;

import io.reprise.format.Structure;
import io.reprise.heavypath.Locus;
import io.reprise.motif.Phrase;
import io.reprise.suffix.Pattern;
import io.reprise.suffix.SuffixSearch;
import io.reprise.suffix.Suffixes.Interval;
import io.reprise.suffix.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * The suffixes of a literal that may be a whole word. Most occurrences of a short one are inside
 * other words, and the suffix array can leave those out without a look at the text.
 *
 * <p>Those that a letter follows lie together, and are cut out. If many are left, the word is
 * sought anew after each character that is not of a word.
 */
final class WordEdges {
  /** The ranks that are left. */
  List<Interval> ranks = new ArrayList<>();

  /** How far into their suffixes the word starts: 0, or 1 if they have the character before it. */
  int offset;

  long count;

  private final Finder finder;
  private final Structure structure;
  private final char[] letters;

  /** Takes all the word's ranks as a literal. */
  WordEdges(Finder finder, Structure structure, String word, Interval all) {
    this.finder = finder;
    this.structure = structure;
    letters = Phrase.likelyAfter(word.charAt(word.length() - 1));
    keep(List.of(word), List.of(all));
    if (!finder.volume.text.isWide() && finder.planner.seeksAfterEachCharacter(count)) {
      seekAfterEachCharacter(word);
    }
  }

  private void seekAfterEachCharacter(String word) {
    List<String> longer = new ArrayList<>();
    List<SuffixSearch> searches = new ArrayList<>();
    for (char before = 0; before <= 0xFF; before++) {
      Pattern pattern = Phrase.isOfWord(before) ? null : Pattern.of(before + word, text());
      if (pattern != null) {
        // The tree of frequent patterns has none with the separator.
        Locus locus =
            before == finder.volume.separator
                ? new Locus.Rare(0, structure.length(), 0)
                : structure.locate(pattern, finder.work);
        longer.add(before + word);
        searches.add(
            finder.begin(
                structure,
                pattern,
                locus instanceof Locus.Frequent node ? node.near() : (Locus.Rare) locus));
      }
    }
    finder.searches.run();
    offset = 1;
    keep(longer, searches.stream().map(SuffixSearch::found).toList());
  }

  /** Keeps the ranks of some literals, less those of the suffixes in which a letter follows. */
  private void keep(List<String> literals, List<Interval> each) {
    ranks = new ArrayList<>();
    List<SuffixSearch> cuts = new ArrayList<>();
    List<Interval> cut = new ArrayList<>();
    for (int i = 0; i < each.size(); i++) {
      Interval all = each.get(i);
      boolean many = all.size() > 0 && finder.planner.leavesOut(all.size());
      Pattern low = many ? Pattern.of(literals.get(i) + letters[0], text()) : null;
      Pattern high = many ? Pattern.of(literals.get(i) + (char) (letters[1] + 1), text()) : null;
      if (low == null || high == null) {
        ranks.add(all);
      } else {
        Locus.Rare near = new Locus.Rare(all.start(), all.end(), literals.get(i).length());
        cut.add(all);
        cuts.add(finder.begin(structure, low, near));
        cuts.add(finder.begin(structure, high, near));
      }
    }
    finder.searches.run();
    for (int i = 0; i < cut.size(); i++) {
      ranks.add(new Interval(cut.get(i).start(), cuts.get(2 * i).found().start()));
      ranks.add(new Interval(cuts.get(2 * i + 1).found().start(), cut.get(i).end()));
    }
    count = 0;
    for (Interval some : ranks) {
      count += some.size();
    }
  }

  private Text text() {
    return finder.volume.text;
  }
}
