package io.reprise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.reprise.testing.Texts;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.Constants;

/** What only a process of its own can show: signals, a small heap, and real pipes. */
public class ProcessTest extends CommandTestCase {
  private ProcessBuilder java(String heap, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-Djava.util.logging.config.file=" + path("no-logging"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(concat(command, args));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.redirectError(new File(path("stderr")));
  }

  private Result finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, errors());
  }

  private String errors() throws IOException {
    return Files.readString(Path.of(path("stderr")));
  }

  private String genome(String name, int records, int length) throws IOException {
    Random random = new Random(random().nextLong());
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < records; i++) {
      fasta.append(">" + name + i + "\n").append(Texts.dna(random, length)).append('\n');
    }
    return write(name + ".fa", fasta.toString());
  }

  /** Starts to index a file and then standard input, which stays open: it can never commit. */
  private Process startWriting(String index, String file, String segment) throws Exception {
    Process process = java("-Xmx512m", "index", index, file, "-").start();
    while (!Files.exists(Path.of(index))
        || list(index).stream().noneMatch(name -> name.startsWith(segment + "_Reprise"))) {
      assertTrue(errors(), process.isAlive());
      Thread.sleep(10);
    }
    return process;
  }

  public void testKillAndInterrupt() throws Exception {
    String index = path("test.idx");
    String big = genome("big", 1, 1 << 20);
    Process first = startWriting(index, big, "_0");
    assertError(run("index", index, LAMBDA), "another process is writing");
    first.toHandle().destroyForcibly();
    assertNotEquals(0, first.waitFor());
    assertError(run("info", index), "interrupted");
    Result before = succeed("gaps", "GAATTC", index(LAMBDA));
    assertFalse(list(index).stream().anyMatch(name -> name.startsWith("_0")));

    // The JVM ends on this signal as it does on Ctrl-C, which a background build would ignore.
    Process second = startWriting(index, big, "_2");
    second.toHandle().destroy();
    assertNotEquals(0, second.waitFor());
    assertEquals(before, succeed("gaps", "GAATTC", index));
    succeed("check", index(write("a.txt", "a")));
    assertEquals(2, documents(index).size());
    assertFalse(list(index).stream().anyMatch(name -> name.startsWith("_2")));
  }

  public void testASmallHeapSaysWhatWouldDo() throws Exception {
    String index = index(LAMBDA);
    String big = genome("big", 1, 2_000_000);
    Result refused = finish(java("-Xmx24m", "index", index, big).start());
    assertError(refused, "too little memory", "nothing was changed");
    assertEquals(1, documents(index).size());
    Matcher heap = Pattern.compile("-Xmx\\d+[mg]").matcher(refused.err());
    assertTrue(refused.err(), heap.find());
    assertEquals(0, finish(java(heap.group(), "index", index, big).start()).status());
    assertEquals(2, documents(index).size());
  }

  /** The child has no option for the codec: it finds our format by the service file. */
  public void testAnAnswerLargerThanTheHeapOverManyDocuments() throws Exception {
    String index = index(genome("read", 10_000, 150));
    Process process = java("-Xmx16m", "gaps", "N", index, "--iupac").start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertEquals(1 + 10_000 * 149, out.lines().count());
    }
    assertEquals(errors(), 0, process.waitFor());
  }

  public void testAClosedPipeIsQuiet() throws Exception {
    Process process = java("-Xmx64m", "locate", "N", LAMBDA, "--iupac").start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertEquals("doc\tposition", out.readLine());
    }
    assertEquals(0, process.waitFor());
    assertEquals("", errors());
  }

  public void testAFullDiskIsNotQuiet() throws Exception {
    assumeTrue("only Linux has /dev/full", Constants.LINUX);
    ProcessBuilder builder = java("-Xmx64m", "locate", "A", LAMBDA);
    assertError(finish(builder.redirectOutput(new File("/dev/full")).start()), "cannot write");
  }
}
