package io.reprise.match;

import io.reprise.motif.Phrase;
import io.reprise.plan.Planner;
import io.reprise.suffix.Text;
import io.reprise.volume.Volume;
import java.util.ArrayList;
import java.util.List;

/** Whole words: a piece of the phrase is found as a literal, and the text around it is tested. */
final class Words extends Anchored {
  private final Finder finder;
  private final Volume volume;
  private final Alternatives stored;

  /** Which piece of the one phrase is the anchor. Of several phrases it is the first. */
  private final int piece;

  /** Whether an anchor is the whole occurrence, so that only its neighbours need a look. */
  private final boolean oneWord;

  static Occurrences find(Finder finder, Alternatives stored) {
    if (stored.phrases().size() > Planner.FEW_SCANS || stored.longest() != Sought.UNBOUNDED) {
      Occurrences heads = finder.literals(stored.heads());
      if (heads instanceof Literals literal && isOneWord(stored, finder.volume)) {
        literal.wantOnlyWholeWords();
      }
      return new Words(finder, stored, heads, 0);
    }
    List<Occurrences> each = new ArrayList<>();
    for (Alternatives phrase : stored.oneByOne()) {
      each.add(byRarestPiece(finder, phrase));
    }
    return Union.of(each);
  }

  private static Occurrences byRarestPiece(Finder finder, Alternatives phrase) {
    List<String> pieces = phrase.phrases().get(0).pieces();
    List<Occurrences> each = new ArrayList<>();
    for (String piece : pieces.subList(0, Math.min(pieces.size(), Planner.FEW_SCANS))) {
      each.add(finder.literals(List.of(piece)));
      each.get(each.size() - 1).prepare();
    }
    int rarest = 0;
    for (int i = 1; i < each.size(); i++) {
      // With no index the costs are equal, and the longest piece stands for the rarest.
      long more = each.get(i).cost() - each.get(rarest).cost();
      boolean longer = pieces.get(i).length() > pieces.get(rarest).length();
      rarest = more < 0 || (more == 0 && longer) ? i : rarest;
    }
    return new Words(finder, phrase, each.get(rarest), rarest);
  }

  private Words(Finder finder, Alternatives stored, Occurrences anchors, int piece) {
    super(finder.volume.text, anchors, piece == 0 ? 0 : VARIES);
    this.finder = finder;
    this.stored = stored;
    this.piece = piece;
    volume = finder.volume;
    oneWord = isOneWord(stored, volume);
  }

  private static boolean isOneWord(Alternatives stored, Volume volume) {
    return stored.phrases().size() == 1
        && stored.longest() != Sought.UNBOUNDED
        && Alternatives.isInert(volume.separator);
  }

  @Override
  int startFor(int anchor) {
    Text text = volume.text;
    if (oneWord) {
      finder.work.characters(2);
      int end = anchor + stored.shortest();
      return Phrase.isTouched(text, anchor - 1) || Phrase.isTouched(text, end) ? -1 : anchor;
    }
    finder.work.characters(stored.phrases().size() + stored.shortest());
    int start = piece == 0 ? anchor : stored.phrases().get(0).startFor(piece, anchor, text, 0);
    return start >= 0 && length(start, text.length()) > 0 ? start : -1;
  }

  @Override
  int lastAnchor(int limit) {
    return piece == 0 ? limit : stored.phrases().get(0).reach(piece, limit, volume.text);
  }

  @Override
  public int length(int start, int end) {
    return stored.longestAt(volume, start, end);
  }
}
