package io.reprise;

import io.reprise.testing.Answers;
import io.reprise.testing.ExpressionOracle;
import io.reprise.testing.ExpressionOracle.Span;
import io.reprise.testing.Expressions;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Expressions as motifs: with the other options, in ranges, and across the seams of volumes. */
public class RegexMotifDuelTest extends LuceneTestCase {
  public void testDuel() {
    Answers.label(Answers.Kind.EXPRESSIONS, true);
    Random random = new Random(random().nextLong());
    for (int round = atLeast(120); round > 0; round--) {
      Expressions kind = Expressions.ALL.get(random.nextInt(Expressions.ALL.size()));
      String text = kind.text(random, random.nextInt(kind == Expressions.TINY ? 40 : 120));
      TextIndex index =
          Answers.about(
              TextIndex.of(text, Texts.options(random).withIgnoreCase(random.nextInt(4) == 0)));
      for (int query = 0; query < 5; query++) {
        PairRequest request = PairRequest.of(motif(random, kind, text));
        int from = random.nextInt(text.length() + 1);
        duel(
            text,
            index,
            random.nextBoolean() ? request : request.in(from, from + random.nextInt(99)));
      }
    }
  }

  private static Motif motif(Random random, Expressions kind, String text) {
    boolean dna = kind == Expressions.DNA;
    boolean circle = dna && random.nextInt(3) == 0;
    List<String> typed = new ArrayList<>();
    while (typed.size() < 3) {
      String one = circle ? kind.bounded(random) : kind.expression(random);
      typed.addAll(circle && one.matches(".*([$\\\\]|(?<!\\[)\\^).*") ? List.of() : List.of(one));
    }
    boolean between = random.nextInt(3) == 0;
    Motif motif =
        between
            ? Motif.between(typed.get(0), typed.get(1))
            : Motif.ofAny(typed.subList(0, 1 + random.nextInt(2)));
    motif = motif.asRegex();
    motif = dna && random.nextBoolean() ? motif.asIupac() : motif;
    motif = dna && !between && random.nextBoolean() ? motif.onBothStrands() : motif;
    // No occurrence is longer than its circle, which the oracle does not know.
    motif = circle && text.length() > 80 ? motif.onCircle() : motif;
    if (!dna && random.nextInt(4) == 0 && typed.stream().allMatch(p -> p.strip().equals(p))) {
      return motif.asWords();
    }
    return random.nextInt(4) == 0 && !typed.get(2).contains("N")
        ? motif.notAcross(typed.get(2))
        : motif;
  }

  private static void duel(String text, TextIndex index, PairRequest request) {
    Motif motif = request.motif();
    String what = request + " in " + text + ", " + index.options();
    Map<String, NavigableMap<Integer, Occurrence>> byPattern = new TreeMap<>();
    NavigableMap<Integer, Occurrence> all = new TreeMap<>();
    for (String pattern : motif.patterns()) {
      byPattern.put(pattern, occurrences(pattern, text, index, request));
      byPattern.get(pattern).forEach((at, one) -> all.merge(at, one, RegexMotifDuelTest::longer));
    }
    Answers.compare(
        what,
        List.copyOf(all.values()),
        drain(index.occurrenceIterator(motif, request.from(), request.to())).stream()
            .map(at -> index.occurrenceAt(motif, request.from(), request.to(), at))
            .toList());

    NavigableSet<Integer> barriers = new TreeSet<>();
    if (motif.barrier() != null) {
      barriers.addAll(occurrences(motif.barrier(), text, index, request).keySet());
    }
    List<Integer> sites = new ArrayList<>(all.keySet());
    if (isCircle(text, request) && sites.size() > 1) {
      sites.add(sites.get(0) + text.length());
      List.copyOf(barriers).forEach(at -> barriers.add(at + text.length()));
    }
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i + 1 < sites.size(); i++) {
      int first = sites.get(i);
      int second = sites.get(i + 1);
      if (barriers.subSet(first + 1, second).isEmpty()
          && (!motif.isBetween()
              || (byPattern.get(motif.patterns().get(0)).containsKey(first)
                  && byPattern.get(motif.patterns().get(1)).containsKey(second % text.length())))) {
        pairs.add(new Pair(first, second));
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::distance));
    Answers.compare(what, pairs, index.pairs(request));
    Answers.compare(what, pairs.size(), index.count(request));
    Answers.compare(what, pairs.stream().limit(2).toList(), index.pairs(request.closest(2)));
  }

  private static boolean isCircle(String text, PairRequest request) {
    return request.motif().isOnCircle() && request.from() == 0 && request.to() >= text.length();
  }

  private static NavigableMap<Integer, Occurrence> occurrences(
      String pattern, String text, TextIndex index, PairRequest request) {
    Motif motif = request.motif();
    ExpressionOracle oracle =
        new ExpressionOracle(
            pattern, index.options().ignoresCase(), motif.isIupac(), motif.isWords());
    boolean circle = isCircle(text, request);
    String read = circle ? text.repeat(3) : text;
    List<Occurrence> found = new ArrayList<>();
    for (Span span : oracle.occurrences(read)) {
      found.add(new Occurrence(span.start(), span.end() - span.start(), Strand.FORWARD));
    }
    if (motif.isOnBothStrands()) {
      for (Span span : oracle.occurrences(MotifOracle.otherStrand(read))) {
        found.add(
            new Occurrence(read.length() - span.end(), span.end() - span.start(), Strand.REVERSE));
      }
    }
    NavigableMap<Integer, Occurrence> kept = new TreeMap<>();
    for (Occurrence one : found) {
      int start = one.start() - (circle ? text.length() : 0);
      if (start >= request.from()
          && (circle ? start < text.length() : start + one.length() <= request.to())) {
        kept.merge(
            start, new Occurrence(start, one.length(), one.strand()), RegexMotifDuelTest::longer);
      }
    }
    return kept;
  }

  private static Occurrence longer(Occurrence a, Occurrence b) {
    if (a.length() == b.length() && a.strand() != b.strand()) {
      return new Occurrence(a.start(), a.length(), Strand.BOTH);
    }
    return a.length() > b.length() ? a : b;
  }

  private static <T> List<T> drain(Iterator<T> elements) {
    List<T> all = new ArrayList<>();
    elements.forEachRemaining(all::add);
    return all;
  }

  public void testTheReverseStrandHasThePairsOfTheReverseComplement() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(150); round > 0; round--) {
      String text = Texts.dna(random, random.nextInt(200));
      Motif motif =
          Motif.between(Expressions.DNA.expression(random), Expressions.DNA.expression(random))
              .asRegex()
              .asIupac();
      assertEquals(
          motif + " in " + text,
          TextIndex.of(MotifOracle.otherStrand(text)).histogram(PairRequest.of(motif)),
          TextIndex.of(text, Texts.options(random))
              .histogram(PairRequest.of(motif.onReverseStrand())));
    }
  }

  public void testOnlyTheTextNearARarePieceIsRead() {
    Random random = new Random(random().nextLong());
    String filler = Texts.over(random, "abcdefgh 0123456789\n", 150_000);
    String text = filler + "\nab status=503 cd\n" + filler + "\nstatus=5xx status=599\n";
    TextIndex index = TextIndex.of(text, TextOptions.DEFAULT.withVolumeLength(100_000));
    for (String typed : List.of("status=5\\d\\d", "^.*=5[0-9]{2}", "\\w+=(503|599)\\b")) {
      WorkCounters work = new WorkCounters();
      assertEquals(
          2,
          index.withCounters(work).countOccurrences(Motif.of(typed).asRegex(), 0, text.length()));
      assertTrue(typed + ": " + work, work.charactersScanned() < 3000);
    }
  }

  public void testALiteralTakesTheLiteralsRoute() {
    TextIndex index = TextIndex.of(Texts.over(new Random(random().nextLong()), "a.", 30_000));
    WorkCounters literal = new WorkCounters();
    WorkCounters regex = new WorkCounters();
    assertEquals(
        index.withCounters(literal).pairs(PairRequest.of("a.a").farthest(3)),
        index.withCounters(regex).pairs(PairRequest.of(Motif.of("a\\.a").asRegex()).farthest(3)));
    assertEquals(List.of("stored lists"), regex.routes());
    assertEquals(literal.toString(), regex.toString());
  }

  public void testAKeyEndsWithItsLine() {
    TextIndex index = TextIndex.of("go id=1\ngo id=2\ngo\ngo id=1\n");
    Motif motif = Motif.of("go").keyedBy("id=[^ ]+");
    assertEquals(List.of(new Pair(0, 19)), index.pairs(PairRequest.of(motif)));
    assertEquals(1, index.countWithoutKey(motif, 0, index.length()));
  }

  public void testABarrierOfNMeansTheLetter() {
    Motif motif = Motif.of("GW").asRegex().asIupac().notAcross("N{3,}");
    assertEquals(
        List.of(new Pair(0, 5)), TextIndex.of("GACNCGTNNNGA").pairs(PairRequest.of(motif)));
  }

  public void testCancellationReachesTheAutomaton() {
    int[] checks = new int[1];
    TextIndex index =
        TextIndex.of("a".repeat(5000))
            .withCancellation(
                () -> {
                  if (++checks[0] > 20) {
                    throw new CancellationException();
                  }
                });
    expectThrows(
        CancellationException.class,
        () -> index.count(PairRequest.of(Motif.of("a{1,4000}").asRegex())));
  }

  public void testRefusals() {
    assertRefused("character 2", () -> Motif.between("a", "b(").asRegex());
    assertRefused("empty string", () -> Motif.of("a").asRegex().notAcross("b*"));
    assertRefused("empty string", () -> Motif.of("a").keyedBy("b?"));
    assertRefused("nucleotide codes", () -> Motif.of("AX").asRegex().onBothStrands());
    assertRefused("greatest length", () -> Motif.of("AC+").asRegex().onCircle());
    assertRefused("cannot have ^", () -> Motif.of("^AC").onCircle().asRegex());
    assertRefused("a key", () -> Motif.of("a").keyedBy("b").withEnds());
    List<String> many = IntStream.range(0, 65).mapToObj(i -> i + "+").toList();
    assertRefused("at most 64", () -> Motif.ofAny(many).asRegex());
  }

  private static void assertRefused(String cause, ThrowingRunnable call) {
    String message = expectThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message, message.contains(cause));
  }
}
