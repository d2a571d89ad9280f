package io.reprise.cli.store;

import io.reprise.DistanceHistogram;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TopPairs;
import io.reprise.cli.input.Range;
import io.reprise.cli.input.Region;
import io.reprise.lucene.PairCollectors;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where one query looks: a range of one document, or of each in the order of their names.
 *
 * @param doc the document, or {@link #EVERY_DOCUMENT}
 * @param lines if not null, the range counts the lines of each document's file
 * @param region the row of a BED file that it comes from, if any
 * @param orientation the strand that the region is searched on
 */
public record Scope(
    Corpus corpus,
    int doc,
    Range range,
    @Nullable Lines lines,
    @Nullable Region region,
    Orientation orientation)
    implements Iterable<Window> {
  public static final int EVERY_DOCUMENT = -1;

  /** Returns the documents, in order. */
  public PrimitiveIterator.OfInt documents() {
    return doc == EVERY_DOCUMENT ? corpus.documents() : IntStream.of(doc).iterator();
  }

  /** Returns the scope's part of a document. */
  public Window window(int id) {
    TextIndex text = corpus.text(id);
    if (lines == null) {
      return new Window(id, text, range.from(), range.to(), orientation);
    }
    long skipped = corpus.line(id) - 1;
    int from = lines.startOf(id, text, range.from() - skipped);
    return new Window(id, text, from, lines.startOf(id, text, range.to() - skipped));
  }

  @Override
  public Iterator<Window> iterator() {
    PrimitiveIterator.OfInt documents = documents();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return documents.hasNext();
      }

      @Override
      public Window next() {
        return window(documents.nextInt());
      }
    };
  }

  /** Hands a request's pairs to a sink: by distance, then name, then first position. */
  public void list(PairRequest request, Consumer<TopPairs.Entry> sink) {
    if (isOneText()) {
      // One text gives its pairs in order, so the first row need not wait for the last.
      for (Window window : this) {
        window
            .text()
            .measure(forWindow(window, request))
            .forEachRemaining(pair -> sink.accept(new TopPairs.Entry(window.doc(), pair)));
      }
    } else if (isOneQuery(request) && corpus instanceof IndexCorpus index) {
      index
          .search(inRange(request), query -> PairCollectors.top(query, index.byName()))
          .forEach(sink);
    } else {
      TopPairs best = new TopPairs(request, corpus.byName()::compare);
      forEach(window -> best.add(window.doc(), window.text(), forWindow(window, request)));
      best.forEach(sink);
    }
  }

  /** Returns how many pairs {@link #list} would give. */
  public long count(PairRequest request) {
    if (isOneQuery(request) && corpus instanceof IndexCorpus index) {
      return index.search(inRange(request), PairCollectors::count);
    }
    long limit = request.limit() == Integer.MAX_VALUE ? Long.MAX_VALUE : request.limit();
    long count = 0;
    for (Iterator<Window> windows = iterator(); count < limit && windows.hasNext(); ) {
      Window window = windows.next();
      count += window.text().count(forWindow(window, request));
    }
    return Math.min(count, limit);
  }

  /** Counts the pairs at each distance, whatever the request's limit. */
  public DistanceHistogram histogram(PairRequest request) {
    if (isOneQuery(request) && corpus instanceof IndexCorpus index) {
      return index.search(inRange(request), PairCollectors::histogram);
    }
    DistanceHistogram.Builder sum = new DistanceHistogram.Builder();
    forEach(window -> sum.add(window.text(), forWindow(window, request)));
    return sum.build();
  }

  private boolean isOneText() {
    return doc != EVERY_DOCUMENT || corpus.size() == 1;
  }

  /**
   * Tells whether all documents have one range and one ruler, so that a Lucene query covers them.
   */
  private boolean isOneQuery(PairRequest request) {
    return !isOneText() && lines == null && !(request.ruler() instanceof DocumentRuler);
  }

  private PairRequest forWindow(Window window, PairRequest request) {
    return window.narrow(
        request.ruler() instanceof DocumentRuler ruler
            ? request.by(ruler.of(window.doc(), corpus.name(window.doc())))
            : request);
  }

  private PairRequest inRange(PairRequest request) {
    return request.in(range.from(), range.to());
  }
}
