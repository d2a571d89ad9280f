package io.reprise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.reprise.cli.command.Reprise;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.output.Terminal.Screen;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;
import org.junit.Before;
import org.junit.BeforeClass;

/** Runs commands in this process, on files in a folder of the test's own. */
@LuceneTestCase.SuppressFileSystems("*")
public abstract class CommandTestCase extends LuceneTestCase {
  static final String LAMBDA = "data/lambda.fa";
  static final Screen SCREEN = new Screen(true, true, false, 80);

  Path folder;

  /** What a command did. Paths in it are relative to the test's folder. */
  record Result(int status, String out, String err) {
    List<String> lines() {
      return out.lines().toList();
    }

    /** Returns the lines under the header, with spaces for tabs. */
    List<String> rows() {
      return out.lines().skip(1).map(line -> line.replace('\t', ' ')).toList();
    }

    /** Returns some cells of each row, with a space between them. */
    List<String> cells(int from, int to) {
      return out.lines()
          .skip(1)
          .map(line -> String.join(" ", List.of(line.split("\t", -1)).subList(from, to)))
          .toList();
    }
  }

  @BeforeClass
  public static void useTheStockCodec() {
    Codec.setDefault(TestUtil.getDefaultCodec());
  }

  @Before
  public void makeFolder() throws IOException {
    folder = createTempDir().toRealPath();
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  String write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content).toString();
  }

  List<String> list(String directory) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(directory))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  Result run(String... args) {
    return runOn(Screen.NONE, "", args);
  }

  Result runOn(Screen screen, String stdin, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, screen);
    int status = Reprise.execute(terminal, args);
    String prefix = folder + "/";
    return new Result(
        status, out.toString(UTF_8).replace(prefix, ""), err.toString(UTF_8).replace(prefix, ""));
  }

  Result succeed(String... args) {
    Result result = run(args);
    assertEquals(result.toString(), 0, result.status());
    return result;
  }

  /** Indexes files, with options, into the test's index and returns its path. */
  String index(String... filesAndOptions) {
    succeed(concat(List.of("index", path("test.idx")), filesAndOptions));
    return path("test.idx");
  }

  /** Runs a command on a file and on an index of it, and returns what both must give. */
  Result askBoth(String content, String command, String options) throws IOException {
    String file = content.equals(LAMBDA) ? LAMBDA : write("in.fa", content);
    IOUtils.rm(Path.of(path("test.idx")));
    List<Result> results = new ArrayList<>();
    for (String source : List.of(file, index(file))) {
      List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
      words.add(source);
      for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
        words.add(option.contains(".bed") || option.contains(".svg") ? path(option) : option);
      }
      results.add(run(concat(words)));
    }
    assertEquals(results.getFirst(), results.getLast());
    return results.getFirst();
  }

  /** Returns the lines of the output, with spaces for tabs. */
  static List<String> spaced(Result result) {
    return result.lines().stream().map(line -> line.replace('\t', ' ')).toList();
  }

  List<String> documents(String index) {
    return succeed("info", index).cells(0, 1);
  }

  static String[] concat(List<String> first, String... rest) {
    List<String> all = new ArrayList<>(first);
    all.addAll(List.of(rest));
    return all.toArray(new String[0]);
  }

  /** Asserts status 2, no output, and one line that has each of the phrases. */
  static void assertError(Result result, String... phrases) {
    assertEquals(result.toString(), 2, result.status());
    assertEquals("", result.out());
    assertEquals(result.err(), 1, result.err().lines().count());
    assertContains(result.err(), phrases);
  }

  static void assertContains(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue("no '" + phrase + "' in: " + text, text.contains(phrase));
    }
  }
}
