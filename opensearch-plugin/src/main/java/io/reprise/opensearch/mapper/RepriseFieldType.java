package io.reprise.opensearch.mapper;

import io.reprise.lucene.RepriseRewriteMethod;
import io.reprise.opensearch.shard.CancellableQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.BytesRefs;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.common.lucene.search.AutomatonQueries;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.fielddata.IndexFieldData;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.SimpleMappedFieldType;
import org.opensearch.index.mapper.SourceValueFetcher;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.query.QueryShardException;
import org.opensearch.search.lookup.SearchLookup;

/**
 * The search side of a {@code reprise} field. It makes the Lucene queries that a {@code keyword}
 * field makes, and the library's rewrite method answers them from the texts.
 */
public final class RepriseFieldType extends SimpleMappedFieldType {
  public static final String NAME = "reprise";

  private static final RewriteMethod FROM_TEXTS = new RepriseRewriteMethod();

  /** With OpenSearch's own instance, match_bool_prefix would ask for a term and not a prefix. */
  private static final NamedAnalyzer WHOLE_VALUE =
      new NamedAnalyzer("keyword", AnalyzerScope.GLOBAL, new KeywordAnalyzer());

  private final @Nullable String nullValue;
  private final int ignoreAbove;

  /** The requests that have come to this field through a pattern of fields, such as {@code *}. */
  private final Set<QueryShardContext> reachedByPattern =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  RepriseFieldType(
      String name, @Nullable String nullValue, int ignoreAbove, Map<String, String> meta) {
    super(
        name,
        true,
        false,
        true,
        new TextSearchInfo(KeywordFieldMapper.Defaults.FIELD_TYPE, null, WHOLE_VALUE, WHOLE_VALUE),
        meta);
    setIndexAnalyzer(Lucene.KEYWORD_ANALYZER);
    this.nullValue = nullValue;
    this.ignoreAbove = ignoreAbove;
  }

  public static boolean is(@Nullable MappedFieldType type) {
    return type != null && type.unwrap() instanceof RepriseFieldType;
  }

  /** Returns the names of an index's fields of this type, without their aliases. */
  public static List<String> namesIn(MapperService mappings) {
    List<String> names = new ArrayList<>();
    for (MappedFieldType type : mappings.fieldTypes()) {
      if (is(type)) {
        names.add(type.name());
      }
    }
    return names;
  }

  /**
   * Returns the name that Lucene knows a requested field by, which differs for an alias, or null if
   * the field is unmapped and the request allows that.
   */
  public static @Nullable String resolve(
      QueryShardContext context, String field, boolean ignoreUnmapped) {
    MappedFieldType type = context.fieldMapper(field);
    if (type == null) {
      if (ignoreUnmapped) {
        return null;
      }
      throw new QueryShardException(
          context,
          "field [{}] is not mapped in this index; map it as type [reprise], or set"
              + " [ignore_unmapped] to pass over such indexes",
          field);
    }
    if (!is(type)) {
      throw new QueryShardException(
          context,
          "field [{}] is of type [{}]; pairs need a field of type [reprise]",
          field,
          type.typeName());
    }
    return type.name();
  }

  @Override
  public String typeName() {
    return NAME;
  }

  @Override
  public ValueFetcher valueFetcher(
      QueryShardContext context, @Nullable SearchLookup lookup, @Nullable String format) {
    if (lookup == null) {
      // A stock highlighter is asking. It could mark nothing, and would refuse a long text.
      return source -> List.of();
    }
    if (format != null) {
      throw new IllegalArgumentException(describe() + " takes no [format]");
    }
    return new SourceValueFetcher(name(), context, nullValue) {
      @Override
      protected @Nullable String parseSourceValue(Object value) {
        String text = value.toString();
        return text.length() > ignoreAbove ? null : text;
      }
    };
  }

  @Override
  public Query termQuery(Object value, @Nullable QueryShardContext context) {
    // OpenSearch tries this on each field that a pattern names. A user's term comes as bytes.
    if ("".equals(value) && context != null) {
      reachedByPattern.add(context);
    }
    return termsQuery(List.of(value), context);
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, @Nullable QueryShardContext context) {
    Term term = term(value);
    return automaton(term, AutomatonQueries.toCaseInsensitiveString(term.text()));
  }

  @Override
  public Query termsQuery(List<?> values, @Nullable QueryShardContext context) {
    List<BytesRef> terms = values.stream().map(BytesRefs::toBytesRef).toList();
    return cancellable(new TermInSetQuery(FROM_TEXTS, name(), terms));
  }

  @Override
  public Query prefixQuery(
      String value, @Nullable RewriteMethod unused, boolean anyCase, QueryShardContext context) {
    return anyCase
        ? automaton(term(value), AutomatonQueries.caseInsensitivePrefix(term(value).text()))
        : cancellable(new PrefixQuery(term(value), FROM_TEXTS));
  }

  /** A value is one token, so a phrase's last word is all of it. */
  @Override
  public Query phrasePrefixQuery(TokenStream tokens, int slop, int maxExpansions)
      throws IOException {
    TermToBytesRefAttribute token = tokens.getAttribute(TermToBytesRefAttribute.class);
    tokens.reset();
    tokens.incrementToken();
    Term prefix = new Term(name(), token.getBytesRef());
    if (tokens.incrementToken()) {
      throw unsupported("a phrase of several words", "text");
    }
    return cancellable(new PrefixQuery(prefix, FROM_TEXTS));
  }

  @Override
  public Query wildcardQuery(
      String value, @Nullable RewriteMethod unused, boolean anyCase, QueryShardContext context) {
    return cancellable(
        anyCase
            ? AutomatonQueries.caseInsensitiveWildcardQuery(term(value), FROM_TEXTS)
            : new WildcardQuery(
                term(value), Operations.DEFAULT_DETERMINIZE_WORK_LIMIT, FROM_TEXTS));
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, @Nullable RewriteMethod unused, QueryShardContext context) {
    return wildcardQuery(value, null, false, context);
  }

  @Override
  public Query regexpQuery(
      String value,
      int syntaxFlags,
      int matchFlags,
      int workLimit,
      @Nullable RewriteMethod unused,
      QueryShardContext context) {
    return cancellable(
        new RegexpQuery(
            term(value),
            syntaxFlags,
            matchFlags,
            RegexpQuery.DEFAULT_PROVIDER,
            workLimit,
            FROM_TEXTS));
  }

  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness fuzziness,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      @Nullable RewriteMethod unused,
      QueryShardContext context) {
    refuseUnlessReachedByPattern("fuzzy queries", context);
    Term term = term(value);
    int edits = fuzziness.asDistance(term.text());
    return cancellable(
        new FuzzyQuery(term, edits, prefixLength, maxExpansions, transpositions, FROM_TEXTS));
  }

  @Override
  protected Query rangeQuery(
      @Nullable Object lower,
      @Nullable Object upper,
      boolean withLower,
      boolean withUpper,
      QueryShardContext context) {
    refuseUnlessReachedByPattern("range queries", context);
    BytesRef from = BytesRefs.toBytesRef(lower);
    BytesRef to = BytesRefs.toBytesRef(upper);
    return cancellable(new TermRangeQuery(name(), from, to, withLower, withUpper, FROM_TEXTS));
  }

  /**
   * These queries read every value. But a search of all fields must not fail for this one, and
   * OpenSearch would turn the refusal into "no match" where it is lenient.
   */
  private void refuseUnlessReachedByPattern(String what, QueryShardContext context) {
    if (!reachedByPattern.contains(context)) {
      throw unsupported(what, "keyword");
    }
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(String index, Supplier<SearchLookup> lookup) {
    throw unsupported("sorting, scripts or OpenSearch's own aggregations", "keyword");
  }

  private IllegalArgumentException unsupported(String what, String subField) {
    return new IllegalArgumentException(
        describe()
            + " does not support "
            + what
            + ": add a ["
            + subField
            + "] sub-field, and use that");
  }

  private String describe() {
    return "field [" + name() + "] of type [" + NAME + "]";
  }

  private Term term(Object value) {
    return new Term(name(), BytesRefs.toBytesRef(value));
  }

  private Query automaton(Term term, Automaton automaton) {
    return cancellable(AutomatonQueries.createAutomatonQuery(term, automaton, FROM_TEXTS));
  }

  private Query cancellable(Query query) {
    return new CancellableQuery(name(), query);
  }
}
