package io.reprise.cli.store;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Strand;
import java.util.HashMap;
import java.util.Map;

/** Turns a question to the strand of a region. It keeps each motif, which is costly to prepare. */
public final class Orientation {
  /** Leaves every question as it is. */
  public static final Orientation AS_ASKED = new Orientation(Strand.FORWARD);

  private final Strand strand;
  private final Map<Motif, Motif> turned = new HashMap<>();

  /** Takes the strand to search, for motifs that are on the forward strand alone. */
  public Orientation(Strand strand) {
    this.strand = strand;
  }

  Motif of(Motif motif) {
    return switch (strand) {
      case FORWARD -> motif;
      case REVERSE -> turned.computeIfAbsent(motif, Motif::onReverseStrand);
      case BOTH -> turned.computeIfAbsent(motif, Motif::onBothStrands);
    };
  }

  /** Returns a request on the strand, but for its range. Strands are measured in characters. */
  PairRequest of(PairRequest request) {
    if (strand == Strand.FORWARD) {
      return request;
    }
    PairRequest all = PairRequest.of(of(request.motif())).gap(request.minGap(), request.maxGap());
    return request.isFarthest() ? all.farthest(request.limit()) : all.closest(request.limit());
  }
}
