package io.reprise;

import java.util.Iterator;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Pairings whose answers, or whose state, could outgrow the heap. */
public class KeysTest extends LuceneTestCase {
  private static TextIndex scanning(CharSequence text) {
    return TextIndex.of(text, TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE));
  }

  public void testAMillionKeysAreOpenAtOnce() {
    int keys = 1_000_000;
    StringBuilder log = new StringBuilder("<\n");
    for (int key = 0; key < keys; key++) {
      log.append('<').append(key).append('\n');
    }
    for (int key = keys - 1; key >= 0; key--) {
      log.append('>').append(key).append('\n');
    }
    TextIndex text = scanning(log);
    Motif motif = Motif.between("<", ">").keyedBy("\\d+");
    Iterator<Pair> slowest = text.iterator(PairRequest.of(motif).farthest(1));
    assertEquals(new Pair(2, log.length() - 3), slowest.next());
    assertEquals(1, text.countWithoutKey(motif, 0, 100));
  }

  public void testAllPartnersAreCountedWithoutBeingHeld() {
    int each = 3000;
    TextIndex text = scanning("a".repeat(each) + "b".repeat(each));
    PairRequest all = PairRequest.of(Motif.between("a", "b").withAllPartners());
    assertEquals((long) each * each, text.count(all));
    assertEquals(new Pair(0, 2 * each - 1), text.pairs(all.farthest(1)).get(0));
  }
}
