package io.reprise.cli;

import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.testing.Answers;
import io.reprise.testing.ProseOracle;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/** {@code --by time} with every other option, against the times at which a log was written. */
public class TimeDuelTest extends CommandTestCase {
  private static final List<String> WORDS = List.of("x", "y", "xy", "q", "x y");

  private static final LocalDateTime START = LocalDateTime.of(2020, 12, 30, 22, 0);

  /** The milliseconds that hold from each position on. */
  private final NavigableMap<Integer, Long> times = new TreeMap<>();

  public void testWithAYear() throws IOException {
    duel("uuuu-MM-dd HH:mm:ss.SSS", 28);
  }

  public void testWithNoYear() throws IOException {
    duel("MMM ppd HH:mm:ss.SSS", 30);
  }

  public void testWithNoDate() throws IOException {
    duel("HH:mm:ss.SSS", 26);
  }

  public void testInterleavedRequests() throws IOException {
    Random random = new Random(random().nextLong());
    for (String spelling : List.of("uuuu-MM-dd HH:mm:ss.SSS", "HH:mm:ss.SSS")) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(spelling, Locale.US);
      StringBuilder log = new StringBuilder();
      Map<Integer, Integer> open = new TreeMap<>();
      List<Integer> starts = new ArrayList<>();
      List<MeasuredPair> own = new ArrayList<>();
      List<MeasuredPair> near = new ArrayList<>();
      times.clear();
      long millis = 0;
      for (int line = atLeast(200); line > 0; line--) {
        millis += random.nextInt(random.nextInt(20) == 0 ? 1 << 26 : 400);
        times.put(log.length(), millis);
        log.append(format.format(START.plus(Duration.ofMillis(millis)))).append(' ');
        int id = random.nextInt(12);
        int at = log.length();
        Integer start = open.remove(id);
        if (start == null) {
          open.put(id, at);
          starts.add(at);
        } else {
          own.add(timed(start, at));
          starts.stream()
              .map(any -> timed(any, at))
              .filter(pair -> pair.distance() <= 1000)
              .forEach(near::add);
        }
        log.append(start == null ? "begin" : "end").append(" id=").append(id).append('\n');
      }
      Comparator<MeasuredPair> inOrder =
          Comparator.comparingInt(MeasuredPair::first).thenComparingInt(MeasuredPair::second);
      own.sort(inOrder);
      near.sort(inOrder);
      String file = write("a.log", log.toString());
      for (String source : List.of(file, index(file))) {
        List<String> args = List.of("beg[a-z]+", source, "-E", "--then", "end", "--by", "time");
        compare(List.of(concat(args, "--key", "id=\\d+")), own);
        compare(List.of(concat(args, "--all-partners", "--max", "1s")), near);
      }
    }
  }

  private MeasuredPair timed(int first, int second) {
    return timed(new MeasuredPair(first, second, 0, Strand.FORWARD));
  }

  /** Writes busy stretches, whose lines share their hour, between ones in which time flies. */
  private String log(Random random, String spelling, int bitsOfAStep) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(spelling, Locale.US);
    StringBuilder log = new StringBuilder("header x\n");
    long millis = 0;
    times.put(0, millis);
    for (int line = 0; line < 3600; line++) {
      boolean busy = line % 1200 >= 50;
      if (line == 0 || busy || random.nextInt(4) > 0) {
        millis += line == 0 ? 0 : random.nextInt(busy ? 200 : 1 << bitsOfAStep) - 20;
        times.put(log.length(), millis);
        log.append(format.format(START.plus(Duration.ofMillis(millis))));
      }
      log.append(" ".repeat(1 + random.nextInt(busy ? 120 : 400)));
      while (random.nextInt(busy ? 100 : 4) == 0) {
        log.append(WORDS.get(random.nextInt(WORDS.size()))).append(' ');
      }
      log.append("end\n");
    }
    return log.toString();
  }

  private void duel(String spelling, int bitsOfAStep) throws IOException {
    Random random = new Random(random().nextLong());
    String log = log(random, spelling, bitsOfAStep);
    String file = write("a.log", log);
    List<String> sources = List.of(file, index(file));
    ProseOracle oracle = new ProseOracle(log, false);
    for (int round = atLeast(5); round > 0; round--) {
      List<String> args = new ArrayList<>(List.of("x", sources.get(round % 2), "--by", "time"));
      PairRequest request = PairRequest.of(anyMotif(random, args));
      if (random.nextBoolean()) {
        int from = random.nextInt(log.length() / 2);
        request = request.in(from, from + log.length() / 3);
        args.addAll(List.of("--range", (from + 1) + "-" + request.to()));
      }
      long least = random.nextBoolean() ? 0 : random.nextInt(5000);
      long most = random.nextBoolean() ? Long.MAX_VALUE : least + random.nextInt(1 << 28);
      args.addAll(List.of("--min", least + "ms", "--max", most + "ms"));
      List<MeasuredPair> pairs =
          oracle.pairs(request).stream()
              .map(this::timed)
              .filter(pair -> pair.distance() >= least && pair.distance() <= most)
              .sorted(Comparator.comparingInt(MeasuredPair::first))
              .toList();
      compare(args, pairs);
    }
  }

  private static Motif anyMotif(Random random, List<String> args) {
    int kind = random.nextInt(3);
    Motif motif =
        List.of(Motif.of("x"), Motif.between("x", "y"), Motif.ofAny(List.of("x", "y"))).get(kind);
    args.addAll(kind == 0 ? List.of() : List.of(kind == 1 ? "--then" : "--or", "y"));
    if (random.nextBoolean()) {
      motif = motif.asWords();
      args.add("-w");
    }
    if (random.nextInt(3) == 0) {
      motif = motif.notAcross("q");
      args.addAll(List.of("--not-across", "q"));
    }
    if (random.nextInt(3) == 0) {
      motif = motif.withEnds();
      args.add("--with-ends");
    }
    return motif;
  }

  private MeasuredPair timed(MeasuredPair pair) {
    long millis =
        times.floorEntry(pair.second()).getValue() - times.floorEntry(pair.first()).getValue();
    return new MeasuredPair(pair.first(), pair.second(), Math.max(0, millis), pair.strand());
  }

  private void compare(List<String> args, List<MeasuredPair> pairs) {
    String what = args.toString();
    Answers.compare(what, rows(pairs, 1, pairs.size()), ask("gaps", args).cells(1, 4));
    Answers.compare(what, rows(pairs, -1, 10), ask("farthest", args).cells(1, 4));
    Map<Long, Long> counts = new TreeMap<>();
    pairs.forEach(pair -> counts.merge(pair.distance(), 1L, Long::sum));
    Answers.compare(
        what,
        counts.entrySet().stream().map(e -> seconds(e.getKey()) + " " + e.getValue()).toList(),
        ask("spacing", args).rows());
  }

  private Result ask(String command, List<String> args) {
    return run(concat(List.of(command), args.toArray(new String[0])));
  }

  private static List<String> rows(List<MeasuredPair> pairs, int sign, int k) {
    return pairs.stream()
        .sorted(Comparator.comparingLong(pair -> sign * pair.distance()))
        .limit(k)
        .map(
            pair -> (pair.first() + 1) + " " + (pair.second() + 1) + " " + seconds(pair.distance()))
        .toList();
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
  }
}
