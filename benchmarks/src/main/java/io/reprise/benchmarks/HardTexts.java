package io.reprise.benchmarks;

import io.reprise.benchmarks.harness.Figures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Build time and size on the texts that hurt a suffix tree most, beside DNA of the same length. */
final class HardTexts {
  private static final String DNA = "DNA";
  private static final String FIBONACCI = "Fibonacci word";
  private static final String ONE_LETTER = "one letter";

  private HardTexts() {}

  static void run(Bench bench) throws IOException {
    String dna = bench.corpora().dna().value();
    int length = bench.quick() ? dna.length() / 4 : dna.length();
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(DNA, dna.substring(0, length));
    texts.put(ONE_LETTER, "a".repeat(length));
    texts.put(FIBONACCI, Generated.fibonacci(length));
    texts.put("a block of 1,000, repeated with rare changes", Generated.repeatedBlock(length));
    texts.put("random, over 20,000 CJK characters", Generated.ideographs(length));
    texts.put(
        "server log", String.join("\n", Generated.logLines(length / 40)).substring(0, length));
    texts.put("Chinese prose", bench.corpora().chinese());

    var report = bench.report();
    report.table(1, "text", "characters", "build, s", "a character, over DNA", "bytes a character");
    Path path = bench.scratch("index");
    Layout.DEFAULT.write(path, List.of(dna.substring(0, length / 2)));
    double dnaRate = 0;
    double slowest = 0;
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      String name = entry.getKey();
      String text = entry.getValue();
      double seconds = Layout.DEFAULT.write(path, List.of(text));
      try (Built index = new Built(path)) {
        double rate = seconds / text.length();
        double size = index.bytesPer(text.length());
        switch (name) {
          case DNA -> dnaRate = rate;
          case FIBONACCI -> report.atMost(name + ": bytes a character", size, 8, "");
          case ONE_LETTER -> report.atMost(name + ": bytes a character", size, 40, "");
          default -> {}
        }
        slowest = name.equals(DNA) ? 0 : Math.max(slowest, rate / dnaRate);
        report.row(name, text.length(), seconds, Figures.times(rate / dnaRate), size);
      }
    }
    report.atMost("slowest hard text: build time over DNA's", slowest, 4, "×");
  }
}
