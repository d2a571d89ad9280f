package io.reprise.text;

import io.reprise.Ruler;
import io.reprise.TextIndex;
import java.util.Locale;

/** The built-in rulers. None gives a pair a greater distance than it has in characters. */
public enum Unit implements Ruler {
  CHARACTERS,
  LINES,
  WORDS;

  @Override
  public Gauge on(TextIndex text) {
    StoredText stored = (StoredText) text;
    return this == CHARACTERS ? (first, second) -> second - first : stored.ranks(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT) + "()";
  }
}
