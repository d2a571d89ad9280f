package io.reprise.cli.command;

import io.reprise.cli.input.InputException;
import io.reprise.cli.input.NearMiss;
import io.reprise.cli.output.OutputException;
import io.reprise.cli.output.Terminal;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

/** The {@code reprise} command, which hands its arguments to the command that they name. */
@Command(
    name = "reprise",
    customSynopsis = "reprise COMMAND [ARGUMENT...]",
    description = "Finds where a pattern comes back in text or DNA, sorted by distance.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  reprise demo",
      "  reprise index genome.idx genome.fa.gz",
      "  reprise closest GATC genome.idx -k 10 --range 1-2,000,000",
      "  reprise digest genome.fa -e EcoRI -e MspI --min 300 --max 500",
      "  reprise farthest heartbeat server.log --by time",
      "",
      "`reprise COMMAND --help` tells more. The exit status is 0 if something was",
      "found, 1 if nothing was, and 2 after an error."
    })
public final class Reprise extends Action {
  /** The names of the commands, in the order of the help. */
  public static final List<String> COMMANDS =
      List.of(
          "demo",
          "index",
          "closest",
          "farthest",
          "gaps",
          "locate",
          "spacing",
          "digest",
          "closed",
          "info",
          "check",
          "remove",
          "upgrade",
          "completion");

  Reprise() {}

  /** Runs a command and returns its status. Every failure becomes one line on standard error. */
  public static int execute(Terminal terminal, String... args) {
    try {
      int status = dispatch(terminal, List.of(args));
      terminal.flush();
      return status;
    } catch (OutputException e) {
      if (e.isClosedPipe()) {
        return FOUND;
      }
      terminal.say(String.valueOf(e.getMessage()));
    } catch (InputException e) {
      terminal.say(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      terminal.say(InputException.reason(e));
    } catch (RuntimeException | Error e) {
      terminal.say(Heap.ranOut(e) ? Heap.advice("", 0) : "internal error, please report it: " + e);
    }
    return ERROR;
  }

  private static int dispatch(Terminal terminal, List<String> args) throws IOException {
    if (!args.isEmpty() && args.getFirst().equals("help")) {
      return dispatch(terminal, args.size() > 1 ? List.of(args.get(1), "-h") : List.of("-h"));
    }
    boolean named = !args.isEmpty() && !args.getFirst().startsWith("-");
    Action action = named ? create(args.getFirst()) : new Reprise();
    List<String> words = args.subList(named ? 1 : 0, args.size());
    boolean runs = action.syntax.readPlain(words) || Usage.read(action, words, terminal);
    return runs ? action.run(terminal) : FOUND;
  }

  @Override
  int run(Terminal terminal) {
    throw new InputException(
        "name a command; `reprise --help` lists them, `reprise demo` shows some");
  }

  static Action create(String name) {
    return switch (name) {
      case "demo" -> new DemoCommand();
      case "index" -> new IndexCommand();
      case "closest" -> new PairsCommand.Closest();
      case "farthest" -> new PairsCommand.Farthest();
      case "gaps" -> new PairsCommand.Gaps();
      case "locate" -> new LocateCommand();
      case "spacing" -> new SpacingCommand();
      case "digest" -> new DigestCommand();
      case "closed" -> new ClosedCommand();
      case "info" -> new FolderCommand.Describe();
      case "check" -> new FolderCommand.Check();
      case "remove" -> new FolderCommand.Remove();
      case "upgrade" -> new FolderCommand.Upgrade();
      case "completion" -> new CompletionCommand();
      default ->
          throw new InputException(
              "there is no command '"
                  + name
                  + "'; "
                  + NearMiss.find(name, COMMANDS)
                      .map(near -> "did you mean '" + near + "'?")
                      .orElse("`reprise --help` lists them"));
    };
  }
}
