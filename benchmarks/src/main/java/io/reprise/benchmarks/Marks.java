package io.reprise.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** The terms by which a collection's documents are filtered. */
final class Marks {
  private static final String FIELD = "mark";

  /** The term of a random tenth of the documents. */
  static final Term TENTH = new Term(FIELD, "tenth");

  /** Documents whose number is a multiple of this have a term of their own. */
  static final int NAMED_EVERY = 1000;

  private Marks() {}

  static boolean inTenth(int doc) {
    return new SplittableRandom(2L * doc).nextInt(10) == 0;
  }

  /** Returns the term that only this document has, if it has one. */
  static Term name(int doc) {
    return new Term(FIELD, Integer.toString(doc));
  }

  static List<Field> of(int doc) {
    List<Field> fields = new ArrayList<>();
    if (inTenth(doc)) {
      fields.add(new StringField(FIELD, TENTH.bytes(), Field.Store.NO));
    }
    if (doc % NAMED_EVERY == 0) {
      fields.add(new StringField(FIELD, name(doc).bytes(), Field.Store.NO));
    }
    return fields;
  }

  static Query filter(Query query, Term mark) {
    return new BooleanQuery.Builder()
        .add(query, BooleanClause.Occur.MUST)
        .add(new TermQuery(mark), BooleanClause.Occur.FILTER)
        .build();
  }
}
