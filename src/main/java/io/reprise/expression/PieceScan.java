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
 */
final class PieceScan implements Marks {
  /** If more of the positions than this would be marked, the automaton may as well read them. */
  private static final double MAX_DENSITY = 0.04;

  /** A piece this long keeps so many attempts from starting that it pays at any density. */
  private static final int LONG_PIECE = 8;

  /** A {@link Scanner} saves as much over {@link ShiftAnd} as this share of false marks costs. */
  private static final double SCANNER_ALLOWANCE = 0.01;

  private static final int SAMPLES = 16;
  private static final int SAMPLE_LENGTH = 32;

  /** Some pieces, and the share of the positions at which one may be expected. */
  private record Estimate(List<Need.Piece> pieces, double density) {}

  final Extent lead;
  private final Marks marks;

  private PieceScan(Marks marks, Extent lead) {
    this.marks = marks;
    this.lead = lead;
  }

  /**
   * Returns a scan, or null if none would pay.
   *
   * @param from where the first match may start
   * @param stop where no more do
   * @param to where they have all ended
   */
  static @Nullable PieceScan of(Need need, Text text, int from, int stop, int to, Work work) {
    int[] sample = sample(text, from, stop, work);
    Estimate best = estimate(need, sample);
    List<Need.Piece> pieces = best.pieces;
    Extent lead = Extent.anyOf(pieces.stream().map(Need.Piece::lead).toList());
    int end = (int) Math.min(to, (long) stop + lead.most());
    if (pieces.size() == 1) {
      Need.Piece run = rarestRun(pieces.get(0), sample);
      if (density(run, sample) < best.density + SCANNER_ALLOWANCE
          && density(run, sample) < MAX_DENSITY) {
        return new PieceScan(scanner(run, text, stop, to, work), run.lead());
      }
    }
    int shortest = pieces.stream().mapToInt(piece -> piece.units().size()).min().orElse(LONG_PIECE);
    if (best.density > MAX_DENSITY && (shortest < LONG_PIECE || best.density > 0.5)) {
      return null;
    }
    return new PieceScan(new ShiftAnd(pieces, text, end, to, work), lead);
  }

  @Override
  public int next(int from) {
    return marks.next(from);
  }

  private static Marks scanner(Need.Piece run, Text text, int stop, int to, Work work) {
    StringBuilder literal = new StringBuilder();
    run.units().forEach(unit -> literal.append((char) unit.first()));
    Pattern pattern = Pattern.of(literal.toString(), text);
    if (pattern == null) {
      return from -> Matcher.NONE;
    }
    int last = (int) Math.min(to - pattern.length(), (long) stop + run.lead().most());
    Scanner scanner = new Scanner(text, pattern, work);
    return from -> scanner.find(from, last);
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
      int hits = 0;
      for (int i = 0; i < unit.ranges() && unit.from(i) <= sample[sample.length - 1]; i++) {
        hits += below(sample, unit.to(i)) - below(sample, unit.from(i));
      }
      density *= (hits + 1.0) / (sample.length + 1);
    }
    return density;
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
