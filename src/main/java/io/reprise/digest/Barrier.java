package io.reprise.digest;

import io.reprise.Fragment;
import io.reprise.Motif;
import io.reprise.TextIndex;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a kept fragment must not hold, on either strand.
 *
 * @param codes the pattern, as it was given
 */
public record Barrier(String codes, Motif motif) {
  /** Reads IUPAC codes. N alone would match everywhere, so it means the letter. */
  public static Barrier of(String codes) {
    if (codes.isEmpty() || !Motif.isNucleotides(codes)) {
      throw new IllegalArgumentException(
          "a fragment's barrier takes the nucleotide codes ACGTU RYSWKM BDHV N, got '"
              + codes
              + "'");
    }
    String upper = codes.toUpperCase(Locale.ROOT);
    return new Barrier(
        codes,
        upper.chars().allMatch(c -> c == 'N')
            ? Motif.ofAny(List.of(upper, codes.toLowerCase(Locale.ROOT)))
            : Motif.of(codes).asIupac().onBothStrands());
  }

  /** Returns a test of whether a text's fragments hold it. They must be given by their starts. */
  Predicate<Fragment> in(TextIndex text) {
    return new Predicate<>() {
      // The first occurrence from the last fragment's start on. It spares most a search.
      private int next = -1;

      @Override
      public boolean test(Fragment fragment) {
        if (next < fragment.start()) {
          PrimitiveIterator.OfInt later =
              text.occurrenceIterator(motif, fragment.start(), text.length());
          next = later.hasNext() ? later.nextInt() : Integer.MAX_VALUE;
        }
        int end = fragment.start() + fragment.length();
        return next <= end - codes.length()
            || (end > text.length() && isPastOrigin(text, fragment));
      }
    };
  }

  /** Looks in the part of a circle's last fragment that lies across the origin and after it. */
  private boolean isPastOrigin(TextIndex text, Fragment fragment) {
    int length = text.length();
    int end = fragment.start() + fragment.length();
    Motif around = motif.onCircle();
    return text.occurrenceIterator(motif, 0, end - length).hasNext()
        || IntStream.range(Math.max(fragment.start(), length - codes.length() + 1), length)
            .anyMatch(
                at ->
                    at + codes.length() <= end && text.occurrenceAt(around, 0, length, at) != null);
  }
}
