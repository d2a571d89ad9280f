package io.reprise;

import io.reprise.testing.Answers;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Digests, against one that writes out the other strand and tries each site at each position. */
public class DigestDuelTest extends LuceneTestCase {
  /**
   * An enzyme as the oracle knows it: the offsets at which its own strand and the other are cut.
   */
  private record Model(Enzyme enzyme, String site, List<Integer> own, List<Integer> other) {}

  private static Model anyEnzyme(Random random) {
    String half = Texts.dna(random, 1 + random.nextInt(3));
    if (random.nextBoolean()) {
      String middle = List.of("", "", "", "W", "NNN").get(random.nextInt(5));
      String site = half + middle + (random.nextInt(6) == 0 ? "C" : MotifOracle.otherStrand(half));
      int cut = random.nextInt(site.length() + 1);
      Enzyme enzyme = Enzyme.of(site.substring(0, cut) + "^" + site.substring(cut));
      return new Model(enzyme, site, List.of(cut), List.of(site.length() - cut));
    }
    String site =
        half
            + (random.nextBoolean()
                ? MotifOracle.otherStrand(half)
                : Texts.over(random, "ACGTRYSN", random.nextInt(3)));
    int[] at = random.ints(4, -15, 16).toArray();
    String after = site + "(" + at[0] + "/" + at[1] + ")";
    int end = site.length();
    return random.nextBoolean()
        ? new Model(Enzyme.of(after), site, List.of(end + at[0]), List.of(end + at[1]))
        : new Model(
            Enzyme.of("(" + at[2] + "/" + at[3] + ")" + after),
            site,
            List.of(end + at[0], -at[2]),
            List.of(end + at[1], -at[3]));
  }

  private static List<Integer> sites(String sequence, String site, boolean circle) {
    Motif motif = Motif.of(site).asIupac();
    return new MotifOracle(sequence, false, PairRequest.of(circle ? motif.onCircle() : motif))
        .occurrences().stream().map(Occurrence::start).toList();
  }

  private static List<Fragment> naive(String sequence, List<Model> models, boolean circle) {
    int n = sequence.length();
    TreeMap<Integer, List<Enzyme>> cuts = new TreeMap<>();
    for (Model model : models) {
      // Each break: where it cuts the forward strand, and where the reverse one.
      List<int[]> breaks = new ArrayList<>();
      for (int side = 0; side < model.own().size(); side++) {
        int own = model.own().get(side);
        int other = model.other().get(side);
        for (int at : sites(sequence, model.site(), circle)) {
          breaks.add(new int[] {at + own, at + other});
        }
        for (int at : sites(MotifOracle.otherStrand(sequence), model.site(), circle)) {
          breaks.add(new int[] {n - (at + other), n - (at + own)});
        }
      }
      for (int[] both : breaks) {
        int place = both[0];
        if (circle || (Math.min(place, both[1]) > 0 && Math.max(place, both[1]) < n)) {
          List<Enzyme> there =
              cuts.computeIfAbsent(Math.floorMod(place, n), k -> new ArrayList<>());
          if (!there.contains(model.enzyme())) {
            there.add(model.enzyme());
          }
        }
      }
    }
    if (circle && !cuts.isEmpty()) {
      cuts.put(cuts.firstKey() + n, cuts.firstEntry().getValue());
    } else {
      cuts.put(0, List.of());
      cuts.put(n, List.of());
    }
    List<Fragment> fragments = new ArrayList<>();
    for (int start : cuts.headMap(cuts.lastKey()).keySet()) {
      int end = cuts.higherKey(start);
      fragments.add(new Fragment(start, end - start, cuts.get(start), cuts.get(end)));
    }
    return fragments;
  }

  private static List<Fragment> drain(Iterator<Fragment> fragments) {
    List<Fragment> all = new ArrayList<>();
    fragments.forEachRemaining(all::add);
    return all;
  }

  public void testAgainstANaiveDigest() {
    Random random = new Random(random().nextLong());
    for (int round = atLeast(150); round > 0; round--) {
      String alphabet = List.of("ACGT", "ACGT", "AT", "ACGTacgtN").get(random.nextInt(4));
      String text = Texts.over(random, alphabet, random.nextInt(1 + (9000 >> random.nextInt(12))));
      TextIndex index =
          Answers.about(
              TextIndex.of(text, Texts.options(random).withIgnoreCase(random.nextBoolean())));
      for (int query = 0; query < 10; query++) {
        duel(random, text, index);
      }
    }
  }

  private static void duel(Random random, String text, TextIndex index) {
    List<Model> models = new ArrayList<>();
    for (int i = Math.max(1, random.nextInt(4)); i > 0; i--) {
      models.add(anyEnzyme(random));
    }
    Digest digest = Digest.of(models.stream().map(Model::enzyme).toList());
    boolean circular = random.nextBoolean();
    boolean mixed = digest.enzymes().size() > 1 && random.nextBoolean();
    int min = random.nextBoolean() ? 0 : random.nextInt(40);
    int max = random.nextInt(3) == 0 ? Integer.MAX_VALUE : min + random.nextInt(30);
    digest = (circular ? digest.onCircle() : digest).lengths(min, max);
    digest = mixed ? digest.withMixedEnds() : digest;
    int from = random.nextBoolean() ? 0 : random.nextInt(1 + text.length());
    int to = random.nextBoolean() ? text.length() + 3 : from + random.nextInt(1 + text.length());
    boolean overlapping = random.nextBoolean();
    digest = overlapping ? digest.overlapping() : digest;
    String barrier = List.of("", "", "", "N", "AAC", "GWC").get(random.nextInt(6));
    digest = barrier.isEmpty() ? digest : digest.notAcross(barrier);
    int end = Math.min(to, text.length());
    String range = overlapping ? text : text.substring(from, end);
    int shift = overlapping ? 0 : from;

    List<Fragment> expected =
        naive(range, models, circular && range.length() == text.length()).stream()
            .filter(f -> !overlapping || overlaps(f, from, end, text.length()))
            .filter(f -> barrier.isEmpty() || !holds(f, range, barrier))
            .filter(f -> f.length() >= min && f.length() <= max)
            .filter(f -> !mixed || !(f.left().isEmpty() || f.right().isEmpty()))
            .filter(f -> !mixed || !f.left().equals(f.right()))
            .map(f -> new Fragment(shift + f.start(), f.length(), f.left(), f.right()))
            .toList();
    String what =
        digest + " in " + from + "-" + to + " of " + text.length() + ", " + index.options();
    Answers.compare(what, expected, drain(digest.fragments(index, from, to)));
    Answers.compare(what, expected.size(), digest.count(index, from, to));
    Map<Integer, Integer> lengths = new TreeMap<>();
    expected.forEach(fragment -> lengths.merge(fragment.length(), 1, Integer::sum));
    Answers.compare(what, lengths.toString(), digest.histogram(index, from, to).toString());
  }

  private static boolean overlaps(Fragment fragment, int from, int to, int length) {
    return IntStream.range(fragment.start(), fragment.start() + fragment.length())
        .anyMatch(at -> at % length >= from && at % length < to);
  }

  private static boolean holds(Fragment fragment, String sequence, String barrier) {
    StringBuilder bases = new StringBuilder();
    for (int i = 0; i < fragment.length(); i++) {
      bases.append(sequence.charAt((fragment.start() + i) % sequence.length()));
    }
    String forward = bases.toString().toUpperCase(Locale.ROOT);
    return Stream.of(barrier.replace('W', 'A'), barrier.replace('W', 'T'))
        .anyMatch(one -> forward.contains(one) || forward.contains(MotifOracle.otherStrand(one)));
  }

  /** The strands' fragments differ by their overhangs: by nothing, if those are blunt or alike. */
  public void testASequenceAndItsReverseComplementHaveTheSameLengths() {
    Random random = new Random(random().nextLong());
    List<Digest> digests =
        List.of(
            Digest.of(List.of(Enzyme.of("AluI"), Enzyme.of("GAG(5/5)"), Enzyme.of("RsaI"))),
            Digest.of(List.of(Enzyme.of("HaeIII"), Enzyme.of("MlyI"))).onCircle(),
            Digest.of(List.of(Enzyme.of("DpnII"), Enzyme.of("FokI"))).onCircle());
    for (int round = atLeast(100); round > 0; round--) {
      String text = Texts.dna(random, random.nextInt(2000));
      TextIndex forward = TextIndex.of(text, Texts.options(random));
      TextIndex reverse = TextIndex.of(MotifOracle.otherStrand(text), Texts.options(random));
      for (Digest digest : digests) {
        assertEquals(
            digest + " on " + text,
            digest.histogram(forward, 0, text.length()),
            digest.histogram(reverse, 0, text.length()));
      }
    }
  }

  public void testASizeSelectionComesFromTheStoredSegments() {
    String text = Texts.dna(new Random(random().nextLong()), 400_000);
    TextIndex index = TextIndex.of(text);
    Digest all = Digest.of(List.of(Enzyme.of("C^G")));
    Digest selected = all.lengths(120, 125);
    List<Fragment> expected =
        drain(all.fragments(index, 0, text.length())).stream()
            .filter(fragment -> fragment.length() >= 120 && fragment.length() <= 125)
            .toList();
    WorkCounters work = new WorkCounters();
    assertEquals(expected, drain(selected.fragments(index.withCounters(work), 0, text.length())));
    assertEquals(expected.size(), selected.count(index.withCounters(work), 0, text.length()));
    long sites = index.countOccurrences("CG", 0, text.length());
    assertTrue(work.toString(), work.charactersScanned() + work.entriesDecoded() < sites / 2);
  }
}
