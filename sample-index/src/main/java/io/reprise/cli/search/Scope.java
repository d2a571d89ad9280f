package io.reprise.cli.search;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.cli.input.Range;
import io.reprise.cli.store.Corpus;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where one query looks: a range of one document, or of each in the order of their names.
 *
 * @param doc the document, or {@link #EVERY_DOCUMENT}
 * @param lines if not null, the range counts the lines of each document's file
 * @param region what to print in the region column, if there is one
 */
public record Scope(
    Corpus corpus, int doc, Range range, @Nullable Lines lines, @Nullable String region)
    implements Iterable<Window> {
  public static final int EVERY_DOCUMENT = -1;

  /** Returns the documents, in order. */
  public PrimitiveIterator.OfInt documents() {
    return documents(null);
  }

  /** Returns the scope's part of a document. */
  public Window window(int id) {
    TextIndex text = corpus.text(id);
    if (lines == null) {
      return new Window(id, text, range.from(), range.to());
    }
    long skipped = corpus.line(id) - 1;
    int from = lines.startOf(id, text, range.from() - skipped);
    return new Window(id, text, from, lines.startOf(id, text, range.to() - skipped));
  }

  @Override
  public Iterator<Window> iterator() {
    return windows(null);
  }

  /** Leaves out documents that are known, without opening them, to have no pair of a request. */
  public Iterable<Window> narrowedTo(@Nullable PairRequest request) {
    return () -> windows(request);
  }

  private PrimitiveIterator.OfInt documents(@Nullable PairRequest request) {
    return doc == EVERY_DOCUMENT ? corpus.documents(request) : IntStream.of(doc).iterator();
  }

  private Iterator<Window> windows(@Nullable PairRequest request) {
    PrimitiveIterator.OfInt documents = documents(request);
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
}
