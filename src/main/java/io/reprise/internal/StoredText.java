package io.reprise.internal;

import io.reprise.ClosedSubstrings;
import io.reprise.DistanceHistogram;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.geometry.Tally;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link TextIndex}: a {@link TextValue} followed by what {@link StructureWriter} derived
 * from it, read in place, whether from the heap or from a file.
 */
public final class StoredText implements TextIndex {
  private final TextValue value;
  private final Router router;
  private final @Nullable WorkCounters counters;
  private final @Nullable Runnable check;

  private StoredText(
      TextValue value, Router router, @Nullable WorkCounters counters, @Nullable Runnable check) {
    this.value = value;
    this.router = router;
    this.counters = counters;
    this.check = check;
  }

  /** Indexes a text on the heap. */
  public static StoredText build(CharSequence text, TextOptions options) {
    BytesRef value = TextValue.encode(text, options);
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeBytes(value.bytes, value.offset, value.length);
    try {
      long structureLength = StructureWriter.write(value, out, 1, null);
      return structureLength == 0
          ? scanning(value, IOException::new)
          : open(out.toDataInput(), 0, value.length, structureLength, IOException::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens a value and the structure after it. With a structure of no length, queries scan.
   *
   * @param damage makes the error, thrown unchecked, for bytes that no writer can have written
   */
  public static StoredText open(
      RandomAccessInput in,
      long start,
      int valueLength,
      long structureLength,
      Function<String, IOException> damage) {
    return open(new Bytes(in, damage), start, valueLength, structureLength, in.length());
  }

  /** Opens a value alone, without copying it. Queries scan. */
  public static StoredText scanning(BytesRef value, Function<String, IOException> damage) {
    return open(Bytes.of(value, damage), 0, value.length, 0, value.length);
  }

  private static StoredText open(
      Bytes bytes, long start, int valueLength, long structureLength, long readable) {
    if (start < 0 || valueLength > readable - start) {
      throw bytes.damaged("a text of " + valueLength + " bytes at " + start + " is cut off");
    }
    TextValue value = TextValue.parse(bytes, start, valueLength, readable);
    if (value == null) {
      throw TextValue.hasMagic(bytes, start, valueLength)
          ? bytes.damaged("a text's header does not fit its " + valueLength + " bytes")
          : new IllegalArgumentException("the value was not written by Reprise");
    }
    return new StoredText(
        value, new Router(bytes, value, start + valueLength, structureLength), null, null);
  }

  /** Tells whether queries can use a structure, and need not scan. */
  public boolean hasStructure() {
    return router.hasStructure();
  }

  @Override
  public int length() {
    return value.text.length();
  }

  @Override
  public TextOptions options() {
    return TextOptions.DEFAULT.withIgnoreCase(value.ignoreCase).withCutoff(value.cutoff);
  }

  @Override
  public String text(int from, int to) {
    checkRange(from, to);
    return value.original(Math.min(from, length()), Math.min(to, length()));
  }

  /** Returns a range of the characters that patterns are matched against: folded, if need be. */
  public char[] searchedChars(int from, int to) {
    checkRange(from, to);
    return value.text.chars(Math.min(from, length()), Math.min(to, length()));
  }

  @Override
  public List<Pair> pairs(PairRequest request) {
    return PairIterator.toList(router.pairs(request, work()), request);
  }

  @Override
  public Iterator<Pair> iterator(PairRequest request) {
    return new PairIterator(router.pairs(request, work()), request);
  }

  @Override
  public long count(PairRequest request) {
    return Math.min(request.limit(), tally(request, false).total());
  }

  @Override
  public DistanceHistogram histogram(PairRequest request) {
    return Histograms.of(tally(request, true), request);
  }

  private Tally tally(PairRequest request, boolean byDistance) {
    // No pair is closer than 1 or farther than the length. Saying so spares a count by distance.
    int min = request.minGap() <= 1 ? 0 : request.minGap();
    int max = request.maxGap() >= length() ? Integer.MAX_VALUE : request.maxGap();
    Tally tally = new Tally(min, max, byDistance);
    router.pairs(request, work()).tally(tally);
    return tally;
  }

  @Override
  public int[] occurrences(String pattern, int from, int to) {
    return new PositionIterator(find(pattern, from, to), 1).toArray();
  }

  @Override
  public PrimitiveIterator.OfInt occurrenceIterator(String pattern, int from, int to) {
    return new PositionIterator(find(pattern, from, to), 1);
  }

  @Override
  public int countOccurrences(String pattern, int from, int to) {
    Occurrences occurrences = find(pattern, from, to);
    if (occurrences.next(0) == Occurrences.END) {
      return 0;
    }
    Tally pairs = new Tally(0, Integer.MAX_VALUE, false);
    occurrences.tally(pairs);
    return (int) pairs.total() + 1;
  }

  @Override
  public int[] nonOverlapping(String pattern, int from, int to) {
    return new PositionIterator(find(pattern, from, to), pattern.length()).toArray();
  }

  @Override
  public PrimitiveIterator.OfInt nonOverlappingIterator(String pattern, int from, int to) {
    return new PositionIterator(find(pattern, from, to), pattern.length());
  }

  @Override
  public ClosedSubstrings closedSubstrings(int from, int to) {
    checkRange(from, to);
    int start = Math.min(from, length());
    ClosedRange.checkHeap(Math.min(to, length()) - start, Runtime.getRuntime().maxMemory());
    return new ClosedRange(
        searchedChars(from, to), start, length(), check == null ? () -> {} : check);
  }

  private Occurrences find(String pattern, int from, int to) {
    PairRequest checked = PairRequest.of(pattern).in(from, to);
    return router.occurrences(pattern, checked.from(), checked.to(), work());
  }

  private static void checkRange(int from, int to) {
    if (from < 0 || from > to) {
      throw new IllegalArgumentException(
          "a range must not be negative or reversed, got " + from + " to " + to);
    }
  }

  @Override
  public TextIndex withCounters(WorkCounters counters) {
    return new StoredText(value, router, counters, check);
  }

  @Override
  public TextIndex withCancellation(Runnable check) {
    return new StoredText(value, router, counters, check);
  }

  private Work work() {
    return counters == null && check == null ? Work.NONE : new Meter(counters, check);
  }
}
