package io.reprise.cli.store;

import io.reprise.TextIndex;
import io.reprise.WorkCounters;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.NearMiss;
import io.reprise.lucene.DocumentOrder;
import java.io.Closeable;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** Named documents, each known by a number. A failed read is an unchecked exception. */
public abstract class Corpus implements Closeable {
  /** A shorter text is searched again faster than what was found in it would be put to use. */
  private static final int WORTH_KEEPING = 1 << 16;

  @Nullable WorkCounters counters;

  /** The views that remember what was found in a document, for as long as the heap has room. */
  private @Nullable Map<Integer, SoftReference<TextIndex>> views;

  private @Nullable TextIndex lastText;
  private int lastDoc;

  Corpus() {}

  /** Returns the number of documents. */
  public abstract int size();

  /** Returns the documents by name, in the order of code points. */
  public abstract PrimitiveIterator.OfInt documents();

  /** Returns the order of {@link #documents}. */
  abstract DocumentOrder byName();

  /** Returns the document of a name, or -1. */
  public abstract int find(String name);

  public abstract String name(int doc);

  /** Returns the path of a document's file, as it was typed. */
  public abstract String file(int doc);

  /** Returns the line of its file, from 1, where a document's text or its FASTA header is. */
  public abstract long line(int doc);

  public abstract boolean isFasta(int doc);

  abstract TextIndex open(int doc);

  /** Returns a document's text. */
  public final TextIndex text(int doc) {
    if (lastText == null || doc != lastDoc) {
      lastText = views == null ? openAnew(doc) : view(views, doc);
      lastDoc = doc;
    }
    return lastText;
  }

  /** Returns a view of a document that remembers nothing, for a question on the side. */
  public final TextIndex openAnew(int doc) {
    return counters == null ? open(doc) : open(doc).withCounters(counters);
  }

  private TextIndex view(Map<Integer, SoftReference<TextIndex>> views, int doc) {
    SoftReference<TextIndex> known = views.get(doc);
    TextIndex view = known == null ? null : known.get();
    if (view == null) {
      view = openAnew(doc).forManyRanges();
      if (view.length() >= WORTH_KEEPING) {
        views.put(doc, new SoftReference<>(view));
      }
    }
    return view;
  }

  /** Says that one question will be asked of many ranges, in any order of the documents. */
  public final void expectManyRanges() {
    views = new HashMap<>();
    lastText = null;
  }

  /** Adds the work of all later queries to counters. */
  public final void countInto(WorkCounters counters) {
    this.counters = counters;
    lastText = null;
  }

  /**
   * Returns the document of a name, or refuses it with the near miss.
   *
   * @param where how the message starts
   */
  public final int require(String name, String where) {
    int doc = find(name);
    if (doc < 0) {
      throw new InputException(where + ": " + unknown(name));
    }
    return doc;
  }

  /** Says that no document has a name, and which may be meant. */
  public final String unknown(String name) {
    String advice =
        NearMiss.find(name, this::names)
            .map(near -> "did you mean '" + near + "'?")
            .orElseGet(this::someNames);
    return "no document is named '" + name + "'; " + advice;
  }

  private String someNames() {
    Iterator<String> names = names();
    if (!names.hasNext()) {
      return "there are no documents";
    }
    StringBuilder some = new StringBuilder("the names are '").append(names.next()).append('\'');
    for (int shown = 1; shown < 3 && names.hasNext(); shown++) {
      some.append(", '").append(names.next()).append('\'');
    }
    return some.append(names.hasNext() ? " and more" : "").toString();
  }

  private Iterator<String> names() {
    PrimitiveIterator.OfInt documents = documents();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return documents.hasNext();
      }

      @Override
      public String next() {
        return name(documents.nextInt());
      }
    };
  }
}
