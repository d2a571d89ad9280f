package io.reprise.cli.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table of ranges has what, by column from 0, or -1 if it lacks it.
 *
 * @param length the column that may show how the starts count
 * @param count how many columns the header names; 0 if there is none
 * @param origin how the header's names say that starts count
 */
record Columns(
    int sequence, int start, int end, int name, int strand, int length, int count, Origin origin) {
  /**
   * What the first position of a sequence is called. Either way, an end is the last one's, from 1.
   */
  enum Origin {
    ZERO,
    ONE,
    UNKNOWN
  }

  /** A table with no header. Its fourth column is a length only if it is no BED after all. */
  static final Columns BED = new Columns(0, 1, 2, 3, 5, 3, 0, Origin.ZERO);

  private static final List<String> SEQUENCE =
      List.of(
          "chrom",
          "seqnames",
          "doc",
          "seqid",
          "chr",
          "chromosome",
          "seqname",
          "contig",
          "scaffold",
          "chromosomename",
          "chromosomescaffoldname",
          "genoname");

  /** Returns the columns that a line's cells name, or null if they are no header of ranges. */
  static @Nullable Columns of(List<String> cells) {
    List<String> names =
        cells.stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
            .toList();
    int start = first(names, "\\D{0,20}(start|begin|from)\\D{0,20}");
    int named = first(names, "\\D{0,20}(end|stop)(pos|position|bp)?|to");
    int end = named < 0 || named == start ? start + 1 : named;
    int sequence =
        SEQUENCE.stream()
            .mapToInt(names::indexOf)
            .filter(i -> i >= 0)
            .findFirst()
            .orElse(start - 1);
    if (start < 0
        || sequence < 0
        || end == names.size()
        || WholeNumbers.parse(cells.get(end)) != null) {
      return null;
    }
    Origin origin = origin(names, names.get(sequence), names.get(start));
    int name = first(names, "names?|id|gene(id|name)?");
    int strand = names.indexOf("strand");
    // A header may stop short of BED's other columns, or call them anything.
    boolean likeBed = sequence == 0 && start == 1 && origin != Origin.ONE;
    int length = first(names, "width|length|len|size");
    return new Columns(
        sequence,
        start,
        end,
        name < 0 && likeBed && length != BED.name && strand != BED.name ? BED.name : name,
        strand < 0 && likeBed ? BED.strand : strand,
        length,
        names.size(),
        origin);
  }

  private static Origin origin(List<String> names, String sequence, String start) {
    if (List.of("chromstart", "txstart", "genostart").contains(start) || sequence.equals("chrom")) {
      return Origin.ZERO; // UCSC's names
    }
    // Bioconductor's ranges, our own tables, and those of 'seqkit locate'.
    boolean fromOne =
        sequence.equals("seqnames") || sequence.equals("doc") || names.contains("patternname");
    return fromOne ? Origin.ONE : Origin.UNKNOWN;
  }

  private static int first(List<String> names, String pattern) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the same for rows that start with a name that the header lacks, as R writes them. */
  Columns afterRowNames() {
    return new Columns(
        sequence + 1,
        start + 1,
        end + 1,
        shifted(name),
        shifted(strand),
        shifted(length),
        count + 1,
        origin);
  }

  private static int shifted(int column) {
    return column < 0 ? column : column + 1;
  }

  /** Returns how many cells a row needs. */
  int needed() {
    return Math.max(sequence, Math.max(start, end)) + 1;
  }

  /** Tells whether a row has a name and two numbers in these columns. */
  boolean fit(List<String> cells) {
    return !Cells.get(cells, sequence).isEmpty()
        && WholeNumbers.parse(Cells.get(cells, start)) != null
        && WholeNumbers.parse(Cells.get(cells, end)) != null;
  }
}
