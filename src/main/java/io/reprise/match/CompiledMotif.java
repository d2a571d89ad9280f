package io.reprise.match;

import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.expression.Expression;
import io.reprise.match.Alternatives.Reading;
import io.reprise.motif.Bases;
import io.reprise.motif.Phrase;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one {@link Motif}. It spells its patterns out for each strand, once and when first asked. */
public final class CompiledMotif implements Motif {
  private enum Option {
    BETWEEN,
    IUPAC,
    BOTH_STRANDS,
    REVERSE_STRAND,
    ALL_PARTNERS,
    CIRCLE,
    REGEX,
    ENDS,
    WORDS
  }

  private static final List<Strand> STRANDS = List.of(Strand.values());

  /** What opens a pair, what closes it and what parts it. */
  private static final int ROLES = 3;

  private final List<String> patterns;
  private final EnumSet<Option> options;
  private final @Nullable String barrier;
  private final @Nullable Regex key;

  // Threads may race to fill these. They all get equal values, whose fields are final.
  private @Nullable Sought all;
  private final @Nullable Sought[] roles = new Sought[ROLES * STRANDS.size()];
  private int leastDistance;

  private CompiledMotif(
      List<String> patterns,
      EnumSet<Option> options,
      @Nullable String barrier,
      @Nullable Regex key) {
    if (options.contains(Option.CIRCLE) && options.contains(Option.ENDS)) {
      throw new IllegalArgumentException("a circle has no ends to count as occurrences");
    }
    this.barrier = barrier;
    this.patterns = patterns;
    this.options = options;
    this.key = key;
    if (isWords()) {
      checkWords();
    }
    if (key != null && (isOnCircle() || isWithEnds() || pairsByStrand())) {
      throw new IllegalArgumentException(
          "a key is read from an occurrence's line, so it cannot be combined with a circle, with"
              + " the ends, or with pairs on the reverse strand");
    }
    if (isRegex()) {
      // Reading an expression is what checks it.
      all();
      barrierOn(strands());
    }
  }

  private void checkWords() {
    if (isOfBases() || isOnCircle()) {
      throw new IllegalArgumentException(
          "whole words cannot be combined with IUPAC codes, both strands or a circle: DNA has no"
              + " words");
    }
    for (String pattern : isBarrierOfWords() ? withBarrier() : patterns) {
      if (Phrase.isSpace(pattern.charAt(0))
          || Phrase.isSpace(pattern.charAt(pattern.length() - 1))) {
        throw new IllegalArgumentException(
            "a pattern of whole words must not start or end with white space, got '"
                + shortened(pattern)
                + "'");
      }
    }
  }

  private boolean isBarrierOfWords() {
    return isWords() && barrier != null && lettersOf(barrier).anyMatch(Character::isLetterOrDigit);
  }

  /** Returns the characters that a pattern may match, if no option changes how it is read. */
  private IntStream lettersOf(String pattern) {
    return isRegex() ? Expressions.lettersOf(pattern) : pattern.codePoints();
  }

  static String shortened(String pattern) {
    return pattern.length() > 40 ? pattern.substring(0, 40) + "..." : pattern;
  }

  /** Returns the motif of an immutable list of literals, or refuses what is past a limit. */
  public static Motif of(List<String> patterns, boolean between) {
    if (patterns.isEmpty() || patterns.size() > PairRequest.MAX_PATTERNS) {
      throw new IllegalArgumentException(
          "a request takes 1 to " + PairRequest.MAX_PATTERNS + " patterns, got " + patterns.size());
    }
    checkLengths(patterns);
    return new CompiledMotif(
        patterns, between ? EnumSet.of(Option.BETWEEN) : EnumSet.noneOf(Option.class), null, null);
  }

  private static void checkLengths(List<String> patterns) {
    long length = 0;
    for (int i = 0; i < patterns.size(); i++) {
      if (patterns.get(i).isEmpty()) {
        throw new IllegalArgumentException("a pattern must not be empty, got \"\"");
      }
      length += patterns.get(i).length();
    }
    if (length > PairRequest.MAX_PATTERN_LENGTH) {
      throw new IllegalArgumentException(
          "the patterns have "
              + length
              + " characters; the limit is "
              + PairRequest.MAX_PATTERN_LENGTH);
    }
  }

  @Override
  public Motif asRegex() {
    return with(Option.REGEX);
  }

  @Override
  public Motif keyedBy(String regex) {
    Objects.requireNonNull(regex, "regex must not be null");
    return new CompiledMotif(
        patterns, options, barrier, new Regex(regex, Set.of(Expression.Option.IN_A_LINE)));
  }

  @Override
  public Motif asIupac() {
    return requireCodes("an IUPAC pattern").with(Option.IUPAC);
  }

  @Override
  public Motif onBothStrands() {
    return requireCodes("a pattern on both strands").with(Option.BOTH_STRANDS);
  }

  @Override
  public Motif onReverseStrand() {
    return requireCodes("a pattern on the reverse strand").with(Option.REVERSE_STRAND);
  }

  @Override
  public Motif withAllPartners() {
    if (!isBetween()) {
      throw new IllegalArgumentException("all partners need one pattern and then another");
    }
    return with(Option.ALL_PARTNERS);
  }

  @Override
  public Motif onCircle() {
    return with(Option.CIRCLE);
  }

  @Override
  public Motif notAcross(String pattern) {
    CompiledMotif barred =
        new CompiledMotif(
            patterns, options, Objects.requireNonNull(pattern, "pattern must not be null"), key);
    checkLengths(barred.withBarrier());
    Motif checked = isIupac() ? barred.asIupac() : barred;
    return switch (strands()) {
      case FORWARD -> checked;
      case REVERSE -> checked.onReverseStrand();
      case BOTH -> checked.onBothStrands();
    };
  }

  @Override
  public Motif withEnds() {
    return with(Option.ENDS);
  }

  @Override
  public Motif asWords() {
    return with(Option.WORDS);
  }

  private List<String> withBarrier() {
    return Stream.concat(patterns.stream(), Stream.ofNullable(barrier)).toList();
  }

  private CompiledMotif requireCodes(String what) {
    for (String pattern : withBarrier()) {
      if (!isRegex() && !Bases.areCodes(pattern)) {
        throw new IllegalArgumentException(
            what
                + " takes the nucleotide codes ACGTU RYSWKM BDHV N, got '"
                + shortened(pattern)
                + "'");
      }
    }
    return this;
  }

  private Motif with(Option option) {
    EnumSet<Option> more = options.clone();
    if (option == Option.BOTH_STRANDS || option == Option.REVERSE_STRAND) {
      more.removeAll(EnumSet.of(Option.BOTH_STRANDS, Option.REVERSE_STRAND));
    }
    more.add(option);
    return new CompiledMotif(patterns, more, barrier, key);
  }

  @Override
  public List<String> patterns() {
    return patterns;
  }

  @Override
  public boolean isBetween() {
    return options.contains(Option.BETWEEN);
  }

  @Override
  public boolean isRegex() {
    return options.contains(Option.REGEX);
  }

  @Override
  public boolean isIupac() {
    return options.contains(Option.IUPAC);
  }

  @Override
  public boolean isOnBothStrands() {
    return options.contains(Option.BOTH_STRANDS);
  }

  @Override
  public boolean isOnCircle() {
    return options.contains(Option.CIRCLE);
  }

  @Override
  public @Nullable String barrier() {
    return barrier;
  }

  @Override
  public boolean isWithEnds() {
    return options.contains(Option.ENDS);
  }

  @Override
  public boolean isWords() {
    return options.contains(Option.WORDS);
  }

  @Override
  public boolean isOnReverseStrand() {
    return options.contains(Option.REVERSE_STRAND);
  }

  @Override
  public boolean isWithAllPartners() {
    return options.contains(Option.ALL_PARTNERS);
  }

  @Override
  public @Nullable String key() {
    return key == null ? null : key.typed;
  }

  /** Returns the strands that are searched. */
  public Strand strands() {
    return isOnBothStrands() ? Strand.BOTH : isOnReverseStrand() ? Strand.REVERSE : Strand.FORWARD;
  }

  /** Tells whether each strand has pairs of its own, at the distances that they have there. */
  public boolean pairsByStrand() {
    return isOnReverseStrand() || (isBetween() && isOnBothStrands());
  }

  /** Tells whether the pairs of a text cannot be picked out from those of many joined. */
  public boolean dependsOnEnds() {
    return isWithEnds() || isOnCircle() || pairsByStrand() || key() != null;
  }

  /** Tells whether a text with no occurrence in it, as a line, has no pair. */
  public boolean needsAnOccurrence() {
    return !isWithEnds() && !isOnCircle();
  }

  /** Returns the one literal whose neighbouring occurrences in a line are the pairs, or null. */
  public @Nullable String literal() {
    if (options.size() > (isRegex() ? 1 : 0)
        || barrier != null
        || key != null
        || patterns.size() > 1) {
      return null;
    }
    List<String> literals = all() instanceof Alternatives only ? only.patterns() : List.of();
    return literals.size() == 1 ? literals.get(0) : null;
  }

  /** Returns a distance in characters that no pair is under, whether or not case is ignored. */
  public int leastDistance() {
    if (leastDistance == 0) {
      Strand strand = isBetween() ? Strand.FORWARD : strands();
      leastDistance =
          !isWithEnds()
                  && strand != Strand.REVERSE
                  && withoutStrands(side(false, strand)) instanceof Alternatives opening
                  && withoutStrands(side(true, strand)) instanceof Alternatives closing
              ? opening.leastDistanceTo(closing)
              : 1;
    }
    return leastDistance;
  }

  private static Sought withoutStrands(Sought sought) {
    return sought instanceof Stranded stranded ? stranded.all() : sought;
  }

  /**
   * Returns what a text must contain to have a pair: every literal of at least one of these lists.
   * Returns null if that is not known.
   */
  public @Nullable List<List<String>> required() {
    if (isOfBases() || !needsAnOccurrence()) {
      return null;
    } else if (isRegex()) {
      String literal = literal();
      return literal == null ? null : List.of(List.of(literal));
    }
    Stream<List<String>> pieces =
        patterns.stream()
            .map(pattern -> isWords() ? Phrase.of(pattern).pieces() : List.of(pattern));
    return isBetween() ? List.of(pieces.flatMap(List::stream).toList()) : pieces.toList();
  }

  /** Returns every pattern, on each strand that is searched. */
  public Sought all() {
    Sought known = all;
    if (known == null) {
      known = read(patterns, strands(), reading());
      if (strands() != Strand.FORWARD) {
        known =
            new Stranded(
                known,
                isOnBothStrands() ? read(patterns, Strand.FORWARD, reading()) : null,
                read(patterns, Strand.REVERSE, reading()));
      }
      all = known;
    }
    return known;
  }

  /** Returns what opens a pair on some strands, or what closes one. */
  public Sought side(boolean closing, Strand strand) {
    int index = closing ? 1 : 0;
    return isBetween() ? role(index, strand, patterns.get(index), reading()) : all();
  }

  /** Returns what parts a pair on some strands, or null. */
  public @Nullable Sought barrierOn(Strand strand) {
    if (barrier == null) {
      return null;
    }
    boolean literal =
        isWords() ? !isBarrierOfWords() : lettersOf(barrier).allMatch(c -> c == 'N' || c == 'n');
    return role(2, strand, barrier, literal ? Reading.LITERALS : reading());
  }

  /** Returns what gives an occurrence its key, or null. */
  public @Nullable Sought keyPattern() {
    return key;
  }

  private Sought role(int role, Strand strand, String pattern, Reading reading) {
    int index = role * STRANDS.size() + STRANDS.indexOf(strand);
    Sought known = roles[index];
    if (known == null) {
      known = read(List.of(pattern), strand, reading);
      roles[index] = known;
    }
    return known;
  }

  private Reading reading() {
    return isIupac() ? Reading.CODES : isWords() ? Reading.WORDS : Reading.LITERALS;
  }

  private Sought read(List<String> typed, Strand strand, Reading reading) {
    return isRegex()
        ? Expressions.read(typed, strand, reading, isOfBases(), isOnCircle())
        : Alternatives.on(strand, typed, reading);
  }

  private boolean isOfBases() {
    return isIupac() || strands() != Strand.FORWARD;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompiledMotif that
        && patterns.equals(that.patterns)
        && options.equals(that.options)
        && Objects.equals(barrier, that.barrier)
        && Objects.equals(key(), that.key());
  }

  @Override
  public int hashCode() {
    return Objects.hash(patterns, options.toString(), barrier, key());
  }

  /** Returns the calls that make this motif, such as {@code of("GGWCC").asIupac()}. */
  @Override
  public String toString() {
    String factory = isBetween() ? "between" : patterns.size() == 1 ? "of" : "ofAny";
    StringJoiner call = new StringJoiner("\", \"", factory + "(\"", "\")");
    patterns.forEach(pattern -> call.add(escaped(pattern)));
    return call
        + (isRegex() ? ".asRegex()" : "")
        + (isIupac() ? ".asIupac()" : "")
        + (isOnBothStrands() ? ".onBothStrands()" : "")
        + (isOnReverseStrand() ? ".onReverseStrand()" : "")
        + (isWithAllPartners() ? ".withAllPartners()" : "")
        + (isOnCircle() ? ".onCircle()" : "")
        + (isWords() ? ".asWords()" : "")
        + (barrier == null ? "" : ".notAcross(\"" + escaped(barrier) + "\")")
        + (isWithEnds() ? ".withEnds()" : "")
        + (key == null ? "" : ".keyedBy(\"" + escaped(key.typed) + "\")");
  }

  private static String escaped(String pattern) {
    return pattern.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
