package io.reprise.cli;

import io.reprise.cli.command.Reprise;
import io.reprise.cli.output.Terminal;

/** Starts the {@code reprise} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(Reprise.execute(Terminal.system(), args));
  }
}
