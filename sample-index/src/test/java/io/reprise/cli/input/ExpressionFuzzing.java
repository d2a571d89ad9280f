package io.reprise.cli.input;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.reprise.Motif;
import io.reprise.Occurrence;
import io.reprise.TextIndex;
import io.reprise.TextOptions;
import io.reprise.testing.Expressions;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;

/** Reads any text as a regular expression, and searches with what is accepted. */
final class ExpressionFuzzing {
  private static final String TEXT =
      "status=503 ab\nTTGACA é🙂 a_b\t" + Expressions.PROSE.text(new Random(1), 600);
  private static final TextIndex SCANNED =
      TextIndex.of(TEXT, TextOptions.DEFAULT.withCutoff(TextOptions.NO_STRUCTURE));
  private static final TextIndex INDEXED = TextIndex.of(TEXT, TextOptions.DEFAULT.withCutoff(4));

  private ExpressionFuzzing() {}

  static void search(String typed) {
    Motif motif = Motif.of(typed).asRegex();
    try {
      assertEquals(occurrences(SCANNED, motif), occurrences(INDEXED, motif));
    } catch (IllegalArgumentException e) {
      throw new AssertionError("refused only after it was accepted", e);
    }
  }

  /** Returns the occurrences, of which none may be empty or lie inside another. */
  private static List<Occurrence> occurrences(TextIndex text, Motif motif) {
    List<Occurrence> all = new ArrayList<>();
    int end = 0;
    for (PrimitiveIterator.OfInt starts = text.occurrenceIterator(motif, 0, text.length());
        starts.hasNext(); ) {
      Occurrence found = text.occurrenceAt(motif, 0, text.length(), starts.nextInt());
      assertTrue(found.length() > 0 && found.start() + found.length() > end);
      end = found.start() + found.length();
      all.add(found);
    }
    return all;
  }
}
