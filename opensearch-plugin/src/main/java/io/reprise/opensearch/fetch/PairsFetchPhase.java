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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private record Clause(ConsecutiveOccurrenceQuery query, String label) {}

  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext context) {
    if (context.getSearchExt(PairsExt.NAME) == null
        && context.getSearchExt(SnippetsExt.NAME) == null) {
      return null;
    }
    List<Clause> clauses = clauses(context.parsedQuery(), context.parsedPostFilter());
    return clauses.isEmpty() ? null : new Processor(clauses, context);
  }

  /** Returns the distinct clauses by label, but for those under {@code must_not}. */
  private static List<Clause> clauses(@Nullable ParsedQuery... queries) {
    Set<ConsecutiveOccurrenceQuery> found = new HashSet<>();
    Map<Query, String> names = new HashMap<>();
    for (ParsedQuery parsed : queries) {
      if (parsed == null) {
        continue;
      }
      for (CancellableQuery clause : CancellableQuery.clausesOf(parsed.query())) {
        if (clause.unwrap() instanceof ConsecutiveOccurrenceQuery pairs) {
          found.add(pairs);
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
    return found.stream()
        .map(query -> new Clause(query, names.computeIfAbsent(query, unnamed -> label(query))))
        .sorted(Comparator.comparing(Clause::label))
        .toList();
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
    /** Each charge makes the node measure its whole heap. */
    private static final int CHARGED_AT_ONCE = 1 << 18;

    private final List<Clause> clauses;
    private final ShardSearch search;
    private final @Nullable SnippetsExt snippets;
    private final int maxPairs;

    Processor(List<Clause> clauses, FetchContext context) {
      this.clauses = clauses;
      search = ShardSearch.running(context.searcher());
      snippets = (SnippetsExt) context.getSearchExt(SnippetsExt.NAME);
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
        Iterator<MeasuredPair> pairs =
            text.withCancellation(search::checkCancelled).measure(request);
        while (pairs.hasNext()) {
          countOneMore();
          MeasuredPair pair = pairs.next();
          Map<String, Object> entry = entry(pair, clause);
          if (snippets != null) {
            entry.put("snippet", Snippets.html(text, request, pair, snippets.context()));
          }
          entries.add(entry);
          uncharged += HeapAccount.bytesOf(entry);
          if (uncharged >= CHARGED_AT_ONCE) {
            search.heap().charge(uncharged);
            uncharged = 0;
          }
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

    private Map<String, Object> entry(MeasuredPair pair, Clause clause) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("first", pair.first());
      entry.put("second", pair.second());
      entry.put("distance", Math.toIntExact(pair.distance()));
      if (clauses.size() > 1) {
        entry.put("query", clause.label());
      }
      return entry;
    }
  }
}
