package io.reprise.cli;

import com.carrotsearch.randomizedtesting.ThreadFilter;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakFilters;
import io.reprise.cli.output.Terminal.Screen;
import io.reprise.cli.store.IndexFolder;
import io.reprise.cli.store.Transaction;
import io.reprise.lucene.RepriseCodec;
import io.reprise.lucene.RepriseField;
import io.reprise.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;

/** The life of an index: adding, replacing, removing, and what can go wrong on the way. */
@ThreadLeakFilters(filters = IndexCommandTest.ProgressBarThread.class)
public class IndexCommandTest extends CommandTestCase {
  /** The progress bar's library keeps one daemon thread for good. */
  public static class ProgressBarThread implements ThreadFilter {
    @Override
    public boolean reject(Thread thread) {
      return thread.getName().equals("ProgressBar");
    }
  }

  public void testIndexingAFileAgainReplacesItsDocuments() throws IOException {
    String index = index(write("a.fa", ">one\nAA\n>two\nAA\n"), write("b.txt", "AA"));
    write("a.fa", ">two\nACA\n>three\nC\n");
    assertContains(succeed("index", index, path("./a.fa")).err(), "in place of 2");
    assertEquals(List.of("b.txt 1 2 1", "two 1 3 2"), succeed("gaps", "A", index).rows());
    index(path("b.txt"), "--as", "lines");
    assertEquals(List.of("b.txt:1", "three", "two"), documents(index));
    index(write("b.txt", ""), "--as", "lines");
    assertEquals(List.of("three", "two"), documents(index));
  }

  public void testTwoFilesClaimOneName() throws IOException {
    String a = write("a.fa", ">s\nAA\n");
    String b = write("b.fa", ">t\nC\n>s\nCC\n");
    assertError(
        run("index", path("test.idx"), a, b), "a.fa line 1", "b.fa line 3", "--prefix-names");
    String index = index(a);
    assertError(run("index", index, b), "a.fa line 1", "b.fa line 3", "--prefix-names");
    assertError(run("index", index, b, a), "a.fa line 1", "b.fa line 3");
    assertEquals(List.of("s"), documents(index));
    assertEquals(List.of("a.fa:s", "b.fa:s", "b.fa:t"), documents(index(a, b, "--prefix-names")));
  }

  public void testARecordMayMoveBetweenFilesInOneRun() throws IOException {
    String index = index(write("d/a.fa", ">x\nA\n"), write("d/b.fa", ">s\nAA\n"));
    write("d/a.fa", ">s\nCC\n");
    write("d/b.fa", ">x\nA\n");
    index(path("d"));
    assertEquals(
        List.of("s 2 fasta ignored", "x 1 fasta ignored"), succeed("info", index).cells(0, 4));
    assertEquals(List.of("s 1 2 1"), succeed("gaps", "C", index).rows());
  }

  public void testAFileThatHasMovedStillReplacesItself() throws IOException {
    write("old/a.txt", "aa");
    Path link = Files.createSymbolicLink(folder.resolve("here"), folder.resolve("old"));
    String index = index(path("here/a.txt"));
    Files.delete(link);
    write("here/a.txt", "a a");
    assertError(run("index", index, path("here/a.txt")), "old/a.txt", "here/a.txt");
    Files.delete(folder.resolve("old/a.txt"));
    assertEquals(
        List.of("here/a.txt 1 3 2"), succeed("gaps", "a", index(path("here/a.txt"))).rows());
  }

  public void testASecondStreamKeepsTheFirstOnesRecords() {
    String index = path("test.idx");
    for (String input : List.of(">a\nAA\n>b\nAA\n", "text", ">b\nC\n>c\nC\n", "more text")) {
      assertEquals(0, runOn(Screen.NONE, input, "index", index, "-").status());
    }
    assertEquals(List.of("- 9", "a 2", "b 1", "c 1"), succeed("info", index).cells(0, 2));
  }

  public void testStreamedRecordsKeepTheTextThatWasStreamedBefore() {
    String index = path("test.idx");
    for (String input : List.of("some text", ">a\nAA\n")) {
      assertEquals(0, runOn(Screen.NONE, input, "index", index, "-").status());
    }
    assertError(runOn(Screen.NONE, ">-\nAA\n", "index", index, "-"), "'-' is claimed");
    assertEquals(List.of("- 9", "a 2"), succeed("info", index).cells(0, 2));
  }

  public void testAnIndexInsideTheFolderThatItIndexes() throws IOException {
    write("a.txt", "aa");
    index(folder.toString());
    assertEquals(List.of("a.txt"), documents(index(folder.toString())));
  }

  public void testCompactGivesTheSameAnswers() {
    Result full = succeed("gaps", "GATC", index(LAMBDA));
    assertEquals(full, succeed("gaps", "GATC", index(LAMBDA, "--compact")));
  }

  public void testRemove() throws IOException {
    String index = index(write("a.fa", ">one\nAA\n>two\nAA\n"), write("b.fa", ">b\nA\n>c\nA\n"));
    assertError(run("remove", index, "one", "tow"), "'tow'");
    assertEquals(List.of("b", "c", "one", "two"), documents(index));
    assertContains(succeed("remove", index, "one", path("b.fa")).err(), "removed 3");
    assertEquals(List.of("two"), documents(index));
    assertError(run("gaps", "A", index, "--doc", "one"), "'one'");
    succeed("remove", index, "two");
    assertEquals(1, run("gaps", "A", index).status());
  }

  public void testAFailedRunChangesNothing() throws IOException {
    String file = write("a.txt", "aa");
    assertError(run("index", path("test.idx"), file, path("missing")), "missing");
    assertEquals(List.of("a.txt"), list(folder.toString()));
    String index = index(file);
    List<String> files = list(index);
    assertError(run("index", index, write("a.txt", "a a"), path("missing")), "missing");
    assertEquals(files, list(index));
    assertEquals(List.of("a.txt 1 2 1"), succeed("gaps", "a", index).rows());
  }

  public void testOtherFilesAreNeverCleaned() throws IOException {
    write("site/_config.yml", "mine");
    assertError(run("index", path("site"), LAMBDA), "holds other files");
    assertEquals(List.of("_config.yml"), list(path("site")));
    assertError(run("index", write("a.txt", "aa"), LAMBDA), "is a file");

    String index = index(path("a.txt"));
    List<String> mine = List.of("_notes.txt", "_9.si", "_empty.txt", "segments.bed", "README");
    for (String name : mine) {
      write("test.idx/" + name, name.equals("_empty.txt") ? "" : "my own");
    }
    index(path("a.txt"));
    succeed("remove", index, path("a.txt"));
    assertTrue(list(index).toString(), list(index).containsAll(mine));
  }

  public void testASecondWriter() throws IOException {
    String file = write("a.txt", "aa");
    String index = path("test.idx");
    try (Transaction first = new Transaction(new IndexFolder(index), built -> {})) {
      assertError(run("index", index, file), "another process is writing");
      assertError(run("info", index), "no documents yet");
      first.commit();
      assertError(run("index", index, file), "another process is writing");
      assertEquals(List.of(), documents(index));
    }
    assertEquals(List.of("a.txt"), documents(index(file)));
  }

  /** Writes an index by hand, so that a change to the conventions cannot pass unnoticed. */
  private String handMade(Map<String, String> commitData) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(new RepriseCodec("text"))
            .setIndexSort(new Sort(new SortField("name", SortField.Type.STRING)))
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE);
    try (Directory directory = FSDirectory.open(folder.resolve("test.idx"));
        IndexWriter writer = new IndexWriter(directory, config)) {
      writer.addDocument(
          List.of(
              new RepriseField("text", "ab ab"),
              new StringField("name", "doc", Field.Store.NO),
              new SortedDocValuesField("name", new BytesRef("doc")),
              new StringField("origin", path("a.txt"), Field.Store.NO),
              new SortedDocValuesField("origin", new BytesRef(path("a.txt"))),
              new SortedDocValuesField("file", new BytesRef("typed.txt")),
              new NumericDocValuesField("line", 7),
              new NumericDocValuesField("fasta", 0)));
      writer.setLiveCommitData(commitData.entrySet());
    }
    return path("test.idx");
  }

  public void testLayoutOne() throws IOException {
    String index = handMade(Map.of("reprise.layout", "1"));
    assertEquals(List.of("doc 5 text matched"), succeed("info", index).cells(0, 4));
    assertEquals(List.of("typed.txt"), succeed("info", index).cells(5, 6));
    assertEquals(
        List.of("doc 1 7 ab", "doc 4 7 ab"),
        succeed("locate", "ab", index, "--doc", "doc", "--context", "0").rows());
    assertEquals(List.of("a.txt"), documents(index(write("a.txt", "new"))));
  }

  public void testIndexesThatAreNotOursToRead() throws IOException {
    String index = handMade(Map.of("reprise.layout", "2"));
    assertError(run("gaps", "ab", index), "newer version");
    assertError(run("index", index, LAMBDA), "newer version");
    handMade(Map.of());
    List<String> files = list(index);
    assertError(run("index", index, LAMBDA), "did not write");
    assertEquals(files, list(index));
  }

  public void testCheckReportsAnyDamage() throws IOException {
    String index = index(LAMBDA, write("a.txt", "aa"), write("b.txt", "aa"));
    succeed("remove", index, path("a.txt"));
    assertContains(succeed("check", index).out(), "ok, 2 documents");
    for (String name : list(index)) {
      Path file = Path.of(index, name);
      byte[] whole = Files.readAllBytes(file);
      for (int round = whole.length == 0 ? 0 : atLeast(4); round > 0; round--) {
        int at = random().nextInt(whole.length);
        byte[] damaged = Arrays.copyOf(whole, round % 4 == 0 ? at : whole.length);
        if (damaged.length > at) {
          damaged[at] ^= (byte) (1 << random().nextInt(8));
        }
        Files.write(file, damaged);
        assertError(run("check", index), "test.idx: ", "damaged");
        Result query = run("closest", "GATC", index);
        assertFalse(query.err(), query.err().contains("internal error"));
        Files.write(file, whole);
      }
    }
    Files.delete(Path.of(index, list(index).getFirst()));
    assertError(run("check", index), "damaged");
  }

  public void testProgressIsShownOnlyOnATerminal() throws IOException {
    String file = write("big.fa", ">big\n" + Texts.dna(new Random(random().nextLong()), 1 << 20));
    String shown = runOn(SCREEN, "", "index", path("test.idx"), file, "--compact").err();
    assertContains(shown, "big 100% [=", "\r\u001b[Kreprise: indexed 1 document");
    assertFalse(succeed("index", path("test.idx"), LAMBDA).err().contains("\r"));
  }

  public void testTheLeanSetting() throws IOException {
    String index = index(LAMBDA, write("a.txt", "GATC and GATC"), "--lean");
    assertEquals(List.of("lean", "lean"), succeed("info", index).cells(4, 5));
    assertEquals(succeed("gaps", "GATC", LAMBDA, path("a.txt")), succeed("gaps", "GATC", index));
    assertError(run("index", index, LAMBDA, "--lean", "--compact"), "choose one");
  }
}
