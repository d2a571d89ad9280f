package io.reprise.pair;

import io.reprise.MeasuredPair;
import io.reprise.Occurrence;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.geometry.Tally;
import io.reprise.match.CompiledMotif;
import io.reprise.match.Finder;
import io.reprise.match.Occurrences;
import io.reprise.match.Sought;
import io.reprise.plan.Demand;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** A motif's occurrences in a range of one document. Positions count from the document's start. */
public final class OccurrenceSearch {
  private static final int END = Occurrences.END;
  private static final int BATCH = 64;

  private final Finder finder;
  private final CompiledMotif motif;
  private final Frame.Cursor frames;
  private final int start;
  private final int end;
  private final Demand range;

  /** Takes a request for its motif and its range. */
  public OccurrenceSearch(Finder finder, int ordinal, PairRequest request) {
    this.finder = finder;
    motif = (CompiledMotif) request.motif();
    frames = new Frame.Cursor(finder.volume, request);
    start = finder.volume.documents.start(ordinal);
    end = finder.volume.documents.end(ordinal);
    range =
        request.isInEachValue()
            ? Demand.of(start, end)
            : Demand.of(
                start + Math.min(request.from(), end - start),
                start + Math.min(request.to(), end - start));
  }

  private Role role(Sought sought, Demand demand) {
    Role role = new Role(finder, sought, false);
    role.all.expect(demand);
    return role;
  }

  /** Returns the starts in order: all, or those of the occurrences that overlap no earlier one. */
  public PrimitiveIterator.OfInt iterator(boolean apart) {
    return new Positions(role(motif.all(), range), apart);
  }

  /** Returns the number of starts. */
  public int count() {
    Role role = role(motif.all(), range.needing(Demand.Need.PAIRS));
    Tally tally = new Tally(false);
    for (int position = range.from(); position < range.to(); ) {
      Frame frame = frames.at(position);
      Occurrences in = role.in(frame);
      int first = in.advance(frame.from(), frame.to() - 1);
      if (first != END) {
        // A circle is counted as a line, which has one more occurrence than pairs.
        Pairing.Room line = new Pairing.Room(null, frame.to() - frame.from(), 0);
        new Neighbours(in, line).tally(first, frame.to(), 0, Long.MAX_VALUE, tally);
        tally.add(0, 1);
      }
      position = frame.next();
    }
    return (int) tally.total();
  }

  /** Returns how many of the starts are on lines that have no key. */
  public int countWithoutKey() {
    Sought key = motif.keyPattern();
    if (key == null) {
      return 0;
    }
    Keys keys = new Keys(finder, key);
    keys.expect(range.at(1, 1)); // Lines are scanned for as long as that is cheap.
    int count = 0;
    for (PrimitiveIterator.OfInt all = iterator(false); all.hasNext(); ) {
      count += keys.exists(start + all.nextInt()) ? 0 : 1;
    }
    return count;
  }

  /** Returns the occurrence at a position, or null. */
  public @Nullable Occurrence at(int position) {
    Occurrences in = position < 0 || position >= end - start ? null : around(motif.all(), position);
    int length = in == null ? 0 : in.lengthAt(start + position, END);
    return in == null || length == 0
        ? null
        : new Occurrence(position, length, in.strand(start + position, END));
  }

  private Occurrences around(Sought sought, int position) {
    Demand one = Demand.of(start + position, start + position + 1);
    return role(sought, one).in(frames.at(start + position));
  }

  /** Returns the two occurrences of one of the motif's pairs. */
  public List<Occurrence> of(MeasuredPair pair) {
    Frame frame = frames.at(start + Math.min(Math.max(0, pair.first()), end - start));
    if (pair.strand() == Strand.REVERSE) {
      // On the reverse strand Q comes first, unless P is so long that it starts before Q.
      List<Occurrence> found = reverse(pair.first(), pair.second(), pair.distance(), frame);
      if (found != null) {
        return found;
      }
      List<Occurrence> turned = reverse(pair.second(), pair.first(), pair.distance(), frame);
      if (turned == null) {
        throw new IllegalArgumentException(motif + " has no such pair as " + pair);
      }
      return List.of(turned.get(1), turned.get(0));
    }
    return List.of(
        forward(pair.first(), false, pair.strand(), frame),
        forward(pair.second(), true, pair.strand(), frame));
  }

  private Occurrence forward(int position, boolean closing, Strand strand, Frame frame) {
    Occurrence found =
        motif.isBetween()
            ? new Occurrence(position, lengthOf(closing, Strand.FORWARD, position, END), strand)
            : at(position);
    if (found != null && found.length() > 0) {
      return found;
    }
    if (!isEnd(position, frame)) {
      throw new IllegalArgumentException(motif + " does not occur at " + position);
    }
    return new Occurrence(position, 0, motif.isBetween() ? strand : motif.strands());
  }

  /** Finds the lengths at which two occurrences end a distance apart, or returns null. */
  private @Nullable List<Occurrence> reverse(int left, int right, long distance, Frame frame) {
    int turn = frame.circumference();
    for (int length = END; length > 0; ) {
      length = lengthOf(true, Strand.REVERSE, left, length - 1);
      long other = left + length + distance - right;
      other = turn > 0 ? Math.floorMod(other - 1, turn) + 1 : other;
      boolean fits =
          other == 0
              ? isEnd(right, frame)
              : other > 0
                  && other < END
                  && lengthOf(false, Strand.REVERSE, right, (int) other) == other;
      if (fits && (length > 0 || isEnd(left, frame))) {
        return List.of(
            new Occurrence(left, length, Strand.REVERSE),
            new Occurrence(right, (int) other, Strand.REVERSE));
      }
    }
    return null;
  }

  private boolean isEnd(int position, Frame frame) {
    return motif.isWithEnds()
        && (start + position == frame.from() || start + position == frame.to());
  }

  /** Returns the length of one side's longest occurrence at a position, up to a length; or 0. */
  private int lengthOf(boolean closing, Strand strand, int position, int most) {
    if (position < 0 || position >= end - start) {
      return 0;
    }
    int limit = (int) Math.min(END, (long) start + position + most);
    return around(motif.side(closing, strand), position).lengthAt(start + position, limit);
  }

  private final class Positions implements PrimitiveIterator.OfInt {
    private final Role role;
    private final boolean apart;
    private Frame frame;
    private Occurrences in;
    private int position;

    /** Where a circle's first occurrence comes round again. The last must end by then. */
    private int nextTurn = END;

    private int upcoming = END;

    // The starts that have been read ahead.
    private final int[] starts = new int[BATCH];
    private int held;
    private int index;

    Positions(Role role, boolean apart) {
      this.role = role;
      this.apart = apart;
      frame = frames.at(range.from());
      in = role.in(frame);
      position = frame.from();
    }

    @Override
    public boolean hasNext() {
      while (upcoming == END) {
        int found = apart ? in.advance(position, frame.to() - 1) : nextOfBatch();
        if (found != END) {
          int after = found + (apart ? in.length(found, END) : 1);
          upcoming = after <= nextTurn ? found : END;
          position = upcoming == END ? found + 1 : after;
          nextTurn =
              nextTurn == END && frame.circumference() > 0
                  ? found + frame.circumference()
                  : nextTurn;
        } else if (frame.next() < range.to()) {
          frame = frames.at(frame.next());
          in = role.in(frame);
          position = frame.from();
          nextTurn = END;
        } else {
          position = frame.to();
          return false;
        }
      }
      return true;
    }

    private int nextOfBatch() {
      if (index == held) {
        held = in.read(position, frame.to() - 1, starts);
        index = 0;
      }
      return held == 0 ? END : starts[index++];
    }

    @Override
    public int nextInt() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int found = upcoming - start;
      upcoming = END;
      return found;
    }
  }
}
