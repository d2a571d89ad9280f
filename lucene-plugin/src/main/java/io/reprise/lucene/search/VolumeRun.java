package io.reprise.lucene.search;

import io.reprise.geometry.Tally;
import io.reprise.pair.PairSearch;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.IntPredicate;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilteredDocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The live documents of a walk's current volume, from its current document up to an ordinal.
 *
 * @param live the documents that count, or null if all do
 */
record VolumeRun(Walk<PairSearch> walk, PairSearch search, int end, @Nullable Bits live) {
  /** Counting a stretch's stored pairs takes about as long as listing those of so many texts. */
  private static final int TEXTS_PER_COUNT = 64;

  /** Lists the deleted documents, on those versions of Lucene that can. */
  private static final @Nullable MethodHandle DELETED = findDeleted();

  private static @Nullable MethodHandle findDeleted() {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(
              Class.forName("org.apache.lucene.util.LiveDocs"),
              "deletedDocsIterator",
              MethodType.methodType(DocIdSetIterator.class));
    } catch (ReflectiveOperationException older) {
      return null;
    }
  }

  /** Returns which ordinals count, or null if all do. */
  @Nullable IntPredicate accepted() {
    Bits bits = live;
    return bits == null ? null : ordinal -> bits.get(walk.docOf(ordinal));
  }

  /** Counts the pairs. Stored ones are counted a stretch at a time, between the deleted texts. */
  void tally(Tally tally) throws IOException {
    int from = walk.ordinal();
    if (live != null && search.isStored(from, end)) {
      DocIdSetIterator deleted = deleted(live, walk.docOf(end - 1));
      for (int left = (end - from) / TEXTS_PER_COUNT + 1; left > 0 && from < end; left--) {
        int gap = nextDeleted(deleted, from);
        if (gap > from) {
          search.tally(from, gap, null, tally);
        }
        from = gap + 1;
      }
    }
    if (from < end) {
      search.tally(from, end, accepted(), tally);
    }
  }

  private int nextDeleted(DocIdSetIterator deleted, int ordinal) throws IOException {
    while (ordinal < end) {
      int doc = walk.docOf(ordinal);
      int next = deleted.docID() < doc ? deleted.advance(doc) : deleted.docID();
      if (next == doc) {
        return ordinal;
      }
      ordinal = walk.ordinalFrom(next);
    }
    return end;
  }

  private static DocIdSetIterator deleted(Bits live, int lastDoc) {
    if (DELETED != null && DELETED.type().parameterType(0).isInstance(live)) {
      try {
        return (DocIdSetIterator) DELETED.invoke(live);
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new AssertionError(e);
      }
    }
    return new FilteredDocIdSetIterator(DocIdSetIterator.all(lastDoc + 1)) {
      @Override
      protected boolean match(int doc) {
        return !live.get(doc);
      }
    };
  }
}
