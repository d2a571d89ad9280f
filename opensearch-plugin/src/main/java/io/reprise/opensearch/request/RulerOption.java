package io.reprise.opensearch.request;

import io.reprise.Ruler;
import java.util.Locale;

/** The values of the key {@code by}. The wire has their ordinals. */
public enum RulerOption {
  CHARS,
  LINES,
  WORDS;

  public Ruler ruler() {
    return switch (this) {
      case CHARS -> Ruler.characters();
      case LINES -> Ruler.lines();
      case WORDS -> Ruler.words();
    };
  }

  String value() {
    return name().toLowerCase(Locale.ROOT);
  }

  static RulerOption of(Ruler ruler) {
    for (RulerOption option : values()) {
      if (option.ruler().equals(ruler)) {
        return option;
      }
    }
    throw new IllegalArgumentException("a ruler of one's own cannot be sent to another node");
  }
}
