package io.reprise.opensearch.fetch;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.Snippets;
import io.reprise.lucene.StoredTexts;
import io.reprise.opensearch.breaker.HeapAccount;
import io.reprise.opensearch.shard.CancellableQuery;
import io.reprise.opensearch.shard.ShardSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.document.DocumentField;
import org.opensearch.common.settings.Setting;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.search.fetch.FetchContext;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/** Adds to each hit the pairs that the search's {@code consecutive_occurrence} clauses find. */
public final class PairsFetchPhase implements FetchSubPhase {
  /** The caps on {@code k} and on {@code size} alone would allow 100 million pairs. */
  public static final Setting<Integer> MAX_PAIRS =
      Setting.intSetting(
          "index.reprise.max_fetched_pairs",
          250_000,
          1,
          Setting.Property.IndexScope,
          Setting.Property.Dynamic);

  /** Each pair repeats its clause's label, and a request may have millions of characters. */
  private static final int LONGEST_LABEL = 100;

  /** A clause, and what to call it where a search has several. */
  private record Clause(ConsecutiveOccurrenceQuery query, String label, boolean matches) {}

  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext context) {
    PairsExt ext =
        PairsExt.merge(
            Arrays.asList(
                context.getSearchExt(PairsExt.NAME), context.getSearchExt(PairsExt.SNIPPETS_NAME)));
    if (ext == null) {
      return null;
    }
    List<Clause> clauses = clauses(context.parsedQuery(), context.parsedPostFilter());
    return clauses.isEmpty() ? null : new Processor(clauses, ext, context);
  }

  /** Returns the distinct clauses by label, but for those under {@code must_not}. */
  private static List<Clause> clauses(@Nullable ParsedQuery... queries) {
    Map<ConsecutiveOccurrenceQuery, Boolean> showsMatches = new HashMap<>();
    Map<Query, String> names = new HashMap<>();
    for (ParsedQuery parsed : queries) {
      if (parsed == null) {
        continue;
      }
      for (CancellableQuery clause : CancellableQuery.clausesOf(parsed.query())) {
        if (clause.unwrap() instanceof ConsecutiveOccurrenceQuery pairs) {
          showsMatches.merge(pairs, clause.showsMatches(), Boolean::logicalOr);
        }
      }
      new TreeMap<>(parsed.namedFilters())
          .forEach(
              (name, named) -> {
                Query bare = named instanceof BoostQuery boosted ? boosted.getQuery() : named;
                if (bare instanceof CancellableQuery ours) {
                  names.putIfAbsent(ours.unwrap(), name);
                }
              });
    }
    List<Clause> clauses = new ArrayList<>();
    showsMatches.forEach(
        (query, matches) ->
            clauses.add(
                new Clause(query, names.computeIfAbsent(query, unnamed -> label(query)), matches)));
    clauses.sort(Comparator.comparing(Clause::label));
    return clauses;
  }

  private static String label(ConsecutiveOccurrenceQuery query) {
    String whole = query.getField() + ":" + query.getRequest();
    if (whole.length() <= LONGEST_LABEL) {
      return whole;
    }
    // The hash tells apart the clauses that start alike.
    int end = whole.offsetByCodePoints(0, LONGEST_LABEL / 2);
    return whole.substring(0, end) + "...#" + Integer.toHexString(whole.hashCode());
  }

  private static final class Processor implements FetchSubPhaseProcessor {
    private final List<Clause> clauses;
    private final ShardSearch search;
    private final PairsExt ext;
    private final int maxPairs;

    Processor(List<Clause> clauses, PairsExt ext, FetchContext context) {
      this.clauses = clauses;
      search = ShardSearch.running(context.searcher());
      this.ext = ext;
      maxPairs = context.getIndexSettings().getValue(MAX_PAIRS);
    }

    @Override
    public void setNextReader(LeafReaderContext leaf) {}

    @Override
    public void process(HitContext hit) throws IOException {
      try {
        addPairs(hit);
      } catch (TimeExceededException e) {
        search.markTimedOut(); // Top hits are fetched in the query phase, whose reader times out.
      }
    }

    private void addPairs(HitContext hit) throws IOException {
      List<Object> entries = new ArrayList<>();
      long uncharged = 0;
      for (Clause clause : clauses) {
        TextIndex text = StoredTexts.of(hit.reader(), clause.query().getField()).get(hit.docId());
        if (text == null) {
          continue;
        }
        PairRequest request = clause.query().getRequest();
        text = text.withCancellation(search::checkCancelled);
        Iterator<MeasuredPair> pairs = text.measure(request);
        while (pairs.hasNext()) {
          countOneMore();
          MeasuredPair pair = pairs.next();
          Map<String, Object> entry =
              ReportedPair.of(text, request, pair, clause.matches() || ext.matches()).keys();
          if (clauses.size() > 1) {
            entry.put("query", clause.label());
          }
          if (ext.context() != PairsExt.NO_SNIPPETS) {
            entry.put("snippet", Snippets.html(text, request, pair, ext.context()));
          }
          entries.add(entry);
          uncharged = search.heap().chargeIfMuch(uncharged + HeapAccount.bytesOf(entry));
        }
      }
      search.heap().charge(uncharged);
      if (!entries.isEmpty()) {
        hit.hit().setDocumentField(PairsExt.NAME, new DocumentField(PairsExt.NAME, entries));
      }
    }

    private void countOneMore() {
      if (search.countPair() > maxPairs) {
        throw new IllegalArgumentException(
            "the hits of one shard have more than "
                + maxPairs
                + " pairs: lower [size] or [k], or raise the index setting ["
                + MAX_PAIRS.getKey()
                + "]");
      }
    }
  }
}
