package io.reprise.cli.hint;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;

/** Says what a pairing has left out: the partners that are no neighbours, and lines with no key. */
public final class PairingHints {
  private PairingHints() {}

  /** Tells whether a bounded request for neighbours passes a test as one for all partners. */
  private static boolean asPartners(PairRequest request, Predicate<PairRequest> test) {
    Motif motif = request.motif();
    return motif.isBetween()
        && !motif.isWithAllPartners()
        && request.maxDistance() < Long.MAX_VALUE
        && Variant.passes(
            motif,
            variant -> variant.allPartners = true,
            changed -> test.test(unlimited(changed, request)));
  }

  /** Returns the request for all of a motif's pairs within another request's bounds. */
  private static PairRequest unlimited(Motif motif, PairRequest bounds) {
    return PairRequest.of(motif)
        .by(bounds.ruler())
        .within(bounds.minDistance(), bounds.maxDistance());
  }

  private static boolean hasMore(Window window, PairRequest more, PairRequest fewer) {
    long known = window.text().count(window.narrow(fewer));
    return window.text().count(window.narrow(more.closest((int) known + 1))) > known;
  }

  /** Explains an empty answer. */
  static Optional<String> forNothing(PairRequest request, Iterable<Scope> scopes) {
    return asPartners(
            request,
            partners ->
                StreamSupport.stream(scopes.spliterator(), false)
                    .anyMatch(scope -> scope.count(partners.closest(1)) > 0))
        ? Optional.of(
            "--then pairs only neighbours; add --all-partners to find those with another occurrence"
                + " in between")
        : Optional.empty();
  }

  /** A least distance in a sequence is a spacer, in which another occurrence is no obstacle. */
  static Optional<String> forSpacers(PairRequest request, Iterable<Scope> scopes) {
    PairRequest neighbours = unlimited(request.motif(), request);
    return request.minDistance() > 0
            && request.ruler().equals(Ruler.characters())
            && asPartners(
                request,
                partners ->
                    new Sample(scopes)
                        .sequences.stream()
                            .anyMatch(window -> hasMore(window, partners, neighbours)))
        ? Optional.of(
            "--then pairs only neighbours, and so misses some pairs at these distances;"
                + " --all-partners finds them all")
        : Optional.empty();
  }

  /** Counts the occurrences that were left out for want of a key. */
  public static Optional<String> forKeyless(Motif motif, Iterable<Scope> scopes) {
    if (motif.key() == null) {
      return Optional.empty();
    }
    long keyless = 0;
    for (Scope scope : scopes) {
      for (Window window : scope) {
        keyless += window.text().countWithoutKey(motif, window.from(), window.to());
      }
    }
    return keyless == 0
        ? Optional.empty()
        : Optional.of(
            "left out "
                + Numbers.counted(keyless, "occurrence")
                + " whose line has no match of --key");
  }
}
