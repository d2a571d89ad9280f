package io.reprise;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Equality, text forms and argument checks of the public value types. */
public class ValueTypesTest extends LuceneTestCase {
  private static List<PairRequest> differentRequests() {
    PairRequest a = PairRequest.of("a");
    return List.of(
        a,
        PairRequest.of("b"),
        PairRequest.between("a", "b"),
        PairRequest.between("b", "a"),
        PairRequest.ofAny(List.of("a", "b")),
        a.in(1, 2),
        a.in(1, 3),
        a.gap(1, 2),
        a.gap(2, 2),
        a.closest(3),
        a.farthest(3));
  }

  public void testRequestsAreValues() {
    List<PairRequest> requests = differentRequests();
    assertEquals(requests, differentRequests());
    assertEquals(requests.hashCode(), differentRequests().hashCode());
    for (PairRequest request : requests) {
      assertEquals(1, Collections.frequency(requests, request));
    }
    assertEquals(
        requests.size(), new HashSet<>(requests.stream().map(Object::toString).toList()).size());
    assertEquals(
        "of(\"C\\\"G\").in(0, 9).gap(4, 5).closest(10)",
        PairRequest.of("C\"G").in(0, 9).gap(4, 5).closest(10).toString());
  }

  public void testErrorsNameTheValue() {
    PairRequest a = PairRequest.of("a");
    TextIndex index = TextIndex.of("abc");
    assertRefused("empty", () -> PairRequest.of(""));
    assertRefused("empty", () -> PairRequest.between("a", ""));
    assertRefused("empty", () -> index.occurrences("", 0, 1));
    assertRefused("got 0", () -> PairRequest.ofAny(List.of()));
    assertRefused("got 4097", () -> PairRequest.ofAny(Collections.nCopies(4097, "a")));
    assertRefused("16777217", () -> PairRequest.of("a".repeat(PairRequest.MAX_PATTERN_LENGTH + 1)));
    assertRefused("7 is greater than 3", () -> a.in(7, 3));
    assertRefused("7 is greater than 3", () -> a.gap(7, 3));
    assertRefused("7 is greater than 3", () -> index.nonOverlapping("a", 7, 3));
    assertRefused("-2", () -> a.in(-2, 3));
    assertRefused("-2", () -> a.gap(-2, 3));
    assertRefused("-2", () -> index.text(-2, 3));
    assertRefused("got 0", () -> a.closest(0));
    assertRefused("got -1", () -> a.farthest(-1));
    assertRefused("got 0", () -> TextOptions.DEFAULT.withCutoff(0));
    assertRefused("distance 2", () -> DistanceHistogram.of(new int[] {2, 2}, new long[] {1, 1}));
  }

  private static void assertRefused(String part, ThrowingRunnable call) {
    String message = expectThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message, message.contains(part));
  }

  public void testHistogramsAdd() {
    DistanceHistogram a = DistanceHistogram.of(new int[] {1, 4, 9}, new long[] {1, 2, 3});
    DistanceHistogram b = DistanceHistogram.of(new int[] {4, 5, 11}, new long[] {10, 20, 30});
    assertEquals("{1=1, 4=12, 5=20, 9=3, 11=30}", a.plus(b).toString());
    assertEquals(a.plus(b), b.plus(a));
    assertEquals(a, DistanceHistogram.EMPTY.plus(a));
    assertEquals(66, a.plus(b).total());
  }
}
