package io.reprise.format;

import io.reprise.Pair;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.build.ValueWriter;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The frozen table against the JDK's, and against the cases that tools get wrong. */
public class CaseFoldingTest extends LuceneTestCase {
  public void testEveryCodePoint() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int folded = CaseFolding.foldCodePoint(c);
      assertEquals(folded, CaseFolding.foldCodePoint(folded));
      assertEquals(Character.charCount(c), Character.charCount(folded));
      if (c > 0xFFFF) {
        assertEquals(Character.highSurrogate(c), Character.highSurrogate(folded));
      }
      // Turkish dotted and dotless i have no simple fold. A later JDK knows later letters.
      if (c != 0x130 && c != 0x131 && Runtime.version().feature() <= 25) {
        assertEquals(folded, CaseFolding.foldCodePoint(Character.toLowerCase(c)));
        assertEquals(folded, CaseFolding.foldCodePoint(Character.toUpperCase(c)));
      }
    }
  }

  public void testHardCases() {
    assertEquals("σσσ k ß İıi", CaseFolding.fold("Σσς \u212a \u1e9e İıI"));
    assertEquals("\ud801\udc28\udc00", CaseFolding.fold("\ud801\udc00\udc00"));
  }

  public void testTheOriginalCaseIsKept() {
    String text = "Жук жук \ud801\udc00 " + "A".repeat(70_000) + "a\u212a";
    TextIndex index = TextIndex.of(text, TextOptions.DEFAULT.withIgnoreCase(true));
    assertEquals(List.of(new Pair(0, 4)), index.pairs(PairRequest.of("жУк")));
    assertEquals(text, index.text(0, text.length()));
  }

  public void testLongStretchesOfCapitalsFoldAsAnyOthers() {
    StringBuilder builder = new StringBuilder();
    for (int stretch = 0; stretch < 30; stretch++) {
      builder.append("AZ".repeat(random().nextInt(6000)));
      builder.append("@[azÀ".charAt(random().nextInt(5)));
    }
    String text = builder.toString();
    TextOptions options = TextOptions.DEFAULT.withIgnoreCase(true);
    TextValue value = TextValue.parse(ValueWriter.encode(text, options));
    assertEquals(CaseFolding.fold(text), value.text.string(0, text.length()));
    assertEquals(text, value.original(0, text.length()));
  }
}
