package io.reprise.lucene.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.reprise.expression.ValuePattern;
import io.reprise.expression.ValueTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.ByteRunnable;
import org.apache.lucene.util.automaton.NFARunAutomaton;
import org.apache.lucene.util.automaton.UTF32ToUTF8;
import org.jspecify.annotations.Nullable;

/** Reads which terms one of Lucene's queries matches, as a pattern for whole values. */
final class ValuePatterns {
  private ValuePatterns() {}

  static ValuePattern of(MultiTermQuery query) throws IOException {
    if (query instanceof TermInSetQuery set) {
      return ofTerms(set.getBytesRefIterator());
    } else if (!(query instanceof AutomatonQuery automatic)) {
      ValueTest test = Visitor.testOf(query);
      return ValuePattern.ofTest(() -> test);
    } else if (query instanceof WildcardQuery wildcard && wildcard.getTerm().bytes().length > 0) {
      // What an empty wildcard matches is left to its automaton, which accepts nothing.
      return ValuePattern.ofWildcard(wildcard.getTerm().text(), () -> testOf(automatic));
    } else if (!automatic.isAutomatonBinary()) {
      return ValuePattern.of(automatic.getAutomaton(), () -> testOf(automatic));
    } else {
      String prefix = query instanceof PrefixQuery p ? textOf(p.getPrefix().bytes()) : null;
      return prefix == null
          ? ValuePattern.ofTest(() -> testOf(automatic))
          : ValuePattern.ofPrefix(prefix, () -> testOf(automatic));
    }
  }

  private static ValuePattern ofTerms(BytesRefIterator all) throws IOException {
    Set<BytesRef> terms = new HashSet<>();
    List<String> texts = new ArrayList<>();
    for (BytesRef term = all.next(); term != null; term = all.next()) {
      String text = textOf(term);
      if (text != null) {
        terms.add(BytesRef.deepCopyOf(term));
        texts.add(text);
      }
    }
    ValueTest test = ValueTest.of(terms);
    return ValuePattern.ofAny(texts, () -> test);
  }

  /** Returns the text that some bytes are the UTF-8 of, or null. */
  private static @Nullable String textOf(BytesRef bytes) {
    String text = new String(bytes.bytes, bytes.offset, bytes.length, UTF_8);
    return new BytesRef(text).bytesEquals(bytes) ? text : null;
  }

  private static ValueTest testOf(AutomatonQuery query) {
    return switch (query.getCompiled().type) {
      case NONE -> value -> false;
      case ALL -> value -> true;
      case SINGLE -> ValueTest.of(Set.of(query.getCompiled().term));
      case NORMAL -> {
        ByteRunnable runner = query.getCompiled().runAutomaton;
        if (runner == null) {
          // The query's own runner of a nondeterministic automaton is not for two threads.
          Automaton automaton = query.getAutomaton();
          runner =
              new NFARunAutomaton(
                  query.isAutomatonBinary() ? automaton : new UTF32ToUTF8().convert(automaton),
                  1 << Byte.SIZE);
        }
        yield ValueTest.of(runner);
      }
    };
  }

  /** Collects what a query of any other kind says of its terms. */
  private static final class Visitor extends QueryVisitor {
    private final List<ValueTest> tests = new ArrayList<>();

    static ValueTest testOf(MultiTermQuery query) {
      Visitor visitor = new Visitor();
      query.visit(visitor);
      return visitor.tests.stream()
          .reduce(ValueTest::or)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      query.getClass().getName()
                          + " does not tell a QueryVisitor which terms it matches, so it cannot"
                          + " search the RepriseField \""
                          + query.getField()
                          + "\""));
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      for (Term term : terms) {
        tests.add(ValueTest.of(Set.of(term.bytes())));
      }
    }

    @Override
    public void consumeTermsMatching(Query query, String field, Supplier<ByteRunAutomaton> terms) {
      tests.add(ValueTest.of(terms.get()));
    }
  }
}
