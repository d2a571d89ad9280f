package io.reprise.cli.command;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.cli.hint.PairingHints;
import io.reprise.cli.input.InputException;
import io.reprise.cli.output.Scale;
import io.reprise.cli.store.Scope;
import io.reprise.cli.time.Durations;
import io.reprise.cli.time.TimeRuler;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Which pairs count and how they are measured, for the commands that work on pairs. */
final class GapOptions {
  final Argument min;
  final Argument max;
  private final PartnerOptions partners;
  final Argument by;
  final Argument timeFormat;

  GapOptions(Syntax syntax) {
    min = syntax.option("--min", "G", "Only pairs at least G apart.");
    max =
        syntax.option(
            "--max", "G", "Only pairs at most G apart. A time may be 250ms, 30s, 5m, 2h or 1d.");
    partners = new PartnerOptions(syntax);
    by =
        syntax.option(
            "--by",
            "UNIT",
            "What a distance counts: chars (default), lines, words, or time in seconds.",
            "chars",
            "lines",
            "words",
            "time");
    timeFormat =
        syntax.option(
            "--time-format",
            "F",
            "How the timestamps are spelled, such as 'dd.MM.yyyy HH:mm:ss', or epoch. Default:"
                + " recognised.");
  }

  Scale unit() {
    return by.choice(Scale.CHARS);
  }

  /** Returns the request for all of a command's pairs within the bounds. */
  PairRequest request(PatternCommand command) {
    Motif motif = partners.motif(command, this);
    Scale unit = unit();
    if (timeFormat.given() && unit != Scale.TIME) {
      throw new InputException("--time-format says how to read timestamps; add --by time");
    }
    if (unit != Scale.CHARS && (motif.isOnCircle() || motif.isOnBothStrands())) {
      throw new InputException(
          "--by "
              + by.value()
              + " and "
              + (motif.isOnCircle() ? "--circular" : "--both-strands")
              + " cannot be combined: DNA is measured in characters");
    }
    PairRequest request = PairRequest.of(motif);
    return switch (unit) {
      case CHARS -> counted(request);
      case LINES -> counted(request.by(Ruler.lines()));
      case WORDS -> counted(request.by(Ruler.words()));
      case TIME -> timed(request.by(new TimeRuler(timeFormat.given() ? timeFormat.value() : null)));
    };
  }

  private PairRequest counted(PairRequest request) {
    for (Argument bound : List.of(min, max)) {
      if (bound.given()
          && Durations.nanos(bound.value()) != null
          && bound.value().matches(".*[a-z]")) {
        throw new InputException(
            bound.name
                + " takes a whole number, got '"
                + bound.value()
                + "'; for a time, add --by time");
      }
    }
    Bounds bounds = Bounds.of(min, max);
    return request.gap(bounds.least(), bounds.most());
  }

  private PairRequest timed(PairRequest request) {
    long least = nanos(min, 0);
    long most = nanos(max, Long.MAX_VALUE);
    Bounds.checkOrder(min, least, max, most);
    return request.within(least, most);
  }

  private static long nanos(Argument bound, long otherwise) {
    if (!bound.given()) {
      return otherwise;
    }
    BigDecimal nanos = Durations.nanos(bound.value());
    if (nanos == null) {
      throw new InputException(
          bound.name
              + " takes seconds, or a time such as 250ms, 30s, 5m, 2h or 1d, got '"
              + bound.value()
              + "'");
    }
    return nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** Refuses a unit that the documents do not have. */
  void checkKinds(Iterable<Scope> scopes) {
    if (unit() != Scale.CHARS) {
      scopes.forEach(
          scope ->
              WhereOptions.refuseFasta(scope, "--by " + by.value(), "measure it in characters"));
    }
  }

  /** Returns how the timestamps and the keys of a request's pairs were read, if they were. */
  static List<String> readings(PairRequest request, Iterable<Scope> scopes) {
    List<String> times = request.ruler() instanceof TimeRuler time ? time.notices() : List.of();
    return Stream.concat(times.stream(), PairingHints.forKeyless(request.motif(), scopes).stream())
        .toList();
  }
}
