package io.reprise.match;

import io.reprise.Strand;
import io.reprise.plan.Demand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patterns on the reverse strand, or on both. One cursor finds them all, and an occurrence's strand
 * is worked out only if it is asked for.
 *
 * @param all the patterns of every strand, as the forward strand spells them
 * @param forward those of the forward strand, or null if it is not searched
 * @param reverse those of the reverse strand
 */
record Stranded(Sought all, @Nullable Sought forward, Sought reverse) implements Sought {
  @Override
  public Occurrences find(Finder finder) {
    Occurrences in = all.find(finder);
    return new Forwarding() {
      @Override
      Occurrences in() {
        return in;
      }

      @Override
      public Strand strand(int start, int end) {
        int order =
            forward == null ? -1 : lengthOn(forward, start, end) - lengthOn(reverse, start, end);
        return order > 0 ? Strand.FORWARD : order < 0 ? Strand.REVERSE : Strand.BOTH;
      }

      private int lengthOn(Sought strand, int start, int end) {
        Occurrences cursor = strand.find(finder);
        cursor.expect(Demand.of(start, start + 1));
        return cursor.lengthAt(start, end);
      }
    };
  }

  @Override
  public int shortest() {
    return all.shortest();
  }

  @Override
  public int longest() {
    return all.longest();
  }

  @Override
  public List<? extends Sought> inOrderOfEnds() {
    return all.inOrderOfEnds();
  }
}
