package io.reprise.cli.time;

/** Whether a sample shows that some field is a part of its timestamps. */
enum Verdict {
  YES,
  MAYBE,
  NO
}
