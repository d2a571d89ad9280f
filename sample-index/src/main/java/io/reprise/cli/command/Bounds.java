package io.reprise.cli.command;

import io.reprise.cli.input.InputException;

/** What {@code --min} and {@code --max} allow, both included. */
record Bounds(int least, int most) {
  static Bounds of(Argument min, Argument max) {
    Bounds bounds = new Bounds(min.integer(0, 0), max.integer(0, Integer.MAX_VALUE));
    checkOrder(min, bounds.least, max, bounds.most);
    return bounds;
  }

  static void checkOrder(Argument min, long least, Argument max, long most) {
    if (least > most) {
      throw new InputException(
          "--min " + min.value() + " is greater than --max " + max.value() + "; swap them");
    }
  }
}
