package io.reprise.cli.docs;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Runs the shell examples of the README and the manual, and compares what they print with what the
 * pages show. Each page starts in a folder that holds the samples.
 *
 * <p>The examples on large texts run only if {@code -Ddocs.corpora} names the folder that {@code
 * benchmarks/fetch-corpora} fills.
 */
public class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String CORPORA = System.getProperty("docs.corpora", "");
  private static final Pattern LARGE = Pattern.compile("chrX|ecoli|bible");

  private static final String NEW_PAGE =
      """
      rm -rf "$WORK"/* && mkdir -p sample-index && cp -R "$ROOT/sample-index/data" sample-index
      cp sample-index/data/* .
      """;

  private static final String LARGE_TEXTS =
      """
      gzip -dc "$CORPORA/hs37chrXtrunc.fa.gz" >chrX.fa
      gzip -dc "$CORPORA/NC_008253.fna.gz" >ecoli.fa
      cp "$CORPORA/bible.txt" .
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void thePagesShowWhatTheCommandsPrint() throws Exception {
    List<Example> examples = new ArrayList<>();
    StringBuilder script = new StringBuilder(ExampleShell.PRELUDE);
    for (Path page : pages()) {
      List<List<Example>> blocks = Example.blocksOf(page);
      if (CORPORA.isEmpty()) {
        blocks.removeIf(DocsTest::needsLargeTexts);
      }
      script.append(blocks.isEmpty() ? "" : NEW_PAGE);
      script.append(blocks.stream().anyMatch(DocsTest::needsLargeTexts) ? LARGE_TEXTS : "");
      for (Example example : blocks.stream().flatMap(List::stream).toList()) {
        String result = "\"$RESULTS/" + examples.size() + "\"";
        script.append("SCREEN=" + result + ".out\n{\n");
        script.append(example.command().replace("./reprise ", "reprise "));
        script.append("\n} >\"$SCREEN\" 2>" + result + ".err\necho $? >" + result + ".status\n");
        examples.add(example);
      }
    }
    assertTrue("too few examples were found: " + examples, examples.size() > 10);

    Path results = run(script.toString());
    StringBuilder faults = new StringBuilder();
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      String out = Files.readString(results.resolve(i + ".out"));
      String err = Files.readString(results.resolve(i + ".err"));
      boolean succeeded = Files.readString(results.resolve(i + ".status")).equals("0\n");
      // A page that shows a command fail shows why.
      boolean explained = example.shown() != null && !example.shown().isEmpty();
      boolean shellFailed = !err.lines().allMatch(line -> line.startsWith("reprise: "));
      if (shellFailed
          || !(succeeded || explained)
          || (example.shown() != null && !example.shows(out, err))) {
        faults.append("\n" + example.place() + ": $ " + example.command() + "\n" + out + err);
      }
    }
    assertTrue("these print something else:" + faults, faults.isEmpty());
  }

  private static boolean needsLargeTexts(List<Example> block) {
    return block.stream().anyMatch(example -> LARGE.matcher(example.command()).find());
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** Runs a script, and returns the folder of its results. */
  private Path run(String script) throws Exception {
    Path results = folder.newFolder().toPath();
    Path work = folder.newFolder().toPath();
    Path log = results.resolve("log");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=" + (CORPORA.isEmpty() ? 1 : 4),
            "-cp",
            System.getProperty("java.class.path"),
            ExampleShell.class.getName(),
            Files.writeString(results.resolve("script"), script).toString());
    java.environment()
        .putAll(
            Map.of(
                "ROOT", ROOT.toString(),
                "WORK", work.toString(),
                "RESULTS", results.toString(),
                "CORPORA", ROOT.resolve(CORPORA).toString()));
    int status =
        java.directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertEquals(Files.readString(log), 0, status);
    return results;
  }
}
