package io.reprise.cli.command;

import io.reprise.cli.output.Terminal;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script that completes commands in bash and zsh.",
    footer = "  source <(reprise completion)")
final class CompletionCommand extends Action {
  @Override
  int run(Terminal terminal) {
    terminal.println(Usage.completion().stripTrailing());
    return FOUND;
  }
}
