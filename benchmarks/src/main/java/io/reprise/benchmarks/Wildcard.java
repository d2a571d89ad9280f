package io.reprise.benchmarks;

import io.reprise.benchmarks.peers.TrigramFilter;
import io.reprise.lucene.RepriseRewriteMethod;
import java.io.IOException;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/** A stock query on whole values, made of one or two pieces that are no shorter than a trigram. */
record Wildcard(Shape shape, String a, String b) {
  /** How the pieces are put together. */
  enum Shape {
    CONTAINS("`*a*`"),
    THEN("`*a*b*`"),
    ONE_APART("`*a?b*`"),
    ENDS("`*a`"),
    EITHER("`.*(a\\|b).*`"),
    NUMBER("`.*a[0-9]+.*`");

    final String label;

    Shape(String label) {
      this.label = label;
    }
  }

  Query query() {
    return switch (shape) {
      case CONTAINS -> wildcard("*" + quote(a) + "*");
      case THEN -> wildcard("*" + quote(a) + "*" + quote(b) + "*");
      case ONE_APART -> wildcard("*" + quote(a) + "?" + quote(b) + "*");
      case ENDS -> wildcard("*" + quote(a));
      case EITHER -> regexp(".*(" + quote(a) + "|" + quote(b) + ").*");
      case NUMBER -> regexp(".*" + quote(a) + "[0-9]+.*");
    };
  }

  /** Counts the matches with a test that is written for the shape, which beats an automaton. */
  int count(TrigramFilter trigrams) throws IOException {
    return switch (shape) {
      case CONTAINS -> trigrams.countContaining(a);
      case THEN -> trigrams.count(this::hasInOrder, a, b);
      case ONE_APART -> trigrams.count(this::hasOneApart, a, b);
      case ENDS -> trigrams.count(text -> text.endsWith(a), a);
      case EITHER -> trigrams.countEither(a, b);
      case NUMBER -> trigrams.count(this::hasNumber, a);
    };
  }

  private boolean hasInOrder(String text) {
    int at = text.indexOf(a);
    return at >= 0 && text.indexOf(b, at + a.length()) >= 0;
  }

  private boolean hasOneApart(String text) {
    for (int at = -1; (at = text.indexOf(a, at + 1)) >= 0; ) {
      if (text.startsWith(b, at + a.length() + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasNumber(String text) {
    for (int at = -1; (at = text.indexOf(a, at + 1)) >= 0; ) {
      if (at + a.length() < text.length() && Character.isDigit(text.charAt(at + a.length()))) {
        return true;
      }
    }
    return false;
  }

  private static String quote(String piece) {
    StringBuilder quoted = new StringBuilder();
    for (int i = 0; i < piece.length(); i++) {
      quoted.append(Character.isLetterOrDigit(piece.charAt(i)) ? "" : "\\").append(piece.charAt(i));
    }
    return quoted.toString();
  }

  private static Query wildcard(String pattern) {
    return new WildcardQuery(
        new Term(Built.FIELD, pattern),
        Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
        new RepriseRewriteMethod());
  }

  private static Query regexp(String pattern) {
    return new RegexpQuery(
        new Term(Built.FIELD, pattern),
        RegExp.ALL,
        0,
        RegexpQuery.DEFAULT_PROVIDER,
        Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
        new RepriseRewriteMethod());
  }
}
