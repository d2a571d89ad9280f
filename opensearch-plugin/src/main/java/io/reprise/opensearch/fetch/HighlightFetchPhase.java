package io.reprise.opensearch.fetch;

import io.reprise.TextIndex;
import io.reprise.lucene.StoredTexts;
import io.reprise.opensearch.mapper.RepriseFieldType;
import io.reprise.opensearch.shard.CancellableQuery;
import io.reprise.opensearch.shard.ShardSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.text.Text;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.search.fetch.FetchContext;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;
import org.opensearch.search.fetch.subphase.highlight.HighlightField;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext.FieldOptions;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/**
 * Answers {@code highlight} for our fields, with the offsets that the library's queries report.
 * OpenSearch's highlighters never ask a query for those, and could mark only whole values.
 */
public final class HighlightFetchPhase implements FetchSubPhase {
  /** A frequent letter of a chromosome would have millions. */
  private static final int MARKS_PER_CLAUSE = 10_000;

  /** A field as the request calls it and as Lucene does, and the clauses that search it. */
  private record Target(String key, String field, FieldOptions options, List<Weight> clauses) {}

  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext context) throws IOException {
    if (context.highlight() == null) {
      return null;
    }
    Map<String, Target> targets = new LinkedHashMap<>();
    for (SearchHighlightContext.Field asked : context.highlight().fields()) {
      for (String key : context.mapperService().simpleMatchToFullName(asked.field())) {
        MappedFieldType type = context.mapperService().fieldType(key);
        if (RepriseFieldType.is(type)) {
          FieldOptions options = asked.fieldOptions();
          targets.put(
              key, new Target(key, type.name(), options, clauses(context, type.name(), options)));
        }
      }
    }
    return targets.isEmpty() ? null : new Processor(List.copyOf(targets.values()), context);
  }

  private static List<Weight> clauses(FetchContext context, String field, FieldOptions options)
      throws IOException {
    Query query =
        Objects.requireNonNullElse(options.highlightQuery(), context.parsedQuery().query());
    IndexSearcher searcher = context.searcher();
    List<Weight> weights = new ArrayList<>();
    for (CancellableQuery clause : CancellableQuery.clausesOf(query)) {
      if (clause.field().equals(field)) {
        weights.add(
            searcher.rewrite(clause).createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1));
      }
    }
    return weights;
  }

  private record Processor(List<Target> targets, FetchContext context)
      implements FetchSubPhaseProcessor {
    @Override
    public void setNextReader(LeafReaderContext leaf) {}

    @Override
    public void process(HitContext hit) throws IOException {
      Map<String, HighlightField> fields = new HashMap<>(hit.hit().getHighlightFields());
      try {
        for (Target target : targets) {
          String[] fragments = fragments(hit, target).toArray(String[]::new);
          if (fragments.length > 0) {
            fields.put(
                target.key, new HighlightField(target.key, Text.convertFromStringArray(fragments)));
          }
        }
      } catch (TimeExceededException e) {
        ShardSearch.running(context.searcher()).markTimedOut(); // As in PairsFetchPhase.
      }
      hit.hit().highlightFields(fields);
    }

    private List<String> fragments(HitContext hit, Target target) throws IOException {
      List<Span> marks = new ArrayList<>();
      for (Weight clause : target.clauses) {
        Matches matches = clause.matches(hit.readerContext(), hit.docId());
        MatchesIterator each = matches == null ? null : matches.getMatches(target.field);
        for (int i = 0; each != null && i < MARKS_PER_CLAUSE && each.next(); i++) {
          addMarks(each, marks);
        }
      }
      TextIndex text = StoredTexts.of(hit.reader(), target.field).get(hit.docId());
      int mostCharacters = context.getIndexSettings().getHighlightMaxAnalyzedOffset();
      return text == null
          ? List.of()
          : new Fragments(text, target.options, mostCharacters).of(marks);
    }

    /** A pair's match reaches from one occurrence to the other, and only those are marked. */
    private static void addMarks(MatchesIterator match, List<Span> marks) throws IOException {
      MatchesIterator parts = match.getSubMatches();
      if (parts == null) {
        marks.add(new Span(match.startOffset(), match.endOffset()));
      }
      while (parts != null && parts.next()) {
        addMarks(parts, marks);
      }
    }
  }
}
