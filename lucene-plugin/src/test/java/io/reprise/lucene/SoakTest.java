package io.reprise.lucene;

import static org.junit.Assert.assertEquals;

import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.MergePolicy.OneMerge;
import org.apache.lucene.index.MergePolicy.OneMergeProgress.PauseReason;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IORunnable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Several writers add, replace, refresh, merge and search at once in a small heap, and a watchdog
 * fails if a thread stands still. Each document carries the oracle's count of its pairs, which
 * every search must add up to. {@code -Dtests.soak=SECONDS} makes it long.
 */
public class SoakTest {
  private static final int WRITERS = 3;
  private static final int IDS = 400;
  private static final String BODY = "body";
  private static final String PAIRS = "pairs";
  private static final PairRequest REQUEST = PairRequest.of("a");
  private static final Duration HANG = Duration.ofMinutes(2);

  private static final Map<Thread, Long> LAST_STEPS = new ConcurrentHashMap<>();
  private static final Map<String, AtomicLong> COUNTS = new ConcurrentSkipListMap<>();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void nothingHangsOrRunsOutOfHeap() throws Exception {
    int seconds = Integer.getInteger("tests.soak", 1);
    Duration limit = HANG.multipliedBy(3).plusSeconds(seconds);
    String output =
        SmallHeap.run(SoakTest.class, 128, limit, folder.getRoot().toPath(), "" + seconds);
    output.lines().filter(line -> seconds > 1 && line.startsWith("{")).forEach(System.out::println);
  }

  /** The child's part. */
  public static void main(String[] args) throws Exception {
    SmallHeap.exitOnFailure();
    long end = System.nanoTime() + Duration.ofSeconds(Long.parseLong(args[1])).toNanos();
    List<IndexWriter> writers = new ArrayList<>();
    for (int i = 0; i < WRITERS; i++) {
      IndexWriter writer = open(Path.of(args[0], "index" + i), 1 + i % 2);
      writers.add(writer);
      Random random = new Random(i);
      repeat("documents", end, () -> replaceOne(writer, random));
      repeat("refreshes and searches", end, () -> search(writer));
    }
    watch();
    for (IndexWriter writer : writers) {
      repeat(
          "closed",
          System.nanoTime(),
          () -> {
            writer.forceMerge(1);
            search(writer);
            writer.close();
          });
    }
    watch();
    System.out.println(COUNTS);
  }

  private static IndexWriter open(Path path, int threads) throws IOException {
    RepriseDocValuesFormat format = new RepriseDocValuesFormat(threads, null);
    // Merging in threes keeps merges of several sizes under way at once.
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(3);
    policy.setMinMergeDocs(16);
    return new IndexWriter(
        FSDirectory.open(path),
        new IndexWriterConfig()
            .setCodec(new RepriseCodec(Codec.getDefault(), BODY::equals, format))
            .setMaxBufferedDocs(16)
            .setMaxFullFlushMergeWaitMillis(threads == 1 ? 0 : 500)
            .setMergePolicy(policy)
            .setMergeScheduler(
                new SmallHeap.PausingScheduler() {
                  @Override
                  protected void doMerge(MergeSource source, OneMerge merge) throws IOException {
                    super.doMerge(source, merge);
                    long stopped =
                        merge.getMergeProgress().getPauseTimes().get(PauseReason.STOPPED);
                    count(stopped > 0 ? "merges, paused" : "merges, never paused");
                  }
                }));
  }

  private static void replaceOne(IndexWriter writer, Random random) throws IOException {
    int length = random.nextInt(40) == 0 ? 150_000 : random.nextInt(2_000);
    List<String> values = new ArrayList<>();
    long pairs = 0;
    for (int count = random.nextInt(4) == 0 ? 3 : 1; values.size() < count; ) {
      // One repeated letter takes the most heap to build.
      String value =
          random.nextBoolean() ? "a".repeat(length / count) : Texts.any(random, length / count);
      values.add(value);
      pairs += Math.max(0, Oracle.occurrences(value, "a", 0, value.length()).length - 1);
    }
    int cutoff = random.nextInt(4) == 0 ? TextOptions.LEAN_CUTOFF : TextOptions.DEFAULT_CUTOFF;
    int id = random.nextInt(IDS);
    Document document = Model.bare(id);
    document.add(new RepriseField(BODY, values, TextOptions.DEFAULT.withCutoff(cutoff)));
    document.add(new NumericDocValuesField(PAIRS, pairs));
    writer.updateDocument(Model.term(id), document);
  }

  private static void search(IndexWriter writer) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      long pairs = 0;
      int hits = 0;
      for (LeafReaderContext leaf : reader.leaves()) {
        Bits live = leaf.reader().getLiveDocs();
        NumericDocValues counts = leaf.reader().getNumericDocValues(PAIRS);
        while (counts.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          if (live == null || live.get(counts.docID())) {
            pairs += counts.longValue();
            hits += Long.signum(counts.longValue());
          }
        }
      }
      IndexSearcher searcher = new IndexSearcher(reader);
      ConsecutiveOccurrenceQuery query = new ConsecutiveOccurrenceQuery(BODY, REQUEST);
      assertEquals(pairs, (long) searcher.search(query, PairCollectors.count(query)));
      assertEquals(hits, searcher.count(query));
    }
  }

  /** Starts a thread that takes a step at least once, and again until a time. */
  private static void repeat(String name, long end, IORunnable step) {
    Thread thread =
        new Thread(
            () -> {
              try {
                do {
                  step.run();
                  count(name);
                  LAST_STEPS.put(Thread.currentThread(), System.nanoTime());
                } while (System.nanoTime() - end < 0);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            name);
    LAST_STEPS.put(thread, System.nanoTime());
    thread.start();
  }

  private static void count(String what) {
    COUNTS.computeIfAbsent(what, first -> new AtomicLong()).incrementAndGet();
  }

  /** Waits for those threads to end, and fails with all stacks if one stands still. */
  private static void watch() throws InterruptedException {
    while (!LAST_STEPS.isEmpty()) {
      Thread.sleep(50);
      LAST_STEPS.keySet().removeIf(thread -> !thread.isAlive());
      if (LAST_STEPS.values().stream().anyMatch(at -> System.nanoTime() - at > HANG.toNanos())) {
        for (ThreadInfo thread : ManagementFactory.getThreadMXBean().dumpAllThreads(true, true)) {
          System.out.print(thread);
        }
        throw new AssertionError("a thread has taken no step for " + HANG);
      }
    }
  }
}
