package io.reprise.cli.input;

import static io.reprise.cli.input.Reading.assertRefused;
import static io.reprise.cli.input.Reading.utf8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class FastaTest {
  private static List<String> records(String file) {
    Reading reading = Reading.of(utf8(file));
    assertTrue(file, reading.documents().stream().allMatch(InputDocument::fasta));
    return reading.named();
  }

  @Test
  public void layoutDoesNotMatter() {
    for (String file :
        List.of(
            ">s\nccggAACCGG\n",
            ">s a description\r\ncc\r\nggAACCGG",
            "\n\n; a comment\n>s\tmore\nccgg AACC\t\n;another\n\n  GG ; and one more\n\n",
            "# exported\n  > s\nc\nc\ng\ng\u00a0AACCGG\n\u001a")) {
      assertEquals(file, List.of("s=ccggAACCGG"), records(file));
    }
  }

  @Test
  public void emptyRecordsAreKept() {
    assertEquals(List.of("e=", "a=AA", "z="), records(">e\n\n\n>a\nAA\n>z"));
    assertEquals(List.of("e="), records(">e\n"));
  }

  @Test
  public void recordsKnowTheirLines() {
    List<InputDocument> documents = Reading.of(utf8("\r\n>s\r\nAC\r\n\r\n>s\r\nGT")).documents();
    assertEquals(
        List.of("standard input line 2", "standard input line 5"),
        documents.stream().map(InputDocument::place).toList());
  }

  @Test
  public void joinedFilesLeaveTheirMarks() {
    assertEquals(List.of("a=AC", "b=GT"), records("\ufeff>a\nAC\n\ufeff>b\nGT\n"));
  }

  @Test
  public void proteinsAndAlignments() {
    assertEquals(List.of("p=MKVLEEQFP*"), records(">p kinase\nMKVLE\nEQFP*\n"));
    assertEquals(List.of("p=mkvleeqfp"), records(">p kinase\nmkvleeqfp\n"));
    assertEquals(List.of("p=MKVLEEQFPLMKVLEEQFPL"), records("> p\nMKVLEEQFPL MKVLEEQFPL\n"));
    assertEquals(List.of("a=AC--..GT", "b=--------"), records(">a\nAC--..GT\n>b\n--------\n"));
  }

  @Test
  public void recordWithNoIdentifierIsNamedByItsPlace() {
    Reading reading = Reading.of(utf8(">a\nAC\n>\nGT\n"));
    assertEquals(List.of("a=AC", "-:3=GT"), reading.named());
    reading.assertOneNotice("line 3");
  }

  @Test
  public void quotedProseIsText() {
    for (String text :
        List.of(
            "> Are you coming?\nYes, at ten.\n",
            ">are you coming\nyes i am coming at ten\n",
            "> hi\nthanks\n",
            "> one quoted line\n> and another\n",
            ">>> 1 + 1\n2\n",
            ">are you coming\nreally?\n",
            ">status\nERROR DISK FULL\n",
            ">2024-01-01 start\n2024-01-02 10:00:01 ERROR x=1\n")) {
      Reading reading = Reading.of(utf8(text));
      assertEquals(text, reading.text());
      reading.assertOneNotice("read as text");
    }
  }

  @Test
  public void titleAboveTheRecordsIsPointedOut() {
    String clones = "My clones\n>a\n" + "ACGT".repeat(9);
    assertRefused(() -> records(clones), "first FASTA header");
    Reading.of(utf8("A record looks as below. ".repeat(3) + clones))
        .assertOneNotice("first FASTA header");
  }

  @Test
  public void theUserDecides() {
    assertEquals(">s\nACGT\n", Reading.of(utf8(">s\nACGT\n"), ReadAs.TEXT, null).text());
    assertEquals(
        List.of("hi=thanks"), Reading.of(utf8("> hi\nthanks"), ReadAs.FASTA, null).named());
    assertRefused(() -> Reading.of(utf8("\nMKLE"), ReadAs.FASTA, null), "line 2", "header");
  }

  @Test
  public void strayCharactersNameTheirLine() {
    assertRefused(() -> records(">s\nACGTACGT\nAC7T\n"), "line 3", "'7'");
    assertRefused(() -> records(">s\nACGTACGT\nACЖT\n"), "line 3", "U+0416");
    assertRefused(() -> records(">s\nACGTACGTACGT>t\nACGT\n"), "line 2", "joined");
  }

  @Test
  public void annotationsAndAlignmentsAreNamed() {
    String genes = "##gff-version 3\n" + "s\tx\tgene\t1\t4\t.\t+\t.\tID=a\n".repeat(4000);
    Map.ofEntries(
            Map.entry(genes + "##FASTA\n>s\nACGT\n", "GFF"),
            Map.entry("s\tx\tgene\t1\t4\t.\t+\t.\tID=a\r\n##FASTA\r\n>s\r\nACGT\r\n", "GFF"),
            Map.entry("@HD\tVN:1.6\n@SQ\tSN:s\tLN:9\n", "SAM"),
            Map.entry("r1\t0\ts\t1\t60\t4M\t*\t0\t0\tACGT\tIIII\n", "SAM"),
            Map.entry("H\tVN:Z:1.0\nS\t1\tACGT\n", "GFA"),
            Map.entry("# graph\nS\t1\tACGT\nL\t1\t+\t1\t-\t0M\n", "GFA"),
            Map.entry("CLUSTAL W (1.83) multiple sequence alignment\n\na  AC-T\n", "Clustal"),
            Map.entry("# STOCKHOLM 1.0\na ACGT\n//\n", "Stockholm"),
            Map.entry(" 2 4\na         ACGT\nb         AC-T\n", "PHYLIP"),
            Map.entry("#NEXUS\nbegin data;\nmatrix\na ACGT\n;", "NEXUS"),
            Map.entry("##maf version=1\na score=1\n", "MAF"),
            Map.entry(">P1;a\nkinase\nMKVLE*\n", "PIR"))
        .forEach(
            (file, format) -> assertRefused(() -> records(file), format, "convert it to FASTA"));
    for (String text : List.of(genes, "S\tM\tL\n", "3 4\n1 2 3 4\n", "@HD is short for it\n")) {
      assertEquals(text, Reading.of(utf8(text)).text());
    }
  }

  @Test
  public void binarySequenceFormatsAreNamed() throws IOException {
    assertRefused(() -> records("C'A\u001a\0\0\0\0\1\0\0\0"), "2bit", "twoBitToFa");
    assertRefused(() -> records("\t\0\0\0\u000eSnapGene\0\1"), "SnapGene", "SeqIO.convert");
    assertRefused(() -> records("CRAM\3\0"), "CRAM", "samtools fasta");
    byte[] bam = Reading.pack("gzip", utf8("BAM\1\0\0\0\0"));
    assertRefused(() -> Reading.of(bam), "BAM", "samtools fasta");
  }

  @Test
  public void otherSequenceFormatsAreNotProse() {
    for (String fastq :
        List.of(
            "@r1\nACGT\n+\nIIII\n",
            "@r1 x\r\nAC\r\nGT\r\n+r1\r\n@I\r\nII",
            "@r\n" + "A".repeat(99_999))) {
      assertRefused(() -> records(fastq), "FASTQ", "seqkit fq2fa");
    }
    assertRefused(() -> records("LOCUS       X   8 bp    DNA\nORIGIN\n"), "GenBank", "any2fasta");
    assertRefused(() -> records("ID   X; SV 1; linear; DNA; 8 BP.\nXX\n"), "EMBL");
    for (String text : List.of("@ann hello\nsee you there\n+1 from me\n", "LOCUS of control\n")) {
      assertEquals(text, Reading.of(utf8(text)).text());
    }
  }
}
