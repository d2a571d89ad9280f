package io.reprise.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** One long ASCII text, and expressions of the kinds that people write for it. */
enum Haystack {
  PROSE(
      "prose",
      List.of(
          "colou?r",
          "Jerusalem|Babylon|Nineveh|Damascus",
          "[Ss]ubroutines? (call|name|reference)s?",
          "\\b[a-z]+ization\\b",
          "https?://[A-Za-z0-9_:\\./-]+",
          "\\w+Error\\b",
          "^=head[12] .+",
          "def \\w+\\(self",
          "thou shalt not [a-z]+",
          "\\d{4}-\\d\\d-\\d\\d",
          "\\b[A-Z]{5,}\\b",
          "\\b[a-z]{16,}\\b")),
  LOGS(
      "a log",
      List.of(
          "status=5\\d\\d",
          "ERROR|FATAL",
          "^.*ERROR",
          "took=\\d{4,}ms",
          "ip=10\\.42\\.\\d+\\.\\d+",
          "(POST|PUT) /api/carts/\\d+ status=40[13]",
          "T03:1\\d:\\d\\d",
          "WARN.*user=carol7\\d",
          "[A-Za-z]+Exception",
          "request=00[0-9a-f]{6}",
          "\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}",
          "[a-f]{8}")),
  DNA(
      "DNA",
      List.of(
          "GAATTC|GGATCC|AAGCTT",
          "TATA[AT]A[AT]",
          "TTGACA[ACGT]{15,19}TAT[AG]AT",
          "GCC[AG]CCATGG",
          "(CAG){6,}",
          "(TTAGGG){2,}",
          "A{20,}",
          "AGGTCA[ACGT]{1,5}AGGTCA",
          "CC[AT]{6}GG",
          "GGCC[ACGT]{5}GGCC",
          "[AG]{3}C[AT]{2}G[CT]{3}",
          "[CG]{24,}"));

  private static final int CHARACTERS = 24_000_000;

  final String label;

  /** The last two have no literal piece longer than one character. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> expressions;

  Haystack(String label, List<String> expressions) {
    this.label = label;
    this.expressions = expressions;
  }

  /** Returns what sections and files call it. */
  String id() {
    return "expressions-" + name().toLowerCase(Locale.ROOT);
  }

  String text(Bench bench) throws IOException {
    int length = bench.scaled(CHARACTERS);
    return switch (this) {
      case PROSE -> {
        // The engines differ on which other characters are letters.
        char[] text = String.join("\n", Shelf.PROSE.documents(bench)).toCharArray();
        for (int i = 0; i < text.length; i++) {
          text[i] = text[i] < 128 ? text[i] : '?';
        }
        yield new String(text, 0, length);
      }
      case LOGS -> Generated.accessLog(length);
      case DNA -> bench.corpora().chromosome(2 * length).value().substring(length);
    };
  }
}
