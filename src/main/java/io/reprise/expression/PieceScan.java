package io.reprise.expression;

import io.reprise.succinct.Work;
import io.reprise.suffix.Pattern;
import io.reprise.suffix.Scanner;
import io.reprise.suffix.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the pieces of a {@link Need} may start by reading the text, several times as fast as
 * the automaton would. A sample of the text tells which pieces are rare.
 *
 * @param lead what lies between a match's start and its mark
 */
record PieceScan(Marks marks, Extent lead) {
  // Nanoseconds for a character, by each way of reading the text, as the benchmarks measure them.
  private static final double SCANNER = 0.2;
  private static final double SHIFT_AND = 0.7;
  private static final double IDLE_AUTOMATON = 1.6;

  /** Nanoseconds for an attempt that starts and dies: two branches that cannot be foreseen. */
  private static final double ATTEMPT = 25;

  /** Nanoseconds for each step of an attempt. */
  private static final double STEP = 3;

  /** Nanoseconds to turn to the automaton at a mark, and back. */
  private static final double MARK = 70;

  private static final int SAMPLES = 16;
  private static final int SAMPLE_LENGTH = 32;

  /** Some pieces, and the share of the positions at which one may be expected. */
  private record Estimate(List<Need.Piece> pieces, double density) {}

  /** Returns a scan of a stretch, or null if none would pay. */
  static @Nullable PieceScan of(Need need, Text text, int from, int to, Work work) {
    int[] sample = sample(text, from, to, work);
    Estimate best = estimate(need, sample);
    List<Need.Piece> pieces = best.pieces;
    double plain = IDLE_AUTOMATON + attemptsCost(need, sample);
    double shiftAnd = SHIFT_AND + MARK * best.density;
    if (pieces.size() == 1) {
      Need.Piece run = rarestRun(pieces.get(0), sample);
      if (SCANNER + MARK * estimate(run, sample).density < Math.min(plain, shiftAnd)) {
        return new PieceScan(scanner(run, text, to, work), run.lead());
      }
    }
    return shiftAnd >= plain
        ? null
        : new PieceScan(new ShiftAnd(pieces, text, to, work), Need.leadOf(pieces));
  }

  /** Returns what attempts cost for each character, if one may start anywhere. */
  private static double attemptsCost(Need need, int[] sample) {
    if (need instanceof Need.Each each) {
      return attemptsCost(each.needs().get(0), sample);
    } else if (need instanceof Need.Some some) {
      return some.needs().stream().mapToDouble(branch -> attemptsCost(branch, sample)).sum();
    }
    Need.Piece piece = (Need.Piece) need;
    double early = piece.lead().most() == 0 ? 0 : share(piece.lead().chars(), sample);
    double cost = (ATTEMPT * (1 - early) + STEP) * early;
    double alive = 1;
    for (int i = 0; i < piece.units().size(); i++) {
      alive *= share(piece.units().get(i), sample);
      cost += (STEP + (i == 0 ? ATTEMPT * (1 - alive) : 0)) * alive;
    }
    return cost;
  }

  private static Marks scanner(Need.Piece run, Text text, int to, Work work) {
    StringBuilder literal = new StringBuilder();
    run.units().forEach(unit -> literal.append((char) unit.first()));
    Pattern pattern = Pattern.of(literal.toString(), text);
    if (pattern == null) {
      return (from, limit) -> Matcher.NONE;
    }
    Scanner scanner = new Scanner(text, pattern, work);
    return (from, limit) -> scanner.find(from, Math.min(limit, to - pattern.length()));
  }

  /** Returns the rarest part of a piece that is a literal. It may be empty. */
  private static Need.Piece rarestRun(Need.Piece piece, int[] sample) {
    List<CharSet> units = piece.units();
    Need.Piece best = new Need.Piece(List.of(), piece.lead());
    for (int start = 0, end = 0; end <= units.size(); end++) {
      if (end == units.size() || units.get(end).size() != 1) {
        List<CharSet> literal = units.subList(start, end);
        if (density(new Need.Piece(literal, piece.lead()), sample) < density(best, sample)) {
          Extent skipped = new Extent(start, start, CharSet.EMPTY);
          best = new Need.Piece(literal, piece.lead().then(skipped));
        }
        start = end + 1;
      }
    }
    return best;
  }

  /** Returns some of the text's units, sorted. */
  private static int[] sample(Text text, int from, int to, Work work) {
    int[] sample = new int[SAMPLES * SAMPLE_LENGTH];
    for (int i = 0; i < SAMPLES; i++) {
      int start = from + (to - from) / SAMPLES * i;
      char[] chars = text.chars(start, start + SAMPLE_LENGTH);
      for (int j = 0; j < SAMPLE_LENGTH; j++) {
        sample[i * SAMPLE_LENGTH + j] = chars[j];
      }
    }
    work.characters(sample.length);
    Arrays.sort(sample);
    return sample;
  }

  private static Estimate estimate(Need need, int[] sample) {
    if (need instanceof Need.Piece piece) {
      // Where the match's start is not fixed, a mark costs more: the way back to it.
      boolean fixed = piece.lead().least() == piece.lead().most();
      return new Estimate(List.of(piece), density(piece, sample) * (fixed ? 1 : 1.5));
    } else if (need instanceof Need.Some some) {
      List<Need.Piece> pieces = new ArrayList<>();
      double density = 0;
      for (Need branch : some.needs()) {
        Estimate part = estimate(branch, sample);
        pieces.addAll(part.pieces);
        density += part.density;
      }
      return new Estimate(pieces, density);
    }
    List<Need> options = ((Need.Each) need).needs();
    Estimate best = estimate(options.get(0), sample);
    for (Need option : options.subList(1, options.size())) {
      Estimate other = estimate(option, sample);
      best = other.density < best.density ? other : best;
    }
    return best;
  }

  private static double density(Need.Piece piece, int[] sample) {
    double density = 1;
    for (CharSet unit : piece.units()) {
      density *= share(unit, sample);
    }
    return density;
  }

  private static double share(CharSet set, int[] sample) {
    int hits = 0;
    for (int i = 0; i < set.ranges() && set.from(i) <= sample[sample.length - 1]; i++) {
      hits += below(sample, set.to(i)) - below(sample, set.from(i));
    }
    return (hits + 1.0) / (sample.length + 1);
  }

  private static int below(int[] sorted, int value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
