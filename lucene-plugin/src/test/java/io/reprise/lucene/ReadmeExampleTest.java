package io.reprise.lucene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The docs' examples compile and, in a process of their own, print what their comments say. */
public class ReadmeExampleTest {
  static final String IMPORTS =
      """
      import io.reprise.*;
      import io.reprise.lucene.*;
      import java.io.*;
      import java.nio.file.*;
      import java.util.*;
      import org.apache.lucene.analysis.standard.*;
      import org.apache.lucene.document.*;
      import org.apache.lucene.index.*;
      import org.apache.lucene.queries.function.*;
      import org.apache.lucene.search.*;
      import org.apache.lucene.search.matchhighlight.*;
      import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
      import org.apache.lucene.store.*;
      """;

  private static final String PROGRAM =
      IMPORTS
          + """
          public class Example {
            public static void main(String[] args) throws Exception {
              STATEMENTS
            }
          }
          """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theReadme() throws IOException, InterruptedException {
    assertPrintsWhatItSays(javaBlocks("README.md").get(0));
  }

  @Test
  public void theManual() throws IOException, InterruptedException {
    assertPrintsWhatItSays(String.join("", javaBlocks("docs/lucene.md")));
  }

  private static List<String> javaBlocks(String page) throws IOException {
    return groups("(?s)```java\\R(.*?)```", Files.readString(Path.of("..", page)));
  }

  private static List<String> groups(String regex, String text) {
    List<String> found =
        Pattern.compile(regex).matcher(text).results().map(m -> m.group(1)).toList();
    assertFalse("nothing matches " + regex, found.isEmpty());
    return found;
  }

  private void assertPrintsWhatItSays(String example) throws IOException, InterruptedException {
    Path source = folder.newFile("Example.java").toPath();
    Files.writeString(source, PROGRAM.replace("STATEMENTS", example));
    Path errors = folder.newFile().toPath();
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    int status = java.waitFor();
    assertEquals(Files.readString(errors), 0, status);
    assertEquals(groups("println\\(.*; // (.*)", example), printed.lines().toList());
  }
}
