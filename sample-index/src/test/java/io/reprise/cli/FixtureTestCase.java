package io.reprise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.Before;

/**
 * An index that a released version wrote goes on answering as that version did, and takes more
 * documents.
 *
 * <p>A fixture is never written again. In its {@code outputs.txt}, {@code $} starts a command,
 * {@code !} a line of its standard error, and {@code ?} its exit status.
 */
public abstract class FixtureTestCase extends CommandTestCase {
  final Path fixture;
  private final int commandCount;
  private final int documents;
  private final List<String> files;

  FixtureTestCase(String name, int commandCount, int documents, String... files) {
    fixture = Path.of("src", "test", "fixtures", name);
    this.commandCount = commandCount;
    this.documents = documents;
    this.files = List.of(files);
  }

  @Before
  public void copyFixture() throws IOException {
    for (String file : files) {
      Files.write(folder.resolve(file), Files.readAllBytes(fixture.resolve(file)));
    }
    Path index = Files.createDirectory(folder.resolve("test.idx"));
    for (String file : list(fixture.resolve("index").toString())) {
      Files.write(index.resolve(file), Files.readAllBytes(fixture.resolve("index").resolve(file)));
    }
  }

  void assertReleasedOutputs() throws IOException {
    String[] commands = Files.readString(fixture.resolve("outputs.txt")).split("(?m)^\\$ ", -1);
    assertEquals(commandCount, commands.length - 1);
    for (String released : List.of(commands).subList(1, commands.length)) {
      String command = released.substring(0, released.indexOf('\n'));
      String[] args = command.split(" ", -1);
      for (int i = 1; i < args.length; i++) {
        if (args[i].equals("test.idx")
            || (files.contains(args[i]) && !args[i - 1].equals("--doc"))) {
          args[i] = path(args[i]);
        }
      }
      Result result = run(args);
      String errors = result.err().replaceAll("(?m)^(?=.)", "! ");
      assertEquals(
          released, command + "\n" + result.out() + errors + "? " + result.status() + "\n");
    }
  }

  /** Asks what the released version could not, and compares with the answers of the files. */
  void assertAnswersNewQuestions() throws IOException {
    write("strands.bed", "phage 0 3000 a 0 -\nphage 2500 9000 b 0 .\n");
    Map<String, List<String>> questions =
        Map.of(
            "seqs.fa",
            List.of(
                "locate -E GA[AT]{2,4}C+ --both-strands --matches --doc phage",
                "gaps GATC --then GWC --iupac --all-partners --max 60 --doc phage",
                "closest AAC --stranded --matches --regions " + path("strands.bed"),
                "digest -e MluCI -e AluI --not-across N --doc gapped"),
            "server.log",
            List.of(
                "farthest -E ^.*(WARN|heartbeat) --by time --doc server.log",
                "closest GET --key /[a-z]+ --by lines --doc server.log"));
    questions.forEach(
        (file, commands) -> {
          for (String command : commands) {
            List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
            String fromIndex = succeed(concat(words, path("test.idx"))).out();
            // A text is named by the path that it was read from.
            words.replaceAll(word -> word.equals("server.log") ? path(word) : word);
            assertEquals(command, succeed(concat(words, path(file))).out(), fromIndex);
          }
        });
  }

  void assertUpgrades() throws IOException {
    String index = path("test.idx");
    assertContains(succeed("upgrade", index).err(), "is upgraded");
    assertTrue(Collections.disjoint(list(fixture.resolve("index").toString()), list(index)));
    assertContains(succeed("check", index).out(), "ok, " + documents + " documents");
    assertReleasedOutputs();
    assertAnswersNewQuestions();

    List<String> upgraded = list(index);
    assertContains(succeed("upgrade", index).err(), "is up to date");
    assertEquals(upgraded, list(index));
  }

  public void testAnswersAsReleased() throws IOException {
    assertContains(succeed("check", path("test.idx")).out(), "ok, " + documents + " documents");
    assertReleasedOutputs();
    assertAnswersNewQuestions();
  }

  public void testTakesMoreDocumentsAndMerges() throws IOException {
    String index = index(write("new.txt", "zz zz"));
    assertEquals(List.of("new.txt 1 4 3"), succeed("gaps", "zz", index).rows());
    assertReleasedOutputs();

    // Each run leaves a segment, until there are enough to merge.
    List<String> released = list(fixture.resolve("index").toString());
    for (int run = 0; !Collections.disjoint(released, list(index)); run++) {
      assertTrue("the released segments were never merged", run < 300);
      index(write("more" + run, "z".repeat(20_000)));
    }
    assertContains(succeed("check", index).out(), "ok");
    assertReleasedOutputs();
    assertAnswersNewQuestions();
  }
}
