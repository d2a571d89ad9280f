package io.reprise.cli.hint;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.store.DocumentRuler;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Says what a pairing has left out: the partners that are no neighbours, and lines with no key. */
public final class PairingHints {
  private PairingHints() {}

  /** Tells whether a request for neighbours would have more pairs in some windows as partners. */
  private static boolean missesPartners(PairRequest request, List<Window> windows) {
    Motif motif = request.motif();
    // Measuring a sample in time could fail, or add to the notices.
    if (!motif.isBetween()
        || motif.isWithAllPartners()
        || request.maxDistance() == Long.MAX_VALUE
        || request.ruler() instanceof DocumentRuler) {
      return false;
    }
    UnaryOperator<PairRequest> bounded =
        all -> all.by(request.ruler()).within(request.minDistance(), request.maxDistance());
    PairRequest neighbours = bounded.apply(PairRequest.of(motif));
    return Variant.passes(
        motif,
        variant -> variant.allPartners = true,
        changed -> {
          PairRequest partners = bounded.apply(PairRequest.of(changed));
          return windows.stream().anyMatch(window -> hasMore(window, partners, neighbours));
        });
  }

  private static boolean hasMore(Window window, PairRequest more, PairRequest fewer) {
    long known = window.text().count(window.narrow(fewer));
    return window.text().count(window.narrow(more.closest((int) known + 1))) > known;
  }

  /** Explains an empty answer. */
  static Optional<String> forNothing(PairRequest request, Sample sample) {
    return missesPartners(request, sample.windows)
        ? Optional.of(
            "--then pairs only neighbours; add --all-partners to find those with another occurrence"
                + " in between")
        : Optional.empty();
  }

  /** A least distance in a sequence is a spacer, in which another occurrence is no obstacle. */
  static Optional<String> forSpacers(PairRequest request, Iterable<Scope> scopes) {
    return request.isBetween()
            && request.minDistance() > 0
            && missesPartners(request, new Sample(scopes).sequences)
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
