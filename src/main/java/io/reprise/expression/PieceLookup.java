package io.reprise.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rarest literals that meet a {@link Need}, from an index's exact counts.
 *
 * <p>A piece is walked down the index, as Baeza-Yates and Gonnet walk an automaton down a suffix
 * tree: its most frequent prefix so far is replaced by that prefix's extensions, for as long as the
 * look-ups cost much less than the places that they might rule out.
 */
final class PieceLookup {
  /** Look-ups may take this share of the time that the best choice so far would. */
  private static final int SHARE_OF_LOOKUPS = 3;

  /** A larger set is never spelled out. */
  private static final int MAX_LETTERS = 160;

  /** A set this small is always looked into: a letter in both cases, or T and U. */
  private static final int FEW_LETTERS = 4;

  /** A look-up costs about as much as trying a match at this share of a volume's positions. */
  private static final double GUESSED_LOOKUP = 1e-5;

  private record Prefix(String string, int count) {}

  private final ToIntFunction<String> index;
  private final int length;
  private final int placesPerLookup;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<CharSet, String> letters = new HashMap<>();

  private PieceLookup(ToIntFunction<String> index, int length, int placesPerLookup) {
    this.placesPerLookup = placesPerLookup;
    this.index = index;
    this.length = length;
  }

  /** Does the work of {@link Expression#rarest}. */
  static @Nullable Pieces rarest(
      Need need, ToIntFunction<String> index, int length, int placesPerLookup, long most) {
    return new PieceLookup(index, length, placesPerLookup).choose(need, most, most);
  }

  /** Spends look-ups as if on ruling out at most {@code stake} places. */
  private @Nullable Pieces choose(Need need, long most, long stake) {
    if (need instanceof Need.Piece piece) {
      return walk(piece, most, stake);
    } else if (need instanceof Need.Some some) {
      List<Pieces> parts = new ArrayList<>();
      for (Need branch : some.needs()) {
        Pieces part = choose(branch, most, stake / some.needs().size());
        if (part == null) {
          return null;
        }
        parts.add(part);
        most -= part.count;
      }
      return Pieces.union(parts);
    }
    List<Need> options = new ArrayList<>(((Need.Each) need).needs());
    options.sort(Comparator.comparingDouble(PieceLookup::guess));
    Pieces best = null;
    for (Need option : options) {
      Pieces found = choose(option, most, stake);
      if (found != null) {
        best = found;
        most = found.count - 1;
      }
      // Each option is less likely to win than the last, so less is staked on it.
      stake = Math.min(stake * 2 / 3, most);
      if (best != null && stake < placesPerLookup) {
        break;
      }
    }
    return best;
  }

  /** Guesses what a need costs for each character of the text, to try the likeliest first. */
  private static double guess(Need need) {
    double guess = need instanceof Need.Some ? 0 : 1;
    if (need instanceof Need.Piece piece) {
      double share = 1;
      double spellings = 1;
      for (CharSet unit : piece.units()) {
        spellings *= unit.size();
        share *= Math.min(0.9, 0.1 * Math.sqrt(unit.size()));
        guess = Math.min(guess, share + spellings * GUESSED_LOOKUP);
      }
    } else if (need instanceof Need.Some some) {
      for (Need branch : some.needs()) {
        guess += guess(branch);
      }
    } else {
      for (Need option : ((Need.Each) need).needs()) {
        guess = Math.min(guess, guess(option));
      }
    }
    return guess;
  }

  private @Nullable Pieces walk(Need.Piece piece, long most, long stake) {
    List<CharSet> units = piece.units();
    PriorityQueue<Prefix> open = new PriorityQueue<>((a, b) -> Integer.compare(b.count, a.count));
    open.add(new Prefix("", length));
    List<String> literals = new ArrayList<>();
    long total = length;
    long settled = 0;
    boolean inVain = false;
    int spentBefore = counts.size();
    while (!open.isEmpty() && settled <= most) {
      Prefix prefix = open.poll();
      int depth = prefix.string.length();
      long left =
          Math.min(total, stake) / SHARE_OF_LOOKUPS / placesPerLookup
              - (counts.size() - spentBefore);
      long budget = Math.min(left, prefix.count / placesPerLookup);
      // A small first step is always taken, since nothing can be done without it.
      budget = depth == 0 ? Math.max(budget, FEW_LETTERS) : budget;
      String next = depth == units.size() ? null : lettersOf(units.get(depth), budget);
      if (next == null
          || (next.length() > 1 && (inVain || !pays(units, depth, prefix.count, budget)))) {
        literals.add(prefix.string);
        settled += prefix.count;
        continue;
      }
      String run = runAt(units, depth + 1);
      long others = total - prefix.count;
      total = others;
      for (int i = 0; i < next.length(); i++) {
        String longer = prefix.string + next.charAt(i) + run;
        int count = count(longer);
        if (count > 0) {
          open.add(new Prefix(longer, count));
          total += count;
        }
      }
      // Letters do not fall at random: after "took=" there is always a digit.
      inVain |= next.length() > FEW_LETTERS && total - others > 0.9 * prefix.count;
    }
    return settled > most || literals.contains("")
        ? null
        : new Pieces(literals, total, List.of(piece));
  }

  /**
   * Tells whether spelling out some more units would rule out most of a prefix's places, if letters
   * fell at random. It would not for {@code \w} in prose, or for N in a genome.
   */
  private boolean pays(List<CharSet> units, int from, int places, long budget) {
    double spellings = 1;
    double share = 1;
    for (int i = from; i < units.size(); i++) {
      String some = lettersOf(units.get(i), budget);
      spellings *= some == null ? Double.POSITIVE_INFINITY : some.length();
      if (some == null || spellings > budget) {
        return false;
      }
      long count = 0;
      for (int j = 0; j < some.length(); j++) {
        count += count(some.substring(j, j + 1));
      }
      share *= (double) count / length;
      if (i == 0 ? share < 0.5 : share * places + spellings * placesPerLookup < 0.6 * places) {
        return true;
      }
    }
    return false;
  }

  /** Returns the letters from an index on that leave no choice in this text. */
  private String runAt(List<CharSet> units, int from) {
    StringBuilder run = new StringBuilder();
    for (int i = from; i < units.size(); i++) {
      String only = lettersOf(units.get(i), FEW_LETTERS);
      if (only == null || only.length() != 1) {
        break;
      }
      run.append(only);
    }
    return run.toString();
  }

  /** Returns the members of a set that the text may have, or null if they are too many. */
  private @Nullable String lettersOf(CharSet set, long most) {
    String known = letters.get(set);
    int size = set.size();
    if (known == null && size <= Math.min(most, MAX_LETTERS)) {
      StringBuilder present = new StringBuilder();
      for (int i = 0; i < set.ranges(); i++) {
        for (int c = set.from(i); c < set.to(i); c++) {
          if (size == 1 || count(Character.toString(c)) > 0) {
            present.append((char) c);
          }
        }
      }
      known = present.toString();
      letters.put(set, known);
    }
    return known == null || known.length() > most ? null : known;
  }

  private int count(String literal) {
    return counts.computeIfAbsent(literal, index::applyAsInt);
  }
}
