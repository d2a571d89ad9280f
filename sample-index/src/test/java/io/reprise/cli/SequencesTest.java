package io.reprise.cli;

import io.reprise.cli.output.Terminal.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Digests, strands and assembly gaps. The fragments are those that Biopython gives. */
public class SequencesTest extends CommandTestCase {
  private static final String GAPPED = ">s\nCGAANNNNNNNNAACGAAAACG\n";

  private List<String> fragments(String sequence, String options) throws IOException {
    return askBoth(">s\n" + sequence, "digest", options).cells(1, 3);
  }

  public void testFragmentsTileTheSequence() throws IOException {
    assertEquals(
        List.of(
            "doc start end length left right",
            "s 1 3 3 . EcoRI",
            "s 4 13 10 EcoRI EcoRI",
            "s 14 20 7 EcoRI ."),
        spaced(askBoth(">s\nAAGAATTCAAAAGAATTCAA", "digest", "-e ecori")));
    assertEquals(List.of("1 5", "6 11", "12 16"), fragments("CTGCAGAAAACCGGAA", "-e PstI -e MspI"));
    assertEquals(List.of("1 4"), fragments("ACGT", "-e EcoRI"));
    assertEquals(List.of("1 6"), fragments("GATCAA", "-e DpnII"));
    assertEquals(
        List.of("5 13", "14 19"), fragments("AAGAATTCAAAAGAATTCAA", "-e EcoRI --range 5-19"));
  }

  public void testCutsOutsideTheSite() throws IOException {
    for (String enzyme : List.of("BsaI", "GGTCTC(1/5)")) {
      assertEquals(
          List.of("1 9", "10 23", "24 36"),
          fragments("AAGGTCTCAAAAAAAAAAAAAAAAAAAAGAGACCAA", "-e " + enzyme));
    }
  }

  public void testOneCutOpensACircle() throws IOException {
    String plasmid = ">p\nAAAGAATTCAAAAAA";
    assertEquals(
        List.of("p 5 4 15 EcoRI EcoRI"), askBoth(plasmid, "digest", "-e EcoRI --circular").rows());
    assertEquals(
        List.of("p 4 19 15"),
        spaced(askBoth(plasmid, "digest", "-e EcoRI --circular --format bed")));
    assertEquals(
        List.of("p 4 15 EcoRI 15 .", "p 0 4 EcoRI 15 ."),
        spaced(askBoth(plasmid, "digest", "-e EcoRI --circular --format bed6")));
  }

  public void testMixedEnds() throws IOException {
    String sequence = "GAATTCAAAACCGGAAAAGAATTC";
    assertEquals(List.of("2 11", "12 19"), fragments(sequence, "-e EcoRI -e MspI --mixed-ends"));
    assertEquals(
        List.of("EcoRI MspI,HpaII", "MspI,HpaII EcoRI"),
        askBoth(
                ">s\n" + sequence + "CCGGAACCGG",
                "digest",
                "-e EcoRI -e MspI -e HpaII --mixed-ends --max 10 --min 7")
            .cells(4, 6));
  }

  public void testLambda() throws IOException {
    assertEquals(
        List.of("23130", "2027", "2322", "9416", "564", "6682", "4361"),
        askBoth(LAMBDA, "digest", "-e HindIII").cells(3, 4));
    assertEquals(
        List.of("11418", "31291", "5793"), askBoth(LAMBDA, "digest", "-e BsaI").cells(3, 4));
    assertEquals(
        "2\n", askBoth(LAMBDA, "digest", "-e HindIII --min 9000 --count --svg a.svg").out());
    assertContains(Files.readString(Path.of(path("a.svg"))), "Digest with HindIII", "2 fragments");
  }

  public void testASelectionJudgesWholeFragments() throws IOException {
    write("r.bed", "NC_001416.1\t23999\t24500\n");
    for (String where : List.of("-e HindIII --regions r.bed", "-e HindIII --range 24000-24500")) {
      assertEquals(List.of("24000 24500 501 . ."), askBoth(LAMBDA, "digest", where).cells(1, 6));
      assertEquals(List.of(), askBoth(LAMBDA, "digest", where + " --min 400 --max 600").rows());
      assertEquals(
          List.of("23131 25157 2027 HindIII HindIII"),
          askBoth(LAMBDA, "digest", where + " --min 2000 --max 2100").cells(1, 6));
    }
    assertEquals(
        List.of("2 11"),
        fragments("GAATTCAAAACCGGAA", "-e EcoRI -e MspI --mixed-ends --range 7-8"));
    assertEquals(
        List.of("5 4"), fragments("AAAGAATTCAAAAAA", "-e EcoRI --circular --min 1 --range 1-2"));
  }

  public void testAFragmentAcrossAnAssemblyGap() throws IOException {
    String gapped = ">s\nAAGAATTCAANNNNNNNNNNAACCGGAA";
    for (String more : List.of("", " --count", " --mixed-ends", " --min 20")) {
      assertContains(
          askBoth(gapped, "digest", "-e EcoRI -e MspI" + more).err(), "'s'", "--not-across N");
    }
    assertEquals("", askBoth(gapped, "digest", "-e EcoRI -e MspI --max 5").err());
    Result apart =
        askBoth(gapped.toLowerCase(Locale.ROOT), "digest", "-e EcoRI -e MspI --not-across N");
    assertEquals(List.of("1 3", "24 28"), apart.cells(1, 3));
    assertEquals("", apart.err());
    assertContains(
        askBoth(gapped, "digest", "-e EcoRI -e MspI --mixed-ends --not-across N").err(),
        "drops them all");
    assertError(askBoth(gapped, "digest", "-e EcoRI --not-across X"), "--not-across", "'X'");
  }

  public void testBasesWithNoHeaderAreASequence() throws IOException {
    for (String bases :
        List.of(
            "GATCAAGATCAAAA\n",
            "gatcaaGATCAAAA",
            "gatcrygatcswkm\n",
            "\nGATCAAGA\r\nTCAAAA\r\n\r\n",
            "        1 gatcaagatc aaaa\n",
            "     gatcaagatc   10\n     aaaa   14\n")) {
      assertEquals(
          bases, List.of("1 7 6", "7 1 8"), askBoth(bases, "gaps GATC", "--circular").cells(1, 4));
      assertEquals(
          bases, List.of("1", "7"), askBoth(bases, "locate GATC", "--both-strands").cells(1, 2));
      assertEquals(bases, List.of("1", "7"), askBoth(bases, "locate GAWC", "--iupac").cells(1, 2));
      assertEquals(
          bases,
          List.of("1", "7"),
          succeed("locate", "GATC", path("in.fa"), "--as", "fasta").cells(1, 2));
    }
    assertEquals(
        List.of("3", "7"),
        runOn(Screen.NONE, "AAGAATTCAA\n", "digest", "-", "-e", "EcoRI").cells(3, 4));
  }

  public void testBasesInLinesStayLinesIfAskedSo() throws IOException {
    String reads = write("reads", "AAGATCAAGA\nTCAAGATCAA\n");
    assertContains(succeed("locate", "GATC", reads).err(), "line ends", "--as fasta");
    Result joined = succeed("locate", "GATC", reads, "--iupac");
    assertEquals(List.of("3", "9", "15"), joined.cells(1, 2));
    assertContains(joined.err(), "one sequence", "--as lines");
    assertEquals(
        List.of("reads:1 3", "reads:2 5"),
        succeed("locate", "GATC", reads, "--iupac", "--as", "lines").rows());
    assertEquals(
        List.of("3", "16"),
        succeed("locate", "GATC", reads, "--iupac", "--as", "text").cells(1, 2));
    assertEquals(
        List.of("1"), succeed("gaps", "GATC", reads, "--iupac", "--by", "lines").cells(3, 4));
  }

  public void testBasesAmongOtherText() throws IOException {
    String table = write("t.tsv", "a\tAAGATCAAGATCAAGATCAA\nb\tAAGATCAAGATCAAGATCAA\n");
    assertContains(succeed("locate", "GATC", table).err(), "bases among other text");
    assertError(run("locate", "GATC", table, "--both-strands"), "convert it to FASTA", "--as text");
  }

  public void testRegionsFromOurOwnDigest() throws IOException {
    String fasta = ">s\nAAGAATTCAAAAGAATTCAA";
    for (String format : List.of("tsv", "csv", "table", "bed", "bed6")) {
      write("r.bed", askBoth(fasta, "digest", "-e EcoRI --format " + format).out());
      assertEquals(
          format,
          List.of("2 s:1-3", "6 s:4-13", "4 s:14-20"),
          spaced(askBoth(fasta, "locate A", "--regions r.bed --count")));
    }
  }

  public void testARegionPastTheEnd() throws IOException {
    write("r.bed", "s\t0\t22\ns\t14\t23\ns\t50\t60\n");
    Result result = askBoth(GAPPED, "locate CG", "--regions r.bed --count");
    assertEquals(List.of("3 s:1-22", "2 s:15-23", "0 s:51-60"), spaced(result));
    assertContains(result.err(), "2 regions", "line 2", "'s' ends at 22");
  }

  public void testBadDigests() throws IOException {
    assertError(run("digest", LAMBDA), "-e EcoRI");
    assertError(run("digest", LAMBDA, "-e", "EcoR1"), "did you mean 'EcoRI'?");
    assertError(run("digest", LAMBDA, "-e", "EcoRI,MspI"), "-e for each");
    assertError(run("digest", LAMBDA, "-e", "EcoRI", "--mixed-ends"), "two different enzymes");
    assertError(run("digest", LAMBDA, "-e", "EcoRI", "--min", "9", "--max", "8"), "swap");
    String file = write("s.fa", ">s\nGAATTC");
    assertError(run("digest", file, "-e", "EcoRI", "--svg", file), "overwrite");
    assertContains(run("digest", file, "-e", "EcoRI", "--min", "9").err(), "hint", "--min");
  }

  public void testOnlyDnaIsDigested() throws IOException {
    String prose = write("prose", "a bad cat\n");
    String protein = write("p.fa", ">p\nMKVLEEGATCQFP\n");
    assertError(run("digest", prose, "-e", "EcoRI"), "'prose'", "header");
    Result mixed = succeed("digest", prose, protein, write("bare", "AAGAATTCAA"), "-e", "EcoRI");
    assertEquals(List.of("bare 1 3", "bare 4 10"), mixed.cells(0, 3));
    assertContains(mixed.err(), "skipped 2 documents");
  }

  public void testAPairAcrossAnAssemblyGap() throws IOException {
    assertEquals(List.of("14"), askBoth(GAPPED, "farthest CG", "-k 1").cells(3, 4));
    for (String command : List.of("farthest CG", "gaps CG", "spacing CG")) {
      Result all = askBoth(GAPPED + GAPPED.replace(">s", ">t"), command, "");
      assertEquals(all.err(), 1, all.err().lines().count());
      assertContains(all.err(), "--not-across N");
      assertEquals("", askBoth(GAPPED, command, "--max 13").err());
    }
    assertEquals("", askBoth(GAPPED, "closest CG", "-k 1").err());
    assertEquals("", askBoth(">p\nMLKNNQEFLK\n", "gaps LK", "").err());
    assertContains(
        askBoth(">c\nNNCGACGA", "farthest CG", "-k 1 --circular").err(), "--not-across N");
    for (String options : List.of("", " --iupac", " --iupac --both-strands")) {
      Result apart = askBoth(GAPPED, "farthest CG", "-k 1 --not-across N" + options);
      assertEquals(List.of("s 15 21 6"), apart.rows());
      assertEquals("", apart.err());
    }
    assertContains(
        askBoth(GAPPED, "gaps CG", "--not-across A").err(), "--not-across drops them all");
  }

  public void testWithEnds() throws IOException {
    assertEquals(
        List.of("s 1 4 3", "s 4 9 5"), askBoth(">s\nAAACGAAA", "gaps CG", "--with-ends").rows());
    assertEquals(
        List.of("s 5 8 3"), askBoth(">s\nAAACGAAA", "gaps CG", "--with-ends --range 5-7").rows());
    assertEquals(
        List.of("s 0 5 3", "s 3 8 5"),
        spaced(askBoth(">s\nAAACGAAA", "gaps CG", "--with-ends --format bed")));
    String log = write("log", "beat\nbeat\nand then nothing\n");
    assertEquals(
        List.of("6 28 22 2"),
        succeed("farthest", "beat", log, "-k", "1", "--with-ends", "--context", "3").cells(1, 5));
    assertError(run("gaps", "CG", LAMBDA, "--with-ends", "--circular"), "a circle has no ends");
    assertError(run("locate", "CG", LAMBDA, "--with-ends"), "--with-ends chooses pairs");
    assertError(run("locate", "CG", LAMBDA, "--not-across", "N"), "--not-across chooses pairs");
  }

  public void testBed6() throws IOException {
    assertEquals(
        List.of("fwd 0 14 TTGACA..TATAAT 8 +", "rev 0 14 TTGACA..TATAAT 8 -"),
        spaced(
            askBoth(
                ">fwd\nTTGACACCTATAAT\n>rev\nATTATAGGTGTCAA\n>mixed\nTTGACACCATTATA\n",
                "gaps TTGACA",
                "--then TATAAT --both-strands --format bed6")));
    String strands = ">s\nAACAACGTTGTT";
    assertEquals(
        List.of("s 0 6 AAC 3 +", "s 3 9 AAC 3 .", "s 6 12 AAC 3 -"),
        spaced(askBoth(strands, "gaps AAC", "--both-strands --format bed6")));
    write("r.bed", "s\t0\t3\tpromoter\ns\t9\t12\n");
    assertEquals(
        List.of("s 0 3 promoter 0 +", "s 9 12 AAC 0 -"),
        spaced(askBoth(strands, "locate AAC", "--both-strands --format bed6 --regions r.bed")));
    assertEquals(
        List.of("s 0 3 promoter 1 .", "s 9 12 AAC 0 ."),
        spaced(askBoth(strands, "locate AAC", "--count --format bed6 --regions r.bed")));
    assertEquals(
        List.of("s 11 13 CCGG 6 +", "s 0 8 CCGG 6 +"),
        spaced(askBoth(">s\nGGAACCGGTTTCC", "closest CCGG", "-k 1 --circular --format bed6")));
    assertError(run("spacing", "A", LAMBDA, "--format", "bed6"), "no positions");
    assertError(run("gaps", "A", LAMBDA, "--format", "bed6", "--context", "1"), "--context");
    assertError(run("closed", LAMBDA, "--format", "bed6"), "takes one of");
  }

  public void testAMisreadPatternBesideOneThatIsFound() throws IOException {
    String fasta = ">s\nAAGATCAAGAATCAAGATC";
    Result literal = askBoth(fasta, "gaps GATC", "--or GANTC");
    assertEquals(List.of("13"), literal.cells(3, 4));
    assertContains(literal.err(), "'GANTC'", "--iupac");
    assertContains(askBoth(fasta, "locate GATC", "--or GANTC --count").err(), "--iupac");
    assertContains(askBoth(fasta, "spacing GATC", "--not-across GANTC").err(), "--iupac");
    assertContains(askBoth(fasta, "gaps GATC", "--or HinfI").err(), "digest -e 'HinfI'");
    assertEquals("", askBoth(fasta, "gaps GATC", "--or GANTC --iupac").err());
  }

  public void testHints() throws IOException {
    assertContains(askBoth(LAMBDA, "gaps ^GATC", "").err(), "hint", "digest -e '^GATC'");
    assertContains(askBoth(LAMBDA, "locate dpnii", "").err(), "hint", "digest -e 'DpnII'");
    assertError(run("locate", "DpnII", LAMBDA, "--both-strands"), "digest -e 'DpnII'");
    assertContains(askBoth(">r\nAAGAUCAAGAUC", "gaps GATC", "").err(), "hint", "RNA", "--iupac");
    assertContains(askBoth(LAMBDA, "locate GAUC", "").err(), "hint", "RNA", "--iupac");
  }

  public void testUnknownResiduesAndGapsKeepTheirPositions() throws IOException {
    assertEquals(
        List.of("a 3", "a 11"), askBoth(">a\nAAGA\nTCAA?AGATC\n", "locate GATC", "").rows());
    assertEquals(List.of("p 8"), askBoth(">p\nMKV~~\nLEEQFP\n", "locate EQ", "").rows());
  }

  public void testNoAdviceGivesWrongPositions() throws IOException {
    for (String content :
        List.of(
            ">a\nAAGA\nTCAA1AGATC\n",
            "LOCUS       X   8 bp    DNA\nORIGIN\n",
            "@r\nACGT\n+\nIIII\n",
            "ACGT\nACGT\nthe end\n")) {
      Result refused = run("locate", "GATC", write("in", content), "--as", "fasta");
      assertError(refused);
      assertFalse(refused.err(), refused.err().contains("--as text"));
    }
  }

  public void testRegionsOnAnUnknownSequence() throws IOException {
    write("r.bed", "chrUn\t0\t5\ns\t14\t22\nchrUn\t5\t9\n");
    assertError(
        askBoth(GAPPED, "gaps CG", "--regions r.bed"), "line 1", "'chrUn'", "--skip-unknown");
    Result skipped = askBoth(GAPPED, "gaps CG", "--regions r.bed --skip-unknown");
    assertEquals(List.of("s 15 21 6 s:15-22"), skipped.rows());
    assertContains(skipped.err(), "skipped 2 regions", "'chrUn'");
    assertError(run("gaps", "CG", LAMBDA, "--skip-unknown"), "--regions");
  }
}
