package io.reprise.lucene;

import io.reprise.PairRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The documents of one segment whose grams allow a pair.
 *
 * <p>A pair of one pattern needs each of its grams twice. {@code between} needs the grams of both
 * patterns, and {@code ofAny} those of one pattern at least. Only a pattern's rarest grams are
 * read, and no Boolean query is made, so there is no limit on clauses to meet.
 */
final class Candidates {
  /** The most grams of one pattern to look up in the terms dictionary. */
  private static final int MAX_LOOKUPS = 16;

  /** The most grams to intersect. */
  private static final int MAX_INTERSECTED = 4;

  /** A union that would read more postings than this for each document is not worth making. */
  private static final int MAX_POSTINGS_PER_DOC = 8;

  private record Postings(BytesRef term, TermState state, int docFreq) {}

  /** The one or two disjoint lists of the documents that have a gram often enough. */
  private record Gram(List<Postings> lists, int docFreq) {}

  private final TermsEnum terms;
  private final int maxDoc;
  private final Gram all;

  /** A candidate has all the grams of one of these lists, each of which has its rarest first. */
  private final List<List<Gram>> alternatives = new ArrayList<>();

  private long cost;

  private Candidates(TermsEnum terms, int maxDoc, Postings marker) {
    this.terms = terms;
    this.maxDoc = maxDoc;
    all = new Gram(List.of(marker), marker.docFreq());
  }

  /** Looks a request's grams up, and returns null if no document can have a pair. */
  static @Nullable Candidates find(LeafReader reader, String field, PairRequest request)
      throws IOException {
    Terms grams = reader.terms(field);
    if (grams == null || grams.getDocCount() == 0) {
      return null;
    }
    TermsEnum terms = grams.iterator();
    Postings marker = seek(terms, Grams.MARKER);
    if (marker == null || marker.docFreq() < grams.getDocCount()) {
      throw StoredTexts.notOurs(field, "some of its documents have other terms");
    }
    Candidates candidates = new Candidates(terms, reader.maxDoc(), marker);
    List<String> patterns = request.patterns();
    if (request.isBetween() || patterns.size() == 1) {
      candidates.allow(patterns, !request.isBetween());
    } else {
      for (String pattern : patterns) {
        candidates.allow(List.of(pattern), false);
      }
    }
    return candidates.alternatives.isEmpty() ? null : candidates;
  }

  /** Adds the documents that may have all of some patterns. */
  private void allow(List<String> patterns, boolean twice) throws IOException {
    // A look-up costs about as much as trying a document.
    int lookups = Math.min(MAX_LOOKUPS, all.docFreq());
    List<Gram> grams = new ArrayList<>();
    for (String pattern : patterns) {
      for (int number : Grams.of(pattern, lookups)) {
        Gram gram = lookUp(number, twice);
        if (gram.docFreq() == 0) {
          return;
        }
        if (gram.docFreq() < all.docFreq()) {
          grams.add(gram);
        }
      }
    }
    if (grams.isEmpty()) {
      grams.add(all);
    }
    grams.sort(Comparator.comparingInt(Gram::docFreq));
    alternatives.add(List.copyOf(grams.subList(0, Math.min(MAX_INTERSECTED, grams.size()))));
    cost += grams.get(0).docFreq();
  }

  private Gram lookUp(int gram, boolean twice) throws IOException {
    List<Postings> lists = new ArrayList<>(2);
    int docFreq = 0;
    for (int times = twice ? 2 : 1; times <= 2; times++) {
      BytesRef term = new BytesRef(new byte[Grams.TERM_BYTES]);
      Grams.toTerm(gram, times == 2, term.bytes);
      Postings postings = seek(terms, term);
      if (postings != null) {
        lists.add(postings);
        docFreq += postings.docFreq();
      }
    }
    return new Gram(lists, docFreq);
  }

  private static @Nullable Postings seek(TermsEnum terms, BytesRef term) throws IOException {
    return terms.seekExact(term) ? new Postings(term, terms.termState(), terms.docFreq()) : null;
  }

  /** Returns a number of documents that the candidates do not exceed. */
  long cost() {
    return Math.min(cost, all.docFreq());
  }

  DocIdSetIterator iterator() throws IOException {
    if (alternatives.size() == 1) {
      return intersection(alternatives.get(0));
    }
    if (cost > (long) MAX_POSTINGS_PER_DOC * all.docFreq()) {
      return documents(all);
    }
    DocIdSetBuilder union = new DocIdSetBuilder(maxDoc);
    for (List<Gram> grams : alternatives) {
      union.add(intersection(grams));
    }
    return union.build().iterator();
  }

  private DocIdSetIterator intersection(List<Gram> grams) throws IOException {
    List<DocIdSetIterator> each = new ArrayList<>();
    for (Gram gram : grams) {
      each.add(documents(gram));
    }
    return each.size() == 1 ? each.get(0) : ConjunctionUtils.intersectIterators(each);
  }

  private DocIdSetIterator documents(Gram gram) throws IOException {
    DocIdSetIterator first = documents(gram.lists().get(0));
    return gram.lists().size() == 1 ? first : new Either(first, documents(gram.lists().get(1)));
  }

  private DocIdSetIterator documents(Postings postings) throws IOException {
    terms.seekExact(postings.term(), postings.state());
    return terms.postings(null, PostingsEnum.NONE);
  }

  /** The union of two iterators. Lucene's own changes its signature between minor versions. */
  private static final class Either extends DocIdSetIterator {
    private final DocIdSetIterator left;
    private final DocIdSetIterator right;
    private int doc = -1;

    Either(DocIdSetIterator left, DocIdSetIterator right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      doc = Math.min(reach(left, target), reach(right, target));
      return doc;
    }

    private static int reach(DocIdSetIterator side, int target) throws IOException {
      return side.docID() < target ? side.advance(target) : side.docID();
    }

    @Override
    public long cost() {
      return left.cost() + right.cost();
    }
  }
}
