package io.reprise.digest;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds an enzyme of the {@link EnzymeTable} by its name. */
public final class Catalogue {
  /**
   * An enzyme.
   *
   * @param name in its usual case
   * @param site with its cuts
   */
  public record Entry(String name, String site) {}

  /** Their sites lie every few bases, and it is the methylation that picks a few of them. */
  private static final List<String> NEED_METHYLATION =
      List.of("abasi", "fspei", "lpnpi", "mcrbc", "mspji", "sgei");

  /**
   * A name that costs more than this to reach, two edits and a misread numeral, is no near miss.
   */
  private static final int NEAR = 5;

  private static final Map<String, Entry> BY_KEY = new LinkedHashMap<>();

  static {
    for (String line : EnzymeTable.LINES.strip().split("\n", -1)) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        BY_KEY.put(words[i].toLowerCase(Locale.ROOT), new Entry(words[i], words[0]));
      }
    }
  }

  private Catalogue() {}

  /** Returns the enzyme of a name in any case, or refuses the name and says which is nearest. */
  public static Entry find(String name) {
    String key = key(name);
    Entry entry = BY_KEY.get(key);
    if (entry != null) {
      return entry;
    }
    if (NEED_METHYLATION.contains(key)) {
      throw new IllegalArgumentException(
          name + " cuts only near methylated bases, which a sequence does not show");
    }
    if (key.matches("n[tb]?\\..+|n[tb][ _-].+") || isNicker(key)) {
      throw new IllegalArgumentException(
          name + " only nicks one strand, and so makes no fragments; search for its site instead");
    }
    String near = nearest(key);
    String advice =
        key.matches("(i|pi)-.+")
            ? "a homing endonuclease has no one site. "
            : near.isEmpty() ? "" : "did you mean '" + near + "'? ";
    throw new IllegalArgumentException(
        "no enzyme is named '"
            + name
            + "'; "
            + advice
            + (advice.isEmpty() ? "a" : "A")
            + " site with its cut will do too, such as G^AATTC or GGTCTC(1/5)");
  }

  /** Tells whether a name is a nicking enzyme's with the dot left out, as in NtBspQI. */
  private static boolean isNicker(String key) {
    return (key.startsWith("nt") || key.startsWith("nb")) && BY_KEY.containsKey(key.substring(2));
  }

  /**
   * Returns what the spellings of one name have in common. A supplier's form of an enzyme, such as
   * EcoRI-HF®, BsmBI-v2, TaqαI or FastDigest EcoRI, cuts as the enzyme does.
   */
  private static String key(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    if (key.chars().allMatch(c -> c >= 'a' && c <= 'z') && !key.startsWith("taqa")) {
      return key;
    }
    // The compatibility form spells out a Roman numeral's sign, and lowers a superscript.
    return Normalizer.normalize(key.replaceAll("[®™]", ""), Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\p{Pd}", "-")
        .replaceFirst("^fastdigest ", "")
        .replaceFirst("[- ](hf ?v2|hf|v2)$", "")
        .replaceFirst("^taq ?(α|ɑ|a|alpha) ?i$", "taqi");
  }

  /** Returns the nearest name, or nothing if none is near. */
  private static String nearest(String key) {
    // The Roman numeral is what goes wrong most often: EcoR1, Hindlll, Dpn2.
    String meant = key.replaceFirst("2$", "ii").replaceFirst("3$", "iii").replaceFirst("5$", "v");
    String best = "";
    int fewest = NEAR + 1;
    for (Map.Entry<String, Entry> known : BY_KEY.entrySet()) {
      int cost = cost(meant, known.getKey()) - (known.getKey().startsWith(meant) ? 1 : 0);
      if (cost < fewest) {
        best = known.getValue().name();
        fewest = cost;
      }
    }
    return best;
  }

  /** Returns an edit distance in which each edit costs 2, but a 1 or an l for an i costs 1. */
  private static int cost(String typed, String name) {
    int[][] cost = new int[typed.length() + 1][name.length() + 1];
    for (int i = 0; i <= typed.length(); i++) {
      for (int j = 0; j <= name.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = 2 * (i + j);
          continue;
        }
        char got = typed.charAt(i - 1);
        char wanted = name.charAt(j - 1);
        int change = got == wanted ? 0 : wanted == 'i' && (got == '1' || got == 'l') ? 1 : 2;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 2);
        if (i > 1 && j > 1 && got == name.charAt(j - 2) && wanted == typed.charAt(i - 2)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 2);
        }
      }
    }
    return cost[typed.length()][name.length()];
  }
}
