package io.reprise.testing;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import io.reprise.TextIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares what a query gave with what an oracle did, and counts. An answer is the whole result of
 * one query, however many rows it has. If {@code tests.answers} names a folder, the JVM leaves a
 * file there with a line for each test: its answers, those that were not empty or 0, the rows in
 * its lists, and its name; and a line for each {@link Kind}: the word {@code kind}, its answers,
 * those that were not empty, and its name.
 */
public final class Answers {
  /** What a duel's input has. {@code scripts/nightly} reports each kind's share of the answers. */
  public enum Kind {
    SHORT_BINARY_STRINGS,
    SHARED_VOLUMES,
    /** A text of more than one volume. */
    SEAMS,
    DELETES,
    EXPRESSIONS,
    SEVERAL_VALUES
  }

  private static final class Counts {
    final LongAdder answers = new LongAdder();
    final LongAdder notEmpty = new LongAdder();
    final LongAdder rows = new LongAdder();

    /** For a test, the kinds of the answers that it is comparing. */
    final Set<Kind> kinds = EnumSet.noneOf(Kind.class);

    void add(boolean found, int rowCount) {
      answers.increment();
      notEmpty.add(found ? 1 : 0);
      rows.add(rowCount);
    }
  }

  private static final Map<Kind, Counts> BY_KIND =
      Stream.of(Kind.values()).collect(Collectors.toMap(kind -> kind, kind -> new Counts()));

  /** The runner names a test's thread TEST-Class.method-seed#[...]. */
  private static final Map<String, Counts> BY_THREAD = new ConcurrentHashMap<>();

  static {
    String folder = System.getProperty("tests.answers");
    if (folder != null) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> save(Path.of(folder))));
    }
  }

  private Answers() {}

  /**
   * Says whether the answers that this test compares from now on are of a kind. At first, none is.
   */
  public static void label(Kind kind, boolean applies) {
    if (applies) {
      ofThisTest().kinds.add(kind);
    } else {
      ofThisTest().kinds.remove(kind);
    }
  }

  /** Labels the answers from now on by whether a text has seams, and returns the text. */
  public static TextIndex about(TextIndex text) {
    label(Kind.SEAMS, text.length() > text.options().volumeLength());
    return text;
  }

  /** Compares two lists, two maps, or the strings of two histograms. */
  public static void compare(String what, Object expected, Object actual) {
    assertEquals(what, expected, actual);
    if (expected instanceof Collection<?> rows) {
      count(!rows.isEmpty(), rows.size());
    } else {
      count(!expected.toString().equals("{}"), 0);
    }
  }

  /** Compares two lists of positions. */
  public static void compare(String what, int[] expected, int[] actual) {
    assertArrayEquals(what, expected, actual);
    count(expected.length > 0, expected.length);
  }

  /** Compares two counts. */
  public static void compare(String what, long expected, long actual) {
    assertEquals(what, expected, actual);
    count(expected != 0, 0);
  }

  private static void count(boolean found, int rows) {
    Counts counts = ofThisTest();
    counts.add(found, rows);
    counts.kinds.forEach(kind -> BY_KIND.get(kind).add(found, rows));
  }

  private static Counts ofThisTest() {
    return BY_THREAD.computeIfAbsent(Thread.currentThread().getName(), unused -> new Counts());
  }

  private static void save(Path folder) {
    List<String> lines = new ArrayList<>();
    BY_THREAD.forEach(
        (thread, counts) -> {
          String test = thread.replaceAll("^TEST-|-seed.*", "");
          lines.add(counts.answers + " " + counts.notEmpty + " " + counts.rows + " " + test);
        });
    BY_KIND.forEach(
        (kind, counts) -> lines.add("kind " + counts.answers + " " + counts.notEmpty + " " + kind));
    try {
      Files.write(Files.createTempFile(folder, "jvm", ".txt"), lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
