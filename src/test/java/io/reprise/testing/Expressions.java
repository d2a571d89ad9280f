package io.reprise.testing;

import java.util.List;
import java.util.Random;

/** Seeded expressions, none of which matches the empty string, and texts for them to match. */
public final class Expressions {
  /** Few letters, so that matches overlap and nest. */
  public static final Expressions TINY = new Expressions("ab", "[ab]", ".", "[^a]");

  /** Words and lines in Latin-1. */
  public static final Expressions PROSE =
      new Expressions(
          "aaabbAé1_  \n-",
          "\\w",
          "\\W",
          "\\s",
          "\\S",
          "\\d",
          "\\D",
          ".",
          "[a-b1]",
          "[^a\\n]",
          "[^\\w-]",
          "[A-Z]");

  /** With supplementary characters, of which two are the cases of one letter. */
  public static final Expressions WIDE =
      new Expressions(
          "aabЖж \n🙂🙂😀𐐀𐐨",
          "\\w",
          "\\W",
          "\\S",
          ".",
          "[^a]",
          "[😀-🙂]",
          "[a🙂]",
          "[а-я]",
          "[^𐐨]");

  /** Bases, and the codes that stand for several. */
  public static final Expressions DNA =
      new Expressions("AACCGGTTa", "N", "W", "R", "[AC]", "[^G]", ".");

  public static final List<Expressions> ALL = List.of(TINY, PROSE, WIDE, DNA);

  private final int[] letters;
  private final String[] classes;

  private Expressions(String letters, String... classes) {
    this.letters = letters.codePoints().toArray();
    this.classes = classes;
  }

  /** Returns a text of about some length, now and then with runs of one letter. */
  public String text(Random random, int length) {
    StringBuilder text = new StringBuilder();
    int longestRun = random.nextInt(4) == 0 ? 6 : 1;
    while (text.length() < length) {
      text.append(letter(random).repeat(1 + random.nextInt(longestRun)));
    }
    return text.toString();
  }

  /** Returns an expression on which backtracking does not take too long. */
  public String expression(Random random) {
    return choice(random, random.nextInt(3), true);
  }

  /** Returns an expression whose matches have a bounded length. */
  public String bounded(Random random) {
    return choice(random, random.nextInt(3), false);
  }

  private String letter(Random random) {
    return Character.toString(letters[random.nextInt(letters.length)]);
  }

  private String choice(Random random, int depth, boolean loops) {
    String first = sequence(random, depth, loops);
    return random.nextInt(4) == 0 ? first + "|" + choice(random, depth, loops) : first;
  }

  private String sequence(Random random, int depth, boolean loops) {
    StringBuilder sequence = new StringBuilder();
    int count = 1 + random.nextInt(4);
    int required = random.nextInt(count);
    for (int i = 0; i < count; i++) {
      sequence.append(anchor(random));
      String repeat = repeat(random, i == required, loops);
      if (depth > 0 && random.nextInt(3) == 0) {
        boolean loop = repeat.endsWith("*") || repeat.endsWith("+") || repeat.endsWith(",}");
        sequence.append(random.nextBoolean() ? "(" : "(?:");
        // Backtracking takes exponential time in a loop that can read one text in two ways.
        sequence.append(
            loop
                ? atom(random) + anchor(random) + atom(random)
                : choice(random, depth - 1, loops && repeat.length() < 2));
        sequence.append(')');
      } else {
        sequence.append(atom(random));
      }
      sequence.append(repeat);
    }
    return sequence + anchor(random);
  }

  private String atom(Random random) {
    return random.nextInt(3) == 0 ? classes[random.nextInt(classes.length)] : letter(random);
  }

  private String anchor(Random random) {
    return random.nextInt(this == PROSE || this == WIDE ? 8 : 40) > 0
        ? ""
        : List.of("^", "$", "\\b", "\\b", "\\B").get(random.nextInt(5));
  }

  private static String repeat(Random random, boolean required, boolean loops) {
    int least = random.nextInt(3) + (required ? 1 : 0);
    return switch (random.nextInt(12)) {
      case 0 -> required ? "" : "?";
      case 1 -> !loops ? "" : required ? "+" : "*";
      case 2 -> loops ? "+" : "";
      case 3 -> loops ? "{" + least + ",}" : "";
      case 4 -> "{" + least + "}";
      case 5 -> "{" + least + "," + (least + random.nextInt(3)) + "}";
      default -> "";
    };
  }
}
