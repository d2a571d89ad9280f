package io.reprise.opensearch.request;

import io.reprise.Motif;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The keys of a request that turn on an option of its motif. The wire has their ordinals. */
enum MotifOption {
  IUPAC(Motif::isIupac, Motif::asIupac),
  BOTH_STRANDS(Motif::isOnBothStrands, Motif::onBothStrands),
  CIRCULAR(Motif::isOnCircle, Motif::onCircle),
  WITH_ENDS(Motif::isWithEnds, Motif::withEnds),
  WORDS(Motif::isWords, Motif::asWords),
  REGEX(Motif::isRegex, Motif::asRegex),
  ALL_PARTNERS(Motif::isWithAllPartners, Motif::withAllPartners);

  @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
  private final Predicate<Motif> isOn;

  @SuppressWarnings("ImmutableEnumChecker")
  private final UnaryOperator<Motif> turnOn;

  MotifOption(Predicate<Motif> isOn, UnaryOperator<Motif> turnOn) {
    this.isOn = isOn;
    this.turnOn = turnOn;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  static EnumSet<MotifOption> of(Motif motif) {
    EnumSet<MotifOption> options = EnumSet.allOf(MotifOption.class);
    options.removeIf(option -> !option.isOn.test(motif));
    return options;
  }

  static Motif motif(
      List<String> patterns,
      boolean between,
      Set<MotifOption> options,
      @Nullable String barrier,
      @Nullable String key) {
    Motif motif = between ? Motif.between(patterns.get(0), patterns.get(1)) : Motif.ofAny(patterns);
    // The other options must know from the start how to read the patterns.
    motif = options.contains(REGEX) ? motif.asRegex() : motif;
    for (MotifOption option : options) {
      motif = option == REGEX ? motif : option.turnOn.apply(motif);
    }
    motif = barrier == null ? motif : motif.notAcross(barrier);
    return key == null ? motif : motif.keyedBy(key);
  }

  /** Returns the lowest version of the {@link Wire} that has this. */
  int wireVersion() {
    return compareTo(REGEX) < 0 ? 2 : 3;
  }
}
