package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.benchmarks.Corpora.Text;
import io.reprise.benchmarks.Workload.Frequency;
import io.reprise.benchmarks.harness.Findings;
import io.reprise.benchmarks.harness.Leads;
import io.reprise.benchmarks.harness.Race.Cell;
import io.reprise.benchmarks.harness.Race.Contender;
import io.reprise.benchmarks.peers.GramField;
import io.reprise.benchmarks.peers.JoinedTexts;
import io.reprise.benchmarks.peers.SortedSuffixes;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.PairCollectors;
import io.reprise.lucene.RepriseCodec;
import io.reprise.lucene.SubstringQuery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.IndexSearcher.LeafReaderContextPartition;
import org.apache.lucene.search.IndexSearcher.LeafSlice;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOFunction;

/**
 * Reprise's queries as clauses among others, on 100,000 log lines: beside a phrase of grams, and
 * beside themselves in an easier setting.
 */
final class Clauses {
  private static final String ID = "log-lines";
  private static final int LINES = 100_000;
  private static final int QUERIES = 32;
  private static final int PARTITIONS = 5;

  /** What a query is made of. */
  private record Ingredients(String frequent, String rare, Term oneDocument) {
    Query filtered(Function<String, Query> contains) {
      return Marks.filter(contains.apply(frequent), oneDocument);
    }

    Query both(Function<String, Query> contains) {
      return new BooleanQuery.Builder()
          .add(contains.apply(frequent), BooleanClause.Occur.FILTER)
          .add(contains.apply(rare), BooleanClause.Occur.FILTER)
          .build();
    }
  }

  private final List<Ingredients> rehearsal;
  private final List<Ingredients> timed;
  private final List<Cell<Ingredients>> cells = new ArrayList<>();

  private Clauses(Workload workload, int documents) {
    PatternPool frequent = new PatternPool(workload, Frequency.FREQUENT, 1, QUERIES);
    PatternPool rare = new PatternPool(workload, Frequency.RARE, 1, QUERIES);
    Random random = new Random(9);
    rehearsal = mix(frequent.warmUp(), rare.warmUp(), documents, random);
    timed = mix(frequent.deal(), rare.deal(), documents, random);
  }

  private static List<Ingredients> mix(
      List<String> frequent, List<String> rare, int documents, Random random) {
    List<Ingredients> mixed = new ArrayList<>();
    for (int i = 0; i < frequent.size(); i++) {
      int doc = random.nextInt(documents / Marks.NAMED_EVERY) * Marks.NAMED_EVERY;
      mixed.add(new Ingredients(frequent.get(i), rare.get(i), Marks.name(doc)));
    }
    return mixed;
  }

  static void run(Bench bench) throws IOException {
    // The first is empty, so that deleting it changes no answer.
    List<String> lines = new ArrayList<>(Generated.logLines(LINES));
    lines.set(0, "");
    String text = new JoinedTexts(lines).text();
    SortedSuffixes suffixes = bench.peers().suffixes(ID, text);
    Clauses clauses = new Clauses(new Workload(new Text(ID, text, false), suffixes), LINES);
    // Each setting has its own copy, so that none warms the caches for another.
    try (Built grams = bench.peers().index(ID, Layout.GRAMS, lines).touched();
        Built index = bench.ours().index(ID, Layout.DEFAULT, lines).touched();
        Built split = new Built(index.copyTo(bench.scratch("split"))).touched();
        Built thinned = withoutFirst(index.copyTo(bench.scratch("thinned"))).touched();
        Built unmapped = new Built(new NIOFSDirectory(index.copyTo(bench.scratch("unmapped"))))) {
      IndexSearcher ours = index.searcher();
      IndexSearcher theirs = grams.searcher();
      clauses.add(
          "a frequent substring under a filter of one document",
          "a phrase of grams",
          q -> ours.count(q.filtered(Clauses::substring)),
          q -> theirs.count(q.filtered(GramField::phrase)));
      clauses.add(
          "a rare substring and a frequent one",
          "phrases of grams",
          q -> ours.count(q.both(Clauses::substring)),
          q -> theirs.count(q.both(GramField::phrase)));
      IndexSearcher partitioned = partitioned(split.reader());
      clauses.add(
          "list a frequent substring's documents, in five partitions",
          "in one",
          q -> hits(partitioned, q.frequent()),
          q -> hits(ours, q.frequent()));
      IndexSearcher afterDeletion = thinned.searcher();
      clauses.add(
          "count a frequent pattern's pairs after one deletion",
          "before it",
          q -> pairs(afterDeletion, q.frequent()),
          q -> pairs(ours, q.frequent()));
      IndexSearcher reading = unmapped.searcher();
      clauses.add(
          "list a frequent substring's documents, on `NIOFSDirectory`",
          "on `MMapDirectory`",
          q -> hits(reading, q.frequent()),
          q -> hits(ours, q.frequent()));
      Leads leads = bench.race(clauses.cells);
      Findings report = bench.report();
      report.table(leads, "the other", "search", "beside");
      Query single = ours.rewrite(substring(lines.get(LINES / 2)));
      Weight weight = ours.createWeight(single, ScoreMode.COMPLETE_NO_SCORES, 1);
      report.table(0, "a query's hits", "its `cost()`");
      report.row(ours.count(single), weight.scorerSupplier(index.reader().leaves().get(0)).cost());
    }
  }

  private void add(
      String search,
      String beside,
      IOFunction<Ingredients, ?> ours,
      IOFunction<Ingredients, ?> other) {
    cells.add(
        new Cell<>(
            List.of(search, beside),
            rehearsal,
            timed,
            List.of(new Contender<>("Reprise", ours), new Contender<>(beside, other))));
  }

  private static Query substring(String text) {
    return new SubstringQuery(Built.FIELD, text);
  }

  /** Collects every hit, which {@code count} need not do, and returns their number. */
  private static long hits(IndexSearcher searcher, String text) throws IOException {
    var all = new TopScoreDocCollectorManager(1, Integer.MAX_VALUE);
    return searcher.search(substring(text), all).totalHits.value();
  }

  private static long pairs(IndexSearcher searcher, String pattern) throws IOException {
    var query = new ConsecutiveOccurrenceQuery(Built.FIELD, PairRequest.of(pattern));
    return searcher.search(query, PairCollectors.count(query));
  }

  private static Built withoutFirst(Path path) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(new RepriseCodec(Built.FIELD))
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (Directory directory = new MMapDirectory(path);
        IndexWriter writer = new IndexWriter(directory, config)) {
      writer.deleteDocuments(Marks.name(0));
    }
    return new Built(path);
  }

  /** Returns a searcher that takes the partitions of the only segment in turn, on this thread. */
  private static IndexSearcher partitioned(IndexReader reader) {
    IndexSearcher searcher =
        new IndexSearcher(reader, Runnable::run) {
          @Override
          protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
            LeafSlice[] slices = new LeafSlice[PARTITIONS];
            int size = LINES / PARTITIONS;
            for (int i = 0; i < PARTITIONS; i++) {
              var partition =
                  LeafReaderContextPartition.createFromAndTo(
                      leaves.get(0), i * size, (i + 1) * size);
              slices[i] = new LeafSlice(new ArrayList<>(List.of(partition)));
            }
            return slices;
          }
        };
    searcher.setQueryCache(null);
    return searcher;
  }
}
