package io.reprise.benchmarks.peers;

import io.reprise.Pair;
import io.reprise.PairRequest;
import java.io.IOException;
import java.util.List;

/** A way to find one pattern's occurrences in one text, for one thread. */
public interface Peer {
  /**
   * Feeds the occurrences that lie wholly inside a range to a sink, ascending, while it wants them.
   */
  void find(String pattern, int from, int to, PairSink sink) throws IOException;

  /** Answers a request. */
  default List<Pair> pairs(PairRequest request) throws IOException {
    PairSink sink = new PairSink(request);
    find(request.patterns().get(0), request.from(), request.to(), sink);
    return sink.pairs();
  }
}
