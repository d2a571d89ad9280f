package io.reprise.lucene.search;

import io.reprise.lucene.format.SegmentTexts;
import io.reprise.lucene.format.ShelfCursor;
import io.reprise.lucene.legacy.GramCandidates;
import io.reprise.match.Finder;
import io.reprise.match.TextCursor;
import io.reprise.plan.Demand;
import io.reprise.plan.Planner;
import io.reprise.text.Watch;
import io.reprise.volume.Volume;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * The documents of one segment that a query's cursors find, in all its volumes.
 *
 * <p>A shelf's cursor leads, and moves only to matches. Under a clause that leaves few documents,
 * and for the texts that are on no shelf, this moves to any document and {@link #matches} asks it.
 */
final class Hits<C extends TextCursor> extends DocIdSetIterator {
  private static final int FEW_ANSWERS = 1 << 6;

  final List<Walk<C>> walks = new ArrayList<>(2);
  private final @Nullable GramCandidates grams;
  private final int maxDoc;

  /** The walk that has the current document. */
  private @Nullable Walk<C> current;

  private int doc = -1;
  private long cost = -1;

  // What will be asked: see plan.
  private boolean leads = true;
  private long leadCost = Long.MAX_VALUE;
  private int answers = Demand.ALL;
  private int width = Demand.ALL;

  /** No cursor looks at this document, or at a later one. */
  private int end = NO_MORE_DOCS;

  // What makes a cursor find fewer documents, and whether that has changed since the last move.
  private Consumer<C> narrowing = cursor -> {};
  private boolean narrowed;
  private boolean over;

  /**
   * Takes what opens a volume's cursor, and the candidates among the texts that are on no shelf.
   */
  Hits(SegmentTexts texts, Watch watch, Function<Finder, C> open, Candidates candidates)
      throws IOException {
    maxDoc = texts.maxDoc();
    Function<Volume, C> cursors = watch.start().andThen(open);
    for (ShelfCursor shelf : texts.shelves()) {
      walks.add(new ShelfWalk<>(shelf, cursors));
    }
    DocIdSetIterator unshelved = texts.unshelved();
    grams = unshelved != null && unshelved.cost() == 0 ? null : candidates.find(texts);
    if (grams != null) {
      DocIdSetIterator docs =
          unshelved == null
              ? grams.iterator()
              : ConjunctionUtils.intersectIterators(List.of(unshelved, grams.iterator()));
      walks.add(new LoneWalk<>(texts, docs, cursors));
    }
  }

  /** Narrows the texts that are on no shelf down by their terms. */
  interface Candidates {
    @Nullable GramCandidates find(SegmentTexts texts) throws IOException;
  }

  /**
   * Says what will be asked.
   *
   * @param leadCost about how many documents another clause leaves
   * @param answers after how many the search may stop, as for a {@link Demand}
   * @param width 1 if those are the best pairs, else {@link Demand#ALL}
   */
  void plan(long leadCost, int answers, int width) {
    this.leadCost = leadCost;
    this.answers = answers;
    this.width = width;
    // For one document, even counting the hits would cost more. If they have been counted, though,
    // that one may be our own.
    boolean one = leadCost <= 1 && cost < 0;
    leads = leadCost >= maxDoc || !(one || Planner.asksEachDocument(leadCost, cost()));
    walks.forEach(walk -> walk.planned = -1);
  }

  /** Tells whether every document that this moves to is a match. */
  boolean isExact() {
    return leads && grams == null;
  }

  /** Keeps the cursors below a document, until this is called again with a later one. */
  void endAt(int end) {
    for (Walk<C> walk : walks) {
      walk.doc = walk.doc >= this.end ? -1 : walk.doc;
      walk.planned = -1;
    }
    this.end = end >= maxDoc ? NO_MORE_DOCS : end;
  }

  /** From the next move on, narrows each cursor, and passes over wider pairs by their grams. */
  void narrow(Consumer<C> narrowing, int maxGap) {
    this.narrowing = narrowing;
    narrowed = true;
    if (grams != null) {
      grams.narrow(maxGap);
    }
  }

  /** Ends the walk at its next move. */
  void stop() {
    over = true;
  }

  boolean isStopped() {
    return over;
  }

  /** Returns the cursor of a walk's current volume, which has been told what will be asked. */
  C cursor(Walk<C> walk) throws IOException {
    C cursor = walk.cursor();
    if (walk.planned != walk.lastDoc()) {
      // A search that may stop early will often need no second volume.
      boolean goesOn = walk.planned >= 0 || width == 1 || answers > FEW_ANSWERS;
      walk.planned = walk.lastDoc();
      if (leads && goesOn && walk instanceof ShelfWalk<C> shelf && end == NO_MORE_DOCS) {
        shelf.prepare();
      }
      narrowing.accept(cursor);
      cursor.expect(demand(cursor.volume(), walk.ordinal(), walk.ordinalFrom(end)));
    }
    return cursor;
  }

  private Demand demand(Volume volume, int ordinal, int endOrdinal) {
    Demand demand = TextCursor.demand(volume, ordinal, endOrdinal);
    double share = Math.min(1, (double) leadCost / maxDoc);
    long asked = (long) Math.ceil(share * (endOrdinal - ordinal));
    if (!leads) {
      demand = demand.at(asked, (double) volume.text.length() / volume.size() + 1);
    }
    // Who only asks whether a document matches has no more answers than documents.
    boolean each = width != 1 && answers != Demand.ALL;
    return demand.stoppingAfter(each ? (int) Math.min(answers, asked) : answers, width);
  }

  /** Returns the walk that has the current document. */
  Walk<C> current() {
    return Objects.requireNonNull(current);
  }

  /** Tells whether the current document matches. */
  boolean matches() throws IOException {
    Walk<C> walk = current();
    try {
      walk.exact =
          walk.exact || cursor(walk).next(walk.ordinal(), walk.ordinal() + 1) != TextCursor.END;
      return walk.exact;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    int least = NO_MORE_DOCS;
    try {
      for (int i = 0; i < walks.size() && !over; i++) {
        Walk<C> walk = walks.get(i);
        // A walk that is ahead may have got there by a pair that no longer counts.
        if (walk.doc < target || (narrowed && walk.doc < end)) {
          move(walk, target);
        }
        if (walk.doc < least) {
          least = walk.doc;
          current = walk;
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    narrowed = false;
    doc = least;
    return least;
  }

  private void move(Walk<C> walk, int target) throws IOException {
    walk.exact = leads && walk.isShared();
    for (walk.doc = walk.seek(target); walk.doc < end; walk.doc = walk.seek(walk.lastDoc() + 1)) {
      if (narrowed && walk.planned == walk.lastDoc() && walk.isShared()) {
        narrowing.accept(walk.cursor());
      }
      if (!walk.exact) {
        return;
      }
      int found = cursor(walk).next(walk.ordinal(), walk.ordinalFrom(end));
      if (found != TextCursor.END || walk.lastDoc() >= end) {
        walk.doc = found == TextCursor.END ? end : walk.moveTo(found);
        return;
      }
    }
  }

  @Override
  public long cost() {
    if (cost < 0) {
      long sum = 0;
      try {
        for (Walk<C> walk : walks) {
          sum += walk.cost();
        }
      } catch (UncheckedIOException damage) {
        sum = maxDoc; // This cannot throw an IOException. The search will, when it gets there.
      }
      cost = Math.min(maxDoc, sum);
    }
    return cost;
  }

  /** Returns the number of matches, deleted ones included, or -1 if that would take long. */
  int count() {
    int count = 0;
    for (Walk<C> walk : walks) {
      if (!(walk instanceof ShelfWalk<C> shelf)) {
        return -1;
      }
      for (int index = 0; index < shelf.volumes(); index++) {
        shelf.prepare(index);
        int some = shelf.cursor(index).count();
        if (some == TextCursor.UNKNOWN) {
          return -1;
        }
        count += some;
      }
    }
    return count;
  }
}
