package io.reprise.benchmarks.peers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;

/**
 * Trigram postings of a collection in one segment, read directly, and then a test of each
 * candidate's text on the heap. Only a piece's two rarest trigrams are read: more rule out little.
 */
public final class TrigramFilter {
  private static final int TRIGRAMS_A_PIECE = 2;

  private record Trigram(BytesRef term, int documents) {}

  private final TermsEnum terms;
  private final String[] texts;

  /** Reads a segment whose documents are the {@link TrigramField}s of these texts. */
  public TrigramFilter(LeafReader reader, List<String> texts) throws IOException {
    this.terms = Terms.getTerms(reader, TrigramField.NAME).iterator();
    this.texts = texts.toArray(String[]::new);
  }

  /** Counts the texts that contain a piece. For a trigram, its postings say so. */
  public int countContaining(String piece) throws IOException {
    return piece.length() == TrigramField.LENGTH
        ? trigram(piece, 0).documents
        : count(text -> text.contains(piece), piece);
  }

  /** Counts the texts that pass a test, which only one that contains all the pieces can. */
  public int count(Predicate<String> test, String... pieces) throws IOException {
    DocIdSetIterator candidates = candidates(pieces);
    int count = 0;
    for (int doc; (doc = candidates.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
      count += test.test(texts[doc]) ? 1 : 0;
    }
    return count;
  }

  /** Counts the texts that contain either of two pieces. */
  public int countEither(String a, String b) throws IOException {
    BitSet found = new BitSet(texts.length);
    for (String piece : List.of(a, b)) {
      DocIdSetIterator candidates = candidates(piece);
      for (int doc; (doc = candidates.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
        if (piece.length() == TrigramField.LENGTH
            || (!found.get(doc) && texts[doc].contains(piece))) {
          found.set(doc);
        }
      }
    }
    return found.cardinality();
  }

  private DocIdSetIterator candidates(String... pieces) throws IOException {
    List<DocIdSetIterator> lists = new ArrayList<>();
    for (String piece : pieces) {
      List<Trigram> trigrams = new ArrayList<>();
      for (int at = 0; at + TrigramField.LENGTH <= piece.length(); at++) {
        trigrams.add(trigram(piece, at));
      }
      trigrams.sort(Comparator.comparingInt(Trigram::documents));
      for (Trigram trigram : trigrams.subList(0, Math.min(TRIGRAMS_A_PIECE, trigrams.size()))) {
        if (!terms.seekExact(trigram.term)) {
          return DocIdSetIterator.empty();
        }
        lists.add(terms.postings(null, PostingsEnum.NONE));
      }
    }
    return lists.size() == 1 ? lists.getFirst() : ConjunctionUtils.intersectIterators(lists);
  }

  private Trigram trigram(String piece, int at) throws IOException {
    BytesRef term =
        new BytesRef(
            piece.substring(at, at + TrigramField.LENGTH).getBytes(StandardCharsets.ISO_8859_1));
    return new Trigram(term, terms.seekExact(term) ? terms.docFreq() : 0);
  }
}
