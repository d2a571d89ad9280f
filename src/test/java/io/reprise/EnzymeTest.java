package io.reprise;

import java.util.List;
import java.util.Map;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Enzymes by name and by site. */
public class EnzymeTest extends LuceneTestCase {
  private static void assertRefused(String typed, String phrase) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> Enzyme.of(typed)).getMessage();
    assertTrue(message, message.contains(phrase));
  }

  public void testNamesInAnyCase() {
    assertEquals("EcoRI", Enzyme.of("ECORI").name());
    assertEquals(Enzyme.of("BsaI"), Enzyme.of("BsaI-HFv2"));
    assertEquals("CviKI-1", Enzyme.of("cviki-1").name());
    assertEquals("G^ANTC", Enzyme.of("g^antc").name());
  }

  public void testAMisspeltNameGetsTheNearest() {
    Map.of(
            "EcoR1", "EcoRI", "Hindlll", "HindIII", "Hind3", "HindIII", "Dpn2", "DpnII", "BamH I",
            "BamHI", "EocRV", "EcoRV")
        .forEach((typed, meant) -> assertRefused(typed, "'" + meant + "'?"));
    assertRefused("Bam", "'BamHI'?");
  }

  public void testWhatIsNoEnzyme() {
    assertRefused("", "1 to 200");
    assertRefused("GAATTC", "does not say where it is cut");
    assertRefused("GGTCTCN^NNNN", "the other strand");
    assertRefused("G^AAT^TC", "cannot be read");
    assertRefused("GGTCTC(1/99999999999)", "cannot be read");
    assertRefused("G^AXTC", "not the codes");
    assertRefused("N^N", "no base");
    assertRefused("^", "no base");
    assertRefused("MspJI", "methylated");
  }

  public void testAnEnzymeThatCutsOnBothSidesOfItsSite() {
    TextIndex text = TextIndex.of("T".repeat(20) + "CGATTTTTTTGC" + "T".repeat(20));
    assertEquals(
        "{8=1, 10=1, 34=1}",
        Digest.of(List.of(Enzyme.of("BcgI"))).histogram(text, 0, 52).toString());
  }

  public void testBadDigests() {
    Digest one = Digest.of(List.of(Enzyme.of("EcoRI"), Enzyme.of("ecori")));
    expectThrows(IllegalArgumentException.class, () -> Digest.of(List.of()));
    expectThrows(IllegalArgumentException.class, one::withMixedEnds);
    expectThrows(IllegalArgumentException.class, () -> one.lengths(5, 4));
    expectThrows(IllegalArgumentException.class, () -> one.count(TextIndex.of("A"), -1, 1));
  }

  public void testSuppliersSpellings() {
    for (String taq : List.of("TaqαI", "TaqᵅI", "TaqaI", "Taq alpha I", "TaqI-v2")) {
      assertEquals(taq, "TaqI", Enzyme.of(taq).name());
    }
    assertEquals("BsaI", Enzyme.of("BsaI‑HF®v2").name());
    assertEquals("HindIII", Enzyme.of("FastDigest HindⅢ").name());
  }

  public void testNoEnzymeIsSuggestedForOneOfAnotherKind() {
    for (String nicker : List.of("Nt.BspQI", "nb.bsmi", "N.BstNBI", "NtBspQI")) {
      assertRefused(nicker, "only nicks");
    }
    assertRefused("I-SceI", "homing");
    assertRefused("Polymerase", "'Polymerase'; a site");
  }

  public void testBothCutsMustLieInsideALine() {
    Digest digest = Digest.of(List.of(Enzyme.of("BsaI")));
    Map.of(
            "AAAAGGTCTCATAA",
            1L,
            "TTATGAGACCTTTT",
            1L,
            "AAAAGGTCTCATAAA",
            1L,
            "AAAAGGTCTCATAAAA",
            2L)
        .forEach(
            (bases, count) ->
                assertEquals(bases, (long) count, digest.count(TextIndex.of(bases), 0, 99)));
  }
}
