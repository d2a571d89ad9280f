package io.reprise.cli.command;

import io.reprise.Strand;
import io.reprise.cli.input.Arguments;
import io.reprise.cli.input.BedReader;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Range;
import io.reprise.cli.input.Region;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.store.Corpus;
import io.reprise.cli.store.Lines;
import io.reprise.cli.store.Orientation;
import io.reprise.cli.store.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** Which documents, and which parts of them, a command looks at. */
final class WhereOptions {
  final Argument doc;
  final Argument range;
  final Argument lines;
  final Argument regions;
  final Argument skipUnknown;

  WhereOptions(Syntax syntax) {
    doc = syntax.option("--doc", "NAME", "Only this document.");
    range =
        syntax.option(
            "--range", "A-B", "Only positions A to B, from 1, both included. A- is open-ended.");
    lines = syntax.option("--lines", "A-B", "Only lines A to B of a text.");
    regions = syntax.option("--regions", "FILE", "One query for each region of a BED file.");
    skipUnknown = syntax.flag("--skip-unknown", "Skip the regions on sequences that SOURCE lacks.");
  }

  /** Returns the range, in characters or in lines. */
  Range parseRange() {
    if (range.values.size() + lines.values.size() + regions.values.size() > 1) {
      throw new InputException("give only one of --range, --lines and --regions");
    }
    if (skipUnknown.given() && !regions.given()) {
      throw new InputException("--skip-unknown skips rows of a BED file; give one with --regions");
    }
    Argument bounds = lines.given() ? lines : range;
    return bounds.given() ? Range.parse(bounds.name, bounds.value()) : Range.ALL;
  }

  /**
   * Returns a scope for each query. Every name is checked before the first query runs.
   *
   * @param stranded the option that heeds the regions' strands, if the command has it
   */
  Iterable<Scope> scopes(
      Corpus corpus, String source, @Nullable Argument stranded, Terminal terminal) {
    String name = doc.given() ? Arguments.name(doc.value()) : null;
    int only = name == null ? Scope.EVERY_DOCUMENT : corpus.require(name, source);
    if (regions.given()) {
      return regionScopes(regions.value(), corpus, name, stranded, terminal);
    }
    Scope scope =
        new Scope(
            corpus,
            only,
            parseRange(),
            lines.given() ? new Lines() : null,
            null,
            Orientation.AS_ASKED);
    if (lines.given()) {
      refuseFasta(scope, lines.name, "use --range");
    }
    return List.of(scope);
  }

  private Iterable<Scope> regionScopes(
      String file,
      Corpus corpus,
      @Nullable String only,
      @Nullable Argument stranded,
      Terminal terminal) {
    Map<String, Integer> docs = new HashMap<>();
    List<Region> known = new ArrayList<>();
    Region firstUnknown = null;
    long unknown = 0;
    for (Region region : BedReader.read(file, terminal.in(), terminal::say)) {
      if (only != null && !region.sequence().equals(only)) {
        continue;
      }
      if (docs.computeIfAbsent(region.sequence(), corpus::find) >= 0) {
        known.add(region);
      } else if (unknown++ == 0) {
        firstUnknown = region;
      }
    }
    if (firstUnknown != null) {
      String place = file + " line " + firstUnknown.line();
      String fault = corpus.unknown(firstUnknown.sequence());
      if (!skipUnknown.given()) {
        throw new InputException(place + ": " + fault + " (--skip-unknown skips such rows)");
      }
      terminal.say(
          "skipped " + Numbers.counted(unknown, "region") + ", first at " + place + ": " + fault);
    }
    noteOverhang(known, file, corpus, docs, terminal);
    boolean heeded = stranded != null && stranded.given();
    if (stranded != null) {
      checkStrands(known, file, heeded, terminal);
    }
    Map<Strand, Orientation> orientations = new HashMap<>();
    for (Strand strand : heeded ? Strand.values() : new Strand[0]) {
      orientations.put(strand, new Orientation(strand));
    }
    return () ->
        known.stream()
            .map(
                region ->
                    new Scope(
                        corpus,
                        docs.computeIfAbsent(region.sequence(), corpus::find),
                        new Range(region.from(), region.to()),
                        null,
                        region,
                        orientations.getOrDefault(region.strand(), Orientation.AS_ASKED)))
            .iterator();
  }

  private static void checkStrands(
      List<Region> regions, String file, boolean heeded, Terminal terminal) {
    for (Region region : regions) {
      if (heeded && region.strand() == null) {
        throw new InputException(
            file
                + " line "
                + region.line()
                + ": --stranded needs +, - or . in the sixth column, or in one named 'strand'");
      }
      if (!heeded && region.strand() != null && region.strand() != Strand.BOTH) {
        terminal.say(
            file + " has strands, which are ignored; --stranded searches each region on its own");
        return;
      }
    }
  }

  /** Regions past a sequence's end most often belong to another assembly. */
  private static void noteOverhang(
      List<Region> regions,
      String file,
      Corpus corpus,
      Map<String, Integer> docs,
      Terminal terminal) {
    Map<String, Integer> lengths = new HashMap<>();
    docs.forEach((name, doc) -> lengths.put(name, doc < 0 ? 0 : corpus.text(doc).length()));
    List<Region> past =
        regions.stream()
            .filter(region -> region.to() > lengths.getOrDefault(region.sequence(), 0))
            .toList();
    if (!past.isEmpty()) {
      Region first = past.getFirst();
      terminal.say(
          "cut "
              + Numbers.counted(past.size(), "region")
              + " short that ran past a sequence's end, first at "
              + file
              + " line "
              + first.line()
              + ": '"
              + first.sequence()
              + "' ends at "
              + Numbers.grouped(lengths.getOrDefault(first.sequence(), 0)));
    }
  }

  /** Refuses an option that is for text if a scope has a FASTA record, and says what to do. */
  static void refuseFasta(Scope scope, String option, String advice) {
    for (PrimitiveIterator.OfInt docs = scope.documents(); docs.hasNext(); ) {
      int doc = docs.nextInt();
      if (scope.corpus().isFasta(doc)) {
        throw new InputException(
            option
                + " is for text, and '"
                + scope.corpus().name(doc)
                + "' is a FASTA record; "
                + advice
                + ", or choose a text with --doc");
      }
    }
  }
}
