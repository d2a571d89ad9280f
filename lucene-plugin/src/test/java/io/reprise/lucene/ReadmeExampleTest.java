package io.reprise.lucene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The README's example compiles and, in a process of its own, prints what its comment says. */
public class ReadmeExampleTest {
  private static final String PROGRAM =
      """
      import io.reprise.*;
      import io.reprise.lucene.*;
      import java.util.*;
      import org.apache.lucene.index.*;
      import org.apache.lucene.search.*;
      import org.apache.lucene.store.*;

      public class Example {
        public static void main(String[] args) throws Exception {
          STATEMENTS
        }
      }
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void printsWhatItSays() throws IOException, InterruptedException {
    String readme = Files.readString(Path.of("..", "README.md"));
    Matcher block = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL).matcher(readme);
    assertTrue("the README has no Java example", block.find());
    String example = block.group(1);
    Path source = folder.newFile("Example.java").toPath();
    Files.writeString(source, PROGRAM.replace("STATEMENTS", example));
    Path errors = folder.newFile().toPath();
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    int status = java.waitFor();
    assertEquals(Files.readString(errors), 0, status);
    String promised = example.substring(example.lastIndexOf("// ") + 3).lines().findFirst().get();
    assertEquals(promised, printed.strip());
  }
}
