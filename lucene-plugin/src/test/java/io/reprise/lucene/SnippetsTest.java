package io.reprise.lucene;

import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.Occurrence;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.testing.MotifOracle;
import io.reprise.testing.Texts;
import java.util.Iterator;
import java.util.regex.Pattern;

/** What a snippet shows, marks and escapes. */
public class SnippetsTest extends RepriseTestCase {
  private static String html(String text, Motif motif, int context) {
    TextIndex index = TextIndex.of(text);
    PairRequest request = PairRequest.of(motif);
    return Snippets.html(index, request, index.measure(request).next(), context)
        .replace('\u2026', '~');
  }

  public void testShapes() {
    assertEquals("~2<em>ab</em>3~6<em>ab</em>7~", html("12ab3456ab78", Motif.of("ab"), 1));
    assertEquals("12<em>ab</em>3456<em>ab</em>78", html("12ab3456ab78", Motif.of("ab"), 2));
    assertEquals("<em>ab</em><em>ab</em>", html("abab", Motif.of("ab"), Integer.MAX_VALUE));
    assertEquals("~<em>ababa</em>~", html(".ababa.", Motif.of("aba"), 0));
    assertEquals(
        "<em>b</em>.~.<em>ab</em>.~.<em>a</em>",
        html("b....ab....a", Motif.of("ab").onCircle(), 1));
    assertEquals("1~4", html("1234", Motif.of("ab").withEnds(), 1));
    expectThrows(IllegalArgumentException.class, () -> html("aa", Motif.of("a"), -1));
  }

  public void testEscapes() {
    assertEquals(
        "<em>&lt;</em>&amp;&quot;&#39;&gt;<em>&lt;</em>", html("<&\"'><", Motif.of("<"), 9));
  }

  public void testSurrogatePairsStayWhole() {
    String face = "\ud83d\ude00";
    assertEquals(face + "<em>a</em><em>a</em>" + face, html(face + "aa" + face, Motif.of("a"), 1));
    assertEquals(
        "<em>" + face + "</em><em>" + face + "</em>", html(face + face, Motif.of("\ude00"), 0));
  }

  /** The oracle decides for each character on its own. */
  public void testDuel() {
    for (int i = atLeast(1000); i > 0; i--) {
      String text = Texts.dna(random(), 1 + random().nextInt(60));
      TextIndex index = TextIndex.of(text);
      PairRequest request = MotifOracle.anyRequest(random(), text);
      int context = random().nextInt(8);
      for (Iterator<MeasuredPair> pairs = index.measure(request); pairs.hasNext(); ) {
        MeasuredPair pair = pairs.next();
        char[] expected = "~".repeat(text.length()).toCharArray();
        for (Occurrence each : index.occurrencesOf(request, pair)) {
          int end = each.start() + each.length();
          for (int at = 0; at < text.length(); at++) {
            int wrapped = end - text.length();
            if ((at >= each.start() && at < end) || at < wrapped) {
              expected[at] = '#';
            } else if (expected[at] == '~'
                && ((at >= each.start() - context && at < end + context)
                    || (wrapped > 0 && at < wrapped + context))) {
              expected[at] = text.charAt(at);
            }
          }
        }
        String shown =
            Pattern.compile("<em>(.*?)</em>")
                .matcher(Snippets.html(index, request, pair, context))
                .replaceAll(mark -> "#".repeat(mark.group(1).length()));
        assertEquals(
            request + " " + pair + " " + text,
            new String(expected).replaceAll("~+", "~"),
            shown.replace('\u2026', '~'));
      }
    }
  }

  public void testAPlainSubstring() {
    TextIndex text = TextIndex.of("x<aaa> and far from it, aa or aa");
    assertEquals(
        "x&lt;<em>aa</em>a&gt;\u2026, <em>aa</em> o\u2026", Snippets.html(text, "aa", 2, 2));
    assertEquals("", Snippets.html(text, "b", 2, 2));
  }
}
