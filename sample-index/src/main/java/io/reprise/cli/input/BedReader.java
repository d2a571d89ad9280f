package io.reprise.cli.input;

import io.reprise.Strand;
import io.reprise.cli.input.Columns.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the regions of a BED file, also after a spreadsheet or a data frame has saved it, and of
 * tables whose header shows that they count from 1. One that could be either is refused.
 */
public final class BedReader {
  private static final Pattern NO_DATA =
      Pattern.compile("[\\h,;\"\u001a]*+(#.*)?|sep=.\\h*", Pattern.DOTALL);
  private static final Pattern SETTINGS = Pattern.compile("\"?(track|browser)(\\h|$)");
  private static final Pattern SPACED_DIGITS = Pattern.compile("\\d{1,3}( \\d{3}){1,6}");
  private static final String NAME_THE_ORIGIN =
      "call the sequences' column 'chrom' if from 0, as in BED, or 'seqnames' if from 1, as in R";

  /** BED's fifth column, which is a number. */
  private static final int SCORE = 4;

  private final String label;
  private final Limits limits;
  private final Consumer<String> notices;
  private final List<Region> regions = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private Columns columns = Columns.BED;

  /** The line of the header, or 0. */
  private long headerLine;

  private boolean headerIsIndented;

  // How many rows have a length that shows starts from 0, and how many from 1.
  private int lengthsFromZero;
  private int lengthsFromOne;

  private boolean lacksScores;

  private BedReader(String label, Limits limits, Consumer<String> notices) {
    this.label = label;
    this.limits = limits;
    this.notices = notices;
  }

  /** Returns the regions of a file or, for {@code -}, of standard input, in the file's order. */
  public static List<Region> read(String argument, InputStream stdin, Consumer<String> notices) {

    if (argument.equals(InputFile.STANDARD_INPUT.name())) {
      return read(stdin, InputFile.STANDARD_INPUT.label(), Limits.DEFAULT, notices);
    }
    try (InputStream in = DocumentReader.open(Arguments.path(argument), argument)) {
      return read(in, argument, Limits.DEFAULT, notices);
    } catch (IOException e) {
      throw InputException.cannotRead(argument, e);
    }
  }

  static List<Region> read(InputStream raw, String label, Limits limits, Consumer<String> notices) {

    BedReader reader = new BedReader(label, limits, notices);
    try (Unpacker bytes = new Unpacker(raw, label, limits)) {
      Decoder in = new Decoder(bytes, label, null, Decoder.Trust.NO_OPTION, notices);
      LineReader lines = new LineReader(in, label, Limits.LINE_LENGTH, limits.heapBytes());
      for (String line = lines.next(); line != null; line = lines.next()) {
        // Joined files leave their byte-order marks inside.
        String row = line.replace("\ufeff", "").strip();
        if (!row.isEmpty()) {
          reader.parse(row, line.charAt(0) == '\t', lines.number());
        }
      }
    }
    return reader.finish();
  }

  /** Takes a line without the white space around it, and whether its first cell was empty. */
  private void parse(String line, boolean indented, long number) {
    if (headerIsIndented && regions.isEmpty() && !indented && !NO_DATA.matcher(line).matches()) {
      columns = columns.afterRowNames(); // A data frame's index has no name in the header.
      headerIsIndented = false;
    }
    List<String> tabbed = Cells.split(line, '\t');
    if (!regions.isEmpty() && line.charAt(0) != '#' && add(tabbed, number)) {
      return;
    }
    if (NO_DATA.matcher(line).matches()) {
      readComment(line, number);
      return;
    }
    if (!columns.fit(tabbed) && shiftsAtSpaces(tabbed)) {
      throw malformed(tabbed, line, number);
    }
    List<List<String>> splits = Cells.everyWay(line);
    for (List<String> cells : splits) {
      if (regions.isEmpty()) {
        skipRowNames(cells, number);
      }
      if (add(cells, number)) {
        return;
      }
    }
    if (SETTINGS.matcher(line).lookingAt()) {
      return;
    }
    Columns header = regions.isEmpty() ? header(splits) : null;
    if (header == null) {
      throw malformed(
          splits.stream().filter(cells -> cells.size() >= 3).findFirst().orElse(tabbed),
          line,
          number);
    }
    columns = header;
    headerLine = number;
    headerIsIndented = indented;
  }

  private static @Nullable Columns header(List<List<String>> splits) {
    return splits.stream().map(Columns::of).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** A header in a comment is BED's habit, so it counts only if it shows another kind of table. */
  private void readComment(String line, long number) {
    if (regions.isEmpty() && line.startsWith("#")) {
      Columns header = header(Cells.everyWay(line.substring(1).strip()));
      if (header != null && header.origin() == Origin.ONE) {
        columns = header;
        headerLine = number;
      }
    }
  }

  /** Sees from the first row whether the rows have one more cell in front than the header. */
  private void skipRowNames(List<String> cells, long number) {
    if (headerLine == 0
        || cells.size() != columns.count() + 1
        || !columns.afterRowNames().fit(cells)) {
      return;
    }
    if (!columns.fit(cells)) {
      columns = columns.afterRowNames();
    } else if (WholeNumbers.parse(cells.getFirst()) != null && columns.origin() != Origin.ZERO) {
      if (!cells.getFirst().equals("1")) {
        throw new InputException(
            place(number) + "the row has one more cell than the header: name every column");
      }
      columns = columns.afterRowNames();
    }
  }

  /** Split at spaces, "2 000" would be two columns, and an empty cell would be none. */
  private boolean shiftsAtSpaces(List<String> tabbed) {
    if (tabbed.size() < columns.needed()) {
      return false;
    }
    List<String> ends = List.of(tabbed.get(columns.start()), tabbed.get(columns.end()));
    boolean hasNumber = ends.stream().anyMatch(cell -> WholeNumbers.parse(cell) != null);
    return (hasNumber && (ends.contains("") || tabbed.get(columns.sequence()).isEmpty()))
        || ends.stream().anyMatch(SPACED_DIGITS.asMatchPredicate());
  }

  /** Adds a row, with its start as written, if it fits the columns. */
  private boolean add(List<String> cells, long number) {
    BigInteger start = WholeNumbers.parse(Cells.get(cells, columns.start()));
    BigInteger end = WholeNumbers.parse(Cells.get(cells, columns.end()));
    if (start == null || end == null || Cells.get(cells, columns.sequence()).isEmpty()) {
      return false;
    }
    if (start.compareTo(end) > 0) {
      throw new InputException(
          place(number)
              + "the start "
              + start
              + " is after the end "
              + end
              + ": put the smaller first, on either strand, and split a region across an origin");
    }
    if (regions.size() == limits.regions()) {
      throw new InputException(
          label
              + " has more than "
              + InputException.grouped(limits.regions())
              + " regions: split it");
    }
    BigInteger length = WholeNumbers.parse(Cells.get(cells, columns.length()));
    if (length != null) {
      BigInteger span = end.subtract(start);
      lengthsFromZero += span.equals(length) ? 1 : 0;
      lengthsFromOne += span.add(BigInteger.ONE).equals(length) ? 1 : 0;
    }
    String score = Cells.get(cells, SCORE);
    lacksScores |= lengthsFromOne > 0 && !score.isEmpty() && !score.matches("-?[\\d.].+|[\\d.]");
    String name = Cells.get(cells, columns.name());
    regions.add(
        new Region(
            names.computeIfAbsent(cells.get(columns.sequence()), first -> first),
            WholeNumbers.clamp(start),
            WholeNumbers.clamp(end),
            number,
            name.isEmpty() || name.equals(".") ? null : name,
            strand(Cells.get(cells, columns.strand()))));
    return true;
  }

  /** The apostrophe is how a spreadsheet keeps a sign from starting a formula. */
  private static @Nullable Strand strand(String cell) {
    return switch (cell) {
      case "+", "'+", "1", "+1" -> Strand.FORWARD;
      case "-", "'-", "-1", "\u2212", "\u2013" -> Strand.REVERSE;
      case ".", "*" -> Strand.BOTH;
      default -> null;
    };
  }

  /** Decides how the starts count, and returns the regions with starts from 0. */
  private List<Region> finish() {
    if (regions.isEmpty()) {
      notices.accept(label + " holds no regions");
      return regions;
    }
    if (headerLine == 0 && lengthsFromOne < regions.size()) {
      return regions;
    }
    Region atZero = regions.stream().filter(region -> region.from() == 0).findFirst().orElse(null);
    if (headerLine == 0) {
      // One or two names may be such numbers by chance.
      if (atZero == null && (lacksScores || regions.size() > 2)) {
        throw new InputException(
            label
                + " is no BED: its fourth column holds lengths that count the starts from 1; give"
                + " it the header 'seqnames start end width'");
      }
      return regions;
    }
    boolean fromOne = countsFromOne(atZero != null);
    if (fromOne && atZero != null) {
      throw new InputException(
          place(atZero.line())
              + "a start of 0, where the header shows starts from 1: "
              + NAME_THE_ORIGIN);
    }
    notices.accept(
        label
            + " line "
            + headerLine
            + " is taken for column names; starts count from "
            + (fromOne ? "1, not as in BED" : "0, as in BED"));
    if (fromOne) {
      regions.replaceAll(
          row ->
              new Region(
                  row.sequence(), row.from() - 1, row.to(), row.line(), row.name(), row.strand()));
    }
    return regions;
  }

  /** What the rows show weighs more than what the columns are called. */
  private boolean countsFromOne(boolean hasZero) {
    if (lengthsFromOne == regions.size() || lengthsFromZero == regions.size()) {
      return lengthsFromOne > 0;
    }
    if (columns.origin() == Origin.UNKNOWN && !hasZero) {
      throw new InputException(
          place(headerLine)
              + "the header does not show whether starts count from 0 or 1: "
              + NAME_THE_ORIGIN);
    }
    return columns.origin() == Origin.ONE;
  }

  private InputException malformed(List<String> cells, String line, long number) {
    if (cells.size() >= 8
        && WholeNumbers.parse(cells.get(3)) != null
        && cells.get(6).matches("[-+.?]")) {
      return new InputException(
          label + " is GFF or GTF: convert it to BED with 'gff2bed' or 'gtf2bed', of BEDOPS");
    }
    if (cells.size() < columns.needed() || cells.get(columns.sequence()).isEmpty()) {
      return new InputException(
          place(number)
              + InputException.quote(line.replace('\t', ' '))
              + " is not a BED row: give a name, a start and an end, or make it a # comment");
    }
    boolean startIsBad = WholeNumbers.parse(cells.get(columns.start())) == null;
    return new InputException(
        place(number)
            + (startIsBad ? "the start " : "the end ")
            + InputException.quote(cells.get(startIsBad ? columns.start() : columns.end()))
            + " is not a position: write a whole number from 0 in plain digits");
  }

  private String place(long number) {
    return label + " line " + number + ": ";
  }
}
