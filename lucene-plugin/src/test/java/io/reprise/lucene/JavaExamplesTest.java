package io.reprise.lucene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Every Java example in the README, the docs and the Javadoc compiles, from outside our packages.
 */
public class JavaExamplesTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern FENCED = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final Pattern IN_JAVADOC = Pattern.compile("(?s)<pre>\\{@code\\R(.*?)\\}</pre>");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern DECLARED = Pattern.compile("(?m)^\\w[\\w.<>, \\[\\]]* (\\w+) =");

  /** Wraps an example in a class that has what it may use without declaring it. */
  private static String program(CharSequence imports, String name, CharSequence statements) {
    return String.format(
        Locale.ROOT,
        """
        %s
        abstract class %s {
          String text;
          TextIndex index;
          PairRequest request;
          ConsecutiveOccurrenceQuery query;
          IndexWriter writer;
          DirectoryReader reader;
          IndexSearcher searcher;
          int doc;

          abstract long nanosAt(TextIndex text, int position);

          void run() throws Exception {
        %s
          }
        }
        """,
        imports,
        name,
        statements);
  }

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Path> programs = new ArrayList<>();

  @Test
  public void thePages() throws IOException {
    for (Path page : files(".md", "README.md", "docs", "benchmarks/README.md")) {
      // A page's examples build on each other, until one declares a name anew.
      StringBuilder story = new StringBuilder();
      Set<String> names = new HashSet<>();
      for (String example : groups(FENCED, Files.readString(page))) {
        List<String> declared = groups(DECLARED, example);
        if (!Collections.disjoint(names, declared)) {
          add(page, story.toString());
          story.setLength(0);
          names.clear();
        }
        story.append(example);
        names.addAll(declared);
      }
      add(page, story.toString());
    }
    assertAllCompile();
  }

  @Test
  public void theJavadoc() throws IOException {
    String[] sources = {
      "src/main", "lucene-plugin/src/main", "sample-index/src/main", "opensearch-plugin/src/main"
    };
    for (Path source : files(".java", sources)) {
      for (String comment : groups(IN_JAVADOC, Files.readString(source))) {
        String example = comment.replaceAll("(?m)^ *\\* ?", "").strip();
        if (!example.matches("(?s)([{\"]|(GET|PUT|POST) ).*")) { // Those are REST requests.
          add(source, example + "\n;");
        }
      }
    }
    assertAllCompile();
  }

  private static List<Path> files(String suffix, String... places) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path place : Stream.of(places).map(ROOT::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> all = Files.walk(place)) {
        all.filter(file -> file.toString().endsWith(suffix)).sorted().forEach(files::add);
      }
    }
    return files;
  }

  private static List<String> groups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(found.groupCount())).toList();
  }

  private void add(Path origin, String example) throws IOException {
    if (!example.isEmpty()) {
      String name = origin.getFileName().toString().replaceAll("\\W", "_") + programs.size();
      String imports = ReadmeExampleTest.IMPORTS + String.join("\n", groups(IMPORT, example));
      String statements = IMPORT.matcher(example).replaceAll("");
      programs.add(
          Files.writeString(
              folder.newFile(name + ".java").toPath(), program(imports, name, statements)));
    }
  }

  private void assertAllCompile() throws IOException {
    assertTrue("the examples were not found", programs.size() >= 3);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-d", folder.newFolder().toString());
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      javac
          .getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(programs))
          .call();
    }
    String errors =
        found.getDiagnostics().stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
            .map(Object::toString)
            .collect(Collectors.joining("\n"));
    assertEquals("", errors);
  }
}
