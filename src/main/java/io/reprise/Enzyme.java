package io.reprise;

import io.reprise.digest.Catalogue;
import io.reprise.digest.Cleavage;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A restriction enzyme: the site that it recognises on either strand, and where it cuts. Every site
 * is cut, since a sequence does not show methylation. Instances are immutable, and equal if their
 * names are.
 */
public final class Enzyme {
  private static final int MAX_LENGTH = 200;

  private final String name;
  final List<Cleavage> cleavages;

  private Enzyme(String name, String site) {
    this.name = name;
    cleavages = Cleavage.parse(site);
  }

  /**
   * Returns an enzyme that is sold, such as {@code EcoRI}, or one with a site of IUPAC codes in
   * REBASE's notation: {@code G^ANTC}, {@code GGTCTC(1/5)} or {@code (10/12)CGANNNNNNTGC(12/10)}.
   * Case does not matter.
   *
   * @throws IllegalArgumentException if it is neither; the message has a near name, if there is one
   */
  public static Enzyme of(String nameOrSite) {
    if (nameOrSite.isEmpty() || nameOrSite.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "an enzyme's name or site has 1 to "
              + MAX_LENGTH
              + " characters, got "
              + nameOrSite.length());
    }
    if (nameOrSite.contains("^") || nameOrSite.contains("(") || isMostlyBases(nameOrSite)) {
      String site = nameOrSite.toUpperCase(Locale.ROOT);
      return new Enzyme(site, site);
    }
    Catalogue.Entry entry = Catalogue.find(nameOrSite);
    return new Enzyme(entry.name(), entry.site());
  }

  /** A site with no cut is refused as a site. BamH is codes too, but more likely a name. */
  private static boolean isMostlyBases(String typed) {
    return Motif.isNucleotides(typed)
        && 2 * typed.chars().filter(c -> "ACGTacgt".indexOf(c) >= 0).count() > typed.length();
  }

  /** Returns the name in its usual case, or the site that was given in its place. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Enzyme that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
