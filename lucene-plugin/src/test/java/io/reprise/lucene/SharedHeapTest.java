package io.reprise.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.reprise.PairRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MergePolicy.OneMerge;
import org.apache.lucene.index.MergePolicy.OneMergeProgress.PauseReason;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * The flushes and merges of several writers share a heap that holds few of them, and none hangs.
 */
public class SharedHeapTest {
  private static final int WRITERS = 8;
  private static final int TEXTS = 4;

  /** One repeated letter takes the most heap to build. */
  private static final int LENGTH = 60_000;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void writersShareASmallHeap() throws Exception {
    SmallHeap.run(SharedHeapTest.class, 64, Duration.ofMinutes(3), folder.getRoot().toPath());
  }

  /** The child's part. */
  public static void main(String[] args) throws Exception {
    SmallHeap.exitOnFailure();
    manyWritersTakeTurns(Path.of(args[0], "many"));
    nobodyWaitsForAPausedMerge(Path.of(args[0], "paused"));
  }

  private static void manyWritersTakeTurns(Path folder) throws Exception {
    List<Callable<Long>> writers = new ArrayList<>();
    for (int i = 0; i < WRITERS; i++) {
      Path path = folder.resolve("index" + i);
      boolean merges = i % 2 == 0;
      writers.add(() -> indexAndCount(path, merges));
    }
    ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
    try {
      for (Future<Long> pairs : threads.invokeAll(writers)) {
        assertEquals(TEXTS * (LENGTH - 1L), (long) pairs.get());
      }
    } finally {
      threads.shutdown();
    }
  }

  /**
   * A large merge is building when a smaller one starts, so the scheduler pauses the first until
   * the second ends. Meanwhile another writer flushes, and later merges.
   */
  private static void nobodyWaitsForAPausedMerge(Path folder) throws Exception {
    Thread flusher = Thread.currentThread();
    CompletableFuture<Boolean> building = new CompletableFuture<>();
    CompletableFuture<Boolean> goOn = new CompletableFuture<>();
    DoubleConsumer holdFirstMerge =
        done -> {
          if (done > 0 && Thread.currentThread() != flusher && building.complete(true)) {
            goOn.join();
          }
        };
    LargeMerges scheduler = new LargeMerges();
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(
                new RepriseCodec(
                    Codec.getDefault(),
                    "body"::equals,
                    new RepriseDocValuesFormat(1, holdFirstMerge)))
            .setMergeScheduler(scheduler)
            .setMergePolicy(new FlushesInPairs())
            .setMaxFullFlushMergeWaitMillis(0);
    try (Directory directory = FSDirectory.open(folder.resolve("first"));
        IndexWriter writer = new IndexWriter(directory, config)) {
      addSegment(writer, 'a', 'b', 'c', 'd', 'e');
      addSegment(writer, 'f');
      writer.maybeMerge();
      building.join();

      // The merge has all the heap that merges get, and a flush does not wait for it.
      assertEquals(TEXTS * (LENGTH - 1L), indexAndCount(folder.resolve("flushed"), false));
      addSegment(writer, 'g');
      addSegment(writer, 'h');
      writer.maybeMerge();
      goOn.complete(true);

      // Nor does a merge wait for the one that is paused.
      scheduler.smallMergeDone.join();
      OneMerge large = scheduler.merges.get(0);
      assertEquals(TEXTS * (LENGTH - 1L), indexAndCount(folder.resolve("merged"), true));
      scheduler.endSmallMerge.complete(true);
      scheduler.sync();
      assertTrue(large.getMergeProgress().getPauseTimes().get(PauseReason.STOPPED) > 0);
      assertEquals(8 * (LENGTH - 1L), countPairs(writer, 8));
    }
  }

  /** Merges each two flushed segments, once. */
  private static final class FlushesInPairs extends FilterMergePolicy {
    FlushesInPairs() {
      super(NoMergePolicy.INSTANCE);
    }

    @Override
    public MergeSpecification findMerges(
        MergeTrigger trigger, SegmentInfos infos, MergeContext context) {
      List<SegmentCommitInfo> flushed = new ArrayList<>(infos.asList());
      flushed.removeAll(context.getMergingSegments());
      flushed.removeIf(segment -> !"flush".equals(segment.info.getDiagnostics().get("source")));
      MergeSpecification merges = new MergeSpecification();
      if (flushed.size() == 2) {
        merges.add(new OneMerge(flushed));
      }
      return merges;
    }
  }

  /** Keeps the small merge alive, and so the large one paused, until it is told. */
  private static final class LargeMerges extends SmallHeap.PausingScheduler {
    final List<OneMerge> merges = new CopyOnWriteArrayList<>();
    final CompletableFuture<Boolean> smallMergeDone = new CompletableFuture<>();
    final CompletableFuture<Boolean> endSmallMerge = new CompletableFuture<>();

    @Override
    protected void doMerge(MergeSource source, OneMerge merge) throws IOException {
      merges.add(merge);
      super.doMerge(source, merge);
      if (merge.totalNumDocs() == 2) {
        smallMergeDone.complete(true);
        endSmallMerge.join();
      }
    }
  }

  private static void addSegment(IndexWriter writer, char... letters) throws IOException {
    for (char letter : letters) {
      writer.addDocument(List.of(new RepriseField("body", String.valueOf(letter).repeat(LENGTH))));
    }
    writer.flush();
  }

  private static long indexAndCount(Path path, boolean merges) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig().setCodec(new RepriseCodec("body"));
    try (Directory directory = FSDirectory.open(path);
        IndexWriter writer =
            new IndexWriter(directory, config.setMaxBufferedDocs(merges ? 2 : TEXTS))) {
      addSegment(writer, 'a', 'b', 'c', 'd');
      writer.forceMerge(1);
      return countPairs(writer, TEXTS);
    }
  }

  private static long countPairs(IndexWriter writer, int letters) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      long pairs = 0;
      for (int i = 0; i < letters; i++) {
        ConsecutiveOccurrenceQuery query =
            new ConsecutiveOccurrenceQuery(
                "body", PairRequest.of(String.valueOf((char) ('a' + i))));
        pairs += new IndexSearcher(reader).search(query, PairCollectors.count(query));
      }
      return pairs;
    }
  }
}
