package io.reprise.cli.command;

import io.reprise.Digest;
import io.reprise.DistanceHistogram;
import io.reprise.Enzyme;
import io.reprise.Fragment;
import io.reprise.Strand;
import io.reprise.TextIndex;
import io.reprise.cli.hint.AssemblyGaps;
import io.reprise.cli.input.InputException;
import io.reprise.cli.input.Sequences;
import io.reprise.cli.output.Format;
import io.reprise.cli.output.Numbers;
import io.reprise.cli.output.SvgPlot;
import io.reprise.cli.store.Corpus;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
    name = "digest",
    description = "List the fragments that restriction enzymes cut, in the sequence's order.",
    footer = {
      "  reprise digest plasmid.fa -e EcoRI -e BamHI --circular",
      "  reprise digest genome.idx -e DpnII --format bed",
      "  reprise digest genome.idx -e EcoRI -e MspI --mixed-ends --max 500 --count"
    })
final class DigestCommand extends QueryCommand {
  final Argument source = Sources.parameter(syntax);

  final Argument enzymes =
      syntax.repeatedOption(
          "-e",
          "ENZYME",
          "A name (EcoRI), or a site with its cuts: G^ANTC, GGTCTC(1/5). It repeats.");

  final Argument circular = syntax.flag("--circular", "A sequence's end joins its start.");

  final Argument mixedEnds =
      syntax.flag("--mixed-ends", "Only fragments whose two ends different enzymes cut (ddRAD).");

  final Argument min = syntax.option("--min", "N", "Only fragments of at least N bases.");

  final Argument max = syntax.option("--max", "N", "Only fragments of at most N bases.");

  final Argument notAcross =
      syntax.option("--not-across", "P", "Drop the fragments that hold P, such as N in a genome.");

  final Argument svg = syntax.option("--svg", "FILE", "Also plot the fragments' lengths in FILE.");

  @Override
  boolean hasStrands() {
    return true;
  }

  @Override
  boolean needsSequences() {
    return true;
  }

  @Override
  Sources sources() {
    return new Sources(source.values);
  }

  @Override
  Question question(Format format) {
    if (!enzymes.given()) {
      throw new InputException("name an enzyme, as in -e EcoRI");
    }
    Digest all = Digest.of(enzymes.values.stream().map(DigestCommand::enzyme).toList());
    all = circular.given() ? all.onCircle() : all;
    if (mixedEnds.given() && all.enzymes().size() < 2) {
      throw new InputException("--mixed-ends needs two different enzymes; add another -e");
    }
    Bounds bounds = Bounds.of(min, max);
    // A fragment that a range has cut short would be selected by a length and ends that it lacks.
    all = selects() ? all.overlapping() : all;
    Digest anyLength = mixedEnds.given() ? all.withMixedEnds() : all;
    Digest sized = anyLength.lengths(bounds.least(), bounds.most());
    return new Fragments(barred(sized), sized, anyLength, format, PlotFile.of(svg, this));
  }

  private boolean selects() {
    return min.given() || max.given() || mixedEnds.given();
  }

  private Digest barred(Digest digest) {
    try {
      return notAcross.given() ? digest.notAcross(notAcross.value()) : digest;
    } catch (IllegalArgumentException e) {
      throw new InputException("--not-across: " + e.getMessage(), e);
    }
  }

  private static Enzyme enzyme(String typed) {
    if (typed.contains(",")) {
      throw new InputException("-e takes one enzyme, got '" + typed + "'; give -e for each");
    }
    try {
      return Enzyme.of(typed);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static String names(List<Enzyme> enzymes) {
    return switch (enzymes.size()) {
      case 0 -> ".";
      case 1 -> enzymes.getFirst().name();
      default -> enzymes.stream().map(Enzyme::name).collect(Collectors.joining(","));
    };
  }

  private final class Fragments implements Question {
    private final Digest digest;

    // The same with fewer conditions, to tell which of them left nothing.
    private final Digest sized;
    private final Digest anyLength;

    private final Format format;
    private final @Nullable PlotFile plot;

    /** The documents that can be digested. In others a position is not that of a base. */
    private final BitSet dna = new BitSet();

    private final BitSet others = new BitSet();
    private String firstOther = "";

    Fragments(
        Digest digest, Digest sized, Digest anyLength, Format format, @Nullable PlotFile plot) {
      this.digest = digest;
      this.sized = sized;
      this.anyLength = anyLength;
      this.format = format;
      this.plot = plot;
    }

    @Override
    public List<String> columns() {
      return switch (format) {
        case BED -> List.of("doc", "start", "end", "length");
        case BED6 -> Report.BED6;
        default -> List.of("doc", "start", "end", "length", "left", "right");
      };
    }

    @Override
    public String name() {
      return names(digest.enzymes());
    }

    /** Plots all scopes together, before any row: the rows' reader may leave before their end. */
    @Override
    public void prepare(Iterable<Scope> scopes) {
      for (Scope scope : scopes) {
        scope.documents().forEachRemaining((int doc) -> classify(scope.corpus(), doc));
      }
      if (dna.isEmpty() && !others.isEmpty()) {
        throw new InputException(
            "digest takes DNA, as FASTA or as bases with no header, and '"
                + firstOther
                + "' is neither");
      }
      if (plot != null) {
        DistanceHistogram.Builder sum = new DistanceHistogram.Builder();
        for (Scope scope : scopes) {
          windows(scope).forEach(w -> sum.add(digest.histogram(w.text(), w.from(), w.to())));
        }
        String title = name().replace(",", " and ") + (mixedEnds.given() ? ", mixed ends" : "");
        plot.write(SvgPlot.digest(title, sum.build()));
      }
    }

    private void classify(Corpus corpus, int doc) {
      if (dna.get(doc) || others.get(doc)) {
        return;
      }
      TextIndex text = corpus.text(doc);
      if (corpus.isFasta(doc) ? !Sequences.looksLikeProtein(text) : Sequences.isUnbrokenDna(text)) {
        dna.set(doc);
      } else {
        firstOther = others.isEmpty() ? corpus.name(doc) : firstOther;
        others.set(doc);
      }
    }

    private Stream<Window> windows(Scope scope) {
      return StreamSupport.stream(scope.spliterator(), false).filter(w -> dna.get(w.doc()));
    }

    @Override
    public long count(Scope scope) {
      return count(digest, scope);
    }

    private long count(Digest which, Scope scope) {
      return windows(scope).mapToLong(w -> which.count(w.text(), w.from(), w.to())).sum();
    }

    @Override
    public void list(Scope scope, Report report) {
      windows(scope)
          .forEachOrdered(
              window ->
                  digest
                      .fragments(window.text(), window.from(), window.to())
                      .forEachRemaining(fragment -> row(fragment, window, scope, report)));
    }

    private void row(Fragment fragment, Window window, Scope scope, Report report) {
      int start = fragment.start();
      int end = start + fragment.length();
      if (format == Format.BED6) {
        report.bed6(scope, window, start, end, name(), fragment.length(), Strand.BOTH);
        return;
      }
      report.add(scope.corpus().name(window.doc()));
      if (format == Format.BED) {
        report.add(start).add(end).add(fragment.length());
      } else {
        int size = window.text().length();
        report.add(start + 1).add(end > size ? end - size : end);
        report.add(fragment.length()).add(names(fragment.left())).add(names(fragment.right()));
      }
      report.endRow(scope);
    }

    @Override
    public List<String> notices(Iterable<Scope> scopes) {
      List<String> notices = new ArrayList<>();
      if (!others.isEmpty()) {
        notices.add(
            "skipped "
                + Numbers.counted(others.cardinality(), "document")
                + " of text or protein, such as '"
                + firstOther
                + "'");
      }
      if (!notAcross.given()) {
        AssemblyGaps.inFragments(digest, selects(), scopes, this::windows).ifPresent(notices::add);
      }
      return notices;
    }

    @Override
    public Optional<String> hint(Iterable<Scope> scopes) {
      for (Scope scope : scopes) {
        if (notAcross.given() && count(sized, scope) > 0) {
          return Optional.of("there are fragments, but --not-across drops them all");
        }
      }
      for (Scope scope : scopes) {
        if (count(anyLength, scope) > 0) {
          return Optional.of("there are fragments, but none within --min and --max");
        }
      }
      return mixedEnds.given()
          ? Optional.of(
              "no fragment lies between two different enzymes; drop --mixed-ends to see what cuts")
          : Optional.empty();
    }
  }
}
