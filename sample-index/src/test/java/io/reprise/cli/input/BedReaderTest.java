package io.reprise.cli.input;

import static io.reprise.cli.input.Reading.assertRefused;
import static io.reprise.cli.input.Reading.pack;
import static io.reprise.cli.input.Reading.utf8;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.Assert.assertEquals;

import io.reprise.Strand;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class BedReaderTest {
  private final List<String> notices = new ArrayList<>();

  private List<Region> read(byte[] file) {
    return BedReader.read("-", new ByteArrayInputStream(file), notices::add);
  }

  private List<String> labels(String file) {
    return read(utf8(file)).stream().map(Region::label).toList();
  }

  @Test
  public void layoutDoesNotMatter() {
    for (String file :
        List.of(
            "chr2\t0\t100000\nchr1\t1000\t2000\n",
            "browser hide all\ntrack name=\"a b\"\n# c\n\nchr2\t0\t100000\r\nchr1\t1000\t2000",
            "\ufeffchr2 0  100000 a name\n\ufeff chr1\t1000 2000\t0\t+\t\n",
            "chr2\t0\t100,000\t\t\n\t\t\n\"chr1\"\t\"1,000\"\t\"2,000\"\n",
            "sep=;\nchr2;0;1e+05\n;;\nchr1;1000.0;2000.0;x\n",
            "chr2\t0E+00\t1.00000E+05\nchr1\t1.000E+03\t2.000E+03\n",
            "chr2,0,\"100,000\"\nchr1, 1000, 2000\n")) {
      assertEquals(file, List.of("chr2:1-100000", "chr1:1001-2000"), labels(file));
    }
    assertEquals(List.of(), notices);
  }

  @Test
  public void theFourthColumnIsTheName() {
    assertEquals(
        Arrays.asList("my gene", "b", "c,d", null, null, null),
        read(utf8("a\t0\t5\tmy gene\t7\na 0 5 b 7\na,0,5,\"c,d\"\na 0 5 .\na\t0\t5\t\t7\na 0 5"))
            .stream()
            .map(Region::name)
            .toList());
  }

  @Test
  public void compressedUtf16() throws IOException {
    byte[] file = pack("gzip", "\ufeff#\r\nchr1\t5\t9\r\n".getBytes(UTF_16LE));
    assertEquals(List.of(new Region("chr1", 5, 9, 2, null, null)), read(file));
  }

  @Test
  public void namesThatLookLikeSomethingElse() {
    assertEquals(
        List.of("track:1-5", "track1:1-5", "my notes.txt:1-5", "a\"b:1-5"),
        labels("track\t0\t5\ntrack1 0 5\nmy notes.txt\t0\t5\na\"b\t0\t5\n"));
  }

  @Test
  public void columnNamesAreSkippedOnlyAtTheTop() {
    assertEquals(List.of("a:1-5"), labels("chrom\tchromStart\tchromEnd\na\t0\t5\n"));
    assertEquals(
        List.of("standard input line 1 is taken for column names; starts count from 0, as in BED"),
        notices);
    assertRefused(() -> labels("a\t0\t5\nchrom\tstart\tend\n"), "line 2", "'start'");
  }

  @Test
  public void aHeaderSaysHowStartsCount() {
    for (String file :
        List.of(
            "seqnames\tstart\tend\twidth\tstrand\n2\t11\t20\t10\t-\n",
            "\"seqnames\" \"start\" \"end\" \"width\" \"strand\"\n\"1\" \"2\" 11 20 10 \"-\"\n",
            "\"\",\"seqnames\",\"start\",\"end\",\"strand\"\n\"geneA\",\"2\",11,20,\"-\"\n",
            "# seqnames;start;end;strand\n2;11;20;'-\n",
            "seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched\n2\tp\tAC\t-\t11\t20\tAC\n",
            "strand,end,start,doc\n-,20,11,2\n",
            "chrom,start,end,length,strand\n2,11,20,10,-1\n",
            "Chr\tStart\tEnd\tStrand\tSize\n2\t10\t20\t-\t10\n",
            "\tchrom\tstart\tend\tstrand\n0\t2\t10\t20\t-\n",
            "#chr\tstart\tend\n2\t10\t20\tx\t0\t-\n",
            "name\tchrom\tstrand\ttxStart\ttxEnd\nx\t2\t-\t10\t20\n")) {
      List<Region> regions = read(utf8(file));
      assertEquals(file, List.of("2:11-20"), regions.stream().map(Region::label).toList());
      assertEquals(file, Strand.REVERSE, regions.getFirst().strand());
    }
    assertEquals(List.of("a:6-9", "a:1-5"), labels("Chromosome,Start,End\na,5,9\na,0,5\n"));
  }

  @Test
  public void aTableThatMayCountFromOneIsNotReadAsBed() {
    assertRefused(() -> labels("chr\tstart\tend\na\t1\t5\n"), "line 1", "'chrom'", "'seqnames'");
    assertRefused(() -> labels("seqnames\tstart\tend\na\t0\t5\n"), "line 2", "a start of 0");
    assertRefused(() -> labels("s\t4\t13\t10\tEcoRI\tEcoRI\n"), "no BED", "header");
    assertRefused(() -> labels("s\t4\t13\t10\t*\n"), "no BED");
    assertRefused(() -> labels("s\tsrc\tgene\t4\t13\t.\t+\t.\tID=a\n"), "GFF", "gff2bed");
    assertEquals(List.of("s:5-13"), labels("s\t4\t13\t10\t0\t+\n"));
  }

  @Test
  public void emptyAndHugeRegions() {
    assertEquals(
        List.of(
            new Region("a", 5, 5, 1, null, null),
            new Region("a", 0, Integer.MAX_VALUE, 2, null, null)),
        read(utf8("a 5 5\na 0 99999999999999999999\n")));
  }

  @Test
  public void otherCodePagesAreNotSentToAnOptionForDocuments() {
    byte[] file = "a\t0\t5\tучасток\n".getBytes(Charset.forName("windows-1251"));
    assertRefused(() -> read(file), "line 1", "save it as UTF-8");
  }

  @Test
  public void noRegionsIsSaid() {
    assertEquals(List.of(), labels("# nothing\n"));
    assertEquals(List.of("standard input holds no regions"), notices);
  }

  @Test
  public void badRowsNameTheirLineAndValue() {
    assertRefused(() -> labels("a\t0\t5\na\t0\n"), "line 2", "'a 0'");
    assertRefused(() -> labels("a\t9\t5\n"), "start 9 is after the end 5");
    assertRefused(() -> labels("a\t-1\t5\n"), "start '-1'");
    assertRefused(() -> labels("a\tNA\tNA\n"), "start 'NA'");
  }

  @Test
  public void ambiguousRowsAreNotGuessed() {
    assertRefused(() -> labels("a\t0\t2 000\n"), "end '2 000'");
    assertRefused(() -> labels("a\t0\t2.000\n"), "end '2.000'");
    assertRefused(() -> labels("a\t0\t1.23E+08\n"), "end '1.23E+08'");
    assertRefused(() -> labels("a\t\t100\t200\n"), "start ''");
  }
}
