package io.reprise.match;

import io.reprise.format.Volumes;
import io.reprise.motif.Bases;
import io.reprise.plan.Demand;
import io.reprise.plan.Planner;
import io.reprise.plan.Route;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * IUPAC codes. They are spelled out in the letters that the text has, and the spellings are looked
 * up as literals. Of a pattern with too many, only the most telling stretch is, and the text around
 * it is tested. Where that would cost more, an automaton reads the text.
 */
final class Codes extends Forwarding {
  /** A stretch is looked up if the four bases spell it in at most this many ways. */
  private static final int MOST_SPELLINGS = 32;

  /** Beyond this many spellings, those that do not occur are dropped before more are made. */
  private static final int PRUNED = 2 * MOST_SPELLINGS;

  /** Finding out which letters a structure has costs about as much as this many look-ups. */
  private static final int LETTER_LOOK_UPS = 8;

  /** A longer stretch would be no rarer. */
  private static final int LONGEST_STRETCH = 32;

  private final Finder finder;
  private final Alternatives stored;
  private Demand demand;
  private @Nullable Occurrences in;
  private boolean spelled;

  Codes(Finder finder, Alternatives stored) {
    this.finder = finder;
    this.stored = stored;
    demand = Demand.of(0, finder.volume.text.length());
  }

  @Override
  Occurrences in() {
    if (in == null) {
      spelled = isWorthSpelling();
      Occurrences looked = spelled ? lookUp() : null;
      if (looked == null) {
        finder.work.route(Route.SCAN.label);
      }
      in = looked == null ? new Scanned(finder, stored, List.of()) : looked;
      in.expect(demand);
    }
    return in;
  }

  private boolean isWorthSpelling() {
    Volumes structures = finder.volume.structures;
    return structures != null
        && finder.planner.spells(
            demand, (long) structures.count() * (LETTER_LOOK_UPS + stored.patterns().size()));
  }

  private @Nullable Occurrences lookUp() {
    String letters = lettersOfText();
    List<String> whole = new ArrayList<>();
    List<Occurrences> each = new ArrayList<>();
    long anchors = 0;
    for (Alternatives one : stored.oneByOne()) {
      String pattern = one.patterns().get(0);
      int[] stretch = Bases.mostTelling(pattern, MOST_SPELLINGS, LONGEST_STRETCH);
      List<String> spellings = spell(pattern.substring(stretch[0], stretch[1]), letters);
      if (spellings.isEmpty() || spellings.get(0).length() == pattern.length()) {
        whole.addAll(spellings);
      } else if (spellings.get(0).isEmpty() || each.size() == Planner.FEW_SCANS) {
        return null;
      } else {
        each.add(new Tested(one, finder.literals(spellings), stretch[0]));
        anchors += each.get(each.size() - 1).cost();
      }
    }
    if (each.isEmpty() || !whole.isEmpty()) {
      each.add(finder.literals(whole));
    }
    return finder.planner.tests(anchors, finder.volume.text.length()) ? Union.of(each) : null;
  }

  private String lettersOfText() {
    StringBuilder present = new StringBuilder();
    for (int i = 0; i < Bases.LETTERS.length(); i++) {
      String letter = Bases.LETTERS.substring(i, i + 1);
      present.append(occurs(letter) ? letter : "");
    }
    return present.toString();
  }

  private boolean occurs(String literal) {
    Occurrences found = finder.literals(List.of(literal));
    return found.cost() > 1 || found.advance(0, END - 1) != END;
  }

  /** Spells codes out, or as many of the first as can be with few spellings. */
  private List<String> spell(String codes, String letters) {
    List<String> spellings = List.of("");
    for (String choice : Bases.choices(codes, letters)) {
      if (spellings.size() * choice.length() > PRUNED) {
        spellings = spellings.stream().filter(s -> s.isEmpty() || occurs(s)).toList();
      }
      if (spellings.size() * choice.length() > 4 * PRUNED) {
        break;
      }
      List<String> longer = new ArrayList<>();
      for (String spelling : spellings) {
        choice.chars().forEach(letter -> longer.add(spelling + (char) letter));
      }
      spellings = longer;
    }
    return spellings;
  }

  @Override
  public void expect(Demand demand) {
    this.demand = demand;
    in = !spelled && isWorthSpelling() ? null : in;
    if (in != null) {
      in.expect(demand);
    }
  }

  @Override
  public int length(int start, int end) {
    return stored.longestAt(finder.volume, start, end);
  }

  /** One pattern, found by the spellings of a stretch of it. */
  private final class Tested extends Anchored {
    private final Alternatives pattern;
    private final int offset;

    Tested(Alternatives pattern, Occurrences anchors, int offset) {
      super(finder.volume.text, anchors, offset);
      this.pattern = pattern;
      this.offset = offset;
    }

    @Override
    int startFor(int anchor) {
      finder.work.characters(pattern.longest());
      return anchor >= offset && length(anchor - offset, END) > 0 ? anchor - offset : -1;
    }

    @Override
    public int length(int start, int end) {
      return pattern.longestAt(finder.volume, start, end);
    }
  }
}
