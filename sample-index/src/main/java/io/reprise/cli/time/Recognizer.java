package io.reprise.cli.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the timestamps that a sample of lines was written at, from all that the lines contain.
 *
 * <p>Every timestamp in the sample proposes its spelling at each anchor that leads to it. Each
 * proposal is then tried on all lines, and a clock is joined to the date that stands near it. The
 * winner is on many lines, is not labelled as some other time, changes, and runs in order. {@link
 * Doubts} then checks it.
 */
final class Recognizer {
  /** Later timestamps in a line are its data. */
  static final int MOST_PER_LINE = 4;

  /** Trying a proposal reads the whole sample, so only the commonest are tried. */
  private static final int MOST_CANDIDATES = 16;

  /** Fewer lines than one in this many, and not at their start, only mention a time. */
  private static final int RAREST_INSIDE_LINES = 20;

  private record Proposal(Spelling spelling, Anchor anchor) {}

  private final List<String> lines;
  private final String name;
  private final List<Candidate> candidates = new ArrayList<>();

  private final Map<SeparateDate, List<Proposal>> joinings = new HashMap<>();

  Recognizer(List<? extends Spelling> spellings, List<String> lines, String name) {
    this.lines = lines;
    this.name = name;
    proposals(spellings, Spelling.Endings.NONE, MOST_CANDIDATES).forEach(this::tryOut);
  }

  /** Returns the commonest proposals, in that order. */
  private List<Proposal> proposals(
      List<? extends Spelling> spellings, Spelling.Endings endings, int most) {
    Map<Proposal, Integer> votes = new LinkedHashMap<>();
    for (String line : lines) {
      propose(line, spellings, endings, votes);
    }
    return votes.entrySet().stream()
        .sorted(Map.Entry.<Proposal, Integer>comparingByValue().reversed())
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void propose(
      String line,
      List<? extends Spelling> spellings,
      Spelling.Endings endings,
      Map<Proposal, Integer> votes) {
    List<Spelling> earlier = new ArrayList<>();
    int at = 0;
    while (at < line.length() && earlier.size() < MOST_PER_LINE) {
      int next = at + 1;
      for (int i = 0; i < spellings.size() && Anchor.isBoundary(line, at); i++) {
        Spelling spelling = spellings.get(i);
        Timestamp time = spelling.readReal(line, at, endings);
        if (time != null) {
          if (!Anchor.isInFileName(time)) {
            for (Anchor anchor :
                anchorsOf(time, at, spelling, endings, Collections.frequency(earlier, spelling))) {
              votes.merge(new Proposal(spelling, anchor), 1, Integer::sum);
            }
            earlier.add(spelling);
          }
          next = time.end;
          break;
        }
      }
      at = next;
    }
  }

  private static List<Anchor> anchorsOf(
      Timestamp time, int at, Spelling spelling, Spelling.Endings endings, int earlier) {
    List<Anchor> anchors = new ArrayList<>();
    Anchor start = new Anchor.LineStart();
    Timestamp first = start.find(time.line, spelling, endings);
    if (first != null && first.start == time.start) {
      anchors.add(start);
    }
    Anchor keyed = Anchor.Keyed.before(time.line, at);
    if (keyed != null) {
      anchors.add(keyed);
    }
    anchors.add(new Anchor.Anywhere(earlier));
    return anchors;
  }

  private void tryOut(Proposal proposal) {
    Reading reading = Candidate.readingOf(proposal.spelling, proposal.anchor, lines);
    boolean isClock = proposal.spelling == Template.CLOCK;
    Candidate candidate = Candidate.of(reading, lines, name);
    if (candidate != null) {
      List<Candidate> joined = isClock ? withDate(candidate, Verdict.YES) : List.of();
      if (joined.isEmpty()) {
        candidates.add(candidate);
      } else if (candidates.stream()
          .noneMatch(each -> each.reading.equals(joined.getFirst().reading))) {
        candidates.addAll(joined);
      }
    }
  }

  /**
   * Returns a clock joined to the closest date in its lines that gets a verdict, at each anchor
   * that leads to the two.
   */
  List<Candidate> withDate(Candidate clock, Verdict wanted) {
    List<Candidate> joined = new ArrayList<>();
    for (SeparateDate date : SeparateDate.near(clock.times)) {
      for (Proposal proposal : joinings(date, clock)) {
        Reading reading = new Reading(date, proposal.anchor, clock.reading.endings(), null);
        Candidate candidate = Candidate.of(reading, lines, name);
        if (candidate != null
            && date.judge(candidate, clock) == wanted
            && new Rivals(candidate, clock).oneHoldsTheOther()) {
          joined.add(candidate);
        }
      }
      if (!joined.isEmpty()) {
        break;
      }
    }
    return joined;
  }

  private List<Proposal> joinings(SeparateDate date, Candidate clock) {
    if (date.side() == SeparateDate.Side.KEYED) {
      // Such a date would go with any clock in its line.
      return clock.label.compareTo(Label.MENTIONED) < 0
          ? List.of(new Proposal(date, clock.reading.anchor()))
          : List.of();
    }
    return clock.label == Label.OTHER
        ? List.of()
        : joinings.computeIfAbsent(
            date, unused -> proposals(List.of(date), clock.reading.endings(), MOST_PER_LINE));
  }

  /**
   * Returns the best candidate, if any will do.
   *
   * @param named whether the user named the spelling, so that any sight of it counts
   */
  @Nullable Candidate choose(boolean named) {
    List<Candidate> left = named ? candidates : credible();
    left = prefer(left, each -> each.label != Label.OTHER);
    int most = mostLines(left);
    // Stack traces and dumps may outnumber the lines that they belong to.
    List<Candidate> common =
        prefer(left, each -> (each.startsLines() ? 10 : 2) * each.times.size() >= most);
    left = prefer(common, each -> common.stream().noneMatch(rival -> beats(rival, each)));
    left = prefer(left, each -> each.steps.changes());
    left = prefer(left, each -> each.steps.areOrderly());
    if (left.stream().anyMatch(each -> each.label == Label.OWN && each.steps.changes())) {
      left = prefer(left, each -> each.label != Label.MENTIONED);
    }
    // A date leaves less doubt than a number does, unless the number is on clearly more lines.
    int dates = mostLines(left.stream().filter(each -> !each.isNumber()).toList());
    left = prefer(left, each -> !each.isNumber() || 9 * each.times.size() > 10 * dates);
    return left.stream()
        .min(
            Comparator.comparingInt((Candidate each) -> -each.score())
                .thenComparing(each -> each.reading.anchor() instanceof Anchor.Anywhere)
                .thenComparingInt(each -> each.example().start))
        .orElse(null);
  }

  private static boolean beats(Candidate one, Candidate other) {
    return one != other && new Rivals(one, other).oneWins();
  }

  /** Returns the candidates that could be chosen without the user's word. */
  List<Candidate> credible() {
    return candidates.stream().filter(each -> each.isCredible() && isCommon(each)).toList();
  }

  /** Returns the numbers that may be times, although nothing says so. */
  List<Candidate> doubtfulNumbers() {
    return candidates.stream()
        .filter(each -> each.reading.spelling() == NumberSpelling.EPOCH)
        .filter(each -> isCommon(each) && !each.isCredible())
        .toList();
  }

  private boolean isCommon(Candidate candidate) {
    return !(candidate.reading.anchor() instanceof Anchor.Anywhere)
        || candidate.startsLines()
        || RAREST_INSIDE_LINES * candidate.times.size() >= lines.size();
  }

  private static int mostLines(List<Candidate> some) {
    return some.stream().mapToInt(each -> each.times.size()).max().orElse(0);
  }

  private static List<Candidate> prefer(List<Candidate> some, Predicate<Candidate> better) {
    List<Candidate> kept = some.stream().filter(better).toList();
    return kept.isEmpty() ? some : kept;
  }
}
