package io.reprise.digest;

import io.reprise.Enzyme;
import io.reprise.Motif;
import io.reprise.TextIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;

/** The cuts of all cutters in a range, ascending. A place that several cut comes once. */
final class Cuts {
  /** Ascending positions, each cut {@code shift} later. Only cuts in {@code [from, to)} count. */
  private record Source(
      PrimitiveIterator.OfInt positions, int shift, int from, int to, List<Enzyme> alone) {}

  private final List<Source> sources = new ArrayList<>();

  /** Each source's next cut, above the source's number. */
  private final LongHeap upcoming = new LongHeap(4);

  /** Prepares the cuts from {@code start} on, of a range that is a circle or a line. */
  Cuts(Protocol protocol, TextIndex text, int from, int to, boolean circle, int start) {

    for (Protocol.Cutter cutter : protocol.cutters()) {
      Cleavage way = cutter.cleavage();
      // A line falls apart only where the cuts of both strands lie inside it.
      int overhang = way.opposite() - way.offset();
      int least = circle ? start : Math.max(start, from + 1 - overhang);
      int end = circle ? to : Math.min(to, to - overhang);
      int firstSite = Math.min(to, Math.max(from, least - way.offset()));
      PrimitiveIterator.OfInt sites = text.occurrenceIterator(way.site(), firstSite, to);
      sources.add(new Source(sites, way.offset(), least, end, cutter.alone()));
      if (circle) {
        sources.add(new Source(atOrigin(way, text), 0, start, to, cutter.alone()));
      }
    }
    for (int source = 0; source < sources.size(); source++) {
      advance(source);
    }
  }

  /** Returns the cuts that a line lacks: their sites cross the origin, or lie on its other side. */
  private static PrimitiveIterator.OfInt atOrigin(Cleavage way, TextIndex text) {
    int length = text.length();
    int reach = Math.max(way.offset(), way.length() - 1);
    Motif site = way.site().onCircle();
    return IntStream.concat(
            IntStream.range(0, Math.min(length, -way.offset())),
            IntStream.range(Math.max(0, length - reach), length))
        .filter(at -> text.occurrenceAt(site, 0, length, at) != null)
        .map(at -> Math.floorMod(at + way.offset(), length))
        .sorted()
        .iterator();
  }

  /** Returns the next cut, or null after the last. */
  @Nullable Cut next() {
    if (upcoming.size() == 0) {
      return null;
    }
    long position = upcoming.top() >>> Integer.SIZE;
    List<Enzyme> enzymes = take();
    while (upcoming.size() > 0 && upcoming.top() >>> Integer.SIZE == position) {
      enzymes = Stream.concat(enzymes.stream(), take().stream()).distinct().toList();
    }
    return new Cut((int) position, enzymes);
  }

  private List<Enzyme> take() {
    int source = (int) upcoming.pop();
    advance(source);
    return sources.get(source).alone();
  }

  private void advance(int number) {
    Source source = sources.get(number);
    while (source.positions().hasNext()) {
      int cut = source.positions().nextInt() + source.shift();
      if (cut >= source.from() && cut < source.to()) {
        upcoming.push((long) cut << Integer.SIZE | number);
        return;
      }
    }
  }
}
