package io.reprise.lucene.search;

import io.reprise.lucene.format.SegmentTexts;
import io.reprise.match.TextCursor;
import io.reprise.text.StoredText;
import io.reprise.volume.Volume;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** The documents that are on no shelf. Each is a volume of its own. */
final class LoneWalk<C extends TextCursor> extends Walk<C> {
  private final SegmentTexts texts;
  private final DocIdSetIterator docs;
  private final Function<Volume, C> open;
  private @Nullable C cursor;

  LoneWalk(SegmentTexts texts, DocIdSetIterator docs, Function<Volume, C> open) {
    this.texts = texts;
    this.docs = docs;
    this.open = open;
  }

  @Override
  int seek(int target) throws IOException {
    if (docs.docID() < target) {
      cursor = null;
      docs.advance(target);
    }
    return docs.docID();
  }

  @Override
  C cursor() throws IOException {
    if (cursor == null) {
      StoredText text = texts.open(docs.docID());
      if (text == null) {
        throw texts.notOurs("document " + docs.docID() + " has terms but no text");
      }
      cursor = open.apply(text.volume);
    }
    return cursor;
  }

  @Override
  int moveTo(int ordinal) {
    return docs.docID();
  }

  @Override
  int ordinal() {
    return 0;
  }

  @Override
  int ordinalFrom(int target) {
    return target > docs.docID() ? 1 : 0;
  }

  @Override
  int docOf(int ordinal) {
    return docs.docID();
  }

  @Override
  int lastDoc() {
    return docs.docID();
  }

  @Override
  long cost() {
    return docs.cost();
  }

  @Override
  boolean isShared() {
    return false;
  }
}
