package io.reprise.benchmarks;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Race;
import io.reprise.benchmarks.harness.Race.Contender;
import io.reprise.benchmarks.harness.Race.Timing;
import io.reprise.benchmarks.harness.Report;
import io.reprise.benchmarks.peers.GramIntervals;
import io.reprise.benchmarks.peers.PairSink;
import io.reprise.benchmarks.peers.Peer;
import io.reprise.lucene.ConsecutiveOccurrenceQuery;
import io.reprise.lucene.DocPair;
import io.reprise.lucene.TopPairsCollectorManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IOUtils;

/**
 * The ten closest pairs in a whole collection. So that one sink serves all peers, positions count
 * through the documents laid end to end.
 */
final class Documents {
  private static final int[] PATTERN_LENGTHS = {2, 4, 8};
  private static final int SHORT_DOCUMENT = 1000;

  private final Bench bench;
  private final List<Object[]> queryRows = new ArrayList<>();

  private Documents(Bench bench) {
    this.bench = bench;
  }

  static void run(Bench bench) throws IOException {
    Report report = bench.report();
    report.table(
        1,
        "collection",
        "documents",
        "characters",
        "build, s",
        "bytes a character",
        "segments",
        "merge, s",
        "file copy, s",
        "gram positions: build, s",
        "gram positions: bytes");
    Documents documents = new Documents(bench);
    documents.measure("verses", bench.corpora().english().value().lines().toList());
    documents.measure("contigs", bench.corpora().contigs(bench.scaled(120_000_000)));
    documents.measure("log lines", Generated.logLines(bench.scaled(1_000_000)));
    report.table(
        1,
        "collection",
        "pattern length",
        "Reprise",
        "Intervals",
        "lead",
        "indexOf on the heap",
        "lead");
    documents.queryRows.forEach(report::row);
  }

  private void measure(String name, List<String> texts) throws IOException {
    int[] starts = new int[texts.size() + 1];
    for (int doc = 0; doc < texts.size(); doc++) {
      starts[doc + 1] = starts[doc] + texts.get(doc).length();
    }
    int characters = starts[texts.size()];
    Path first = bench.scratch("flushed");
    Path copy = bench.scratch("merged");
    Path gramPath = bench.scratch("grams");
    try (Built flushed = Built.reprise(first, texts, TextOptions.DEFAULT, 1)) {
      double copySeconds = flushed.copyTo(copy);
      int segments = flushed.reader().leaves().size();
      try (Built index = Built.merge(copy);
          Built flushedGrams = Built.grams(gramPath, texts);
          Built grams = Built.merge(gramPath)) {
        Report report = bench.report();
        report.row(
            name,
            texts.size(),
            characters,
            flushed.seconds(),
            index.bytesPer(characters),
            segments,
            segments > 1 ? Figures.of(index.seconds()) : "",
            segments > 1 ? Figures.of(copySeconds) : "",
            flushedGrams.seconds(),
            grams.bytesPer(characters));
        if (characters / texts.size() < SHORT_DOCUMENT) {
          report.atMost(name + ": bytes a character", index.bytesPer(characters), 4, "");
        }
        if (segments > 1) {
          report.atMost(
              name + ": merge time over a copy of the files",
              index.seconds() / copySeconds,
              2,
              "×");
        }
        race(name, texts, starts, index, grams);
      }
    }
    IOUtils.rm(first, copy, gramPath);
  }

  private void race(String name, List<String> texts, int[] starts, Built index, Built grams) {
    IndexSearcher searcher = new IndexSearcher(index.reader());
    searcher.setQueryCache(null);
    Function<PairRequest, List<Pair>> reprise = request -> search(searcher, request, starts);
    Peer scan = (pattern, from, to, sink) -> scan(texts, starts, pattern, sink);
    var intervals =
        new Contender<PairRequest>("Intervals", new GramIntervals(grams.leaf(), starts)::pairs);
    double leastLead = Double.MAX_VALUE;
    for (int length : PATTERN_LENGTHS) {
      List<PairRequest> requests = requests(texts, length);
      bench.warmUp(requests, reprise);
      Race<PairRequest> race = bench.race(requests, reprise);
      Timing ours = race.reprise();
      Timing theirs = race.peers(List.of(intervals)).get(0);
      Timing scanned = race.peers(List.of(new Contender<>("indexOf", scan::pairs))).get(0);
      double lead = theirs.micros() / ours.micros();
      leastLead = Math.min(leastLead, lead);
      String overScan = Figures.times(scanned.micros() / ours.micros());
      queryRows.add(
          new Object[] {name, length, ours, theirs, Figures.times(lead), scanned, overScan});
    }
    bench.report().atLeast(name + ": least lead over Intervals", leastLead, 1, "×");
  }

  private static List<PairRequest> requests(List<String> texts, int length) {
    Random random = new Random(length);
    List<PairRequest> requests = new ArrayList<>();
    while (requests.size() < 12) {
      String text = texts.get(random.nextInt(texts.size()));
      if (text.length() >= length) {
        int start = random.nextInt(text.length() - length + 1);
        requests.add(PairRequest.of(text.substring(start, start + length)).closest(10));
      }
    }
    return requests;
  }

  private static List<Pair> search(IndexSearcher searcher, PairRequest request, int[] starts) {
    var query = new ConsecutiveOccurrenceQuery(Built.FIELD, request);
    List<Pair> pairs = new ArrayList<>();
    try {
      for (DocPair hit : searcher.search(query, new TopPairsCollectorManager(query))) {
        int start = starts[hit.doc()];
        pairs.add(new Pair(start + hit.pair().first(), start + hit.pair().second()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pairs;
  }

  private static void scan(List<String> texts, int[] starts, String pattern, PairSink sink) {
    for (int doc = 0; doc < texts.size(); doc++) {
      String text = texts.get(doc);
      sink.cut();
      for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
        sink.add(starts[doc] + at);
      }
    }
  }
}
