package io.reprise.benchmarks.peers;

import io.reprise.Pair;
import io.reprise.PairRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * Picks a request's pairs from ascending occurrences, in one pass. Once k pairs are held, the
 * bounds on the distance tighten, so most occurrences cost one subtraction and two comparisons.
 * Once they are all as close as the pattern allows, the sink tells its peer to stop: ties go to the
 * earlier pair.
 */
public final class PairSink {
  private final int limit;
  private final boolean farthest;
  private final PairRequest request;
  private int floor;
  private int minGap;
  private int maxGap;
  private int previous = -1;
  private long[] kept = new long[32];
  private int size;

  /** Makes an empty sink. */
  public PairSink(PairRequest request) {
    this.request = request;
    this.limit = request.limit();
    this.farthest = request.isFarthest();
    this.minGap = request.minGap();
    this.maxGap = request.maxGap();
  }

  /** Returns a distance that no pair of a request can be under, whatever the text. */
  static int floor(PairRequest request) {
    int distance = Math.max(1, request.minGap());
    if (request.patterns().size() == 1 ? !request.motif().isOnBothStrands() : request.isBetween()) {
      // Two occurrences can overlap only where their characters agree.
      String p = request.patterns().getFirst();
      String q = request.patterns().getLast();
      while (distance < p.length()
          && !p.regionMatches(distance, q, 0, Math.min(q.length(), p.length() - distance))) {
        distance++;
      }
    }
    return distance;
  }

  /** Returns the least distance that is still wanted. */
  int minGap() {
    return minGap;
  }

  /** Returns the greatest distance that is still wanted. */
  int maxGap() {
    return maxGap;
  }

  /** Takes the next occurrence, and tells whether a later one could still matter. */
  public boolean add(int position) {
    int first = previous;
    previous = position;
    return first < 0 || addPair(first, position);
  }

  /** Takes the next pair, and tells whether a later one could still matter. */
  public boolean addPair(int first, int second) {
    int distance = second - first;
    return distance > maxGap || distance < minGap || keep(first, distance);
  }

  private boolean keep(int first, int distance) {
    long key = (long) (farthest ? -distance : distance) << 32 | first;
    if (size < limit) {
      kept = ArrayUtil.grow(kept, size + 1);
      kept[size++] = key;
      if (size < limit) {
        return true;
      }
      Arrays.sort(kept, 0, size);
      floor = floor(request);
    } else {
      int at = size - 1;
      for (; at > 0 && kept[at - 1] > key; at--) {
        kept[at] = kept[at - 1];
      }
      kept[at] = key;
    }
    if (farthest) {
      minGap = distance(kept[size - 1]) + 1;
    } else {
      maxGap = distance(kept[size - 1]) - 1;
    }
    return maxGap >= floor;
  }

  private static int distance(long key) {
    return Math.abs((int) (key >> 32));
  }

  /** Returns the pairs in the request's order. */
  public List<Pair> pairs() {
    Arrays.sort(kept, 0, size);
    List<Pair> pairs = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      int first = (int) kept[i];
      pairs.add(new Pair(first, first + distance(kept[i])));
    }
    return pairs;
  }
}
