package io.reprise.lucene;

import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.WorkCounters;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.QueryUtils;

/** Volumes large enough for long lists, height indexes and skips, and the work that they save. */
public class SharedVolumeDuelTest extends RepriseTestCase {
  private final Model model = new Model(BODY);

  private Directory index(int documents, IntFunction<Sample> samples) throws IOException {
    model.live.clear();
    Directory directory = newDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig().setCodec(codec()))) {
      for (int id = 0; id < documents; id++) {
        writer.addDocument(model.put(id, samples.apply(id)));
      }
    }
    return directory;
  }

  public void testManyTextsOfOneKind() throws IOException {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(4); round > 0; round--) {
      int longest = 8 << random.nextInt(10);
      String source = round % 2 == 0 ? Texts.dna(random, 40_000) : Texts.any(random, 40_000);
      TextOptions options =
          TextOptions.DEFAULT
              .withCutoff(1 + random.nextInt(1 << random.nextInt(7)))
              .withVolumeLength(20_000 << random.nextInt(3));
      try (Directory directory =
              index(
                  Math.min(1500, 80_000 / longest),
                  id -> {
                    int start = random.nextInt(source.length() - longest);
                    return new Sample(
                        source.substring(start, start + random.nextInt(longest)), options);
                  });
          DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        model.duel(searcher, random, 25);
        // A timeout, even one that never passes, makes Lucene score a segment in growing windows.
        searcher.setTimeout(() -> false);
        model.duel(searcher, random, 5);
        for (int i = 0; i < 10; i++) {
          int id = random.nextInt(model.live.size());
          ConsecutiveOccurrenceQuery query = model.query(random);
          Query one =
              new BooleanQuery.Builder()
                  .add(query, BooleanClause.Occur.MUST)
                  .add(new TermQuery(Model.term(id)), BooleanClause.Occur.FILTER)
                  .build();
          assertEquals(
              model.live.get(id).pairs(query.getRequest()),
              searcher.search(one, new TopPairsCollectorManager(query)).stream()
                  .map(DocPair::pair)
                  .toList());
        }
      }
    }
  }

  /** Returns the steps of each kind of search, on random bases with a few planted distances. */
  private List<Long> work(int documents) throws IOException {
    Random random = new Random(1);
    String planted = "AC" + "G".repeat(298) + "AC" + "G".repeat(398) + "AC";
    List<Long> steps = new ArrayList<>();
    try (Directory directory =
            index(
                documents,
                id ->
                    Sample.of(
                        Texts.dna(random, 200) + (id % (documents / 20) == 0 ? planted : ""),
                        TextOptions.DEFAULT_CUTOFF));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      PairRequest all = PairRequest.of("AC");
      for (int kind = 0; kind < 5; kind++) {
        WorkCounters counters = new WorkCounters();
        ConsecutiveOccurrenceQuery query =
            query(
                    List.of(
                            all.closest(10),
                            all.farthest(10),
                            all.gap(299, 301),
                            all,
                            all.closest(1))
                        .get(kind))
                .withCounters(counters);
        switch (kind) {
          case 0, 1 ->
              assertEquals(10, searcher.search(query, new TopPairsCollectorManager(query)).size());
          case 2 -> assertEquals(20, searcher.count(query));
          case 3 -> assertTrue(searcher.search(query, PairCollectors.count(query)) > documents);
          default -> assertEquals(10, Model.top(searcher, query, 10).size());
        }
        steps.add(counters.total());
      }
    }
    return steps;
  }

  public void testWorkDoesNotFollowTheNumberOfDocuments() throws IOException {
    List<Long> few = work(500);
    List<Long> many = work(15_000);
    for (int kind = 0; kind < few.size(); kind++) {
      assertTrue(
          few + " steps, then " + many, few.get(kind) > 0 && many.get(kind) < 4 * few.get(kind));
    }
  }

  public void testNoTypedTermMatches() throws IOException {
    try (Directory directory =
            index(
                4,
                id -> id % 2 == 0 ? Sample.of("reprise:1", 1) : Sample.of("reprise:1", 1).alone());
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = newSearcher(reader);
      assertEquals(0, searcher.count(new PrefixQuery(new Term(BODY, "re"))));
      assertEquals(0, searcher.count(new RegexpQuery(new Term(BODY, ".*[0-9].*"))));
      assertEquals(0, searcher.count(new WildcardQuery(new Term(BODY, "*?"))));
      assertEquals(0, searcher.count(TermRangeQuery.newStringRange(BODY, " ", null, true, true)));
      assertEquals(4, searcher.count(new FieldExistsQuery(BODY)));
      assertEquals(4, searcher.count(new SubstringQuery(BODY, "rise:")));
      QueryUtils.check(random(), new SubstringQuery(BODY, "rise:"), searcher);
    }
  }
}
