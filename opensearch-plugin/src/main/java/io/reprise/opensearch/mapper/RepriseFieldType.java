package io.reprise.opensearch.mapper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.SourceValueFetcher;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.query.QueryShardException;
import org.opensearch.search.lookup.SearchLookup;

/** The search side of a {@code reprise} field. */
public final class RepriseFieldType extends MappedFieldType {
  public static final String NAME = "reprise";

  RepriseFieldType(String name, Map<String, String> meta) {
    // With TextSearchInfo.NONE, a prefix in a simple_query_string would meet a null analyzer.
    super(name, true, false, true, TextSearchInfo.SIMPLE_MATCH_ONLY, meta);
    setIndexAnalyzer(Lucene.KEYWORD_ANALYZER);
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
      QueryShardContext context, SearchLookup lookup, @Nullable String format) {
    return SourceValueFetcher.toString(name(), context, format);
  }

  /** The type of the exception makes a query over many fields, such as {@code doc.*}, skip this. */
  @Override
  public Query termQuery(Object value, @Nullable QueryShardContext context) {
    String reason =
        "field ["
            + name()
            + "] of type [reprise] takes only ["
            + "consecutive_occurrence"
            + "] and [exists] queries";
    throw context == null
        ? new UnsupportedOperationException(reason)
        : new QueryShardException(context, "{}", reason);
  }
}
