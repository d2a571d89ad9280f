package io.reprise.cli.time;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to write a timestamp. */
interface Spelling {
  /** Returns the timestamp that starts at a place, if one does. Its date may be no real one. */
  @Nullable Timestamp read(String line, int start, Endings endings);

  /** Returns the ways in which its dates can be meant. */
  List<DateOrder> orders();

  /** Says in a few words what it is. */
  String describe();

  /** Tells whether it is a bare number, which could as well be an identifier. */
  default boolean isNumber() {
    return false;
  }

  /**
   * Tells whether one of its timestamps has a date or a year beside it that another spelling reads.
   */
  default boolean isPartOfAFullerOne(Timestamp time) {
    return false;
  }

  /** Reads a timestamp whose date is real in one of the orders at least. */
  default @Nullable Timestamp readReal(String line, int start, Endings endings) {
    Timestamp time = read(line, start, endings);
    if (time != null) {
      for (DateOrder order : orders()) {
        if (order.allows(time)) {
          return time;
        }
      }
    }
    return null;
  }

  /**
   * What may follow the seconds, but in another log would be the start of the message. One line
   * cannot tell, so the sample decides.
   *
   * @param otherFraction whether digits after a comma or a colon are a fraction
   * @param spacedZone whether an offset or a name after a space is a zone
   */
  record Endings(boolean otherFraction, boolean spacedZone) {
    static final Endings NONE = new Endings(false, false);
  }
}
