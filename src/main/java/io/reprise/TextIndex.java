package io.reprise;

import io.reprise.format.TextValue;
import io.reprise.text.StoredText;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * The index of one text. It reports where a pattern comes back, in any range, sorted by distance.
 *
 * <p>A text is any sequence of UTF-16 units. None is reserved, and an unpaired surrogate is kept
 * and matched like any other unit, as {@link String#indexOf(String)} would. Positions count from 0,
 * a range's end is excluded, and a range that runs past the end of the text is clipped.
 *
 * <p>An index from {@link #of} may be shared between threads. One that is read from a Lucene
 * document belongs to the thread that asked for it, lives as long as its reader, and reports a
 * failed read or a damaged file as an {@link java.io.UncheckedIOException}.
 */
public sealed interface TextIndex permits StoredText {
  /** The most UTF-16 units that a text may have. */
  int MAX_LENGTH = TextValue.MAX_LENGTH;

  /** Indexes a text on the heap, matching case. */
  static TextIndex of(CharSequence text) {
    return of(text, TextOptions.DEFAULT);
  }

  /** Indexes a text on the heap. */
  static TextIndex of(CharSequence text, TextOptions options) {
    return StoredText.build(text, options);
  }

  /** Returns the text's length in UTF-16 units. */
  int length();

  /**
   * Returns how many values the text has: 1, unless it is that of a Lucene field with several. They
   * are joined with one position between each two, which {@link #text} shows as a line feed. No
   * occurrence and no pair crosses from one to the next, and each has its own ends.
   */
  int valueCount();

  /** Returns the value, from 0, that a position lies in or is the end of. */
  int valueAt(int position);

  /** Returns the first position of a value. */
  int valueStart(int value);

  /** Returns the options that the text was indexed with. */
  TextOptions options();

  /** Returns a range of the text, in its original case. */
  String text(int from, int to);

  /** Returns the pairs that a request asks for, by distance and then by first position. */
  List<Pair> pairs(PairRequest request);

  /**
   * Returns the same pairs as {@link #pairs} lazily, in a bounded heap however many there are. A
   * long answer that the index does not hold in order is sorted as by {@link TopPairs}.
   */
  Iterator<Pair> iterator(PairRequest request);

  /** Returns the same pairs as {@link #iterator}, each with its distance and strand. */
  Iterator<MeasuredPair> measure(PairRequest request);

  /** Returns the first and the second occurrence of one of a request's pairs. */
  List<Occurrence> occurrencesOf(PairRequest request, MeasuredPair pair);

  /** Returns how many pairs {@link #pairs} would return, without listing them. */
  long count(PairRequest request);

  /** Returns how many of the pairs that {@link #pairs} would return lie at each distance. */
  DistanceHistogram histogram(PairRequest request);

  /** Returns the starts of the occurrences that lie wholly inside a range, ascending. */
  int[] occurrences(String pattern, int from, int to);

  /** Returns the same positions as {@link #occurrences} lazily. */
  PrimitiveIterator.OfInt occurrenceIterator(String pattern, int from, int to);

  /** Returns how many positions {@link #occurrences} would return, without listing them. */
  int countOccurrences(String pattern, int from, int to);

  /**
   * Returns the leftmost occurrence in a range, then the leftmost that does not overlap it, and so
   * on.
   */
  int[] nonOverlapping(String pattern, int from, int to);

  /** Returns the same positions as {@link #nonOverlapping} lazily. */
  PrimitiveIterator.OfInt nonOverlappingIterator(String pattern, int from, int to);

  /** Returns lazily where any of a motif's patterns starts in a range, ascending. */
  PrimitiveIterator.OfInt occurrenceIterator(Motif motif, int from, int to);

  /** Returns at how many positions of a range any of a motif's patterns starts. */
  int countOccurrences(Motif motif, int from, int to);

  /** Returns how many of those positions are on lines that lack the motif's {@link Motif#key}. */
  int countWithoutKey(Motif motif, int from, int to);

  /** Returns lazily a motif's leftmost occurrence, then the leftmost after its end, and so on. */
  PrimitiveIterator.OfInt nonOverlappingIterator(Motif motif, int from, int to);

  /** Returns a motif's occurrence that starts at a position of a range, or null if none does. */
  @Nullable Occurrence occurrenceAt(Motif motif, int from, int to, int start);

  /** Returns {@link #closedSubstrings(int, int)} of the whole text. */
  default ClosedSubstrings closedSubstrings() {
    return closedSubstrings(0, length());
  }

  /**
   * Computes the closed substrings of a range, on the heap, in O(n log n) time for n characters.
   *
   * @throws IllegalArgumentException before any work, if they might not fit the heap; the message
   *     names the heap that would do. Also if the range meets several values
   */
  ClosedSubstrings closedSubstrings(int from, int to);

  /**
   * Returns a view of this index, for one thread, that adds the work of its queries to counters.
   */
  TextIndex withCounters(WorkCounters counters);

  /**
   * Returns a view of this index whose queries run {@code check} every few thousand steps. It stops
   * a query by throwing.
   */
  TextIndex withCancellation(Runnable check);

  /**
   * Returns a view of this index, for one thread, that suits many ranges of one {@link Motif}. Once
   * its queries have cost about as much as finding all the motif's occurrences, it keeps those on
   * the heap, and a range then takes a binary search.
   */
  TextIndex forManyRanges();
}
