package io.reprise.route;

import io.reprise.ClosedSubstrings;
import io.reprise.DistanceHistogram;
import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.Occurrence;
import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.build.BuildSettings;
import io.reprise.build.StructureWriter;
import io.reprise.build.ValueWriter;
import io.reprise.closed.ClosedRange;
import io.reprise.format.SharedVolume;
import io.reprise.format.TextValue;
import io.reprise.format.Volumes;
import io.reprise.geometry.Tally;
import io.reprise.succinct.Bytes;
import io.reprise.succinct.Work;
import io.reprise.suffix.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link TextIndex}: a {@link TextValue} and the structure that it has or shares, read in
 * place, whether from the heap or from a file.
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
    BytesRef value = ValueWriter.encode(text, options);
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeBytes(value.bytes, value.offset, value.length);
    try {
      long structureLength = StructureWriter.write(value, out, BuildSettings.PLAIN);
      return structureLength == 0
          ? scanning(value, IOException::new)
          : open(new Bytes(out.toDataInput(), IOException::new), 0, value.length, structureLength);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens a value alone, without copying it. Queries scan. */
  public static StoredText scanning(BytesRef value, Function<String, IOException> damage) {
    return open(Bytes.of(value, damage), 0, value.length, 0);
  }

  /** Opens a value and its own structure after it. With a structure of no length, queries scan. */
  public static StoredText open(Bytes bytes, long start, int valueLength, long structureLength) {
    if (start < 0 || valueLength > bytes.length() - start) {
      throw bytes.damaged("a text of " + valueLength + " bytes at " + start + " is cut off");
    }
    TextValue value = TextValue.parse(bytes, start, valueLength);
    if (value == null) {
      throw TextValue.hasMagic(bytes, start, valueLength)
          ? bytes.damaged("a text's header does not fit its " + valueLength + " bytes")
          : new IllegalArgumentException("the value was not written by Reprise");
    }
    Lookup lookup =
        structureLength == 0
            ? null
            : new OwnLookup(
                new Volumes(bytes, start + valueLength, structureLength, value.text), value.text);
    return new StoredText(value, new Router(value, lookup), null, null);
  }

  /** Opens one text of a shared volume. */
  public static StoredText open(SharedVolume volume, int ordinal) {
    TextValue value = volume.text(ordinal);
    Lookup lookup =
        volume.structure == null
            ? null
            : new SharedLookup(volume, volume.structure, volume.start(ordinal), value.text);
    return new StoredText(value, new Router(value, lookup), null, null);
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
    return value.options;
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
    List<Pair> pairs = new ArrayList<>();
    Iterator<MeasuredPair> sorted = pairing(request).sorted(request, request.limit());
    while (sorted.hasNext()) {
      pairs.add(positions(sorted.next()));
    }
    return pairs;
  }

  @Override
  public Iterator<Pair> iterator(PairRequest request) {
    return new Mapped<>(pairing(request).sorted(request, 1), StoredText::positions);
  }

  private static Pair positions(MeasuredPair pair) {
    return new Pair(pair.first(), pair.second());
  }

  @Override
  public Iterator<MeasuredPair> measure(PairRequest request) {
    Iterator<MeasuredPair> sorted = pairing(request).sorted(request, 1);
    return !request.motif().isOnCircle()
        ? sorted
        : new Mapped<>(
            sorted,
            pair ->
                new MeasuredPair(
                    pair.first(), pair.second() % length(), pair.distance(), pair.strand()));
  }

  /** Tells whether a request has a pair. One that is not stored ends the search at once. */
  public boolean hasPair(PairRequest request) {
    return pairing(request).hasPair(request);
  }

  @Override
  public List<Occurrence> occurrencesOf(PairRequest request, MeasuredPair pair) {
    return search(request).occurrencesOf(pair);
  }

  @Override
  public long count(PairRequest request) {
    Tally tally = new Tally(false);
    tally(request, tally);
    return Math.min(request.limit(), tally.total());
  }

  @Override
  public DistanceHistogram histogram(PairRequest request) {
    DistanceHistogram all = new DistanceHistogram.Builder().add(this, request).build();
    return all.total() <= request.limit() ? all : best(all, request);
  }

  /** Returns the part of a histogram that a request's limit keeps. */
  private static DistanceHistogram best(DistanceHistogram all, PairRequest request) {
    long[] distances = new long[all.size()];
    long[] counts = new long[all.size()];
    int kept = 0;
    for (long left = request.limit(); left > 0; kept++) {
      int i = request.isFarthest() ? all.size() - 1 - kept : kept;
      distances[i] = all.longDistance(i);
      counts[i] = Math.min(left, all.count(i));
      left -= counts[i];
    }
    int first = request.isFarthest() ? all.size() - kept : 0;
    return DistanceHistogram.ofLong(
        Arrays.copyOfRange(distances, first, first + kept),
        Arrays.copyOfRange(counts, first, first + kept));
  }

  /** Adds the pairs within a request's range and gap bound to a tally, whatever its limit. */
  public void tally(PairRequest request, Tally tally) {
    // No pair is closer than 1 or farther than the length. Saying so spares a count by distance.
    tally.window(
        request.minGap() <= 1 ? 0 : request.minGap(),
        request.maxGap() >= length() ? Integer.MAX_VALUE : request.maxGap());
    pairing(request).tally(tally);
  }

  @Override
  public int[] occurrences(String pattern, int from, int to) {
    return new PositionIterator(search(Motif.of(pattern), from, to), false).toArray();
  }

  @Override
  public PrimitiveIterator.OfInt occurrenceIterator(String pattern, int from, int to) {
    return occurrenceIterator(Motif.of(pattern), from, to);
  }

  @Override
  public PrimitiveIterator.OfInt occurrenceIterator(Motif motif, int from, int to) {
    return new PositionIterator(search(motif, from, to), false);
  }

  @Override
  public int countOccurrences(String pattern, int from, int to) {
    return countOccurrences(Motif.of(pattern), from, to);
  }

  @Override
  public int countOccurrences(Motif motif, int from, int to) {
    return search(motif, from, to).occurrences().count();
  }

  @Override
  public int[] nonOverlapping(String pattern, int from, int to) {
    return new PositionIterator(search(Motif.of(pattern), from, to), true).toArray();
  }

  @Override
  public PrimitiveIterator.OfInt nonOverlappingIterator(String pattern, int from, int to) {
    return nonOverlappingIterator(Motif.of(pattern), from, to);
  }

  @Override
  public PrimitiveIterator.OfInt nonOverlappingIterator(Motif motif, int from, int to) {
    return new PositionIterator(search(motif, from, to), true);
  }

  @Override
  public @Nullable Occurrence occurrenceAt(Motif motif, int from, int to, int start) {
    return search(motif, from, to).at(start);
  }

  @Override
  public ClosedSubstrings closedSubstrings(int from, int to) {
    checkRange(from, to);
    int start = Math.min(from, length());
    ClosedRange.checkHeap(Math.min(to, length()) - start, Runtime.getRuntime().maxMemory());
    return new ClosedRange(
        searchedChars(from, to), start, length(), check == null ? () -> {} : check);
  }

  private Pairing pairing(PairRequest request) {
    MotifSearch search = search(request);
    return request.ruler() == Unit.CHARACTERS
        ? search.pairs()
        : new RuledPairs(search.plainPairs(), request, this, work());
  }

  Text searched() {
    return value.text;
  }

  Ranks ranks(Unit unit) {
    return router.ranks(unit, work());
  }

  private MotifSearch search(Motif motif, int from, int to) {
    return search(PairRequest.of(motif).in(from, to));
  }

  private MotifSearch search(PairRequest request) {
    return new MotifSearch(router, request.motif(), request.from(), request.to(), work());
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
    return Meter.of(counters, check);
  }
}
