package io.reprise.benchmarks;

import io.reprise.PairRequest;
import io.reprise.benchmarks.harness.Race.Contender;
import io.reprise.benchmarks.peers.GramIntervals;
import io.reprise.benchmarks.peers.GramPositions;
import io.reprise.benchmarks.peers.PairSink;
import io.reprise.benchmarks.peers.Peer;
import io.reprise.benchmarks.peers.Scan;
import java.io.IOException;
import java.util.List;

/**
 * The peers on one text.
 *
 * @param four those that read every occurrence in the range, in the order of the tables' columns
 * @param stoppingEarly those that can stop once k pairs are as close as the pattern allows
 */
record Rivals(List<Contender<PairRequest>> four, List<Contender<PairRequest>> stoppingEarly) {
  static Rivals of(String text, Built grams, Workload workload) throws IOException {
    Peer scan = new Scan(text);
    Peer positions = new GramPositions(grams.leaf(), text);
    return new Rivals(
        List.of(
            new Contender<>("indexOf", scan::pairs),
            new Contender<>("gram positions", positions::pairs),
            new Contender<>("Intervals", new GramIntervals(grams.leaf(), 0)::pairs),
            new Contender<>("the suffix array", workload.suffixes()::pairs)),
        List.of(stoppingEarly("indexOf", scan), stoppingEarly("gram positions", positions)));
  }

  private static Contender<PairRequest> stoppingEarly(String name, Peer peer) {
    return new Contender<>(
        name + ", stopping early,",
        request -> peer.pairs(request, PairSink.stoppingEarly(request)));
  }

  void warmUp(Bench bench, List<PairRequest> requests) {
    four.forEach(peer -> bench.warmUp(requests, peer.answer()));
  }
}
