package io.reprise.cli.hint;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Explains an empty or misleading answer. An option is suggested only if it finds something in a
 * sample. That there are no pairs is said only after a search of everything.
 */
public final class Hints {
  private static final List<String> APOSTROPHES = List.of("'", "\u2019", "\u02bc");

  private final PairRequest request;
  private final Motif motif;
  private final Iterable<Scope> scopes;
  private final Sample sample;

  public Hints(PairRequest request, Iterable<Scope> scopes) {
    this.request = request;
    this.motif = request.motif();
    this.scopes = scopes;
    sample = new Sample(scopes);
  }

  /** Returns what might change an answer of no occurrences. */
  public Optional<String> forOccurrences() {
    return pastTheEnd()
        .or(() -> option(Sample::occurs))
        .or(this::apostrophe)
        .or(() -> PatternHints.forNothing(motif, sample));
  }

  /** Returns what might change an answer of no pairs. */
  public Optional<String> forPairs() {
    return PairingHints.forNothing(request, scopes).or(this::forNeighbours);
  }

  private Optional<String> forNeighbours() {
    boolean bounded = request.minDistance() > 0 || request.maxDistance() < Long.MAX_VALUE;
    if (bounded && hasAnyPair(variant -> {})) {
      return Optional.of(
          "there are pairs, but none within --min and --max; `reprise spacing` shows their"
              + " distances");
    }
    if (motif.barrier() != null && hasAnyPair(variant -> variant.barrier = null)) {
      return Optional.of("there are pairs, but --not-across drops them all");
    }
    if (motif.key() != null && hasAnyPair(variant -> variant.key = null)) {
      return Optional.of(
          "there are pairs, but none with one key; a key is the whole first match of --key on a"
              + " line");
    }
    return option(this::pairs).or(this::lone).or(this::forOccurrences);
  }

  /** Returns the notices about pairs that were found. */
  public static List<String> forPairsFound(
      PairRequest request, Iterable<Scope> scopes, AssemblyGaps gaps) {
    return Stream.of(
            PatternHints.forUnusedPatterns(request.motif(), scopes),
            PairingHints.forSpacers(request, scopes),
            gaps.notice())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> pastTheEnd() {
    Iterator<Scope> all = scopes.iterator();
    Scope only = all.hasNext() ? all.next() : null;
    if (only == null || only.region() != null || only.range().from() == 0) {
      return Optional.empty();
    }
    return StreamSupport.stream(only.spliterator(), false)
            .allMatch(window -> window.from() == window.text().length())
        ? Optional.of("the range starts past the end of every document")
        : Optional.empty();
  }

  private Optional<String> option(BiPredicate<Motif, List<Window>> finds) {
    Predicate<Consumer<Variant>> inSequences =
        change -> Variant.passes(motif, change, changed -> finds.test(changed, sample.sequences));
    Predicate<Consumer<Variant>> inText =
        change -> Variant.passes(motif, change, changed -> finds.test(changed, sample.windows));
    if (!motif.isIupac()) {
      boolean codes = motif.patterns().stream().anyMatch(p -> p.matches("(?is).*[RYSWKMBDHVN].*"));
      if (codes && inSequences.test(variant -> variant.iupac = true)) {
        return Optional.of(
            "patterns are literal; add --iupac to read codes such as N and W as sets of bases");
      }
      if (hasUracil() && inSequences.test(variant -> variant.iupac = true)) {
        return Optional.of("RNA has U where DNA has T; add --iupac to read the two as one");
      }
    }
    if (!motif.isOnBothStrands() && inSequences.test(variant -> variant.bothStrands = true)) {
      String option =
          sample.isStranded() ? "give --both-strands in place of --stranded" : "add --both-strands";
      return Optional.of("the reverse complement occurs; " + option + " to count it too");
    }
    if (finds.test(motif, sample.folded())) {
      return Optional.of(
          "it occurs in another case; add --ignore-case (for an index, to `reprise index`)");
    }
    if (!motif.isOnCircle() && inSequences.test(variant -> variant.circle = true)) {
      return Optional.of(
          "if the sequence is a circle, add --circular: there is a match across its origin");
    }
    if (motif.isWords()) {
      return !Sample.occurs(motif, sample.windows) && inText.test(variant -> variant.words = false)
          ? Optional.of("it occurs inside longer words; drop --words to count those")
          : Optional.empty();
    }
    return motif.patterns().stream().anyMatch(p -> p.contains(" "))
            && inText.test(variant -> variant.words = true)
        ? Optional.of("it occurs with other white space, such as a line end; add --words")
        : Optional.empty();
  }

  /** Seeks each pattern with another apostrophe, in any case and inside words too. */
  private Optional<String> apostrophe() {
    for (String pattern : motif.patterns()) {
      for (String apostrophe : APOSTROPHES) {
        String other = pattern.replaceAll(String.join("|", APOSTROPHES), apostrophe);
        if (!other.equals(pattern)
            && occursLoosely(other)
            && !PatternHints.occursAlone(pattern, motif, variant -> {}, sample.windows)) {
          return Optional.of("the text has another apostrophe: " + other + " occurs");
        }
      }
    }
    return Optional.empty();
  }

  private boolean occursLoosely(String pattern) {
    return PatternHints.occursAlone(pattern, motif, variant -> {}, sample.windows)
        || PatternHints.occursAlone(
            pattern, motif, variant -> variant.words = false, sample.windows)
        || PatternHints.occursAlone(
            pattern, motif, variant -> variant.words = false, sample.folded());
  }

  private boolean hasUracil() {
    return motif.patterns().stream().anyMatch(p -> p.contains("U") || p.contains("u"))
        || Sample.occurs(Motif.ofAny(List.of("U", "u")), sample.sequences);
  }

  private Optional<String> lone() {
    return Sample.occurs(motif, sample.windows)
        ? Optional.of("it occurs, but never twice in one document or range; see `reprise locate`")
        : Optional.empty();
  }

  private boolean hasAnyPair(Consumer<Variant> change) {
    return Variant.passes(
        motif,
        // Whatever has a partner has a neighbour, and those are far fewer.
        change.andThen(variant -> variant.allPartners = false),
        changed -> {
          PairRequest any = PairRequest.of(changed).closest(1);
          return StreamSupport.stream(scopes.spliterator(), false)
              .anyMatch(scope -> scope.count(any) > 0);
        });
  }

  private boolean pairs(Motif variant, List<Window> windows) {
    // Bounds in another unit are left out: measuring a sample could fail, or add to the notices.
    PairRequest all = PairRequest.of(variant);
    PairRequest bounded =
        request.ruler().equals(Ruler.characters())
            ? all.gap(request.minGap(), request.maxGap())
            : all;
    return windows.stream()
        .anyMatch(window -> window.text().count(window.narrow(bounded.closest(1))) > 0);
  }
}
