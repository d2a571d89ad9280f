package io.reprise.cli;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Whole commands, on indexes that were built in several runs and on files, against the oracle. */
public class CommandDuelTest extends CommandTestCase {
  private record Row(String doc, Pair pair) {
    @Override
    public String toString() {
      return doc + " " + (pair.first() + 1) + " " + (pair.second() + 1) + " " + pair.distance();
    }
  }

  private final Map<String, String> texts = new TreeMap<>();

  /** Writes records under shuffled names, and returns an index of them and one file of them. */
  private List<String> sources(int records) throws IOException {
    Random random = random();
    List<String> fasta = new ArrayList<>();
    for (int i = 0; i < records; i++) {
      int length = random.nextInt(random.nextInt(records) < 2 ? 9000 : 60);
      String text = random.nextBoolean() ? Texts.dna(random, length) : Texts.runs(random, length);
      texts.put("r" + i, text);
      fasta.add(">r" + i + "\n" + text + "\n");
    }
    Collections.shuffle(fasta, random);
    index(write("part0", ">r0\nAAAA\n>gone\nAAAA\n>gone2\nNN\n"));
    for (int part = 0; part < 3; part++) {
      List<String> some = fasta.subList(part * records / 3, (part + 1) * records / 3);
      index(write("part" + part, String.join("", some)));
    }
    return List.of(path("test.idx"), write("all", String.join("", fasta)));
  }

  private String anyName() {
    return "r" + random().nextInt(texts.size());
  }

  private String anyPattern() {
    return Texts.over(random(), "AAACGTNN", 1 + random().nextInt(4));
  }

  private PairRequest anyRequest() {
    PairRequest request =
        switch (random().nextInt(4)) {
          case 0 -> PairRequest.between(anyPattern(), anyPattern());
          case 1 -> PairRequest.ofAny(List.of(anyPattern(), anyPattern(), anyPattern()));
          default -> PairRequest.of(anyPattern());
        };
    int min = random().nextInt(12);
    return random().nextBoolean() ? request : request.gap(min, min + random().nextInt(80));
  }

  private static List<String> arguments(PairRequest request, String source) {
    List<String> args = new ArrayList<>(List.of(request.patterns().getFirst(), source));
    for (String other : request.patterns().subList(1, request.patterns().size())) {
      args.addAll(List.of(request.isBetween() ? "--then" : "--or", other));
    }
    args.addAll(List.of("--min", "" + request.minGap(), "--max", "" + request.maxGap()));
    return args;
  }

  private Result ask(String command, List<String> args, String... more) {
    return run(concat(List.of(command), concat(args, more)));
  }

  private List<Row> expected(Iterable<String> docs, PairRequest request, int sign) {
    List<Row> rows = new ArrayList<>();
    for (String doc : docs) {
      Oracle.pairs(texts.get(doc), request).forEach(pair -> rows.add(new Row(doc, pair)));
    }
    rows.sort(Comparator.comparingInt(row -> sign * row.pair().distance()));
    return rows;
  }

  private static List<String> best(List<Row> rows, int k) {
    return rows.stream().limit(k).map(Row::toString).toList();
  }

  public void testPairsOverManyDocuments() throws IOException {
    List<String> sources = sources(100);
    for (int round = atLeast(25); round > 0; round--) {
      PairRequest request = anyRequest();
      List<String> args = arguments(request, sources.get(round % 3 / 2));
      if (random().nextBoolean()) {
        int from = random().nextInt(50);
        request = request.in(from, from + 1 + random().nextInt(6000));
        args.addAll(List.of("--range", (from + 1) + "-" + request.to()));
      }
      Iterable<String> docs = texts.keySet();
      if (random().nextInt(5) == 0) {
        String only = anyName();
        docs = List.of(only);
        args.addAll(List.of("--doc", only));
      }
      List<Row> all = expected(docs, request, 1);
      int k = 1 + random().nextInt(40);
      Result gaps = ask("gaps", args);
      assertEquals(args.toString(), best(all, all.size()), gaps.rows());
      assertEquals(all.isEmpty() ? 1 : 0, gaps.status());
      assertEquals(best(all, k), ask("closest", args, "-k", "" + k).rows());
      assertEquals(best(expected(docs, request, -1), 10), ask("farthest", args).rows());
      assertEquals(all.size() + "\n", ask("gaps", args, "--count").out());
      assertEquals(Math.min(10, all.size()) + "\n", ask("closest", args, "--count").out());
      Map<Integer, Integer> counts = new TreeMap<>();
      all.forEach(row -> counts.merge(row.pair().distance(), 1, Integer::sum));
      assertEquals(
          counts.entrySet().stream().map(e -> e.getKey() + " " + e.getValue()).toList(),
          ask("spacing", args).rows());
    }
  }

  public void testLocate() throws IOException {
    List<String> sources = sources(12);
    for (int round = atLeast(20); round > 0; round--) {
      String pattern = anyPattern();
      int from = random().nextInt(40);
      boolean apart = random().nextBoolean();
      List<String> args =
          new ArrayList<>(List.of(pattern, sources.get(round % 2), "--range", (from + 1) + "-"));
      if (apart) {
        args.add("--non-overlapping");
      }
      List<String> expected = new ArrayList<>();
      texts.forEach(
          (doc, text) ->
              Arrays.stream(
                      apart
                          ? Oracle.nonOverlapping(text, pattern, from, text.length())
                          : Oracle.occurrences(text, pattern, from, text.length()))
                  .forEach(at -> expected.add(doc + " " + (at + 1))));
      assertEquals(expected, ask("locate", args).rows());
      assertEquals(expected.size() + "\n", ask("locate", args, "--count").out());
    }
  }

  public void testRegions() throws IOException {
    List<String> sources = sources(6);
    for (int round = atLeast(10); round > 0; round--) {
      PairRequest request = anyRequest();
      StringBuilder bed = new StringBuilder();
      List<String> rows = new ArrayList<>();
      List<String> counts = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        String doc = anyName();
        int from = random().nextInt(texts.get(doc).length() + 2);
        int to = from + 1 + random().nextInt(3000);
        String label = doc + ":" + (from + 1) + "-" + to;
        bed.append(doc + "\t" + from + "\t" + to + "\n");
        List<Row> all = expected(List.of(doc), request.in(from, to), 1);
        best(all, 10).forEach(row -> rows.add(row + " " + label));
        counts.add(all.size() + "\t" + label);
      }
      List<String> args = arguments(request, sources.get(round % 2));
      args.addAll(List.of("--regions", write("regions.bed", bed.toString())));
      Result closest = ask("closest", args);
      assertEquals("doc\tfirst\tsecond\tdistance\tregion", closest.lines().getFirst());
      assertEquals(rows, closest.rows());
      assertEquals(counts, ask("gaps", args, "--count").lines());
    }
  }

  public void testLinesAndContext() throws IOException {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      lines.add(Texts.over(random(), "abcdefg ", random().nextInt(i % 50 == 0 ? 700 : 40)));
    }
    String file = write("log", String.join("\n", lines));
    List<String> sources = List.of(file, index(file));
    for (int round = atLeast(20); round > 0; round--) {
      int from = 1 + random().nextInt(lines.size() + 2);
      int to = from + random().nextInt(300);
      int reach = random().nextInt(1 << random().nextInt(10));
      List<String> expected = new ArrayList<>();
      List<String> byLine = new ArrayList<>();
      for (int n = 1, start = 0; n <= lines.size(); start += lines.get(n++ - 1).length() + 1) {
        String line = lines.get(n - 1);
        for (int at : Oracle.occurrences(line, "ab", 0, n >= from && n <= to ? line.length() : 0)) {
          String around =
              line.substring(Math.max(0, at - reach), Math.min(line.length(), at + 2 + reach));
          expected.add("log " + (start + at + 1) + " " + n + " " + around);
          byLine.add("log:" + n + " " + (at + 1) + " " + n + " " + around);
        }
      }
      List<String> args = List.of("ab", "--lines", from + "-" + to, "--context", "" + reach);
      assertEquals(expected, ask("locate", args, sources.get(round % 2)).rows());
      assertEquals(
          byLine.stream().sorted().toList(),
          ask("locate", args, file, "--as", "lines").rows().stream().sorted().toList());
    }
  }
}
