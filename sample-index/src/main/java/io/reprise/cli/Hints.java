package io.reprise.cli;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.search.Bases;
import io.reprise.cli.search.Bounds;
import io.reprise.cli.search.Finder;
import io.reprise.cli.search.PairSearch;
import io.reprise.cli.search.Scope;
import io.reprise.cli.search.Target;
import io.reprise.cli.search.Window;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Explains an empty answer. An option is suggested only if it finds something in a sample. */
final class Hints {
  private static final int SAMPLE_WINDOWS = 1000;
  private static final int SAMPLE_CHARACTERS = 1 << 22;
  private static final TextOptions FOLDED =
      TextOptions.DEFAULT.withIgnoreCase(true).withCutoff(Integer.MAX_VALUE);

  private final Target target;
  private final List<Window> sample = new ArrayList<>();

  /** The sample's FASTA records. Any word may happen to be made of nucleotide codes. */
  private final List<Window> sequences = new ArrayList<>();

  Hints(Target target, Iterable<Scope> scopes) {
    this.target = target;
    for (Iterator<Scope> rest = scopes.iterator(); hasRoom() && rest.hasNext(); ) {
      Scope scope = rest.next();
      for (Iterator<Window> windows = scope.iterator(); hasRoom() && windows.hasNext(); ) {
        Window window = windows.next();
        sample.add(window);
        if (scope.corpus().isFasta(window.doc()) || looksLikeDna(window.text())) {
          sequences.add(window);
        }
      }
    }
  }

  private boolean hasRoom() {
    return sample.size() < SAMPLE_WINDOWS;
  }

  private static boolean looksLikeDna(TextIndex text) {
    return Bases.areCodes(text.text(0, Math.min(text.length(), 100)).replace("\n", ""));
  }

  Optional<String> forOccurrences() {
    return option(Hints::occurs).or(this::literal);
  }

  Optional<String> forPairs(Bounds bounds) {
    boolean bounded = bounds.min() > 0 || bounds.max() < Integer.MAX_VALUE;
    if (bounded && pairs(target, sample, Bounds.ALL)) {
      return Optional.of(
          "there are pairs, but none within --min and --max; `reprise spacing` shows their"
              + " distances");
    }
    return option((variant, windows) -> pairs(variant, windows, bounds))
        .or(this::lone)
        .or(this::forOccurrences);
  }

  private Optional<String> option(BiPredicate<Target, List<Window>> finds) {
    if (target.all().stream().allMatch(Bases::areCodes)) {
      if (!target.iupac()
          && target.all().stream().anyMatch(Bases::isAmbiguous)
          && finds.test(target.plus(true, false, false), sequences)) {
        return Optional.of(
            "patterns are literal; add --iupac to read codes such as N and W as sets of bases");
      }
      if (!target.bothStrands() && finds.test(target.plus(false, true, false), sequences)) {
        return Optional.of("the reverse complement occurs; add --both-strands to count it too");
      }
    }
    if (finds.test(target, foldedSample())) {
      return Optional.of(
          "it occurs in another case; add --ignore-case (for an index, to `reprise index`)");
    }
    if (!target.circular() && finds.test(target.plus(false, false, true), sequences)) {
      return Optional.of(
          "if the sequence is a circle, add --circular: there is a match across its origin");
    }
    return Optional.empty();
  }

  private Optional<String> lone() {
    return occurs(target, sample)
        ? Optional.of("it occurs, but never twice in one document or range; see `reprise locate`")
        : Optional.empty();
  }

  private Optional<String> literal() {
    return target.all().stream()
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

  private static boolean pairs(Target target, List<Window> windows, Bounds bounds) {
    return new PairSearch(new Finder(target)).count(windows, bounds.limitedTo(1, false)) > 0;
  }

  private static boolean occurs(Target target, List<Window> windows) {
    // With two patterns in order, one of them alone says nothing about a pair.
    Finder finder = new Finder(target);
    return target.then().isEmpty()
        && windows.stream().anyMatch(window -> finder.occurrences(window).hasNext());
  }
}
