package io.reprise.benchmarks.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.Strand;
import io.reprise.TopPairs;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardTokenizerImpl;
import org.apache.lucene.util.BitUtil;

/**
 * The best k pairs of one pattern by a scan of a Latin-1 text in memory, in another unit than
 * characters. It finds with {@link String#indexOf(String)}, reads the text only from the first
 * occurrence to the last, and stops at k pairs of distance 0.
 */
public final class UnitScan {
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;
  private static final long LINE_FEEDS = 0x0A0A0A0A0A0A0A0AL;

  private final String text;
  private final byte[] bytes;

  public UnitScan(String text) {
    this.text = text;
    bytes = text.getBytes(ISO_8859_1);
  }

  /** Answers a request in lines, or else in words. */
  public List<MeasuredPair> pairs(PairRequest request) {
    String pattern = request.patterns().get(0);
    Ruler.Gauge gauge = request.ruler().equals(Ruler.lines()) ? this::lines : new Words();
    TopPairs best = new TopPairs(request, Integer::compare);
    for (int first = text.indexOf(pattern), second;
        (second = text.indexOf(pattern, first + 1)) >= 0;
        first = second) {
      best.add(0, new MeasuredPair(first, second, gauge.distance(first, second), Strand.FORWARD));
      TopPairs.Entry worst = best.worst();
      if (worst != null && !request.isFarthest() && worst.pair().distance() == 0) {
        break;
      }
    }
    List<MeasuredPair> pairs = new ArrayList<>();
    best.forEach(entry -> pairs.add(entry.pair()));
    return pairs;
  }

  private long lines(int first, int second) {
    int count = 0;
    int at = first;
    for (; at + Long.BYTES <= second; at += Long.BYTES) {
      long other = (long) BitUtil.VH_LE_LONG.get(bytes, at) ^ LINE_FEEDS;
      count += Long.bitCount(~(((other & LOW_BITS) + LOW_BITS) | other | LOW_BITS));
    }
    for (; at < second; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  /** Runs the tokenizer's bare scanner once, from the line of the first occurrence on. */
  private final class Words implements Ruler.Gauge {
    private final StandardTokenizerImpl scanner = new StandardTokenizerImpl(new StringReader(""));
    private int origin = -1;
    private int upcoming = -1;

    @Override
    public long distance(int first, int second) {
      try {
        if (origin < 0) {
          origin = text.lastIndexOf('\n', first) + 1;
          StringReader rest = new StringReader(text);
          origin = (int) rest.skip(origin);
          scanner.yyreset(rest);
          countThrough(first);
        }
        return countThrough(second);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private int countThrough(int position) throws IOException {
      int count = 0;
      for (; upcoming <= position; count++) {
        upcoming =
            scanner.getNextToken() == StandardTokenizerImpl.YYEOF
                ? Integer.MAX_VALUE
                : origin + scanner.yychar();
      }
      return count;
    }
  }
}
