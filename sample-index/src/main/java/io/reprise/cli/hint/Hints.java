package io.reprise.cli.hint;

import io.reprise.Enzyme;
import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.input.Sequences;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Explains an empty or misleading answer. An option is suggested only if it finds something in a
 * sample. That something is absent is said only after a search of everything.
 */
public final class Hints {
  private static final int SAMPLE_WINDOWS = 1000;
  private static final int SAMPLE_CHARACTERS = 1 << 22;
  private static final TextOptions FOLDED =
      TextOptions.DEFAULT.withIgnoreCase(true).withCutoff(TextOptions.NO_STRUCTURE);

  /** What may be codes, an enzyme or a cut site: neither plain bases nor a gap. */
  private static final Pattern SUSPECT = Pattern.compile("(?i)(?![ACGT]+$|N+$)[A-Z0-9^()/-]+");

  /** Each such pattern costs a search of the sample, so only this many are tried. */
  private static final int SUSPECTS = 16;

  private final PairRequest request;
  private final Motif motif;
  private final Iterable<Scope> scopes;
  private final List<Window> sample = new ArrayList<>();

  /** The sample's FASTA records. Any word may happen to be made of nucleotide codes. */
  private final List<Window> sequences = new ArrayList<>();

  public Hints(PairRequest request, Iterable<Scope> scopes) {
    this.request = request;
    this.motif = request.motif();
    this.scopes = scopes;
    for (Iterator<Scope> rest = scopes.iterator(); hasRoom() && rest.hasNext(); ) {
      Scope scope = rest.next();
      for (Iterator<Window> windows = scope.iterator(); hasRoom() && windows.hasNext(); ) {
        Window window = windows.next();
        sample.add(window);
        if (scope.corpus().isFasta(window.doc()) || Sequences.looksLikeDna(window.text())) {
          sequences.add(window);
        }
      }
    }
  }

  private boolean hasRoom() {
    return sample.size() < SAMPLE_WINDOWS;
  }

  public Optional<String> forOccurrences() {
    return option(Hints::occurs).or(this::enzyme).or(this::literal);
  }

  public Optional<String> forPairs() {
    boolean bounded = request.minDistance() > 0 || request.maxDistance() < Long.MAX_VALUE;
    if (bounded && hasAnyPair(motif)) {
      return Optional.of(
          "there are pairs, but none within --min and --max; `reprise spacing` shows their"
              + " distances");
    }
    if (motif.barrier() != null && hasAnyPair(respelled(motif.patterns(), motif.isWords()))) {
      return Optional.of("there are pairs, but --not-across drops them all");
    }
    return option(this::pairs).or(this::lone).or(this::forOccurrences);
  }

  /** Returns the notices about pairs that were found. */
  public static List<String> forPairsFound(Motif motif, Iterable<Scope> scopes, AssemblyGaps gaps) {
    return Stream.concat(forUnusedPatterns(motif, scopes).stream(), gaps.notice().stream())
        .toList();
  }

  /**
   * Points out a pattern that is likely misread. Beside others, or with the ends, it leaves an
   * answer that looks right.
   */
  public static Optional<String> forUnusedPatterns(Motif motif, Iterable<Scope> scopes) {
    List<String> typed = typed(motif);
    if (motif.isIupac() || (typed.size() == 1 && !motif.isWithEnds())) {
      return Optional.empty();
    }
    List<String> suspects =
        typed.stream()
            .filter(pattern -> SUSPECT.matcher(pattern).matches())
            .limit(SUSPECTS)
            .toList();
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    List<Window> dna =
        new Hints(PairRequest.of(motif), scopes)
            .sequences.stream()
                .filter(window -> !Sequences.looksLikeProtein(window.text()))
                .toList();
    for (String pattern : dna.isEmpty() ? List.<String>of() : suspects) {
      Motif alone = Motif.of(pattern);
      if (!occurs(alone, dna)) {
        Optional<String> hint =
            Motif.isNucleotides(pattern) && occurs(alone.asIupac(), dna)
                ? Optional.of(
                    "'"
                        + pattern
                        + "' is taken literally; add --iupac to read its codes as sets of bases")
                : enzyme(pattern);
        if (hint.isPresent()) {
          return hint;
        }
      }
    }
    return Optional.empty();
  }

  /** Explains a pattern that is an enzyme's name, or a site with its cut. */
  public static Optional<String> enzyme(String pattern) {
    try {
      return Optional.of(
          "patterns are literal; for the fragments of an enzyme, use `reprise digest -e '"
              + Enzyme.of(pattern).name()
              + "'`");
    } catch (IllegalArgumentException noEnzyme) {
      return Optional.empty();
    }
  }

  private Optional<String> enzyme() {
    return sequences.isEmpty()
        ? Optional.empty()
        : motif.patterns().stream()
            .limit(SUSPECTS)
            .flatMap(pattern -> enzyme(pattern).stream())
            .findFirst();
  }

  private static List<String> typed(Motif motif) {
    return Stream.concat(motif.patterns().stream(), Stream.ofNullable(motif.barrier())).toList();
  }

  /** Returns the motif with other patterns, as whole words or not, and without its barrier. */
  private Motif respelled(List<String> patterns, boolean words) {
    Motif bare =
        motif.isBetween() ? Motif.between(patterns.get(0), patterns.get(1)) : Motif.ofAny(patterns);
    bare = motif.isIupac() ? bare.asIupac() : bare;
    bare = motif.isOnBothStrands() ? bare.onBothStrands() : bare;
    bare = words ? bare.asWords() : bare;
    bare = motif.isWithEnds() ? bare.withEnds() : bare;
    return motif.isOnCircle() ? bare.onCircle() : bare;
  }

  private Optional<String> option(BiPredicate<Motif, List<Window>> finds) {
    if (!motif.isWords() && typed(motif).stream().allMatch(Motif::isNucleotides)) {
      if (!motif.isIupac()) {
        if (motif.patterns().stream().anyMatch(pattern -> !pattern.matches("(?i)[ACGTU]*"))
            && finds.test(motif.asIupac(), sequences)) {
          return Optional.of(
              "patterns are literal; add --iupac to read codes such as N and W as sets of bases");
        }
        if (hasUracil() && finds.test(motif.asIupac(), sequences)) {
          return Optional.of("RNA has U where DNA has T; add --iupac to read the two as one");
        }
      }
      if (!motif.isOnBothStrands() && finds.test(motif.onBothStrands(), sequences)) {
        return Optional.of("the reverse complement occurs; add --both-strands to count it too");
      }
    }
    if (finds.test(motif, foldedSample())) {
      return Optional.of(
          "it occurs in another case; add --ignore-case (for an index, to `reprise index`)");
    }
    if (!motif.isWords()
        && !motif.isOnCircle()
        && !motif.isWithEnds()
        && finds.test(motif.onCircle(), sequences)) {
      return Optional.of(
          "if the sequence is a circle, add --circular: there is a match across its origin");
    }
    return motif.isIupac() || motif.isOnBothStrands() || motif.isOnCircle()
        ? Optional.empty()
        : prose(finds);
  }

  private Optional<String> prose(BiPredicate<Motif, List<Window>> finds) {
    List<String> patterns = motif.patterns();
    for (String apostrophes : List.of("'\u2019", "\u2019'")) {
      List<String> other =
          patterns.stream()
              .map(p -> p.replace(apostrophes.charAt(0), apostrophes.charAt(1)))
              .toList();
      if (!other.equals(patterns) && finds.test(respelled(other, motif.isWords()), sample)) {
        return Optional.of(
            "the text has another apostrophe: " + String.join(", ", other) + " occurs");
      }
    }
    if (motif.isWords()) {
      return !occurs(motif, sample) && finds.test(respelled(patterns, false), sample)
          ? Optional.of("it occurs inside longer words; drop --words to count those")
          : Optional.empty();
    }
    boolean phrases =
        patterns.stream().anyMatch(p -> p.contains(" "))
            && patterns.stream().allMatch(p -> p.matches("(?Us)\\S(.*\\S)?"));
    return phrases && finds.test(respelled(patterns, true), sample)
        ? Optional.of("it occurs with other white space, such as a line end; add --words")
        : Optional.empty();
  }

  private boolean hasUracil() {
    return motif.patterns().stream().anyMatch(p -> p.contains("U") || p.contains("u"))
        || occurs(Motif.ofAny(List.of("U", "u")), sequences);
  }

  private Optional<String> lone() {
    return occurs(motif, sample)
        ? Optional.of("it occurs, but never twice in one document or range; see `reprise locate`")
        : Optional.empty();
  }

  private Optional<String> literal() {
    return motif.patterns().stream()
            .anyMatch(p -> p.matches("(?s).*(\\.[*+]|\\\\[dwsb]|\\w\\|\\w|\\[.+-.+]).*"))
        ? Optional.of("patterns are literal text, not regular expressions; --or adds another")
        : Optional.empty();
  }

  /** Returns the start of the sample's text that matches case, as if it did not. */
  private List<Window> foldedSample() {
    List<Window> folded = new ArrayList<>();
    int room = SAMPLE_CHARACTERS;
    for (Window window : sample) {
      if (!window.text().options().ignoresCase()) {
        int length = Math.min(room, window.to() - window.from());
        String text = window.text().text(window.from(), window.from() + length);
        // A cut piece must not pass for a whole circle.
        boolean whole = length == window.text().length();
        folded.add(
            new Window(folded.size(), TextIndex.of(whole ? text : text + '\n', FOLDED), 0, length));
        room -= length;
      }
    }
    return folded;
  }

  private boolean hasAnyPair(Motif variant) {
    PairRequest any = PairRequest.of(variant).closest(1);
    return StreamSupport.stream(scopes.spliterator(), false)
        .anyMatch(scope -> scope.count(any) > 0);
  }

  private boolean pairs(Motif variant, List<Window> windows) {
    // Bounds in another unit are left out: measuring a sample could fail, or add to the notices.
    PairRequest all = PairRequest.of(variant);
    PairRequest bounded =
        request.ruler().equals(Ruler.characters())
            ? all.gap(request.minGap(), request.maxGap())
            : all;
    return windows.stream().anyMatch(window -> window.text().count(window.narrow(bounded)) > 0);
  }

  private static boolean occurs(Motif variant, List<Window> windows) {
    // With two patterns in order, one of them alone says nothing about a pair.
    return !variant.isBetween()
        && windows.stream()
            .anyMatch(
                window ->
                    window
                        .text()
                        .occurrenceIterator(variant, window.from(), window.to())
                        .hasNext());
  }
}
