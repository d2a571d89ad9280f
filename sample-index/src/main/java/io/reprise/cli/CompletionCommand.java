package io.reprise.cli;

import io.reprise.cli.output.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script that completes commands in bash and zsh.",
    footer = "  source <(reprise completion)")
final class CompletionCommand extends Action {
  @Override
  int run(Terminal terminal) {
    terminal.println(AutoComplete.bash("reprise", Main.everyCommand()).stripTrailing());
    return FOUND;
  }
}
