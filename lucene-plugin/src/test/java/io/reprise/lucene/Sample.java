package io.reprise.lucene;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextOptions;
import io.reprise.format.CaseFolding;
import io.reprise.testing.Oracle;
import io.reprise.testing.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One or more values with their options, and the oracle's answers for it. */
record Sample(List<String> values, TextOptions options) {
  /**
   * Letters that fold together: Latin with the Kelvin sign, Greek, Cyrillic, Cherokee (whose folded
   * form is the lower one) and Deseret, whose halves also turn up alone.
   */
  private static final String[] CASED = {
    "aAbB",
    "kK\u212asS\u017f",
    "\u03c3\u03c2\u03a3\u0436\u0416",
    "\uab70\u13a0a\u4e00",
    "\ud801\ud801\udc00\udc28a"
  };

  Sample(String text, TextOptions options) {
    this(List.of(text), options);
  }

  /** Returns the values as their {@code TextIndex} shows them. */
  String text() {
    return values.size() == 1 ? values.get(0) : String.join("\n", values);
  }

  static Sample of(String text, int cutoff) {
    return new Sample(text, TextOptions.DEFAULT.withCutoff(cutoff));
  }

  /**
   * Returns a text of any kind, most often with a cut-off low enough to give it a structure. Its
   * options are few enough for texts to share volumes, and these are tiny.
   */
  static Sample random(Random random, int maxLength) {
    int length = random.nextInt(1 + (maxLength >> random.nextInt(6)));
    String text =
        switch (random.nextInt(20)) {
          case 0, 1, 2, 3 -> Texts.over(random, CASED[random.nextInt(CASED.length)], length);
          case 4 -> latin1(random, length);
          default -> Texts.any(random, length);
        };
    TextOptions options = TextOptions.DEFAULT.withCutoff(2).withVolumeLength(2 * maxLength);
    return new Sample(
        random.nextInt(4) == 0 ? cut(random, text) : List.of(text),
        switch (random.nextInt(16)) {
          case 0, 1, 2 -> options.withIgnoreCase(true);
          case 3 -> options.withSharing(false).withIgnoreCase(random.nextBoolean());
          case 4 ->
              TextOptions.DEFAULT
                  .withIgnoreCase(random.nextBoolean())
                  .withSharing(random.nextBoolean());
          case 5 -> Texts.options(random);
          case 6 -> options.withCutoff(TextOptions.LEAN_CUTOFF);
          default -> options;
        });
  }

  /** Cuts a text into two or more values, of which some may be empty. */
  static List<String> cut(Random random, String text) {
    List<String> values = new ArrayList<>();
    int from = 0;
    int cuts = 1 + random.nextInt(1 << random.nextInt(5));
    for (int to : random.ints(cuts, 0, text.length() + 1).sorted().toArray()) {
      values.add(text.substring(from, to));
      from = to;
    }
    values.add(text.substring(from));
    return values;
  }

  /** Returns all characters of Latin-1 in turn, so that a few such texts leave no separator. */
  private static String latin1(Random random, int length) {
    int first = random.nextInt(256);
    return new String(
        IntStream.range(first, first + 2 * length).map(c -> c % 256).toArray(), 0, 2 * length);
  }

  /** Returns the same text without a share in a volume. */
  Sample alone() {
    return new Sample(values, options.withSharing(false));
  }

  RepriseField field(String name) {
    return new RepriseField(name, values, options);
  }

  /** Returns a string as this text's options compare it. */
  String compared(String string) {
    return options.ignoresCase() ? CaseFolding.fold(string) : string;
  }

  /** Returns where a pattern occurs in a range, in one value or another. */
  int[] occurrences(String pattern, int from, int to) {
    IntStream.Builder all = IntStream.builder();
    int start = 0;
    for (String value : values) {
      int first = Math.max(0, from - start);
      for (int at :
          Oracle.occurrences(
              compared(value), compared(pattern), first, Math.max(first, to - start))) {
        all.add(start + at);
      }
      start += value.length() + 1;
    }
    return all.build().toArray();
  }

  List<Pair> pairs(PairRequest request) {
    List<String> patterns = request.patterns().stream().map(this::compared).toList();
    PairRequest same =
        (request.isBetween()
                ? PairRequest.between(patterns.get(0), patterns.get(1))
                : PairRequest.ofAny(patterns))
            .gap(request.minGap(), request.maxGap());
    List<Pair> all = new ArrayList<>();
    int start = 0;
    for (String value : values) {
      int from = Math.max(0, request.from() - start);
      for (Pair pair :
          Oracle.pairs(compared(value), same.in(from, Math.max(from, request.to() - start)))) {
        all.add(new Pair(start + pair.first(), start + pair.second()));
      }
      start += value.length() + 1;
    }
    int sign = request.isFarthest() ? -1 : 1;
    all.sort(Comparator.comparingInt(pair -> sign * pair.distance()));
    return all.stream().limit(request.limit()).toList();
  }
}
