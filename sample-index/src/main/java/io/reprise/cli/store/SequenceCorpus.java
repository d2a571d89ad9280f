package io.reprise.cli.store;

import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.cli.input.Sequences;
import io.reprise.lucene.DocumentOrder;
import java.util.BitSet;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;

/**
 * Shows the texts that hold only bases as the sequences that they spell: with no line ends, and in
 * either case. An index stores such a text as it came, since no question was known then.
 */
public final class SequenceCorpus extends Corpus {
  private static final TextOptions SCANNED =
      TextOptions.DEFAULT.withIgnoreCase(true).withCutoff(TextOptions.NO_STRUCTURE);

  private final Corpus texts;
  private final BitSet bare;

  private SequenceCorpus(Corpus texts, BitSet bare) {
    this.texts = texts;
    this.bare = bare;
  }

  /** Returns the view of a corpus, or the corpus itself if no document would differ. */
  public static Corpus of(Corpus corpus, Consumer<String> notices) {
    BitSet bare = new BitSet();
    boolean told = false;
    for (PrimitiveIterator.OfInt docs = corpus.documents(); docs.hasNext(); ) {
      int doc = docs.nextInt();
      if (corpus.isFasta(doc)) {
        continue;
      }
      TextIndex text = corpus.text(doc);
      if (Sequences.isLikeARecord(text) || Sequences.bases(text) == null) {
        continue;
      }
      bare.set(doc);
      if (!told && text.text(0, text.length()).strip().contains("\n")) {
        notices.accept(
            "the lines of '"
                + corpus.name(doc)
                + "' are read as one sequence; if each is its own, give --as lines");
        told = true;
      }
    }
    return bare.isEmpty() ? corpus : new SequenceCorpus(corpus, bare);
  }

  @Override
  TextIndex open(int doc) {
    TextIndex text = texts.open(doc);
    return bare.get(doc)
        ? TextIndex.of(Objects.requireNonNull(Sequences.bases(text)), SCANNED)
        : text;
  }

  @Override
  public boolean isFasta(int doc) {
    return bare.get(doc) || texts.isFasta(doc);
  }

  @Override
  public int size() {
    return texts.size();
  }

  @Override
  public PrimitiveIterator.OfInt documents() {
    return texts.documents();
  }

  @Override
  DocumentOrder byName() {
    return texts.byName();
  }

  @Override
  public int find(String name) {
    return texts.find(name);
  }

  @Override
  public String name(int doc) {
    return texts.name(doc);
  }

  @Override
  public String file(int doc) {
    return texts.file(doc);
  }

  @Override
  public long line(int doc) {
    return texts.line(doc);
  }

  /** Leaves the corpus that it shows to its owner. */
  @Override
  public void close() {}
}
